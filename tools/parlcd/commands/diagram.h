/* SPDX-License-Identifier: GPL-2.0 */
/* A picture of the Pi's header, a module and the wires between them. */
#ifndef PARLCD_DIAGRAM_H
#define PARLCD_DIAGRAM_H

#include <stdio.h>

#include "catalogue/setup.h"

void diagram_write_svg(FILE *file, const struct setup *setup);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* What the parameters are for, in words. The overlays' README is made from these. */
#ifndef PARLCD_MEANING_H
#define PARLCD_MEANING_H

#include "catalogue/parameter.h"

/* With its range and its default. */
char *parameter_meaning(const struct panel *panel, enum parameter parameter);

#endif

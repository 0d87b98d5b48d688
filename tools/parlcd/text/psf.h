/* SPDX-License-Identifier: GPL-2.0 */
/* PC Screen Font files, versions 1 and 2, plain or compressed. */
#ifndef PARLCD_PSF_H
#define PARLCD_PSF_H

#include "text/font.h"

/* Exits on failure. */
struct font *psf_read(const char *path);

#endif

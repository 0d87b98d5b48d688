/* SPDX-License-Identifier: GPL-2.0 */
/* PC Screen Font files, versions 1 and 2. */
#ifndef PARLCD_PSF_H
#define PARLCD_PSF_H

#include <uchar.h>

#include "text/glyph.h"

#define PSF_CODE_POINTS	0x10000
/* The zeros that must follow a file, so that its header and last entry may be cut short. */
#define PSF_SPARE_BYTES	32

struct psf {
	struct glyph cell;				/* the first glyph */
	unsigned short glyph_of[PSF_CODE_POINTS];	/* the glyph's index plus 1, or 0 */
};

/* Returns NULL if it is no such file. The bytes must stay. */
struct psf *psf_open(const unsigned char *bytes, size_t size);
bool psf_glyph(const struct psf *psf, char32_t character, struct glyph *glyph);

#endif

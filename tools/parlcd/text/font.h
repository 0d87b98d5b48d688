/* SPDX-License-Identifier: GPL-2.0 */
/* Console fonts: the kernel's own, and PSF files. All of these exit on failure. */
#ifndef PARLCD_FONT_H
#define PARLCD_FONT_H

#include "base/size.h"

#define MAX_GLYPHS	512
#define MAX_GLYPH_SIDE	32
#define CODE_POINTS	0x10000

struct font {
	struct size cell;
	const char *built_in;		/* the kernel's name for it; else the rest counts */
	const unsigned char *glyphs;
	unsigned short glyph_of[CODE_POINTS];	/* the glyph's index plus 1, or 0 */
};

/* @name is a file, 8x8 or 8x16; or NULL for the one that suits @glass. */
const struct font *font_choose(const char *name, struct size glass);

static inline unsigned int font_row_bytes(const struct font *font)
{
	return (font->cell.width + 7) / 8;
}

#endif

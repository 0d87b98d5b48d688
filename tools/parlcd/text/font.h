/* SPDX-License-Identifier: GPL-2.0 */
/* Fonts from PSF files, and from any file that FreeType reads. */
#ifndef PARLCD_FONT_H
#define PARLCD_FONT_H

#include <uchar.h>

#include "text/glyph.h"

#define MAX_FONT_HEIGHT	2048

struct font {
	struct size cell;		/* wide enough for any of ASCII */
	int baseline;			/* from the top of the cell */
	unsigned int gap;		/* between rows */
	unsigned int scale;		/* each dot of a glyph is this many wide and high */
	unsigned int least_height;	/* at which it is still fit to read */
	bool is_scalable;		/* it has outlines, and no height of its own */
	const struct glyph *full_stop;	/* in place of its own, or NULL */

	/* The rest is private. */
	struct psf *psf;
	struct face *face;
	struct cached_glyph *cache;
};

/* Reads a file, plain or compressed, at its own height or else its least. Exits on failure. */
struct font *font_read(const char *path);
/* To the most that is within @height; dots are enlarged by a whole factor. False if it cannot. */
bool font_resize(struct font *font, unsigned int height);
/* Whether it really has the character: some fonts list glyphs that are empty. */
bool font_holds(struct font *font, char32_t character);
/*
 * The character, or its stand-in, until the next call. The size is that of the bits, with no
 * empty rows, and all else is to scale.
 */
const struct glyph *font_glyph(struct font *font, char32_t character);

static inline unsigned int font_rows(const struct font *font, unsigned int height)
{
	return (height + font->gap) / (font->cell.height + font->gap);
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The dots of one character. */
#ifndef PARLCD_GLYPH_H
#define PARLCD_GLYPH_H

#include <stdbool.h>
#include <stddef.h>

#include "base/size.h"

struct glyph {
	struct size size;
	int left, top;			/* of its corner: right of the pen, above the baseline */
	unsigned int advance;		/* how far the pen moves on */
	unsigned int pitch;		/* the bytes of a row */
	const unsigned char *bits;	/* the left dot is the top bit */
};

static inline bool glyph_dot(const struct glyph *glyph, unsigned int x, unsigned int y)
{
	return glyph->bits[(size_t)y * glyph->pitch + x / 8] & 0x80 >> x % 8;
}

#endif

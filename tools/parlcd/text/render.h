/* SPDX-License-Identifier: GPL-2.0 */
/* Draws characters as dots. */
#ifndef PARLCD_RENDER_H
#define PARLCD_RENDER_H

#include "pictures/image.h"
#include "text/font.h"
#include "text/page.h"

enum placing {
	IN_CELLS,	/* as a terminal does */
	FROM_THE_LEFT,	/* each character as wide as it is */
	CENTRED,
};

/* On a white @image, which is high enough for all rows. */
void render_page(struct image *image, const struct page *page, struct font *font,
		 enum placing placing);
/* As the rows of a bitmap of the font's cell, each @pitch bytes long. They must be clear. */
void render_bits(unsigned char *bits, unsigned int pitch, struct font *font, char32_t character);

#endif

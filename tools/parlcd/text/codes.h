/* SPDX-License-Identifier: GPL-2.0 */
/* Between a page, and the codes and custom glyphs of a text module. */
#ifndef PARLCD_CODES_H
#define PARLCD_CODES_H

#include "text/page.h"
#include "text/rom.h"

#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define GLYPH_SLOTS	8

struct codes {
	struct size size;
	unsigned char cells[MAX_ROWS * MAX_COLUMNS];	/* row after row, with no gaps */
	unsigned char glyphs[GLYPH_SLOTS][GLYPH_ROWS];
};

/* Replaces the rows from @top on that @page covers. Glyphs that other rows show are kept. */
void codes_put(struct codes *codes, const struct rom *rom, const struct page *page,
	       unsigned int top);
/* Returns what a cell shows, or U+FFFD if that is not known. */
char32_t codes_character(const struct codes *codes, const struct rom *rom, unsigned int cell);

#endif

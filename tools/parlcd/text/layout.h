/* SPDX-License-Identifier: GPL-2.0 */
/* Breaks lines into the rows of a display. */
#ifndef PARLCD_LAYOUT_H
#define PARLCD_LAYOUT_H

#include "text/font.h"
#include "text/lines.h"
#include "text/page.h"

/* The caller frees the page's cells. */
struct layout {
	struct page page;
	bool lost_rows;
	bool broke_words;	/* one was split, or a line was cut off */
};

/* @room is in dots, or with no @font in characters. */
struct layout lay_out(const struct lines *lines, struct font *font, struct size room);
/*
 * Makes @font as large as leaves all rows and words whole, with rows only as high as the text
 * needs. Returns false, and leaves the font at its smallest, if even that is too large.
 */
bool fit_font(const struct lines *lines, struct font *font, struct size room);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where the rows of a module lie in its chips. A chip has two lines of 40 cells:
 *
 *             24x2      20x4             40x4              16x1, split
 *   line 0    row 0     row 0, row 2     row 0 | row 2     the left half
 *   line 1    row 1     row 1, row 3     row 1 | row 3     the right half
 *                                       chip 0 | chip 1
 */
#ifndef PARLCD_GEOMETRY_H
#define PARLCD_GEOMETRY_H

#include <linux/types.h>

struct device;

#define TEXT_MAX_CHIPS		2
#define TEXT_LINES		2
#define TEXT_LINE_CELLS		40
#define TEXT_CELLS		(TEXT_LINES * TEXT_LINE_CELLS)
/* The RAM address of line 1. */
#define TEXT_LINE_STRIDE	0x40
#define TEXT_GLYPHS		8
#define TEXT_GLYPH_ROWS		8
#define TEXT_GLYPH_BYTES	(TEXT_GLYPHS * TEXT_GLYPH_ROWS)

/**
 * struct parlcd_geometry - the size of a text module, and how it is built
 * @columns: characters across
 * @rows: characters down
 * @split: its one row is made of two lines
 * @chips: how many controllers it has
 * @lines: how many lines of each reach the glass
 * @span: how many cells of each such line do
 */
struct parlcd_geometry {
	u32 columns;
	u32 rows;
	bool split;
	unsigned int chips;
	unsigned int lines;
	unsigned int span;
};

int parlcd_geometry_read(struct parlcd_geometry *geometry, struct device *dev);

#endif

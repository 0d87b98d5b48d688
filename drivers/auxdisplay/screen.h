/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_SCREEN_H
#define PARLCD_SCREEN_H

#include "geometry.h"

/* What the chips would hold if every operation of charlcd went straight to them. */
struct parlcd_screen {
	u8 cells[TEXT_MAX_CHIPS][TEXT_CELLS];
	u8 glyphs[TEXT_GLYPH_BYTES];
	u8 chip;		/* the one that has the cursor */
	u8 address;		/* its address counter */
	u8 shift;		/* cells to the left, below TEXT_CELLS */
	bool on;
	bool cursor;
	bool blink;
	bool two_lines;
	bool tall_font;
};

/* What chips that are never shifted must hold to look the same. */
struct parlcd_frame {
	u8 cells[TEXT_MAX_CHIPS][TEXT_LINES][TEXT_LINE_CELLS];
	u8 glyphs[TEXT_GLYPH_BYTES];
	u8 cursor_chip;
	u8 cursor_address;
	bool cursor;		/* this and blink are false while the cursor is off the glass */
	bool blink;
	bool two_lines;
	bool tall_font;
};

void parlcd_screen_clear(struct parlcd_screen *screen);
void parlcd_screen_seek(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
			unsigned int column, unsigned int row);
void parlcd_screen_step(struct parlcd_screen *screen, bool right);
void parlcd_screen_put(struct parlcd_screen *screen, u8 code);
void parlcd_screen_shift(struct parlcd_screen *screen, bool right);

/* A place counts the characters on the glass, row after row. */
u8 *parlcd_screen_cell(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
		       unsigned int place);
int parlcd_screen_cursor_place(struct parlcd_screen *screen,
			       const struct parlcd_geometry *geometry);
void parlcd_screen_point(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
			 unsigned int place);

void parlcd_screen_render(const struct parlcd_screen *screen,
			  const struct parlcd_geometry *geometry, struct parlcd_frame *frame);

/* The cells from the start of a row to the start of the next one on the same line. */
static inline unsigned int parlcd_row_cells(const struct parlcd_geometry *geometry)
{
	if (geometry->rows > TEXT_LINES && geometry->chips == 1)
		return geometry->columns;

	return TEXT_LINE_CELLS;
}

#endif

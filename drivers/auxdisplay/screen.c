// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted text, kept as a controller keeps it, so that the same bytes give
 * the same glass as with the kernel's hd44780 driver. No I/O.
 *
 * The display shift is applied here and never in the chips. Only a home
 * command puts a chip's shift into a known state, and on a shifted chip the
 * background refresh could not send one unseen.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define ADDRESS_MASK	(TEXT_LINES * TEXT_LINE_STRIDE - 1)

/* In one-line mode all cells form a single ring. */
static unsigned int ring_cells(const struct parlcd_screen *screen)
{
	return screen->two_lines ? TEXT_LINE_CELLS : TEXT_CELLS;
}

/* Returns the index of the cell under the cursor, or -1 at an address that has none. */
static int cursor_cell(const struct parlcd_screen *screen)
{
	unsigned int line = screen->two_lines ? screen->address / TEXT_LINE_STRIDE : 0;
	unsigned int offset = screen->address - line * TEXT_LINE_STRIDE;

	return offset < ring_cells(screen) ? line * TEXT_LINE_CELLS + offset : -1;
}

static u8 address_of(const struct parlcd_screen *screen, unsigned int cell)
{
	return cell / ring_cells(screen) * TEXT_LINE_STRIDE + cell % ring_cells(screen);
}

void parlcd_screen_clear(struct parlcd_screen *screen)
{
	memset(screen->cells, ' ', sizeof(screen->cells));
	screen->chip = 0;
	screen->address = 0;
	screen->shift = 0;
}

/* Takes any coordinates: the column stops at the end of the row, and rows repeat after four. */
void parlcd_screen_seek(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
			unsigned int column, unsigned int row)
{
	unsigned int row_cells = parlcd_row_cells(geometry);
	bool lower = row & TEXT_LINES;

	screen->chip = lower && geometry->chips > 1;
	screen->address = row % TEXT_LINES * TEXT_LINE_STRIDE + min(column, row_cells - 1);
	if (lower && geometry->chips == 1)
		screen->address = (screen->address + row_cells) & ADDRESS_MASK;
}

/* The end of each line leads to the start of the other. */
void parlcd_screen_step(struct parlcd_screen *screen, bool right)
{
	int cell = cursor_cell(screen);

	if (cell < 0) {
		screen->address = (screen->address + (right ? 1 : -1)) & ADDRESS_MASK;
		return;
	}

	screen->address = address_of(screen, (cell + (right ? 1 : TEXT_CELLS - 1)) % TEXT_CELLS);
}

void parlcd_screen_put(struct parlcd_screen *screen, u8 code)
{
	int cell = cursor_cell(screen);

	if (cell >= 0)
		screen->cells[screen->chip][cell] = code;

	parlcd_screen_step(screen, true);
}

void parlcd_screen_shift(struct parlcd_screen *screen, bool right)
{
	screen->shift = (screen->shift + (right ? TEXT_CELLS - 1 : 1)) % TEXT_CELLS;
}

/* Returns the index of the cell that shows at a place on the glass. */
static unsigned int cell_at(const struct parlcd_screen *screen,
			    const struct parlcd_geometry *geometry, unsigned int line,
			    unsigned int column)
{
	/* A split row is drawn as if it were whole. */
	if (geometry->split)
		return (line * geometry->span + column + screen->shift) % ring_cells(screen);

	return line * TEXT_LINE_CELLS + (column + screen->shift) % ring_cells(screen);
}

/* Returns the index of the cell at a place, or -1 on a line that one-line mode leaves blank. */
static int locate(const struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
		  unsigned int place, u8 *chip)
{
	unsigned int row = place / geometry->columns, column = place % geometry->columns;

	*chip = row >= TEXT_LINES && geometry->chips > 1;
	if (row >= TEXT_LINES && geometry->chips == 1)
		column += geometry->columns;
	if (row % TEXT_LINES && !screen->two_lines)
		return -1;

	return cell_at(screen, geometry, row % TEXT_LINES, column);
}

/* Returns NULL for a place that shows no cell. */
u8 *parlcd_screen_cell(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
		       unsigned int place)
{
	u8 chip;
	int cell = locate(screen, geometry, place, &chip);

	return cell < 0 ? NULL : &screen->cells[chip][cell];
}

/* Returns -1 while the cursor is off the glass. */
int parlcd_screen_cursor_place(struct parlcd_screen *screen,
			       const struct parlcd_geometry *geometry)
{
	int cursor = cursor_cell(screen);
	unsigned int place;
	u8 chip;

	for (place = 0; cursor >= 0 && place < geometry->rows * geometry->columns; place++)
		if (locate(screen, geometry, place, &chip) == cursor && chip == screen->chip)
			return place;

	return -1;
}

/* Puts the cursor at a place, in the line mode that has them all. */
void parlcd_screen_point(struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
			 unsigned int place)
{
	screen->two_lines = geometry->rows > 1;
	screen->address = address_of(screen, locate(screen, geometry, place, &screen->chip));
}

static void render_line(const struct parlcd_screen *screen, const struct parlcd_geometry *geometry,
			unsigned int chip, unsigned int line, struct parlcd_frame *frame)
{
	int cursor = chip == screen->chip ? cursor_cell(screen) : -1;
	unsigned int column;

	for (column = 0; column < geometry->span; column++) {
		int cell = cell_at(screen, geometry, line, column);

		frame->cells[chip][line][column] = screen->cells[chip][cell];
		if (cell != cursor)
			continue;

		frame->cursor_chip = chip;
		frame->cursor_address = line * TEXT_LINE_STRIDE + column;
		frame->cursor = screen->cursor;
		frame->blink = screen->blink;
	}
}

void parlcd_screen_render(const struct parlcd_screen *screen,
			  const struct parlcd_geometry *geometry, struct parlcd_frame *frame)
{
	unsigned int chip, line;

	memset(frame, 0, sizeof(*frame));
	memcpy(frame->glyphs, screen->glyphs, sizeof(frame->glyphs));
	frame->two_lines = screen->two_lines || geometry->split;
	frame->tall_font = screen->tall_font;

	for (chip = 0; chip < geometry->chips; chip++)
		for (line = 0; line < (frame->two_lines ? geometry->lines : 1); line++)
			render_line(screen, geometry, chip, line, frame);
}

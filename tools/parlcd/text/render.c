// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <sys/param.h>

#include "text/render.h"

static void fill(struct image *image, int left, int top, struct size size, unsigned char grey)
{
	int right = MIN(left + (int)size.width, (int)image->width);
	int bottom = MIN(top + (int)size.height, (int)image->height);

	for (int y = MAX(top, 0); y < bottom; y++)
		for (int x = MAX(left, 0); x < right; x++)
			*image_at(image, x, y) = grey;
}

static void draw_glyph(struct image *row, int pen, const struct font *font,
		       const struct glyph *glyph, unsigned char grey)
{
	int left = pen + glyph->left, top = font->baseline - glyph->top, scale = font->scale;

	for (int y = 0; y < (int)glyph->size.height; y++)
		for (int x = 0; x < (int)glyph->size.width; x++)
			if (glyph_dot(glyph, x, y))
				fill(row, left + x * scale, top + y * scale,
				     (struct size) { scale, scale }, grey);
}

static void draw_in_cell(struct image *row, int left, struct font *font, char32_t character,
			 unsigned char grey)
{
	const struct glyph *glyph = font_glyph(font, character);
	int spare = font->cell.width - glyph->advance;

	draw_glyph(row, left + MAX(spare, 0) / 2, font, glyph, grey);
}

static void draw_cells(struct image *row, const struct page *page, unsigned int y,
		       struct font *font)
{
	const struct cursor *cursor = &page->cursor;
	const struct cell *cells = page_row(page, y);
	struct size line = { font->cell.width, font->scale };

	/* The grounds come first, since a wide character reaches into the next cell. */
	for (unsigned int x = 0; x < page->size.width; x++)
		if (cells[x].reverse)
			fill(row, x * font->cell.width, 0, font->cell, BLACK);

	for (unsigned int x = 0; x < page->size.width; x++) {
		unsigned char grey = cells[x].reverse ? WHITE : BLACK;

		if (cells[x].character > ' ')
			draw_in_cell(row, x * font->cell.width, font, cells[x].character, grey);
		if (cells[x].underlined != (cursor->visible && cursor->x == x && cursor->y == y))
			fill(row, x * line.width, font->cell.height - line.height, line, grey);
	}
}

static void draw_words(struct image *row, const struct page *page, unsigned int y,
		       struct font *font, bool centred)
{
	const struct cell *cells = page_row(page, y);
	unsigned int length = page_row_length(page, y);
	int spare = centred ? row->width : 0, pen;

	for (unsigned int x = 0; x < length; x++)
		spare -= font_glyph(font, cells[x].character)->advance;

	pen = MAX(spare, 0) / 2;
	for (unsigned int x = 0; x < length; x++) {
		const struct glyph *glyph = font_glyph(font, cells[x].character);

		draw_glyph(row, pen, font, glyph, BLACK);
		pen += glyph->advance;
	}
}

void render_page(struct image *image, const struct page *page, struct font *font,
		 enum placing placing)
{
	unsigned int rows = placing == CENTRED ? page_rows_used(page) : page->size.height;
	unsigned int pitch = font->cell.height + font->gap;
	unsigned int top = placing == CENTRED ? (image->height + font->gap - rows * pitch) / 2 : 0;

	for (unsigned int y = 0; y < rows; y++, top += pitch) {
		struct image row = { image->width, font->cell.height, image_at(image, 0, top) };

		if (placing == IN_CELLS)
			draw_cells(&row, page, y, font);
		else
			draw_words(&row, page, y, font, placing == CENTRED);
	}
}

void render_bits(unsigned char *bits, unsigned int pitch, struct font *font, char32_t character)
{
	struct image cell = image_new(font->cell.width, font->cell.height, WHITE);

	draw_in_cell(&cell, 0, font, character, BLACK);
	for (unsigned int y = 0; y < cell.height; y++)
		for (unsigned int x = 0; x < cell.width; x++)
			if (*image_at(&cell, x, y) == BLACK)
				bits[y * pitch + x / 8] |= 0x80 >> x % 8;
	free(cell.grey);
}

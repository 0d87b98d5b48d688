// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "text/layout.h"

/* A font's height counts room for accents and tails, so small letters fill less than half. */
#define MAX_HEIGHT_FACTOR	3
/* Rows that are cut down to their text are this part of the font's height apart. */
#define ROW_GAP_DIVISOR		10

/* A row holds at least one character, and no more than it has dots. */
static unsigned int count_fitting(const char32_t *text, unsigned int length, struct font *font,
				  unsigned int width)
{
	unsigned int count = 0, used = 0;

	for (; count < length; count++) {
		used += font ? font_glyph(font, text[count])->advance : 1;
		if (used > width)
			break;
	}
	return count ?: MIN(length, 1);
}

/* Leaves an unfinished word to the next row, unless it fills the whole of this one. */
static unsigned int count_to_break(const char32_t *text, unsigned int count)
{
	unsigned int end = count;

	while (end && text[end] != ' ' && text[end - 1] != ' ')
		end--;
	return end ?: count;
}

static struct cell *next_row(struct layout *layout, unsigned int *rows, bool scrolls)
{
	struct page *page = &layout->page;
	size_t row_size = page->size.width * sizeof(*page->cells);
	unsigned int last = page->size.height - 1;

	if (*rows <= last)
		return page_row(page, (*rows)++);

	layout->lost_rows = true;
	if (!scrolls)
		return NULL;
	memmove(page->cells, page_row(page, 1), last * row_size);
	return memset(page_row(page, last), 0, row_size);
}

struct layout lay_out(const struct lines *lines, struct font *font, struct size room)
{
	struct size size = { room.width, font ? font_rows(font, room.height) : room.height };
	struct layout layout = { page_new(size) };
	unsigned int rows = 0, used = lines_used(lines);

	for (const struct line *line = lines->line; line < lines->line + used; line++) {
		const char32_t *text = line->characters;
		unsigned int rest = line_length(line);

		do {
			unsigned int count = count_fitting(text, rest, font, room.width);
			struct cell *row = next_row(&layout, &rows, lines->tail);

			if (!row)
				return layout;
			if (count < rest && lines->wraps && (lines->tail || rows < size.height))
				count = count_to_break(text, count);
			layout.broke_words |= count < rest && (!lines->wraps ||
					      (text[count] != ' ' && text[count - 1] != ' '));

			for (; count; count--, rest--)
				(row++)->character = *text++;
			for (; rest && *text == ' '; rest--)
				text++;
		} while (rest && lines->wraps);
	}
	return layout;
}

/* Takes in a glyph's reach above and below the baseline. Returns its width. */
static unsigned int measure(struct font *font, char32_t character, int *above, int *below)
{
	const struct glyph *glyph = font_glyph(font, character);

	if (glyph->size.height) {
		*above = MAX(*above, glyph->top);
		*below = MAX(*below, (int)(glyph->size.height * font->scale) - glyph->top);
	}
	return glyph->advance;
}

static bool fits_at(const struct lines *lines, struct font *font, struct size room,
		    unsigned int height)
{
	unsigned int widest = 0;
	bool has_digits = false;
	int above = INT_MIN, below = INT_MIN;
	struct layout layout;

	if (!font_resize(font, height))
		return false;

	for (const struct line *line = lines->line; line < lines->line + lines->count; line++) {
		for (unsigned int i = 0; i < line->length; i++) {
			unsigned int width = measure(font, line->characters[i], &above, &below);

			widest = MAX(widest, width);
			has_digits |= line->characters[i] - '0' < 10;
		}
	}
	/* A clock must keep its size and place as its digits change. */
	for (char digit = '0'; has_digits && digit <= '9'; digit++)
		measure(font, digit, &above, &below);

	if (above != INT_MIN) {
		font->gap = howmany(font->cell.height, ROW_GAP_DIVISOR);
		font->baseline = above;
		font->cell.height = above + below;
	}
	if (font->cell.height > room.height || widest > room.width)
		return false;

	layout = lay_out(lines, font, room);
	free(layout.page.cells);
	return !layout.lost_rows && !layout.broke_words;
}

bool fit_font(const struct lines *lines, struct font *font, struct size room)
{
	unsigned int fitting = font->least_height, too_high = MAX_HEIGHT_FACTOR * room.height;

	if (!fits_at(lines, font, room, fitting)) {
		font_resize(font, fitting);
		return false;
	}

	while (fitting + 1 < too_high) {
		unsigned int middle = (fitting + too_high) / 2;

		if (fits_at(lines, font, room, middle))
			fitting = middle;
		else
			too_high = middle;
	}
	return fits_at(lines, font, room, fitting);
}

// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "text/charset.h"
#include "text/codes.h"
#include "text/font_choice.h"
#include "text/render.h"

/* The codes from 8 to 15 show the glyphs again. */
#define GLYPH_CODES	(2 * GLYPH_SLOTS)
#define ALL_COLUMNS	((1 << GLYPH_COLUMNS) - 1)
#define UNKNOWN		0xfffd

/* There are few slots. A missing character has the first claim, and reverse video the second. */
enum claim { NO_CLAIM, MISSING, REVERSE };

struct wish {
	enum claim claim;
	unsigned char rows[GLYPH_ROWS];
};

/* A module has no reverse video, and its ROM cannot be read, so a font gives the shape. */
static bool draw_reverse(unsigned char rows[GLYPH_ROWS], char32_t character)
{
	struct font *font = font_for_text_module();

	if (!font || font->cell.width > GLYPH_COLUMNS || font->cell.height > GLYPH_ROWS)
		return false;

	memset(rows, 0, GLYPH_ROWS);
	render_bits(rows, 1, font, character);
	for (int y = 0; y < GLYPH_ROWS; y++)
		rows[y] = ~rows[y] >> (8 - GLYPH_COLUMNS) & ALL_COLUMNS;
	return true;
}

/* Returns the code that serves if no glyph is wished for, or no slot is left for it. */
static unsigned char plain_code(const struct rom *rom, struct cell cell, struct wish *wish)
{
	char32_t character = cell.character > ' ' ? cell.character : cell.reverse ? U'█' : ' ';
	unsigned char code = rom_code(rom, character);
	const unsigned char *rows = NULL;

	if (!code) {
		code = rom_code(rom, stand_in(character));
		rows = custom_glyph(character) ?: code ? NULL : custom_glyph(stand_in(character));
	}

	*wish = (struct wish) { rows ? MISSING : NO_CLAIM };
	if (rows)
		memcpy(wish->rows, rows, GLYPH_ROWS);
	if (cell.reverse && cell.character > ' ' && draw_reverse(wish->rows, character))
		wish->claim = wish->claim ?: REVERSE;
	return code ?: '?';
}

/* Returns the slot that has the rows, or with @may_define one that it gives them; else -1. */
static int find_slot(struct codes *codes, bool in_use[GLYPH_SLOTS], const unsigned char *rows,
		     bool may_define)
{
	int found = -1;

	for (int slot = GLYPH_SLOTS - 1; slot >= 0; slot--)
		if (!memcmp(codes->glyphs[slot], rows, GLYPH_ROWS) && (found < 0 || in_use[slot]))
			found = slot;
	for (int slot = 0; may_define && found < 0 && slot < GLYPH_SLOTS; slot++)
		if (!in_use[slot])
			found = slot;

	if (found >= 0) {
		memcpy(codes->glyphs[found], rows, GLYPH_ROWS);
		in_use[found] = true;
	}
	return found;
}

void codes_put(struct codes *codes, const struct rom *rom, const struct page *page,
	       unsigned int top)
{
	unsigned char *own = codes->cells + top * codes->size.width;
	struct wish wishes[MAX_ROWS * MAX_COLUMNS];
	bool in_use[GLYPH_SLOTS] = {};

	for (size_t i = 0; i < page_cells(page); i++)
		own[i] = plain_code(rom, page->cells[i], &wishes[i]);
	for (unsigned int i = 0; i < codes->size.width * codes->size.height; i++)
		if (codes->cells[i] < GLYPH_CODES)
			in_use[codes->cells[i] % GLYPH_SLOTS] = true;

	/* A glyph that is there already keeps its slot, or it would change under the old text. */
	for (enum claim claim = MISSING; claim <= REVERSE; claim++) {
		for (int may_define = false; may_define <= true; may_define++) {
			for (size_t i = 0; i < page_cells(page); i++) {
				int slot = wishes[i].claim != claim ? -1 :
					   find_slot(codes, in_use, wishes[i].rows, may_define);

				if (slot >= 0)
					own[i] = slot;
			}
		}
	}
}

char32_t codes_character(const struct codes *codes, const struct rom *rom, unsigned int cell)
{
	const unsigned char *rows = codes->glyphs[codes->cells[cell] % GLYPH_SLOTS];
	unsigned char candidate[GLYPH_ROWS] = {};

	if (codes->cells[cell] >= GLYPH_CODES)
		return rom->characters[codes->cells[cell]] ?: UNKNOWN;
	if (!memcmp(rows, candidate, GLYPH_ROWS))
		return ' ';
	if (custom_character(rows))
		return custom_character(rows);

	for (char32_t character = '!'; character <= U'ÿ'; character++)
		if (draw_reverse(candidate, character) && !memcmp(rows, candidate, GLYPH_ROWS))
			return character;
	return UNKNOWN;
}

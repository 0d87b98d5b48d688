// SPDX-License-Identifier: GPL-2.0
/* An ST7920's glass: the text layer, XORed over graphic RAM. */
#include "lcd.h"
#include "st7066u.h"
#include "st7920.h"

#define WORD_DOTS	16
#define LINE_ROWS	16
#define MIN_WIDTH	128
#define MAX_WIDTH	(ST7920_ROW_WORDS * WORD_DOTS)
#define CGRAM_CODES	0x0006
#define ALL_DOTS	0xffff

int st7920_glass_setup(struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	u32 scanned_width = config->width * (config->height / ST7920_SCANNED_ROWS);
	struct st7920 *st = lcd->state;

	if (config->height % ST7920_SCANNED_ROWS || config->width % WORD_DOTS ||
	    config->width < MIN_WIDTH || scanned_width > MAX_WIDTH)
		return sim_refuse(lcd->dev, "an st7920 has 128x64, or 128 to 256 by 32 in words");
	if (config->cs.count)
		return sim_refuse(lcd->dev, "an st7920 has no cs");

	st->words_shown = scanned_width / WORD_DOTS;
	return 0;
}

/* The ROM is not drawn. The text modules' font stands in, and only a space is blank. */
static u8 glyph_row(u8 code, u32 row)
{
	if (code == ' ')
		return 0;

	return (u8)((st_font_glyph(code) ?: ~(u64)code) >> row / 2 * BITS_PER_BYTE) << 2;
}

/* A blinking cursor is drawn in its dark phase, so that the picture does not depend on time. */
static u16 text_dots(const struct st7920 *st, u32 cell, u32 row)
{
	u16 codes = st->text[cell];

	if (cell == st->view.cursor_cell && (st->view.blink || row == LINE_ROWS - 1))
		return ALL_DOTS;
	if (!(codes & ~CGRAM_CODES))
		return st->cgram[codes / 2 * LINE_ROWS + row];
	return glyph_row(codes >> 8, row) << 8 | glyph_row(codes, row);
}

/* Draws a word of RAM where it shows, if it does. Returns whether it shows unwritten RAM. */
static bool draw(struct sim_lcd *lcd, u32 row, u32 word)
{
	struct st7920 *st = lcd->state;
	const struct st7920_view *view = &st->view;
	u32 y = (row - view->scroll) % ST7920_ROWS;
	u32 x = (word - view->shift) % ST7920_ROW_WORDS;
	u32 line = row / LINE_ROWS;
	u32 cell = line * ST7920_ROW_WORDS + word;
	bool random = false;
	u16 dots = 0;

	if (y >= ST7920_SCANNED_ROWS || x >= st->words_shown)
		return false;

	if (st7920_lit(view) && view->on) {
		dots = text_dots(st, cell, row % LINE_ROWS);
		dots ^= view->reversed & BIT(line) ? ALL_DOTS : 0;
		random = st->unwritten_text & BIT_ULL(cell);
	}
	if (st7920_lit(view) && view->graphics) {
		dots ^= st->graphic[row][word];
		random |= !!(st->unwritten_graphic[row] & BIT(word));
	}

	lcd->glass_changed |= st->shown[y][x] != dots;
	st->shown[y][x] = dots;
	return random;
}

bool st7920_glass_redraw(struct sim_lcd *lcd)
{
	bool random = false;

	for (u32 row = 0; row < ST7920_ROWS; row++)
		for (u32 word = 0; word < ST7920_ROW_WORDS; word++)
			random |= draw(lcd, row, word);

	return random;
}

void st7920_glass_set_view(struct sim_lcd *lcd, const struct st7920_view *view)
{
	struct st7920 *st = lcd->state;
	struct st7920_view old = st->view;

	if (!memcmp(&old, view, sizeof(old)))
		return;

	st->view = *view;
	if (st7920_lit(&old) && (!st7920_lit(view) || (old.graphics && !view->graphics)))
		lcd->counters.blinks += !lcd->faults.injecting;
	if (st7920_lit(&old) || st7920_lit(view))
		lcd->counters.random_shown += st7920_glass_redraw(lcd);
}

void st7920_glass_set_text(struct sim_lcd *lcd, u8 cell, u16 codes)
{
	struct st7920 *st = lcd->state;
	u32 top = cell / ST7920_ROW_WORDS * LINE_ROWS;
	bool differs = st->text[cell] != codes;

	st->text[cell] = codes;
	st->unwritten_text &= ~BIT_ULL(cell);
	for (u32 row = top; differs && st7920_lit(&st->view) && row < top + LINE_ROWS; row++)
		draw(lcd, row, cell % ST7920_ROW_WORDS);
}

void st7920_glass_set_graphic(struct sim_lcd *lcd, u8 row, u8 word, u16 dots)
{
	struct st7920 *st = lcd->state;

	st->graphic[row][word] = dots;
	st->unwritten_graphic[row] &= ~BIT(word);
	draw(lcd, row, word);
}

/* The lower half of a 128x64 glass continues the rows of the upper. */
bool st7920_glass_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	const struct st7920 *st = lcd->state;

	x += y / ST7920_SCANNED_ROWS * lcd->config.width;
	return st->shown[y % ST7920_SCANNED_ROWS][x / WORD_DOTS] &
	       BIT(WORD_DOTS - 1 - x % WORD_DOTS);
}

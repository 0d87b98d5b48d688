// SPDX-License-Identifier: GPL-2.0
/* charlcd's operations. Each changes the wanted screen, and none touches the bus. */

#include <linux/kernel.h>
#include <linux/string.h>

#include <compat.h>

#include "charlcd.h"
#include "terminal.h"

/* Far beyond any row, yet small enough for the int that charlcd counts columns in. */
#define MAX_COLUMN	0xffffUL

static struct parlcd_terminal *terminal_of(struct charlcd *lcd)
{
	return lcd->drvdata;
}

static struct parlcd_screen *screen_of(struct charlcd *lcd)
{
	return terminal_of(lcd)->screen;
}

static const struct parlcd_geometry *geometry_of(struct charlcd *lcd)
{
	return &terminal_of(lcd)->flush->panel->geometry;
}

static int print(struct charlcd *lcd, int code)
{
	parlcd_screen_put(screen_of(lcd), code);
	return 0;
}

static int go_to(struct charlcd *lcd, unsigned int column, unsigned int row)
{
	/* From a column that is negative as an int, an erase would loop for up to 2^31 cells. */
	if (lcd->addr.x > MAX_COLUMN) {
		lcd->addr.x = MAX_COLUMN;
		column = MAX_COLUMN;
	}

	parlcd_screen_seek(screen_of(lcd), geometry_of(lcd), column, row);
	return 0;
}

static int home(struct charlcd *lcd)
{
	return go_to(lcd, 0, 0);
}

static int clear(struct charlcd *lcd)
{
	parlcd_screen_clear(screen_of(lcd));
	return 0;
}

/* Sets what charlcd takes a fresh display to have. Programs also send this to cure garbage. */
static int initialise(struct charlcd *lcd)
{
	struct parlcd_screen *screen = screen_of(lcd);

	parlcd_screen_clear(screen);
	screen->on = true;
	screen->cursor = true;
	screen->blink = true;
	screen->two_lines = lcd->height > 1;
	screen->tall_font = false;
	terminal_of(lcd)->flush->worker.rewrite = true;
	return 0;
}

/* charlcd's column can be past the end of the row, where the cursor does not follow it. */
static int shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	bool right = way == CHARLCD_SHIFT_RIGHT;

	if (lcd->addr.x + right < parlcd_row_cells(geometry_of(lcd)))
		parlcd_screen_step(screen_of(lcd), right);

	return 0;
}

static int shift_display(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	parlcd_screen_shift(screen_of(lcd), way == CHARLCD_SHIFT_RIGHT);
	return 0;
}

static int set_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	screen_of(lcd)->on = state == CHARLCD_ON;
	return 0;
}

static int set_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	screen_of(lcd)->cursor = state == CHARLCD_ON;
	return 0;
}

static int set_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	screen_of(lcd)->blink = state == CHARLCD_ON;
	return 0;
}

static int set_font(struct charlcd *lcd, enum charlcd_fontsize size)
{
	screen_of(lcd)->tall_font = size == CHARLCD_FONTSIZE_LARGE;
	return 0;
}

static int set_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	screen_of(lcd)->two_lines = count == CHARLCD_LINES_2;
	return 0;
}

/*
 * @digits has two for each row; rows that it does not reach keep their dots.
 * Other characters are read as the kernel's hd44780 reads them: one in a high
 * place counts as 0, and one in a low place merges its pair into the next.
 */
static void parse_glyph(const char *digits, u8 *rows)
{
	const u8 *end = rows + TEXT_GLYPH_ROWS;
	u8 dots = 0;

	for (; rows < end && digits[0] && digits[1]; digits += 2) {
		int high = hex_to_bin(digits[0]);
		int low = hex_to_bin(digits[1]);

		dots |= max(high, 0) << 4;
		if (low >= 0) {
			*rows++ = dots | low;
			dots = 0;
		}
	}
}

/* Gets "G", a slot, digits and ";" as they arrive, and returns 1 once they are all there. */
static int define_glyph(struct charlcd *lcd, char *escape)
{
	unsigned int slot;

	if (!strchr(escape, ';'))
		return 0;

	slot = escape[1] - '0';
	if (slot < TEXT_GLYPHS) {
		parse_glyph(escape + 2, &screen_of(lcd)->glyphs[slot * TEXT_GLYPH_ROWS]);
		go_to(lcd, lcd->addr.x, lcd->addr.y);
	}

	return 1;
}

static const struct charlcd_ops terminal_ops = {
	.print = print,
	.gotoxy = go_to,
	.home = home,
	.clear_display = clear,
	.init_display = initialise,
	.shift_cursor = shift_cursor,
	.shift_display = shift_display,
	.display = set_display,
	.cursor = set_cursor,
	.blink = set_blink,
	.fontsize = set_font,
	.lines = set_lines,
	.redefine_char = define_glyph,
};

/* Returns NULL if memory is short. */
struct charlcd *parlcd_terminal_alloc(struct parlcd_terminal *terminal,
				      struct parlcd_text_flush *flush)
{
	struct charlcd *lcd = charlcd_alloc(0);

	if (!lcd)
		return NULL;

	terminal->flush = flush;
	terminal->screen = &flush->wanted;
	lcd->ops = &terminal_ops;
	lcd->width = flush->panel->geometry.columns;
	lcd->height = flush->panel->geometry.rows;
	lcd->drvdata = terminal;
	return lcd;
}

/* This and parlcd_terminal_end() go round each write to charlcd. */
void parlcd_terminal_begin(struct parlcd_terminal *terminal)
{
	parlcd_text_edit(terminal->flush);
	terminal->flush->wanted.chip = terminal->chip;
	terminal->flush->wanted.address = terminal->address;
}

void parlcd_terminal_end(struct parlcd_terminal *terminal)
{
	terminal->chip = terminal->flush->wanted.chip;
	terminal->address = terminal->flush->wanted.address;
	parlcd_text_commit(terminal->flush);
}

static void obey(struct parlcd_text_flush *flush, char letter)
{
	switch (letter) {
	case '+':
	case '-':
	case 'I':
		parlcd_text_light(flush, letter == '+');
		break;
	case '*':
		parlcd_text_flash(flush);
		break;
	case 'D':
	case 'd':
		flush->wanted.on = letter == 'D';
		break;
	case 'C':
	case 'c':
		flush->wanted.cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		flush->wanted.blink = letter == 'B';
		break;
	case 'N':
	case 'n':
		flush->wanted.two_lines = letter == 'N';
		break;
	}
}

/* Returns whether charlcd takes the escape so far for a whole one. */
static bool is_whole(const char *escape, char last)
{
	if (strncmp(escape, "[L", 2) || !escape[2])
		return !strcmp(escape, "[2J") || !strcmp(escape, "[H");
	if (escape[2] == 'G')
		return strchr(escape, ';');
	if (escape[2] == 'x' || escape[2] == 'y')
		return last == ';';

	return strchr("DdCcBb+-*FfNnlrLRkI", escape[2]);
}

/*
 * Takes each byte after charlcd has. charlcd passes a switch on only if its own record of
 * it changes. That record cannot be set, has the light off at first, and knows nothing
 * of the display's other files. So the switches that those can work are obeyed here.
 */
void parlcd_terminal_follow(struct parlcd_terminal *terminal, char byte)
{
	char *escape = terminal->escape;

	if (!terminal->in_escape || byte == '\n') {
		terminal->in_escape = byte == '\033';
		terminal->escape_length = 0;
		return;
	}

	escape[terminal->escape_length++] = byte;
	escape[terminal->escape_length] = '\0';
	terminal->in_escape = terminal->escape_length < TERMINAL_ESCAPE_BYTES;
	if (!is_whole(escape, byte))
		return;

	terminal->in_escape = false;
	if (escape[1] == 'L')
		obey(terminal->flush, escape[2]);
}

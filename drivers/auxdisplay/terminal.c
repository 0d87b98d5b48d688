// SPDX-License-Identifier: GPL-2.0
/* charlcd's operations. Each changes the wanted screen, and none touches the bus. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <compat.h>

#include "charlcd.h"
#include "devnode.h"
#include "terminal.h"

/* Far beyond any row, yet small enough for the int that charlcd counts columns in. */
#define MAX_COLUMN	0xffffUL
/* charlcd's backlight flash lasts 4 s, and its timer may be late. */
#define FLASH_MS	5000
#define FLASH_POLL_MS	100

static struct parlcd_terminal *terminal_of(struct charlcd *lcd)
{
	return lcd->drvdata;
}

static struct parlcd_screen *screen_of(struct charlcd *lcd)
{
	return &terminal_of(lcd)->screen;
}

/* The one operation that can come at any time: a work item of charlcd's ends each flash. */
static void set_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	parlcd_text_flush_light(terminal_of(lcd)->flush, state == CHARLCD_ON);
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

	parlcd_screen_seek(screen_of(lcd), terminal_of(lcd)->geometry, column, row);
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

	charlcd_backlight(lcd, CHARLCD_OFF);
	terminal_of(lcd)->rewrite = true;
	return 0;
}

/* charlcd's column can be past the end of the row, where the cursor does not follow it. */
static int shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	bool right = way == CHARLCD_SHIFT_RIGHT;

	if (lcd->addr.x + right < parlcd_row_cells(terminal_of(lcd)->geometry))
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
	.backlight = set_backlight,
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

static void submit(struct charlcd *lcd)
{
	struct parlcd_terminal *terminal = terminal_of(lcd);

	parlcd_text_flush_submit(terminal->flush, &terminal->screen, terminal->rewrite);
	terminal->rewrite = false;
}

/*
 * Without "auxdisplay: charlcd: cancel backlight work on registration failure" (6.12.109),
 * a failed registration leaves the flash running, and no call can cancel it.
 */
static void outwait_flash(struct parlcd_terminal *terminal)
{
	unsigned int ms;

	for (ms = 0; ms < FLASH_MS && READ_ONCE(terminal->flush->wanted_lit); ms += FLASH_POLL_MS)
		msleep(FLASH_POLL_MS);

	/* This takes the lock under which the flash ends. */
	if (ms)
		charlcd_backlight(terminal->lcd, CHARLCD_OFF);
}

static void remove_terminal(void *lcd)
{
	parlcd_devnode_unregister();
	charlcd_free(lcd);
}

/* Provides /dev/lcd until unbind. */
int parlcd_terminal_init(struct parlcd_terminal *terminal, const struct parlcd_geometry *geometry,
			 struct parlcd_text_flush *flush, struct device *dev)
{
	struct charlcd *lcd = charlcd_alloc(0);
	int err;

	if (!lcd)
		return -ENOMEM;

	terminal->geometry = geometry;
	terminal->flush = flush;
	terminal->lcd = lcd;
	lcd->ops = &terminal_ops;
	lcd->width = geometry->columns;
	lcd->height = geometry->rows;
	lcd->drvdata = terminal;

	err = parlcd_devnode_register(dev, lcd, submit);
	if (err) {
		outwait_flash(terminal);
		charlcd_free(lcd);
		return err;
	}

	return devm_add_action_or_reset(dev, remove_terminal, lcd);
}

// SPDX-License-Identifier: GPL-2.0
/* parlcd pattern */
#include <stdio.h>

#include "base/files.h"
#include "base/strings.h"
#include "commands/canvas.h"
#include "commands/commands.h"
#include "devices/screen.h"

/* What one KS0108 shows. */
#define TILE		64
#define DIGIT_WIDTH	3
#define DIGIT_HEIGHT	5

static const char graphic_key[] =
	"Expect a closed frame, numbers that rise from 1, straight diagonals and an even chequer.\n"
	"  the same kink in every diagonal        two data lines are crossed\n"
	"  patches of noise, or stray dots        too fast: raise busy_ns, then timing\n";

static const char *const controller_keys[] = {
	[T6963] =
	"  squeezed and repeated, or torn apart   the FS pin and cell_width disagree\n",
	[LC7981] =
	"  shown twice, or faint                  duty\n",
	[KS0108] =
	"  numbers out of order, or one missing   select lines: pin_cs1, pin_cs2, cs_low\n"
	"  nothing, at any contrast               a module with a PSB pin is an ST7920\n",
	[ST7920] =
	"  nothing, at any contrast               PSB must be low with serial, else high;\n"
	"                                         a module with CS1 and CS2 is a KS0108\n",
	[SED1335] =
	"  the lower half wrong                   dual_scan\n"
	"  flickering, or faint                   clock is not that of the crystal\n",
	[HD44780] = "",
};

static const char text_key[] =
	"Expect each row to have its number, the alphabet, and a block at its end.\n"
	"  other characters, the same on each run  two data lines are crossed\n"
	"  rows out of place, or half a row        display_width, display_height, split_line\n"
	"  characters missing, different each run  too fast: raise busy_ns, then timing\n";

static void draw_number(struct image *image, unsigned int number, unsigned int left,
			unsigned int top, unsigned int scale)
{
	/* An octal digit for each row. */
	static const unsigned short shapes[] = {
		075557, 026227, 071747, 071717, 055711, 074717, 074757, 071122, 075757, 075717,
	};

	for (const char *digit = format("%u", number); *digit; digit++) {
		for (unsigned int y = 0; y < DIGIT_HEIGHT * scale; y++) {
			for (unsigned int x = 0; x < DIGIT_WIDTH * scale; x++) {
				unsigned int place = y / scale * DIGIT_WIDTH + x / scale;

				if (shapes[*digit - '0'] << place & 040000 &&
				    left + x < image->width && top + y < image->height)
					*image_at(image, left + x, top + y) = BLACK;
			}
		}
		left += (DIGIT_WIDTH + 1) * scale;
	}
}

/*
 * Three bands: room for the numbers, diagonals, and a chequer. A diagonal puts a
 * single bit in each byte, whether bytes run across or down. The chequer does not
 * line up with the bytes, so that a lost one shows.
 */
static bool is_dark(struct size size, unsigned int x, unsigned int y)
{
	unsigned int band = size.height < TILE ? size.height : TILE;
	unsigned int eighth = y % TILE * 8 / band;

	if (!x || !y || x == size.width - 1 || y == size.height - 1)
		return true;
	if (eighth < 3)
		return x % TILE == 0 || (y % TILE < 3 && x % 8 == 0);
	if (eighth < 6)
		return x % 8 == y % 8;
	return (x / 5 + y / 4) % 2;
}

static void show_graphic_card(const struct arguments *args)
{
	struct canvas canvas = canvas_choose(args);
	struct image image = image_new(canvas.size.width, canvas.size.height, WHITE);
	unsigned int scale = image.height >= TILE ? 3 : 1, number = 0;

	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			if (is_dark(canvas.size, x, y))
				*image_at(&image, x, y) = BLACK;

	for (unsigned int y = 0; y < image.height; y += TILE)
		for (unsigned int x = 0; x < image.width; x += TILE)
			draw_number(&image, ++number, x + 3 + scale, y + 2 * scale, scale);

	canvas_show(&canvas, &image);
}

static void show_text_card(const struct display *display)
{
	struct screen screen = screen_open(display);
	struct page page = page_new(screen.codes.size);

	for (unsigned int y = 0; y < page.size.height; y++) {
		for (unsigned int x = 0; x < page.size.width; x++)
			page_row(&page, y)[x].character = x ? 'a' + (x - 1) % 26 : '1' + y;
		page_row(&page, y)[page.size.width - 1].character = U'█';
	}
	screen_send(&screen, &page, 0);
	screen_close(&screen);
}

int run_pattern(const struct arguments *args)
{
	const struct display *display;

	if (args->option[OPT_OUTPUT] || args->option[OPT_SIZE]) {
		show_graphic_card(args);
		return 0;
	}

	display = display_choose(ANY_DISPLAY, args->option[OPT_DISPLAY]);

	/* The driver sends only changes, so a second run would test nothing. Only root may ask. */
	write_attribute(display->sysfs, "refresh", "1");
	if (display->panel->class == HD44780)
		show_text_card(display);
	else
		show_graphic_card(args);

	fputs(display->panel->class == HD44780 ? text_key : graphic_key, stdout);
	fputs(controller_keys[display->panel->class], stdout);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
#include <sys/param.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "text/font_choice.h"

/* Each has Latin-1, Latin Extended-A, Greek, Cyrillic, box drawing and blocks. */
#define FIXED		"/usr/share/fonts/X11/misc/%ux%u.pcf.gz"
#define SCALABLE	"/usr/share/fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf"
/* The least on which a shell is of use. */
#define ENOUGH_COLUMNS	40
#define ENOUGH_ROWS	8

static const struct size fixed_cells[] = {
	{ 10, 20 }, { 9, 18 }, { 9, 15 }, { 7, 14 }, { 6, 12 }, { 6, 10 }, { 5, 8 }, { 5, 7 },
};

/* A smaller one is hard to read, so only the user may choose it. */
static const struct size small_cell = { 5, 8 };

static char *fixed_path(struct size cell)
{
	return format(FIXED, cell.width, cell.height);
}

static struct font *read_stock(const char *path, const char *package)
{
	if (access(path, F_OK))
		fail(EXIT_BAD_INPUT, "there is no font %s: sudo apt install %s", path, package);
	return font_read(path);
}

/* In the narrow fonts, a full stop has the shape of a plus sign, which spoils any number. */
static struct font *read_fixed(struct size cell)
{
	static const unsigned char rows[] = { 0xc0, 0xc0 };
	static const struct glyph square = { { 2, 2 }, .left = 1, .top = 2, .pitch = 1, rows };
	struct font *font = read_stock(fixed_path(cell), "xfonts-base");

	if (cell.width < 8)
		font->full_stop = &square;
	return font;
}

bool has_stock_fonts(void)
{
	return !access(fixed_path(small_cell), F_OK);
}

struct font *font_scalable(void)
{
	return read_stock(SCALABLE, "fonts-dejavu-core");
}

struct font *font_for_text_module(void)
{
	static struct font *font;
	static bool has_looked;

	if (!has_looked && has_stock_fonts())
		font = read_fixed(small_cell);
	has_looked = true;
	return font;
}

/* The largest that leaves enough room, or else the small one. */
static struct size suitable_cell(struct size display)
{
	const struct size *cell = fixed_cells;

	while (cell->height > small_cell.height && (display.width / cell->width < ENOUGH_COLUMNS ||
						    display.height / cell->height < ENOUGH_ROWS))
		cell++;
	return *cell;
}

static struct font *stock_font(unsigned int height)
{
	const struct size *cell = fixed_cells;

	if (height > cell->height)
		return font_scalable();

	while (cell->height > height && cell < fixed_cells + COUNT_OF(fixed_cells) - 1)
		cell++;
	return read_fixed(*cell);
}

void font_require_room(struct size cell, struct size display)
{
	if (cell.width > display.width || cell.height > display.height)
		fail(EXIT_BAD_INPUT, "a font of %ux%u is larger than the display", cell.width,
		     cell.height);
}

struct font *font_choose(const char *path, unsigned int height, struct size display)
{
	unsigned int suitable = suitable_cell(display).height;
	struct font *font = path ? font_read(path) : stock_font(height ?: suitable);

	if (height && !font_resize(font, height))
		fail(EXIT_BAD_INPUT, "the font is %u dots high, and cannot shrink to %u",
		     font->least_height, height);
	if (!height && font->is_scalable)
		font_resize(font, MAX(suitable, font->least_height));

	font_require_room(font->cell, display);
	return font;
}

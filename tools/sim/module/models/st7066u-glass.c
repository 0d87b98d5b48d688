// SPDX-License-Identifier: GPL-2.0
/* A character module's glass: which cell of which chip shows where, and what it looks like. */
#include "lcd.h"
#include "st7066u.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define COLUMN_PITCH	(CELL_WIDTH + 1)
#define ROW_PITCH	(CELL_HEIGHT + 1)
#define MAX_ROWS	4
#define ROW_DOTS	0x1f
#define ALL_DOTS	0x1f1f1f1f1f1f1f1fULL
#define UNDERLINE	0x1f00000000000000ULL
#define FIRST_ROM_CODE	0x10

/* A place on the glass, as a position on one of a chip's two lines. */
struct place {
	const struct st_chip *chip;
	u32 line;
	u32 position;
};

static struct place place_of(const struct sim_lcd *lcd, u32 column, u32 row)
{
	const struct st7066u *st = lcd->state;
	u32 half = DIV_ROUND_UP(lcd->config.width, 2);

	if (lcd->config.split)
		return (struct place) { st->chip, column / half, column % half };
	if (lcd->chips == 2)
		return (struct place) { &st->chip[row / 2], row % 2, column };
	/* The third and fourth rows continue the first and second. */
	return (struct place) { st->chip, row % 2, row / 2 * lcd->config.width + column };
}

int st_glass_setup(struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	struct st7066u *st = lcd->state;

	lcd->chips = config->e.count;
	if (config->width > SIM_MAX_COLUMNS || config->height > MAX_ROWS)
		return sim_refuse(lcd->dev, "width takes 1 to 80 characters, and height 1 to 4");
	if (config->split && config->height > 1)
		return sim_refuse(lcd->dev, "split needs a height of 1");

	for (u32 row = 0; row < config->height; row++) {
		for (u32 column = 0; column < config->width; column++) {
			struct place place = place_of(lcd, column, row);

			if (place.position >= ST_LINE_CELLS && config->height > 1)
				return sim_refuse(lcd->dev, "width and height need a second e");
			st->chip[place.chip - st->chip].span[place.line]++;
		}
	}

	lcd->glass_width = config->width * COLUMN_PITCH - 1;
	lcd->glass_height = config->height * ROW_PITCH - 1;
	return 0;
}

/* In one-line mode the second line's commons are not driven. */
static u8 cell_at(const struct st_view *view, u32 line, u32 position)
{
	if (view->two_lines)
		return line * ST_LINE_CELLS + (position + view->shift) % ST_LINE_CELLS;

	return line ? ST_NO_CELL : (position + view->shift) % ST_CELLS;
}

static bool is_shown(const struct st_chip *chip, u32 cell)
{
	const struct st_view *view = &chip->view;
	u32 length = view->two_lines ? ST_LINE_CELLS : ST_CELLS;

	return st_view_lit(view) &&
	       (cell + ST_CELLS - view->shift) % length < chip->span[cell / length];
}

/* With the tall font CGRAM holds four glyphs of 16 rows. */
static u32 cgram_address(const struct st_view *view, u8 code)
{
	u8 glyphs = view->tall_font && !view->two_lines ? 0x6 : 0x7;

	return (code & glyphs) * CELL_HEIGHT;
}

/* A blinking cursor is drawn in its dark phase, so that the picture does not depend on time. */
static u64 cell_dots(const struct st_chip *chip, const struct st_view *view, u8 cell)
{
	u64 dots = 0;
	u8 code;

	if (!st_view_lit(view) || cell == ST_NO_CELL)
		return 0;

	code = chip->ddram[cell];
	if (code >= FIRST_ROM_CODE)
		dots = st_font_glyph(code);
	else
		for (int row = CELL_HEIGHT - 1; row >= 0; row--)
			dots = dots << 8 |
			       (chip->cgram[cgram_address(view, code) + row] & ROW_DOTS);

	if (cell == view->cursor_cell)
		dots |= view->blink ? ALL_DOTS : UNDERLINE;
	return dots;
}

void st_glass_set_view(struct sim_lcd *lcd, struct st_chip *chip, const struct st_view *view)
{
	struct st_view old = chip->view;
	bool random = false;

	if (!memcmp(&old, view, sizeof(old)))
		return;

	chip->view = *view;
	for (u32 line = 0; line < ARRAY_SIZE(chip->span); line++) {
		for (u32 position = 0; position < chip->span[line]; position++) {
			u8 was = cell_at(&old, line, position);
			u8 cell = cell_at(view, line, position);

			if (!lcd->glass_changed)
				lcd->glass_changed = cell_dots(chip, &old, was) !=
						     cell_dots(chip, view, cell);
			if (st_view_lit(view) && cell != ST_NO_CELL &&
			    (!st_view_lit(&old) || cell != was))
				random |= chip->unwritten[cell];
		}
	}

	lcd->counters.random_shown += random;
}

void st_glass_set_cell(struct sim_lcd *lcd, struct st_chip *chip, u8 cell, u8 code)
{
	bool matters = chip->ddram[cell] != code && is_shown(chip, cell);
	u64 before = matters ? cell_dots(chip, &chip->view, cell) : 0;

	chip->ddram[cell] = code;
	chip->unwritten[cell] = false;
	if (matters && before != cell_dots(chip, &chip->view, cell))
		lcd->glass_changed = true;
}

void st_glass_set_cgram(struct sim_lcd *lcd, struct st_chip *chip, u8 address, u8 dots)
{
	bool differs = (chip->cgram[address] ^ dots) & ROW_DOTS;

	chip->cgram[address] = dots;
	for (u32 cell = 0; differs && cell < ST_CELLS; cell++)
		if (chip->ddram[cell] < FIRST_ROM_CODE && is_shown(chip, cell) &&
		    address - cgram_address(&chip->view, chip->ddram[cell]) < CELL_HEIGHT)
			lcd->glass_changed = true;
}

bool st_glass_locate(const struct sim_lcd *lcd, const struct st_chip *chip, u8 cell, int *column,
		     int *row)
{
	for (u32 y = 0; cell != ST_NO_CELL && y < lcd->config.height; y++) {
		for (u32 x = 0; x < lcd->config.width; x++) {
			struct place at = place_of(lcd, x, y);

			if (at.chip == chip && cell_at(&chip->view, at.line, at.position) == cell) {
				*column = x;
				*row = y;
				return true;
			}
		}
	}

	return false;
}

bool st_glass_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	struct place place = place_of(lcd, x / COLUMN_PITCH, y / ROW_PITCH);
	const struct st_view *view = &place.chip->view;

	x %= COLUMN_PITCH;
	y %= ROW_PITCH;
	if (x == CELL_WIDTH || y == CELL_HEIGHT)
		return false;

	return cell_dots(place.chip, view, cell_at(view, place.line, place.position)) &
	       BIT_ULL(y * 8 + CELL_WIDTH - 1 - x);
}

u8 st_glass_character(const struct sim_lcd *lcd, unsigned int column, unsigned int row)
{
	struct place place = place_of(lcd, column, row);
	u8 cell = cell_at(&place.chip->view, place.line, place.position);

	return st_view_lit(&place.chip->view) && cell != ST_NO_CELL ? place.chip->ddram[cell] : ' ';
}

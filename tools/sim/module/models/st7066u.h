/* SPDX-License-Identifier: GPL-2.0 */
/* What the ST7066U's command set, its glass and the WS0010 share. */
#ifndef SIM_ST7066U_H
#define SIM_ST7066U_H

#include <linux/types.h>

#include "nibbles.h"

#define ST_CELLS	80
#define ST_LINE_CELLS	40
#define ST_CGRAM_SIZE	64
#define ST_NO_CELL	0xff

struct seq_file;
struct sim_lcd;

/* All that the picture depends on, but RAM. */
struct st_view {
	bool on;
	bool hidden;		/* a WS0010 without its supply, or in graphics mode */
	bool underline;
	bool blink;
	bool two_lines;
	bool tall_font;
	u8 shift;		/* to the left, modulo ST_CELLS */
	u8 cursor_cell;		/* ST_NO_CELL unless a cursor is shown */
};

struct st_chip {
	u32 span[2];		/* how many cells of each line are on the glass */
	struct st_view view;
	u8 ddram[ST_CELLS];	/* the second line follows the first */
	bool unwritten[ST_CELLS];
	u8 cgram[ST_CGRAM_SIZE];

	u8 address;
	bool in_cgram;
	bool decrement;
	bool shift_on_write;
	u8 output;
	u8 stale_address;	/* what the status shows until address_settled */
	u64 address_settled;
	u64 status_allowed;
	u8 init_steps;		/* 8-bit function sets since power-on, up to 2 */

	struct sim_nibbles bus;

	struct {
		bool graphics;
		bool supply;
		u8 font_table;
		u8 zeros;	/* strobes in a row */
		bool hung;	/* its busy flag */
		u64 hangs_until;
	} ws0010;
};

struct st7066u {
	struct st_chip chip[2];
};

static inline bool st_view_lit(const struct st_view *view)
{
	return view->on && !view->hidden;
}

struct st_chip *st_chip_of(const struct sim_lcd *lcd, unsigned int index);
/* Acts on a whole byte, and returns the time that it takes. st_show() must follow. */
u64 st_take(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, bool is_data, u8 byte,
	    u64 now);
void st_show(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view);

/* Members of struct sim_model. */
void st7066u_power_on(struct sim_lcd *lcd);
void st7066u_warm_start(struct sim_lcd *lcd);
u8 st7066u_output(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now);
void st7066u_read(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now);
void st7066u_scramble(struct sim_lcd *lcd);
bool st7066u_display_on(const struct sim_lcd *lcd);
void st7066u_show_state(const struct sim_lcd *lcd, struct seq_file *out);

int st_glass_setup(struct sim_lcd *lcd);
/* These three note what their change does to the glass. */
void st_glass_set_view(struct sim_lcd *lcd, struct st_chip *chip, const struct st_view *view);
void st_glass_set_cell(struct sim_lcd *lcd, struct st_chip *chip, u8 cell, u8 code);
void st_glass_set_cgram(struct sim_lcd *lcd, struct st_chip *chip, u8 address, u8 dots);
/* Finds where a chip's cell is on the glass. */
bool st_glass_locate(const struct sim_lcd *lcd, const struct st_chip *chip, u8 cell, int *column,
		     int *row);
bool st_glass_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y);
u8 st_glass_character(const struct sim_lcd *lcd, unsigned int column, unsigned int row);

/* A ROM glyph: a byte a row with the top one lowest, and bit 4 on the left. */
u64 st_font_glyph(u8 code);

#endif

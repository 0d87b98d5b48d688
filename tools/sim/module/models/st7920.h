/* SPDX-License-Identifier: GPL-2.0 */
/* What the ST7920's bus, its instructions and its glass share. */
#ifndef SIM_ST7920_H
#define SIM_ST7920_H

#include <linux/types.h>

#include "nibbles.h"

/* All three RAMs hold words of 16 bits. */
#define ST7920_ROWS		64
#define ST7920_SCANNED_ROWS	32
#define ST7920_ROW_WORDS	16
#define ST7920_CELLS		64	/* of text: four lines */
#define ST7920_CGRAM_WORDS	64
#define ST7920_SPACES		0x2020
#define ST7920_NO_CELL		0xff

#define FUNCTION		0x20
#define FUNCTION_OPTIONS	0x1f
/* ST7920 V4.0, pages 34 and 35: those after which the start-up charts wait */
#define START_INSTRUCTIONS	3

/* All that the picture depends on, but RAM. */
struct st7920_view {
	bool on;
	bool standby;
	bool graphics;
	bool graphics_when_off;	/* the key of that name */
	bool underline;
	bool blink;
	u8 cursor_cell;		/* ST7920_NO_CELL unless a cursor is shown */
	u8 shift;		/* to the left, in words */
	u8 scroll;
	u8 reversed;		/* a bit for each line of text */
};

enum st7920_ram { ST7920_TEXT, ST7920_CGRAM, ST7920_GRAPHIC };

/* All that a reset sets. */
struct st7920_registers {
	struct sim_nibbles bus;
	bool strobed;		/* since the reset */
	bool as_reset;		/* G has been off since then, and the host can know RE */
	u8 start_instructions;	/* still to come, of those after which a start-up waits */
	bool start_clear;	/* and the same for its clear */
	u8 overreach;		/* a function set that changed too much, until the next byte */
	bool extended;
	bool scroll_selected;
	bool decrement;
	bool shift_on_write;

	enum st7920_ram ram;
	u8 address;		/* in graphic RAM, the word of the row */
	u8 row;
	bool half_address;
	bool half_word;
	bool half_excused;	/* a fault left it, or it has been reported */
	u8 left_byte;
	bool reading;		/* the dummy read is done */
};

struct st7920 {
	struct st7920_registers regs;
	struct st7920_view view;

	u16 text[ST7920_CELLS];
	u16 cgram[ST7920_CGRAM_WORDS];
	u16 graphic[ST7920_ROWS][ST7920_ROW_WORDS];
	u64 unwritten_text;			/* a bit for each word */
	u16 unwritten_graphic[ST7920_ROWS];

	u16 shown[ST7920_SCANNED_ROWS][ST7920_ROW_WORDS];
	u32 words_shown;			/* of each row */
};

static inline bool st7920_lit(const struct st7920_view *view)
{
	return (view->on || (view->graphics && view->graphics_when_off)) && !view->standby;
}

void st7920_step_address(struct st7920_registers *regs, bool down);
void st7920_shift_display(struct st7920_view *view, bool right);
void st7920_report_half(struct sim_lcd *lcd, struct st7920_registers *regs, const char *what);
void st7920_report_overreach(struct sim_lcd *lcd, struct st7920_registers *regs);
void st7920_set_graphic_address(struct sim_lcd *lcd, struct st7920_registers *regs, u8 value);
u64 st7920_execute(struct sim_lcd *lcd, struct st7920_registers *regs, struct st7920_view *view,
		   u8 byte);

int st7920_glass_setup(struct sim_lcd *lcd);
/* These note what their change does to the glass. */
void st7920_glass_set_view(struct sim_lcd *lcd, const struct st7920_view *view);
void st7920_glass_set_text(struct sim_lcd *lcd, u8 cell, u16 codes);
void st7920_glass_set_graphic(struct sim_lcd *lcd, u8 row, u8 word, u16 dots);
/* Follows any other change of RAM. Returns whether unwritten RAM shows. */
bool st7920_glass_redraw(struct sim_lcd *lcd);
bool st7920_glass_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y);

#endif

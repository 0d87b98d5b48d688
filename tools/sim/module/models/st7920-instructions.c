// SPDX-License-Identifier: GPL-2.0
/* The ST7920's two instruction sets. */
#include <linux/bitops.h>

#include "lcd.h"
#include "st7920.h"

/* An instruction is named by its highest set bit. The basic set: */
#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_MODE		0x04
#define  ENTRY_INCREMENT	0x02
#define  ENTRY_SHIFT		0x01
#define DISPLAY			0x08
#define  DISPLAY_ON		0x04
#define  DISPLAY_UNDERLINE	0x02
#define  DISPLAY_BLINK		0x01
#define MOVE			0x10
#define  MOVE_DISPLAY		0x08
#define  MOVE_RIGHT		0x04
#define SET_CGRAM		0x40
#define SET_TEXT		0x80
/* The options of a function set, which both sets have: */
#define FUNCTION_8_BITS		0x10
#define FUNCTION_EXTENDED	0x04
#define FUNCTION_GRAPHICS	0x02
/* The extended set: */
#define STANDBY			0x01
#define SELECT			0x02
#define  SELECT_SCROLL		0x01
#define REVERSE			0x04
#define SET_SCROLL		0x40
#define SET_GRAPHIC		0x80

/* ST7920 V4.0: 1.6 ms at 540 kHz */
#define CLEAR_CLOCKS		864
/* ST7920 V4.0, pages 34 and 35: the start-up charts' wait after their first instructions */
#define START_WAIT_NS		100000

static void set_address(struct st7920_registers *regs, enum st7920_ram ram, u8 address)
{
	regs->ram = ram;
	regs->address = address;
	regs->half_word = false;
	regs->reading = false;
}

/* In graphic RAM the word wraps round, and the row stays. */
void st7920_step_address(struct st7920_registers *regs, bool down)
{
	regs->address += down ? -1 : 1;
	regs->address %= regs->ram == ST7920_GRAPHIC ? ST7920_ROW_WORDS : ST7920_CELLS;
}

void st7920_shift_display(struct st7920_view *view, bool right)
{
	view->shift = (view->shift + (right ? ST7920_ROW_WORDS - 1 : 1)) % ST7920_ROW_WORDS;
}

static u8 operand(struct sim_lcd *lcd, u8 value, u8 count, const char *what)
{
	if (value >= count)
		sim_breach(lcd, BREACH_OPERAND, "there is no %s %u", what, value);
	return value % count;
}

void st7920_report_half(struct sim_lcd *lcd, struct st7920_registers *regs, const char *what)
{
	if (!regs->half_excused)
		sim_breach(lcd, BREACH_OPERAND, "half of a graphic %s was left", what);
	regs->half_excused = true;
}

/*
 * ST7920 V4.0, pages 21 and 24: an instruction may change only one of DL, RE and G. Returns what
 * this one leaves as it was, which is all but the first of them.
 */
static u8 refused_bits(const struct sim_lcd *lcd, u8 changed)
{
	if (!lcd->config.one_change)
		return 0;
	if (changed & FUNCTION_8_BITS)
		return changed & FUNCTION_EXTENDED ? changed & ~FUNCTION_8_BITS : 0;
	return changed & FUNCTION_EXTENDED ? changed & FUNCTION_GRAPHICS : 0;
}

void st7920_report_overreach(struct sim_lcd *lcd, struct st7920_registers *regs)
{
	sim_breach(lcd, BREACH_COMMAND, "%#04x changes RE along with DL or G", regs->overreach);
	regs->overreach = 0;
}

static void set_function(struct sim_lcd *lcd, struct st7920_registers *regs,
			 struct st7920_view *view, u8 byte)
{
	bool four_bits = !(byte & FUNCTION_8_BITS) && lcd->model->bus != BUS_SERIAL;
	u8 changed = (four_bits != regs->bus.four_bits ? FUNCTION_8_BITS : 0) |
		     (regs->extended != !!(byte & FUNCTION_EXTENDED) ? FUNCTION_EXTENDED : 0) |
		     (view->graphics != !!(byte & FUNCTION_GRAPHICS) ? FUNCTION_GRAPHICS : 0);
	u8 refused = refused_bits(lcd, changed);

	/* Four data lines do not reach the low bits until it is on four bits. */
	if (lcd->faults.injecting || (lcd->config.data.count == 4 && !regs->bus.four_bits))
		regs->as_reset = false;

	/* A host that cannot know the state may repeat itself instead, as u8g2 does. */
	regs->overreach = refused && !lcd->faults.injecting ? byte : 0;
	if (regs->overreach && regs->as_reset)
		st7920_report_overreach(lcd, regs);

	byte ^= refused;
	regs->extended = byte & FUNCTION_EXTENDED;
	if (regs->extended)
		view->graphics = byte & FUNCTION_GRAPHICS;
	else if (!(byte & FUNCTION_GRAPHICS) && !lcd->config.keeps_graphics)
		view->graphics = false;

	regs->as_reset &= !view->graphics;
	regs->half_address = false;
	regs->bus.four_bits = four_bits;
}

static void execute_basic(struct sim_lcd *lcd, struct st7920_registers *regs,
			  struct st7920_view *view, u8 name, u8 options)
{
	switch (name) {
	case CLEAR:
		for (u8 cell = 0; cell < ST7920_CELLS; cell++)
			st7920_glass_set_text(lcd, cell, ST7920_SPACES);
		regs->decrement = false;
		fallthrough;
	case HOME:
		set_address(regs, ST7920_TEXT, 0);
		view->shift = 0;
		break;
	case ENTRY_MODE:
		regs->decrement = !(options & ENTRY_INCREMENT);
		regs->shift_on_write = options & ENTRY_SHIFT;
		break;
	case DISPLAY:
		view->on = options & DISPLAY_ON;
		view->underline = options & DISPLAY_UNDERLINE;
		view->blink = options & DISPLAY_BLINK;
		break;
	case MOVE:
		if (options & MOVE_DISPLAY)
			st7920_shift_display(view, options & MOVE_RIGHT);
		else
			st7920_step_address(regs, !(options & MOVE_RIGHT));
		break;
	case SET_CGRAM:
		if (regs->scroll_selected)
			sim_breach(lcd, BREACH_COMMAND, "a CG RAM address while SR is set");
		else
			set_address(regs, ST7920_CGRAM, options);
		break;
	case SET_TEXT:
		set_address(regs, ST7920_TEXT, operand(lcd, options, ST7920_CELLS, "text address"));
		break;
	default:
		sim_breach(lcd, BREACH_COMMAND, "0x00 is unknown");
	}
}

void st7920_set_graphic_address(struct sim_lcd *lcd, struct st7920_registers *regs, u8 value)
{
	u8 word = regs->address % ST7920_ROW_WORDS;

	if (regs->half_address)
		word = operand(lcd, value, ST7920_ROW_WORDS, "word");
	else
		regs->row = operand(lcd, value, ST7920_ROWS, "row");

	set_address(regs, ST7920_GRAPHIC, word);
	regs->half_address = !regs->half_address;
	regs->half_excused = lcd->faults.injecting;
}

static void execute_extended(struct sim_lcd *lcd, struct st7920_registers *regs,
			     struct st7920_view *view, u8 name, u8 options)
{
	switch (name) {
	case STANDBY:
		view->standby = true;
		break;
	case SELECT:
		regs->scroll_selected = options & SELECT_SCROLL;
		break;
	case REVERSE:
		view->reversed ^= BIT(options);
		break;
	case SET_SCROLL:
		if (regs->scroll_selected)
			view->scroll = options;
		break;
	case SET_GRAPHIC:
		st7920_set_graphic_address(lcd, regs, options);
		break;
	default:
		sim_breach(lcd, BREACH_COMMAND, "%#04x is not in the extended set", name | options);
	}
}

/* The wait that the start-up charts ask for after this instruction, if any. */
static u32 start_wait_ns(const struct sim_lcd *lcd, struct st7920_registers *regs, bool clear)
{
	u32 ns = 0;

	if (regs->start_instructions) {
		regs->start_instructions--;
		ns = lcd->config.init_wait_ns ? START_WAIT_NS : 0;
	}
	if (clear && regs->start_clear) {
		regs->start_clear = false;
		ns = lcd->config.init_wait_ns;
	}

	return ns;
}

/* Returns the time that it takes. */
u64 st7920_execute(struct sim_lcd *lcd, struct st7920_registers *regs, struct st7920_view *view,
		   u8 byte)
{
	bool clear = byte == CLEAR && !regs->extended;
	u8 name = byte ? BIT(__fls(byte)) : 0;

	if (regs->half_word && regs->ram == ST7920_GRAPHIC && !regs->reading)
		st7920_report_half(lcd, regs, "word");
	if (regs->half_address && name != SET_GRAPHIC)
		st7920_report_half(lcd, regs, "address");

	view->standby = false;
	if (name == FUNCTION)
		set_function(lcd, regs, view, byte);
	else if (regs->extended)
		execute_extended(lcd, regs, view, name, byte - name);
	else
		execute_basic(lcd, regs, view, name, byte - name);

	return max_t(u64, start_wait_ns(lcd, regs, clear),
		     sim_clocks_ns(lcd, clear ? CLEAR_CLOCKS : lcd->config.byte_clocks));
}

// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7920: both instruction sets, on a parallel or a serial bus. */
#include <linux/bitops.h>
#include <linux/seq_file.h>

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
/* Both sets: */
#define FUNCTION		0x20
#define  FUNCTION_OPTIONS	0x1f
#define  FUNCTION_8_BITS	0x10
#define  FUNCTION_EXTENDED	0x04
#define  FUNCTION_GRAPHICS	0x02
/* The extended set: */
#define STANDBY			0x01
#define SELECT			0x02
#define  SELECT_SCROLL		0x01
#define REVERSE			0x04
#define SET_SCROLL		0x40
#define SET_GRAPHIC		0x80

#define STATUS_BUSY		0x80

/* ST7920 V4.0: 1.6 ms at 540 kHz */
#define CLEAR_CLOCKS		864
/* It gives 39 for all else, but u8g2 leaves only 16 us, Klipper 20 and Linux 27. */
#define SHORT_CLOCKS		7
/* ST7920 V4.0: the oscillator's slow end, and the wait for a stable supply */
#define SLOWEST_HZ		470000
#define POWER_ON_NS		40000000
/* ST7920 V4.0, pages 34 and 35: the start-up charts' wait after their first instructions */
#define START_INSTRUCTIONS	3
#define START_WAIT_NS		100000

static void set_address(struct st7920_registers *regs, enum st7920_ram ram, u8 address)
{
	regs->ram = ram;
	regs->address = address;
	regs->half_word = false;
	regs->reading = false;
}

/* In graphic RAM the word wraps round, and the row stays. */
static void step_address(struct st7920_registers *regs, bool down)
{
	regs->address += down ? -1 : 1;
	regs->address %= regs->ram == ST7920_GRAPHIC ? ST7920_ROW_WORDS : ST7920_CELLS;
}

static void shift_display(struct st7920_view *view, bool right)
{
	view->shift = (view->shift + (right ? ST7920_ROW_WORDS - 1 : 1)) % ST7920_ROW_WORDS;
}

static u8 operand(struct sim_lcd *lcd, u8 value, u8 count, const char *what)
{
	if (value >= count)
		sim_breach(lcd, BREACH_OPERAND, "there is no %s %u", what, value);
	return value % count;
}

static void report_half(struct sim_lcd *lcd, struct st7920_registers *regs, const char *what)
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

static void report_overreach(struct sim_lcd *lcd, struct st7920_registers *regs)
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
		report_overreach(lcd, regs);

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
			shift_display(view, options & MOVE_RIGHT);
		else
			step_address(regs, !(options & MOVE_RIGHT));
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

static void set_graphic_address(struct sim_lcd *lcd, struct st7920_registers *regs, u8 value)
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
		set_graphic_address(lcd, regs, options);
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
static u64 execute(struct sim_lcd *lcd, struct st7920_registers *regs, struct st7920_view *view,
		   u8 byte)
{
	bool clear = byte == CLEAR && !regs->extended;
	u8 name = byte ? BIT(__fls(byte)) : 0;

	if (regs->half_word && regs->ram == ST7920_GRAPHIC && !regs->reading)
		report_half(lcd, regs, "word");
	if (regs->half_address && name != SET_GRAPHIC)
		report_half(lcd, regs, "address");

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

static u16 *addressed_word(struct st7920 *st)
{
	const struct st7920_registers *regs = &st->regs;

	if (regs->ram == ST7920_GRAPHIC)
		return &st->graphic[regs->row][regs->address];
	return regs->ram == ST7920_CGRAM ? &st->cgram[regs->address] : &st->text[regs->address];
}

static void finish_ram_access(struct sim_lcd *lcd, struct st7920_registers *regs)
{
	if (regs->half_address)
		report_half(lcd, regs, "address");
	else
		regs->half_excused = lcd->faults.injecting;

	if (regs->half_word)
		step_address(regs, regs->decrement);
	regs->half_word = !regs->half_word;
}

/* Text takes each byte as it comes, and the other RAMs only whole words. */
static void write_data(struct sim_lcd *lcd, struct st7920 *st, struct st7920_view *view, u8 byte)
{
	struct st7920_registers *regs = &st->regs;
	u16 *word = addressed_word(st);

	if (regs->ram == ST7920_TEXT) {
		st7920_glass_set_text(lcd, regs->address, regs->half_word ?
				      (*word & 0xff00) | byte : byte << 8 | (*word & 0xff));
		if (regs->shift_on_write && regs->half_word)
			shift_display(view, regs->decrement);
	} else if (!regs->half_word) {
		regs->left_byte = byte;
	} else if (regs->ram == ST7920_GRAPHIC) {
		st7920_glass_set_graphic(lcd, regs->row, regs->address,
					 regs->left_byte << 8 | byte);
	} else {
		*word = regs->left_byte << 8 | byte;
		st7920_glass_redraw(lcd);
	}

	regs->reading = false;
	finish_ram_access(lcd, regs);
}

static void show(struct sim_lcd *lcd, const struct st7920_registers *regs, struct st7920_view *view)
{
	bool cursor = (view->underline || view->blink) && regs->ram == ST7920_TEXT;

	view->cursor_cell = cursor ? regs->address : ST7920_NO_CELL;
	st7920_glass_set_view(lcd, view);
}

static void st7920_write(struct sim_lcd *lcd, unsigned int chip, bool is_data, u8 byte, u64 now)
{
	struct st7920 *st = lcd->state;
	struct st7920_registers *regs = &st->regs;
	struct st7920_view view = st->view;
	u64 ns = sim_clocks_ns(lcd, lcd->config.byte_clocks);

	/* The datasheet starts four bits with a whole 0x20, which an HD44780 would misread. */
	if (!regs->strobed && lcd->config.data.count == 4)
		regs->bus.four_bits = !is_data && (byte & 0xf0) == FUNCTION;
	regs->strobed = true;
	if (!sim_nibbles_assemble(lcd, &regs->bus, is_data, &byte))
		return;

	if (unlikely(regs->overreach) && (is_data || (byte & ~FUNCTION_OPTIONS) != FUNCTION))
		report_overreach(lcd, regs);

	if (is_data)
		write_data(lcd, st, &view, byte);
	else
		ns = execute(lcd, regs, &view, byte);
	lcd->ready_at[0] = now + ns;
	show(lcd, regs, &view);
}

static u8 st7920_output(struct sim_lcd *lcd, unsigned int chip, bool is_data, u64 now)
{
	struct st7920 *st = lcd->state;
	struct st7920_registers *regs = &st->regs;
	u8 byte = *addressed_word(st) >> (regs->half_word ? 0 : 8);

	if (regs->bus.half_done)
		return regs->bus.half_byte << 4;

	if (is_data)
		regs->bus.half_byte = regs->reading ? byte : ~byte;
	else
		regs->bus.half_byte = regs->address | (sim_lcd_busy(lcd, 0, now) ? STATUS_BUSY : 0);
	return regs->bus.half_byte;
}

static void st7920_read(struct sim_lcd *lcd, unsigned int chip, bool is_data, u64 now)
{
	struct st7920 *st = lcd->state;
	struct st7920_registers *regs = &st->regs;
	struct st7920_view view = st->view;

	if (!sim_nibbles_count(lcd, &regs->bus, is_data, true) || !is_data)
		return;

	if (regs->reading)
		finish_ram_access(lcd, regs);
	regs->reading = true;
	lcd->ready_at[0] = now + sim_clocks_ns(lcd, lcd->config.byte_clocks);
	show(lcd, regs, &view);
}

static void st7920_scramble(struct sim_lcd *lcd)
{
	struct st7920 *st = lcd->state;

	prandom_bytes_state(&lcd->random, st->text, sizeof(st->text));
	prandom_bytes_state(&lcd->random, st->cgram, sizeof(st->cgram));
	prandom_bytes_state(&lcd->random, st->graphic, sizeof(st->graphic));
	st7920_glass_redraw(lcd);
}

static void st7920_reset(struct sim_lcd *lcd)
{
	struct st7920 *st = lcd->state;
	struct st7920_view view = { .graphics_when_off = lcd->config.graphics_when_off };
	/* A host cannot follow the start-up charts after a power cut that it does not know of. */
	bool known = !lcd->faults.injecting;

	st->regs = (struct st7920_registers) {
		.as_reset = known,
		.start_instructions = known ? START_INSTRUCTIONS : 0,
		.start_clear = known,
	};
	sim_serial_reset(&lcd->serial);
	show(lcd, &st->regs, &view);
}

static void st7920_power_on(struct sim_lcd *lcd)
{
	struct st7920 *st = lcd->state;

	st->view = (struct st7920_view) { };
	st7920_reset(lcd);
	st7920_scramble(lcd);
	st->unwritten_text = U64_MAX;
	memset(st->unwritten_graphic, 0xff, sizeof(st->unwritten_graphic));
}

/* Every setting is one that a careless host would trip over, and a careful one can undo. */
static void spoil_settings(struct sim_lcd *lcd, struct st7920_registers *regs,
			   struct st7920_view *view)
{
	regs->decrement = true;
	regs->shift_on_write = true;
	view->underline = true;
	view->shift = 1 + sim_random(lcd) % (ST7920_ROW_WORDS - 1);
	view->scroll = 1 + sim_random(lcd) % (ST7920_ROWS - 1);
}

static void st7920_warm_start(struct sim_lcd *lcd)
{
	struct st7920 *st = lcd->state;
	struct st7920_registers *regs = &st->regs;
	struct st7920_view view = st->view;

	view.on = true;
	view.graphics = true;
	*regs = (struct st7920_registers) { .strobed = true, .extended = true };
	if (lcd->model->bus != BUS_SERIAL)
		sim_nibbles_warm_start(lcd, &regs->bus);
	st->unwritten_text = 0;
	memset(st->unwritten_graphic, 0, sizeof(st->unwritten_graphic));
	spoil_settings(lcd, regs, &view);
	show(lcd, regs, &view);
}

static bool st7920_upset(struct sim_lcd *lcd, const char *fault)
{
	struct st7920 *st = lcd->state;
	struct st7920_registers *regs = &st->regs;
	struct st7920_view view = st->view;

	if (!strcmp(fault, "other-set")) {
		regs->extended = !regs->extended;
		regs->as_reset = false;
	} else if (!strcmp(fault, "half-word")) {
		write_data(lcd, st, &view, sim_random(lcd));
	} else if (!strcmp(fault, "half-address")) {
		set_graphic_address(lcd, regs, sim_random(lcd));
	} else if (!strcmp(fault, "text-garbage")) {
		prandom_bytes_state(&lcd->random, st->text, sizeof(st->text));
		st7920_glass_redraw(lcd);
	} else if (!strcmp(fault, "sleep")) {
		view.standby = true;
	} else if (!strcmp(fault, "bad-settings")) {
		spoil_settings(lcd, regs, &view);
	} else {
		return false;
	}

	show(lcd, regs, &view);
	return true;
}

static bool st7920_display_on(const struct sim_lcd *lcd)
{
	const struct st7920 *st = lcd->state;

	return st7920_lit(&st->view);
}

static void st7920_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct st7920 *st = lcd->state;
	const struct st7920_registers *regs = &st->regs;
	u32 characters = 0;

	for (u32 cell = 0; cell < ST7920_CELLS / 2; cell++)
		characters += (st->text[cell] >> 8 != ' ') + ((st->text[cell] & 0xff) != ' ');

	seq_printf(out, "extended %d\n", regs->extended);
	seq_printf(out, "graphics %d\n", st->view.graphics);
	seq_printf(out, "asleep %d\n", st->view.standby);
	seq_printf(out, "bits %d\n", regs->bus.four_bits ? 4 : 8);
	seq_printf(out, "half_byte %d\n", regs->bus.half_done || lcd->serial.count);
	seq_printf(out, "half_word %d\n", regs->half_word);
	seq_printf(out, "half_address %d\n", regs->half_address);
	seq_printf(out, "characters %u\n", characters);
	seq_printf(out, "row %u\n", regs->row);
	seq_printf(out, "address %u\n", regs->address);
	seq_printf(out, "increment %d\n", !regs->decrement);
	seq_printf(out, "shift %u\n", st->view.shift);
	seq_printf(out, "scroll %u\n", st->view.scroll);
	seq_printf(out, "reversed %u\n", st->view.reversed);
}

#define ST7920_ON_ANY_BUS \
	.defaults.byte_clocks = SHORT_CLOCKS, \
	.defaults.clock_hz = SLOWEST_HZ, \
	.defaults.reset_ns = 10000, \
	.defaults.recovery_ns = 1000000,	/* assumed */ \
	.min_hz = 200000, \
	.max_hz = 2500000, \
	.switched_power_on_ns = POWER_ON_NS, \
	.fixed_power_on_ns = POWER_ON_NS, \
	.state_size = sizeof(struct st7920), \
	.setup = st7920_glass_setup, \
	.power_on = st7920_power_on, \
	.reset = st7920_reset, \
	.warm_start = st7920_warm_start, \
	.write = st7920_write, \
	.scramble = st7920_scramble, \
	.upset = st7920_upset, \
	.display_on = st7920_display_on, \
	.dot = st7920_glass_dot, \
	.show_state = st7920_show_state

/* The bus times are those of ST7920 V4.0 at 4.5 V. */
const struct sim_model sim_st7920 = {
	.name = "st7920",
	.defaults.bus = {
		.address_setup_ns = 10,
		.address_hold_ns = 20,
		.data_setup_ns = 40,
		.data_hold_ns = 20,
		.pulse_high_ns = 140,
		.cycle_ns = 1200,
		.access_ns = 100,
		.release_ns = 20,
	},
	.nibbles = true,
	.output = st7920_output,
	.read = st7920_read,
	ST7920_ON_ANY_BUS,
};

const struct sim_model sim_st7920_serial = {
	.name = "st7920-serial",
	.defaults.bus = {
		.address_setup_ns = 60,
		.address_hold_ns = 60,
		.data_setup_ns = 40,
		.data_hold_ns = 40,
		.pulse_high_ns = 200,
		.pulse_low_ns = 200,
		.cycle_ns = 400,
	},
	.bus = BUS_SERIAL,
	ST7920_ON_ANY_BUS,
};

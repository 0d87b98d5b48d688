// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7920: its RAM, its faults, and its parallel and serial buses. */
#include <linux/seq_file.h>

#include "lcd.h"
#include "st7920.h"

#define STATUS_BUSY		0x80

/* ST7920 V4.0 gives 39 for all but a clear, but u8g2 leaves only 16 us, Klipper 20 and Linux 27. */
#define SHORT_CLOCKS		7
/* ST7920 V4.0: the oscillator's slow end, and the wait for a stable supply */
#define SLOWEST_HZ		470000
#define POWER_ON_NS		40000000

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
		st7920_report_half(lcd, regs, "address");
	else
		regs->half_excused = lcd->faults.injecting;

	if (regs->half_word)
		st7920_step_address(regs, regs->decrement);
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
			st7920_shift_display(view, regs->decrement);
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
		st7920_report_overreach(lcd, regs);

	if (is_data)
		write_data(lcd, st, &view, byte);
	else
		ns = st7920_execute(lcd, regs, &view, byte);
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
		st7920_set_graphic_address(lcd, regs, sim_random(lcd));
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

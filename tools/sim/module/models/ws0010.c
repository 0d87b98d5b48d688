// SPDX-License-Identifier: GPL-2.0
/* Winstar WS0010, a character OLED's controller: where it differs from the ST7066U. */
#include <linux/seq_file.h>

#include "lcd.h"
#include "st7066u.h"

#define CLEAR			0x01
#define MODE			0x13
#define  MODE_GRAPHICS		0x08
#define  MODE_SUPPLY		0x04
#define FUNCTION		0x20
#define  FUNCTION_OPTIONS	0x1f
#define  FUNCTION_8_BITS	0x10
#define  FUNCTION_FONT_TABLE	0x03
#define  FUNCTION_WESTERN	0x01
#define SET_ADDRESS		0xc0	/* either bit */

#define STATUS_BUSY		0x80

#define RUSSIAN_TABLE		2
#define ZEROS_TO_SYNCHRONISE	5

/* The datasheet gives times, not clocks, so this rate only makes them whole numbers. */
#define NOMINAL_HZ		200000
/* WS0010: 6.2 ms */
#define CLEAR_CLOCKS		1240
/* It lists 0 for all else. luma.oled waits 50 us, and Newhaven gives 600 us for some. */
#define SHORT_CLOCKS		10
#define COMMAND_CLOCKS		120
/* Newhaven: the busy flag hangs if it is read this soon after a clear */
#define CLEAR_HANG_NS		2000000
/* WS0010, initialising by instruction */
#define POWER_ON_NS		500000000

static void set_mode(struct st_chip *chip, struct st_view *view, bool graphics, bool supply)
{
	chip->ws0010.graphics = graphics;
	chip->ws0010.supply = supply;
	view->hidden = graphics || !supply;
}

/* Returns the instruction as it takes effect: only the zeros lead back to eight bits. */
static u8 filter_function(struct sim_lcd *lcd, struct st_chip *chip, u8 byte)
{
	chip->ws0010.font_table = byte & FUNCTION_FONT_TABLE;
	if (!chip->bus.four_bits)
		return byte;

	if (byte & FUNCTION_WESTERN)
		sim_breach(lcd, BREACH_COMMAND, "%#04x picks a font that needs eight bits", byte);
	return byte & ~FUNCTION_8_BITS;
}

/* WS0010, page 31: it wants the display off, unless the number of data lines changes. */
static bool takes_function(const struct sim_lcd *lcd, const struct st_chip *chip, u8 byte)
{
	return !lcd->config.function_needs_off || !chip->view.on ||
	       (!chip->bus.four_bits && !(byte & FUNCTION_8_BITS));
}

/* Graphic RAM is not modelled, so in graphics mode what is meant for RAM is lost. */
static u64 take(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, bool is_data,
		u8 byte, u64 now)
{
	bool for_ram = is_data || byte == CLEAR || (byte & SET_ADDRESS);
	bool function = !is_data && (byte & ~FUNCTION_OPTIONS) == FUNCTION;

	if (!is_data && (byte & ~(MODE_GRAPHICS | MODE_SUPPLY)) == MODE) {
		set_mode(chip, view, byte & MODE_GRAPHICS, byte & MODE_SUPPLY);
	} else if (function) {
		if (takes_function(lcd, chip, byte))
			st_take(lcd, chip, view, false, filter_function(lcd, chip, byte), now);
	} else if (for_ram ? !chip->ws0010.graphics : byte) {
		st_take(lcd, chip, view, is_data, byte, now);
	}

	if (is_data || !byte || (byte & SET_ADDRESS))
		return sim_clocks_ns(lcd, lcd->config.byte_clocks);
	if (byte != CLEAR)
		return sim_clocks_ns(lcd, lcd->config.command_clocks);

	chip->ws0010.hung = false;
	chip->ws0010.hangs_until = lcd->faults.injecting ? 0 : now + lcd->config.clear_hang_ns;
	return sim_clocks_ns(lcd, CLEAR_CLOCKS);
}

static void ws0010_write(struct sim_lcd *lcd, unsigned int index, bool is_data, u8 byte, u64 now)
{
	struct st_chip *chip = st_chip_of(lcd, index);
	bool upper_only = chip->bus.four_bits || lcd->config.data.count == 4;
	bool zero = !is_data && !(upper_only ? byte >> 4 : byte);
	struct st_view view = chip->view;

	if (zero)
		byte = 0;
	if (sim_nibbles_assemble(lcd, &chip->bus, is_data, &byte)) {
		is_data |= chip->bus.four_bits && chip->bus.half_rs;
		lcd->ready_at[index] = now + take(lcd, chip, &view, is_data, byte, now);
	}

	chip->ws0010.zeros = zero ? min(chip->ws0010.zeros + 1, ZEROS_TO_SYNCHRONISE) : 0;
	if (chip->ws0010.zeros == ZEROS_TO_SYNCHRONISE) {
		chip->bus.four_bits = false;
		chip->bus.half_done = false;
		view.on &= !lcd->config.zeros_blank;
	}

	st_show(lcd, chip, &view);
}

static u8 ws0010_output(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	struct st_chip *chip = st_chip_of(lcd, index);
	u8 byte = st7066u_output(lcd, index, is_data, now);

	if (is_data || chip->bus.half_done)
		return byte;

	if (now < chip->ws0010.hangs_until && !chip->ws0010.hung) {
		sim_breach(lcd, BREACH_BUSY, "the busy flag hangs, read %llu ns too soon",
			   chip->ws0010.hangs_until - now);
		chip->ws0010.hung = true;
	}

	return byte | (chip->ws0010.hung ? STATUS_BUSY : 0);
}

static void ws0010_read(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	st_chip_of(lcd, index)->ws0010.zeros = 0;
	st7066u_read(lcd, index, is_data, now);
}

/* The datasheet has the internal supply both on and off at first; off is the harder case. */
static void ws0010_power_on(struct sim_lcd *lcd)
{
	st7066u_power_on(lcd);
	for (u32 i = 0; i < lcd->chips; i++) {
		struct st_chip *chip = st_chip_of(lcd, i);

		set_mode(chip, &chip->view, false, false);
		chip->decrement = true;	/* WS0010, page 18 */
	}
}

static void ws0010_warm_start(struct sim_lcd *lcd)
{
	st7066u_warm_start(lcd);
	for (u32 i = 0; i < lcd->chips; i++) {
		struct st_chip *chip = st_chip_of(lcd, i);

		set_mode(chip, &chip->view, lcd->config.graphics, lcd->config.internal_supply);
		chip->ws0010.font_table = RUSSIAN_TABLE;
	}
}

static void ws0010_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct st_chip *chip = st_chip_of(lcd, 0);

	seq_printf(out, "graphics %d\n", chip->ws0010.graphics);
	seq_printf(out, "internal_supply %d\n", chip->ws0010.supply);
	seq_printf(out, "font_table %u\n", chip->ws0010.font_table);
	st7066u_show_state(lcd, out);
}

const struct sim_model sim_ws0010 = {
	.name = "ws0010",
	.defaults = {
		.bus = {
			.address_setup_ns = 20,
			.data_setup_ns = 40,
			.data_hold_ns = 20,
			.pulse_high_ns = 250,
			.cycle_ns = 500,
			.access_ns = 180,
			.release_ns = 10,
		},
		.byte_clocks = SHORT_CLOCKS,
		.command_clocks = COMMAND_CLOCKS,
		.clear_hang_ns = CLEAR_HANG_NS,
		.clock_hz = NOMINAL_HZ,
		.internal_supply = 1,
		.zeros_blank = 1,
	},
	.min_hz = NOMINAL_HZ / 2,
	.max_hz = NOMINAL_HZ * 2,
	.switched_power_on_ns = POWER_ON_NS,
	.fixed_power_on_ns = POWER_ON_NS,
	.nibbles = true,
	.state_size = sizeof(struct st7066u),
	.setup = st_glass_setup,
	.power_on = ws0010_power_on,
	.warm_start = ws0010_warm_start,
	.write = ws0010_write,
	.output = ws0010_output,
	.read = ws0010_read,
	.scramble = st7066u_scramble,
	.display_on = st7066u_display_on,
	.dot = st_glass_dot,
	.character = st_glass_character,
	.show_state = ws0010_show_state,
};

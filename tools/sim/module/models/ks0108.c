// SPDX-License-Identifier: GPL-2.0
/* Samsung KS0108 and its clones: one to four chips of 64 by 64 dots. */
#include <linux/bitops.h>
#include <linux/seq_file.h>

#include "lcd.h"

#define SIDE		64
#define PAGES		8

#define DISPLAY_OFF	0x3e
#define DISPLAY_ON	0x3f
#define SET_Y		0x40
#define SET_PAGE	0xb8
#define SET_START_LINE	0xc0

#define STATUS_BUSY	0x80
#define STATUS_OFF	0x20
#define STATUS_RESET	0x10

struct ks0108_chip {
	/* Its part of the glass. */
	u32 columns;
	u64 rows;

	bool on;
	u8 start_line;
	u8 page, y;
	bool page_known, y_known;
	u8 output;
	/* A column of dots each, with RAM's line 0 in the lowest bit. */
	u64 ram[SIDE];
	u64 unwritten[SIDE];
};

struct ks0108 {
	u32 across;
	struct ks0108_chip chip[SIM_MAX_CHIPS];
};

static int decode_selects(struct sim_lcd *lcd)
{
	const struct sim_list *codes = &lcd->config.cs_codes;
	u32 lines = lcd->config.cs.count;
	u8 *chips_of = lcd->pins.chips_of;

	if (!codes->count && !lines && lcd->chips == 1)
		return 0;
	if ((codes->count ?: lines) != lcd->chips)
		return sim_refuse(lcd->dev, "cs or cs_codes needs an entry for each of %u chips",
				  lcd->chips);

	for (u32 selects = 0; selects < BIT(SIM_MAX_SELECTS); selects++)
		chips_of[selects] = codes->count ? 0 : selects;

	for (u32 i = 0; i < codes->count; i++) {
		if (codes->item[i] >> lines || chips_of[codes->item[i]])
			return sim_refuse(lcd->dev, "cs_codes must differ, and fit %u lines",
					  lines);
		chips_of[codes->item[i]] = BIT(i);
	}

	return 0;
}

static int ks0108_setup(struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	struct ks0108 *ks = lcd->state;

	ks->across = DIV_ROUND_UP(config->width, SIDE);
	lcd->chips = ks->across * DIV_ROUND_UP(config->height, SIDE);
	if (lcd->chips > SIM_MAX_CHIPS)
		return sim_refuse(lcd->dev, "width and height need more than four chips");

	for (u32 i = 0; i < lcd->chips; i++) {
		u32 rows = min_t(u32, config->height - i / ks->across * SIDE, SIDE);

		ks->chip[i].columns = min_t(u32, config->width - i % ks->across * SIDE, SIDE);
		ks->chip[i].rows = U64_MAX >> (SIDE - rows);
	}

	return decode_selects(lcd);
}

static struct ks0108_chip *chip_of(const struct sim_lcd *lcd, unsigned int index)
{
	struct ks0108 *ks = lcd->state;

	return &ks->chip[index];
}

/* What the glass shows of a column of RAM, top row in the lowest bit. */
static u64 shown(const struct ks0108_chip *chip, u64 column, bool on, u8 start_line)
{
	return on ? ror64(column, start_line) & chip->rows : 0;
}

static void set_scan(struct sim_lcd *lcd, struct ks0108_chip *chip, bool on, u8 start_line)
{
	u64 differences = 0, random = 0;

	if (on == chip->on && start_line == chip->start_line)
		return;

	for (u32 x = 0; x < chip->columns; x++) {
		differences |= shown(chip, chip->ram[x], on, start_line) ^
			       shown(chip, chip->ram[x], chip->on, chip->start_line);
		random |= chip->unwritten[x];
	}

	chip->on = on;
	chip->start_line = start_line;
	lcd->glass_changed |= !!differences;
	lcd->counters.random_shown += !!shown(chip, random, on, start_line);
}

static void ks0108_reset(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct ks0108_chip *chip = chip_of(lcd, i);

		chip->on = false;
		chip->start_line = 0;
		chip->page = sim_random(lcd) % PAGES;
		chip->y = sim_random(lcd) % SIDE;
		chip->page_known = false;
		chip->y_known = false;
	}
}

static void ks0108_scramble(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct ks0108_chip *chip = chip_of(lcd, i);

		prandom_bytes_state(&lcd->random, chip->ram, sizeof(chip->ram));
	}
}

static void ks0108_power_on(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct ks0108_chip *chip = chip_of(lcd, i);

		memset(chip->unwritten, 0xff, sizeof(chip->unwritten));
		chip->output = sim_random(lcd);
	}

	ks0108_scramble(lcd);
	ks0108_reset(lcd);
}

static u8 next_y(struct sim_lcd *lcd, struct ks0108_chip *chip)
{
	u8 y = chip->y;

	if (unlikely(!chip->page_known || !chip->y_known)) {
		sim_breach(lcd, BREACH_OPERAND, "a RAM access while the %s is undefined",
			   chip->page_known ? "Y address" : "page");
		chip->page_known = true;
		chip->y_known = true;
	}

	chip->y = (y + 1) % SIDE;
	return y;
}

static void write_data(struct sim_lcd *lcd, struct ks0108_chip *chip, u8 byte)
{
	u32 shift = chip->page * BITS_PER_BYTE;
	u8 x = next_y(lcd, chip);
	u64 mask = (u64)U8_MAX << shift;
	u64 flipped = (chip->ram[x] ^ (u64)byte << shift) & mask;

	chip->ram[x] ^= flipped;
	chip->unwritten[x] &= ~mask;
	if (x < chip->columns && shown(chip, flipped, chip->on, chip->start_line))
		lcd->glass_changed = true;
}

static void execute(struct sim_lcd *lcd, struct ks0108_chip *chip, u8 command)
{
	switch (command) {
	case DISPLAY_OFF:
	case DISPLAY_ON:
		set_scan(lcd, chip, command == DISPLAY_ON, chip->start_line);
		break;
	case SET_Y ... SET_Y + SIDE - 1:
		chip->y = command - SET_Y;
		chip->y_known = true;
		break;
	case SET_PAGE ... SET_PAGE + PAGES - 1:
		chip->page = command - SET_PAGE;
		chip->page_known = true;
		break;
	case SET_START_LINE ... SET_START_LINE + SIDE - 1:
		set_scan(lcd, chip, chip->on, command - SET_START_LINE);
		break;
	default:
		sim_breach(lcd, BREACH_COMMAND, "%#04x is unknown", command);
	}
}

static void ks0108_write(struct sim_lcd *lcd, unsigned int index, bool is_data, u8 byte, u64 now)
{
	if (is_data)
		write_data(lcd, chip_of(lcd, index), byte);
	else
		execute(lcd, chip_of(lcd, index), byte);
	lcd->ready_at[index] = now + sim_clocks_ns(lcd, lcd->config.byte_clocks);
}

static u8 ks0108_output(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	const struct ks0108_chip *chip = chip_of(lcd, index);

	if (is_data)
		return chip->output;

	return (sim_lcd_busy(lcd, index, now) ? STATUS_BUSY : 0) | (chip->on ? 0 : STATUS_OFF) |
	       (sim_lcd_starting(lcd, now) ? STATUS_RESET : 0);
}

static void ks0108_read(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	struct ks0108_chip *chip = chip_of(lcd, index);

	if (!is_data)
		return;

	chip->output = chip->ram[next_y(lcd, chip)] >> chip->page * BITS_PER_BYTE;
	lcd->ready_at[index] = now + sim_clocks_ns(lcd, lcd->config.byte_clocks);
}

static bool ks0108_display_on(const struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++)
		if (chip_of(lcd, i)->on)
			return true;

	return false;
}

static bool ks0108_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	const struct ks0108 *ks = lcd->state;
	const struct ks0108_chip *chip = &ks->chip[y / SIDE * ks->across + x / SIDE];

	return shown(chip, chip->ram[x % SIDE], chip->on, chip->start_line) & BIT_ULL(y % SIDE);
}

static void ks0108_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		const struct ks0108_chip *chip = chip_of(lcd, i);

		seq_printf(out, "chip%u_on %d\n", i, chip->on);
		seq_printf(out, "chip%u_start_line %u\n", i, chip->start_line);
		seq_printf(out, "chip%u_page %u\n", i, chip->page);
		seq_printf(out, "chip%u_y %u\n", i, chip->y);
	}
}

const struct sim_model sim_ks0108 = {
	.name = "ks0108",
	.defaults = {
		/* Powertip PG12864LRS, section 2.3 */
		.bus = {
			.address_setup_ns = 140,
			.address_hold_ns = 10,
			.data_setup_ns = 200,
			.data_hold_ns = 10,
			.pulse_high_ns = 450,
			.pulse_low_ns = 450,
			.cycle_ns = 1000,
			.access_ns = 320,
			.release_ns = 20,
		},
		/* NT7108C, page 9 */
		.byte_clocks = 3,
		.reset_ns = 1000,
		/* Assumed from here on. The clock is fCLK, half of a slow 315 kHz oscillator. */
		.clock_hz = 157500,
		.recovery_ns = 1000000,
	},
	.min_hz = 50000,
	.max_hz = 400000,
	.switched_power_on_ns = 1000000,
	.state_size = sizeof(struct ks0108),
	.setup = ks0108_setup,
	.power_on = ks0108_power_on,
	.reset = ks0108_reset,
	.write = ks0108_write,
	.output = ks0108_output,
	.read = ks0108_read,
	.scramble = ks0108_scramble,
	.display_on = ks0108_display_on,
	.dot = ks0108_dot,
	.show_state = ks0108_show_state,
};

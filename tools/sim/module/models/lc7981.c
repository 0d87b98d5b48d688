// SPDX-License-Identifier: GPL-2.0
/* Sanyo LC7981, in graphic mode only. */
#include <linux/seq_file.h>
#include <linux/time64.h>

#include "lcd.h"
#include "raster.h"

enum lc7981_instruction {
	REG_MODE = 0x0,
	REG_PITCH = 0x1,
	REG_COLUMNS = 0x2,
	REG_DUTY = 0x3,
	REG_CURSOR_LINE = 0x4,
	REG_START_LOW = 0x8,
	REG_START_HIGH = 0x9,
	REG_ADDRESS_LOW = 0xa,
	REG_ADDRESS_HIGH = 0xb,
	WRITE_DATA = 0xc,
	READ_DATA = 0xd,
	CLEAR_BIT = 0xe,
	SET_BIT = 0xf,
	NO_INSTRUCTION
};

#define MODE_ON		0x20
#define MODE_MASTER	0x10
#define MODE_GRAPHIC	0x02
#define MODE_PICTURE	(MODE_ON | MODE_MASTER | MODE_GRAPHIC)
#define PITCH_DOTS	0x07
#define MIN_DOTS	6
#define BIT_NUMBER	0x07
#define ADDRESS_CARRY	0x80
#define STATUS_BUSY	0x80

/* Assumed: an instruction takes this, and RAM access adds a clock per dot of a byte. */
#define BASE_CLOCKS	2
#define BASE_NS		200
/* Assumed: a small module's clock is just enough to shift out one dot each time. */
#define FRAME_HZ	60
#define SLOWEST_HZ	100000
#define LARGE_MODULE_HZ	500000
/* The start address takes two writes, and is not judged between them unless it stays so. */
#define HALF_START_NS	(100 * NSEC_PER_MSEC)

struct lc7981 {
	u8 instruction;
	u8 reg[REG_START_HIGH + 1];
	u16 address;
	bool needs_address_high;
	u8 output;
	u8 half_start;		/* the start register that awaits its partner, or 0 */
	u64 half_start_at;
	struct sim_raster raster;
};

static void lc7981_derive_clock(struct sim_config *config)
{
	u32 rows = min(config->duty ?: config->height, config->height);

	if (!config->clock_hz)
		config->clock_hz = clamp_t(u32, FRAME_HZ * config->width * rows, SLOWEST_HZ,
					   LARGE_MODULE_HZ);
}

static int lc7981_setup(struct sim_lcd *lcd)
{
	u32 row_bytes = round_up(DIV_ROUND_UP(lcd->config.width, BITS_PER_BYTE), 2);
	struct lc7981 *lc = lcd->state;

	if (lcd->config.lower_half)
		return sim_refuse(lcd->dev, "an lc7981 takes no lower_half");

	lcd->config.duty = lcd->config.duty ?: lcd->config.height;
	return sim_raster_setup(&lc->raster, lcd, row_bytes, true);
}

static u32 dots_per_byte(const struct lc7981 *lc)
{
	return (lc->reg[REG_PITCH] & PITCH_DOTS) + 1;
}

static u16 start_address(const struct lc7981 *lc)
{
	return lc->reg[REG_START_HIGH] << 8 | lc->reg[REG_START_LOW];
}

static void update_scan(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;
	u32 duty = lc->reg[REG_DUTY] + 1;
	struct sim_scan scan = {
		.on = (lc->reg[REG_MODE] & MODE_PICTURE) == MODE_PICTURE,
		.start = start_address(lc),
		.pitch = lc->reg[REG_COLUMNS] + 1,
		.dots = dots_per_byte(lc),
		.rows = duty == lcd->config.duty ? lcd->config.height : duty,
	};

	sim_raster_set_scan(&lc->raster, &scan);
}

static void judge_registers(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;
	u32 columns = lc->reg[REG_COLUMNS] + 1;
	u32 duty = lc->reg[REG_DUTY] + 1;
	u32 dots = dots_per_byte(lc);

	lc->half_start = 0;
	if (!(lc->reg[REG_MODE] & MODE_ON))
		return;

	if (lc->reg[REG_MODE] != MODE_PICTURE)
		sim_breach(lcd, BREACH_REGISTER, "mode %#04x is not master and graphic",
			   lc->reg[REG_MODE]);
	else if (dots < MIN_DOTS)
		sim_breach(lcd, BREACH_REGISTER, "%u dots a byte, needs 6 to 8", dots);
	else if (columns % 2 || columns * dots < lcd->config.width)
		sim_breach(lcd, BREACH_REGISTER, "%u bytes a row is odd or too few", columns);
	else if (duty != lcd->config.duty)
		sim_breach(lcd, BREACH_REGISTER, "duty 1/%u on glass for 1/%u", duty,
			   lcd->config.duty);
	sim_raster_judge_scan(&lc->raster);
}

static void lc7981_settle(struct sim_lcd *lcd, u64 now)
{
	struct lc7981 *lc = lcd->state;

	if (lc->half_start && now - lc->half_start_at >= HALF_START_NS)
		judge_registers(lcd);
}

static void lc7981_reset(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;

	lc->instruction = NO_INSTRUCTION;
	lc->reg[REG_MODE] &= ~(MODE_ON | MODE_MASTER);
	lc->reg[REG_PITCH] = (lc->reg[REG_PITCH] & ~PITCH_DOTS) | (MIN_DOTS - 1);
	lc->needs_address_high = false;
	lc->half_start = 0;
	update_scan(lcd);
}

static void lc7981_power_on(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;

	sim_raster_power_on(&lc->raster);
	prandom_bytes_state(&lcd->random, lc->reg, sizeof(lc->reg));
	lc->address = sim_random(lcd);
	lc->output = sim_random(lcd);
	lc7981_reset(lcd);
}

static void set_scan_register(struct sim_lcd *lcd, u8 value, u64 now)
{
	struct lc7981 *lc = lcd->state;
	bool changed = lc->reg[lc->instruction] != value;

	lc->reg[lc->instruction] = value;
	if (changed)
		update_scan(lcd);

	if (changed && lc->instruction >= REG_START_LOW && !lc->half_start) {
		lc->half_start = lc->instruction;
		lc->half_start_at = now;
	} else if (changed || lc->half_start) {
		judge_registers(lcd);
	}
}

/* The low byte is part of a ripple counter, so clearing its top bit carries. */
static void set_address_low(struct lc7981 *lc, u8 low)
{
	u16 carry = lc->address & ~low & ADDRESS_CARRY ? 0x100 : 0;

	lc->address = ((lc->address & 0xff00) | low) + carry;
	lc->needs_address_high = true;
}

static u16 next_address(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;

	if (unlikely(lc->needs_address_high)) {
		sim_breach(lcd, BREACH_OPERAND, "the address's low byte was set without the high");
		lc->needs_address_high = false;
	}

	return lc->address++;
}

static u32 byte_clocks(const struct sim_lcd *lcd)
{
	return lcd->config.byte_clocks ?: dots_per_byte(lcd->state) + BASE_CLOCKS;
}

/* Returns the clocks that it takes. */
static u32 execute(struct sim_lcd *lcd, u8 byte, u64 now)
{
	struct lc7981 *lc = lcd->state;

	if (unlikely(lc->half_start) &&
	    lc->instruction != REG_START_LOW + REG_START_HIGH - lc->half_start)
		judge_registers(lcd);

	switch (lc->instruction) {
	case WRITE_DATA:
		sim_raster_write(&lc->raster, next_address(lcd), byte);
		return byte_clocks(lcd);
	case CLEAR_BIT:
	case SET_BIT:
		sim_raster_write_bit(&lc->raster, next_address(lcd), byte & BIT_NUMBER,
				     lc->instruction == SET_BIT);
		return byte_clocks(lcd) + dots_per_byte(lc);
	case REG_ADDRESS_LOW:
		set_address_low(lc, byte);
		break;
	case REG_ADDRESS_HIGH:
		lc->address = byte << 8 | (lc->address & 0xff);
		lc->needs_address_high = false;
		break;
	case REG_CURSOR_LINE:
		lc->reg[REG_CURSOR_LINE] = byte;
		break;
	case REG_MODE ... REG_DUTY:
	case REG_START_LOW ... REG_START_HIGH:
		set_scan_register(lcd, byte, now);
		break;
	default:
		sim_breach(lcd, BREACH_COMMAND, "data %#04x with no instruction to take it", byte);
	}

	return BASE_CLOCKS;
}

static void lc7981_write(struct sim_lcd *lcd, unsigned int chip, bool is_instruction, u8 byte,
			 u64 now)
{
	struct lc7981 *lc = lcd->state;

	if (!is_instruction) {
		lcd->ready_at[0] = now + sim_clocks_ns(lcd, execute(lcd, byte, now)) + BASE_NS;
	} else if (byte <= REG_CURSOR_LINE || (byte >= REG_START_LOW && byte <= SET_BIT)) {
		lc->instruction = byte;
	} else {
		sim_breach(lcd, BREACH_COMMAND, "%#04x is unknown", byte);
		lc->instruction = NO_INSTRUCTION;
	}
}

static u8 lc7981_output(struct sim_lcd *lcd, unsigned int chip, bool is_status, u64 now)
{
	struct lc7981 *lc = lcd->state;

	if (!is_status)
		return lc->output;

	/* The other bits are undefined. */
	return (sim_random(lcd) & ~STATUS_BUSY) | (sim_lcd_busy(lcd, 0, now) ? STATUS_BUSY : 0);
}

static void lc7981_read(struct sim_lcd *lcd, unsigned int chip, bool is_status, u64 now)
{
	struct lc7981 *lc = lcd->state;

	if (is_status)
		return;

	if (lc->instruction == READ_DATA)
		lc->output = sim_raster_read(&lc->raster, next_address(lcd));
	else
		sim_breach(lcd, BREACH_COMMAND, "a data read with no read instruction");
	lcd->ready_at[0] = now + sim_clocks_ns(lcd, byte_clocks(lcd)) + BASE_NS;
}

static void lc7981_scramble(struct sim_lcd *lcd)
{
	struct lc7981 *lc = lcd->state;

	sim_raster_scramble(&lc->raster);
}

static bool lc7981_display_on(const struct sim_lcd *lcd)
{
	const struct lc7981 *lc = lcd->state;

	return lc->reg[REG_MODE] & MODE_ON;
}

static bool lc7981_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	const struct lc7981 *lc = lcd->state;

	return sim_raster_dot(&lc->raster, x, y);
}

static void lc7981_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct lc7981 *lc = lcd->state;

	seq_printf(out, "instruction %u\n", lc->instruction);
	seq_printf(out, "mode %u\n", lc->reg[REG_MODE]);
	seq_printf(out, "dots_per_byte %u\n", dots_per_byte(lc));
	seq_printf(out, "bytes_per_row %u\n", lc->reg[REG_COLUMNS] + 1);
	seq_printf(out, "duty %u\n", lc->reg[REG_DUTY] + 1);
	seq_printf(out, "start_address %u\n", start_address(lc));
	seq_printf(out, "address %u\n", lc->address);
}

const struct sim_model sim_lc7981 = {
	.name = "lc7981",
	.defaults = {
		/* Powertip PG24064WRU */
		.bus = {
			.address_setup_ns = 90,
			.address_hold_ns = 10,
			.data_setup_ns = 220,
			.data_hold_ns = 20,
			.access_ns = 140,
			.release_ns = 10,
			/* Assumed from here on. These three are the HD61830's. */
			.pulse_high_ns = 450,
			.pulse_low_ns = 450,
			.cycle_ns = 1000,
		},
		.cs_low = 1,
		.reset_clocks = 5,
		.recovery_ns = 1000000,
	},
	.min_hz = SLOWEST_HZ,
	.max_hz = 2500000,
	.switched_power_on_ns = 1000000,
	.status_rs = true,
	.state_size = sizeof(struct lc7981),
	.derive_clock = lc7981_derive_clock,
	.setup = lc7981_setup,
	.power_on = lc7981_power_on,
	.reset = lc7981_reset,
	.write = lc7981_write,
	.output = lc7981_output,
	.read = lc7981_read,
	.settle = lc7981_settle,
	.scramble = lc7981_scramble,
	.display_on = lc7981_display_on,
	.dot = lc7981_dot,
	.show_state = lc7981_show_state,
};

// SPDX-License-Identifier: GPL-2.0
/* Toshiba T6963C and Avant SAP1024B, with the graphic layer only. */
#include <linux/seq_file.h>

#include "lcd.h"
#include "raster.h"

#define MAX_COLUMNS		80
/* T6963C, pages 3 and 7: the sizes that its pins select, and the crystal for each */
#define ROWS_STEP		16
#define CLOCKS_PER_COLUMN	16
#define FRAME_HZ		60
/* A larger module is taken to be no faster than one of 32 columns by 64 rows. */
#define FASTEST_ROWS		64
#define FASTEST_HZ		(FRAME_HZ * CLOCKS_PER_COLUMN * 32 * FASTEST_ROWS)

#define SET_CURSOR		0x21
#define SET_OFFSET		0x22
#define SET_ADDRESS		0x24
#define SET_TEXT_HOME		0x40
#define SET_TEXT_AREA		0x41
#define SET_GRAPHIC_HOME	0x42
#define SET_GRAPHIC_AREA	0x43
#define SET_MODE		0x80
#define  MODE_COMBINE		0x07
#define  MODE_OR		0x00
#define  MODE_XOR		0x01
#define  MODE_AND		0x03
#define  MODE_ATTRIBUTES	0x04
#define SET_DISPLAY		0x90
#define  DISPLAY_GRAPHIC	0x08
#define  DISPLAY_TEXT		0x04
#define  DISPLAY_CURSOR		0x02
#define SET_CURSOR_LINES	0xa0
#define AUTO_WRITE		0xb0
#define AUTO_READ		0xb1
#define AUTO_RESET		0xb2
#define TRANSFER		0xc0
#define  TRANSFER_READ		0x01
#define  TRANSFER_DOWN		0x02
#define  TRANSFER_STAY		0x04
#define SCREEN_PEEK		0xe0
#define SCREEN_COPY		0xe8
#define CHANGE_BIT		0xf0
#define  CHANGE_BIT_SET		0x08
#define  CHANGE_BIT_NUMBER	0x07

#define STATUS_READY		0x03
#define STATUS_AUTO_READ	0x04
#define STATUS_AUTO_WRITE	0x08
#define STATUS_RUNNING		0x20
#define STATUS_PEEK_ERROR	0x40

struct t6963c_registers {
	u16 address;
	u16 graphic_home, text_home;
	u8 graphic_area, text_area;
	u8 mode, display;
	u8 auto_mode;		/* AUTO_WRITE, AUTO_READ or 0 */
	u16 operands;		/* the last two, the later one on top */
	u8 operand_count;
	u8 output;
	bool has_output;
	bool peek_error;
	u64 waiting_until;
};

struct t6963c {
	struct t6963c_registers regs;
	struct sim_raster raster;
};

static u32 strapped_columns(const struct sim_lcd *lcd)
{
	return DIV_ROUND_UP(lcd->config.width, lcd->config.cell);
}

/* The crystal stays the same when the font changes, so it is taken to suit 8 dots a byte. */
static u32 crystal_columns(u32 width)
{
	static const u8 choices[] = { 32, 40, 64 };

	for (size_t i = 0; i < ARRAY_SIZE(choices); i++)
		if (width <= choices[i] * BITS_PER_BYTE)
			return choices[i];

	return MAX_COLUMNS;
}

static void t6963c_derive_clock(struct sim_config *config)
{
	u32 halves = config->lower_half ? 2 : 1;
	u32 rows = round_up(config->height, ROWS_STEP * halves);
	u32 hz = min_t(u32, FRAME_HZ * CLOCKS_PER_COLUMN * crystal_columns(config->width) * rows,
		       FASTEST_HZ);

	config->clock_hz = config->clock_hz ?: hz;
	if (config->wait_clocks == SIM_DERIVED)
		config->wait_clocks = hz / (FRAME_HZ * min_t(u32, rows / halves, FASTEST_ROWS));
}

static int t6963c_setup(struct sim_lcd *lcd)
{
	struct t6963c *t = lcd->state;

	if (lcd->config.cell != 6 && lcd->config.cell != 8)
		return sim_refuse(lcd->dev, "cell takes 6 or 8");
	if (strapped_columns(lcd) > MAX_COLUMNS)
		return sim_refuse(lcd->dev, "width is more than %u cells", MAX_COLUMNS);

	return sim_raster_setup(&t->raster, lcd, strapped_columns(lcd), false);
}

static void update_scan(struct sim_lcd *lcd)
{
	struct t6963c *t = lcd->state;
	struct sim_scan scan = {
		.on = !!(t->regs.display & DISPLAY_GRAPHIC),
		.start = t->regs.graphic_home,
		.pitch = t->regs.graphic_area,
		.dots = lcd->config.cell,
		.rows = lcd->config.height,
		.lower_rows = lcd->config.lower_half ? lcd->config.height / 2 : 0,
		.lower_start = t->regs.graphic_home + lcd->config.lower_half,
	};

	if (!sim_raster_set_scan(&t->raster, &scan) || !scan.on)
		return;

	if (scan.pitch < strapped_columns(lcd))
		sim_breach(lcd, BREACH_REGISTER, "a graphic area of %u, but rows have %u bytes",
			   scan.pitch, strapped_columns(lcd));
	sim_raster_judge_scan(&t->raster);
}

static void judge_layers(struct sim_lcd *lcd)
{
	const struct t6963c *t = lcd->state;

	if (t->regs.display & (DISPLAY_TEXT | DISPLAY_CURSOR))
		sim_breach(lcd, BREACH_REGISTER, "text or cursor on, which is not simulated");
	else if ((t->regs.display & DISPLAY_GRAPHIC) &&
		 (t->regs.mode & MODE_COMBINE) == MODE_ATTRIBUTES)
		sim_breach(lcd, BREACH_REGISTER, "graphics on in text attribute mode");
}

/* T6963C, page 5: of the registers, it clears only the display mode. */
static void t6963c_reset(struct sim_lcd *lcd)
{
	struct t6963c *t = lcd->state;

	t->regs.display = 0;
	t->regs.operand_count = 0;
	t->regs.has_output = false;
	t->regs.waiting_until = 0;
	update_scan(lcd);
}

static void t6963c_power_on(struct sim_lcd *lcd)
{
	struct t6963c *t = lcd->state;

	sim_raster_power_on(&t->raster);
	t->regs = (struct t6963c_registers) {
		.address = sim_random(lcd),
		.graphic_home = sim_random(lcd),
		.graphic_area = sim_random(lcd),
	};
}

static bool has_operands(struct sim_lcd *lcd, u8 command, unsigned int needed)
{
	const struct t6963c *t = lcd->state;

	if (t->regs.operand_count < needed)
		sim_breach(lcd, BREACH_OPERAND, "command %#04x has %u of %u operands", command,
			   t->regs.operand_count, needed);
	return t->regs.operand_count >= needed;
}

static void set_register(struct sim_lcd *lcd, u8 command)
{
	struct t6963c *t = lcd->state;
	u16 value = t->regs.operands;

	if (!has_operands(lcd, command, 2))
		return;

	if (value > U8_MAX &&
	    (command == SET_OFFSET || command == SET_TEXT_AREA || command == SET_GRAPHIC_AREA))
		sim_breach(lcd, BREACH_OPERAND, "command %#04x needs a second operand of 0",
			   command);

	switch (command) {
	case SET_ADDRESS:
		t->regs.address = value;
		break;
	case SET_TEXT_HOME:
		t->regs.text_home = value;
		break;
	case SET_TEXT_AREA:
		t->regs.text_area = value;
		break;
	case SET_GRAPHIC_HOME:
		t->regs.graphic_home = value;
		update_scan(lcd);
		break;
	case SET_GRAPHIC_AREA:
		t->regs.graphic_area = value;
		update_scan(lcd);
		break;
	}
}

static void transfer(struct sim_lcd *lcd, u8 command)
{
	struct t6963c *t = lcd->state;

	if (command & TRANSFER_READ) {
		t->regs.output = sim_raster_read(&t->raster, t->regs.address);
		t->regs.has_output = true;
	} else if (has_operands(lcd, command, 1)) {
		sim_raster_write(&t->raster, t->regs.address, t->regs.operands >> 8);
	} else {
		return;
	}

	if (!(command & TRANSFER_STAY))
		t->regs.address += command & TRANSFER_DOWN ? -1 : 1;
}

/* With no text layer the screen is the graphic area, so a copy changes nothing. */
static void peek_or_copy(struct t6963c *t, u8 command)
{
	t->regs.peek_error = !sim_raster_shows(&t->raster, t->regs.address);
	if (command == SCREEN_PEEK && !t->regs.peek_error) {
		t->regs.output = sim_raster_read(&t->raster, t->regs.address);
		t->regs.has_output = true;
	}
}

static bool set_mode(struct sim_lcd *lcd, u8 command)
{
	struct t6963c *t = lcd->state;
	u8 combine = command & MODE_COMBINE;

	if (combine != MODE_OR && combine != MODE_XOR && combine != MODE_AND &&
	    combine != MODE_ATTRIBUTES)
		return false;

	t->regs.mode = command - SET_MODE;
	judge_layers(lcd);
	return true;
}

/* Returns the clocks that the command takes. */
static u32 execute(struct sim_lcd *lcd, u8 command, u64 now)
{
	struct t6963c *t = lcd->state;

	switch (command) {
	case SET_CURSOR:
	case SET_OFFSET:
	case SET_ADDRESS:
	case SET_TEXT_HOME ... SET_GRAPHIC_AREA:
		set_register(lcd, command);
		if (!lcd->faults.injecting)
			t->regs.waiting_until = now + sim_clocks_ns(lcd, lcd->config.wait_clocks);
		return command < SET_TEXT_HOME ? lcd->config.byte_clocks :
						 lcd->config.command_clocks;
	case SET_MODE ... SET_MODE + 0xf:
		if (!set_mode(lcd, command))
			break;
		return lcd->config.command_clocks;
	case SET_DISPLAY ... SET_DISPLAY + 0xf:
		t->regs.display = command - SET_DISPLAY;
		judge_layers(lcd);
		update_scan(lcd);
		return lcd->config.command_clocks;
	case SET_CURSOR_LINES ... SET_CURSOR_LINES + 7:
		return lcd->config.command_clocks;
	case AUTO_WRITE ... AUTO_RESET:
		t->regs.auto_mode = command == AUTO_RESET ? 0 : command;
		return lcd->config.command_clocks;
	case TRANSFER ... TRANSFER + (TRANSFER_STAY | TRANSFER_READ):
		transfer(lcd, command);
		return lcd->config.byte_clocks;
	case SCREEN_PEEK:
	case SCREEN_COPY:
		peek_or_copy(t, command);
		return lcd->config.byte_clocks;
	case CHANGE_BIT ... CHANGE_BIT + 0xf:
		sim_raster_write_bit(&t->raster, t->regs.address, command & CHANGE_BIT_NUMBER,
				     command & CHANGE_BIT_SET);
		return lcd->config.byte_clocks;
	}

	sim_breach(lcd, BREACH_COMMAND, "%#04x is unknown", command);
	return lcd->config.command_clocks;
}

static void t6963c_write(struct sim_lcd *lcd, unsigned int chip, bool is_command, u8 byte, u64 now)
{
	u32 clocks = lcd->config.byte_clocks;
	struct t6963c *t = lcd->state;

	if (unlikely(now < t->regs.waiting_until)) {
		sim_breach(lcd, BREACH_WAIT_STATE, "no status read, and %llu ns of the line left",
			   t->regs.waiting_until - now);
		return;
	}

	if (!is_command && t->regs.auto_mode == AUTO_WRITE) {
		sim_raster_write(&t->raster, t->regs.address++, byte);
	} else if (t->regs.auto_mode && !(is_command && byte == AUTO_RESET)) {
		sim_breach(lcd, BREACH_COMMAND, "%s %#04x in auto mode",
			   is_command ? "command" : "data", byte);
	} else if (is_command) {
		t->regs.has_output = false;
		clocks = execute(lcd, byte, now);
		t->regs.operand_count = 0;
	} else {
		t->regs.operands = t->regs.operands >> 8 | byte << 8;
		t->regs.operand_count += t->regs.operand_count < 2;
	}

	lcd->ready_at[0] = now + sim_clocks_ns(lcd, clocks);
}

static u8 status(const struct sim_lcd *lcd, u64 now)
{
	const struct t6963c *t = lcd->state;
	u8 bits = STATUS_RUNNING | (t->regs.peek_error ? STATUS_PEEK_ERROR : 0);

	if (lcd->faults.stuck_busy || sim_lcd_starting(lcd, now))
		return 0;

	/* In auto mode the two usual bits say nothing about being ready. */
	if (t->regs.auto_mode && lcd->config.auto_ready)
		bits |= STATUS_READY;
	if (sim_lcd_busy(lcd, 0, now))
		return bits;
	if (!t->regs.auto_mode)
		return bits | STATUS_READY;
	return bits | (t->regs.auto_mode == AUTO_WRITE ? STATUS_AUTO_WRITE : STATUS_AUTO_READ);
}

static u8 t6963c_output(struct sim_lcd *lcd, unsigned int chip, bool is_status, u64 now)
{
	struct t6963c *t = lcd->state;

	if (is_status)
		return status(lcd, now);
	if (t->regs.auto_mode == AUTO_READ)
		return sim_raster_read(&t->raster, t->regs.address);
	if (!t->regs.has_output)
		sim_breach(lcd, BREACH_COMMAND, "a data read with no read command before it");
	return t->regs.output;
}

static void t6963c_read(struct sim_lcd *lcd, unsigned int chip, bool is_status, u64 now)
{
	struct t6963c *t = lcd->state;

	if (is_status) {
		t->regs.waiting_until = 0;
		return;
	}

	t->regs.address += t->regs.auto_mode == AUTO_READ;
	t->regs.has_output = false;
	lcd->ready_at[0] = now + sim_clocks_ns(lcd, lcd->config.byte_clocks);
}

static void t6963c_scramble(struct sim_lcd *lcd)
{
	struct t6963c *t = lcd->state;

	sim_raster_scramble(&t->raster);
}

static bool t6963c_upset(struct sim_lcd *lcd, const char *fault)
{
	struct t6963c *t = lcd->state;

	if (strcmp(fault, "auto-mode"))
		return false;

	t->regs.auto_mode = AUTO_WRITE;
	return true;
}

static bool t6963c_display_on(const struct sim_lcd *lcd)
{
	const struct t6963c *t = lcd->state;

	return t->regs.display & (DISPLAY_GRAPHIC | DISPLAY_TEXT);
}

static bool t6963c_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	const struct t6963c *t = lcd->state;

	return sim_raster_dot(&t->raster, x, y);
}

static void t6963c_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct t6963c *t = lcd->state;

	seq_printf(out, "address %u\n", t->regs.address);
	seq_printf(out, "graphic_home %u\n", t->regs.graphic_home);
	seq_printf(out, "graphic_area %u\n", t->regs.graphic_area);
	seq_printf(out, "text_home %u\n", t->regs.text_home);
	seq_printf(out, "text_area %u\n", t->regs.text_area);
	seq_printf(out, "mode %u\n", t->regs.mode);
	seq_printf(out, "display_mode %u\n", t->regs.display);
	seq_printf(out, "auto_mode %d\n", !!t->regs.auto_mode);
}

const struct sim_model sim_t6963c = {
	.name = "t6963c",
	.defaults = {
		/* Powertip PG24064LRU, section 2.3 */
		.bus = {
			.address_setup_ns = 100,
			.address_hold_ns = 10,
			.data_setup_ns = 80,
			.data_hold_ns = 40,
			.pulse_low_ns = 80,
			.access_ns = 150,
			.release_ns = 50,
		},
		.cs_low = 1,
		.cell = 8,
		.command_clocks = 32,	/* Densitron's application note */
		.reset_clocks = 5,	/* T6963C, page 5 */
		.wait_clocks = SIM_DERIVED,	/* one scan line */
		/* Assumed from here on. Toshiba gives 16 clocks as the least for a byte. */
		.byte_clocks = 32,
		.auto_ready = 1,
		.recovery_ns = 1000000,
	},
	.min_hz = 400000,
	.max_hz = 5500000,
	.switched_power_on_ns = 1000000,
	.bus = BUS_8080,
	.status_rs = true,
	.state_size = sizeof(struct t6963c),
	.derive_clock = t6963c_derive_clock,
	.setup = t6963c_setup,
	.power_on = t6963c_power_on,
	.reset = t6963c_reset,
	.write = t6963c_write,
	.output = t6963c_output,
	.read = t6963c_read,
	.scramble = t6963c_scramble,
	.upset = t6963c_upset,
	.display_on = t6963c_display_on,
	.dot = t6963c_dot,
	.show_state = t6963c_show_state,
};

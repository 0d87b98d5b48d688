// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7066U and the HD44780 class: the bus interface and the instructions. */
#include <linux/bitops.h>
#include <linux/seq_file.h>

#include "lcd.h"
#include "st7066u.h"

/* An instruction is named by its highest set bit. */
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
#define FUNCTION		0x20
#define  FUNCTION_8_BITS	0x10
#define  FUNCTION_TWO_LINES	0x08
#define  FUNCTION_TALL_FONT	0x04
#define SET_CGRAM		0x40
#define SET_DDRAM		0x80

#define STATUS_BUSY		0x80
#define ADDRESS_MASK		0x7f
#define SECOND_LINE		0x40

/* Powertip PC2402LRS, section 2.4: 37 us and 1.52 ms at 270 kHz */
#define SHORT_CLOCKS		10
#define LONG_CLOCKS		410
/* HD44780U: the address counter follows 1.5 clocks after the busy flag */
#define ADDRESS_HALF_CLOCKS	3
/* HD44780U, initialising by instruction */
#define FIRST_INIT_WAIT_NS	4100000
#define SECOND_INIT_WAIT_NS	100000

struct st_chip *st_chip_of(const struct sim_lcd *lcd, unsigned int index)
{
	struct st7066u *st = lcd->state;

	return &st->chip[index];
}

static u8 addressed_cell(const struct st_chip *chip, const struct st_view *view)
{
	u8 position = chip->address & ~SECOND_LINE;

	if (chip->in_cgram)
		return ST_NO_CELL;
	if (!view->two_lines)
		return chip->address < ST_CELLS ? chip->address : ST_NO_CELL;
	if (position >= ST_LINE_CELLS)
		return ST_NO_CELL;
	return position + (chip->address & SECOND_LINE ? ST_LINE_CELLS : 0);
}

static void step_address(struct st_chip *chip, bool down)
{
	u8 cell = addressed_cell(chip, &chip->view);

	if (cell == ST_NO_CELL) {
		chip->address += down ? -1 : 1;
		chip->address &= chip->in_cgram ? ST_CGRAM_SIZE - 1 : ADDRESS_MASK;
		return;
	}

	cell = (cell + (down ? ST_CELLS - 1 : 1)) % ST_CELLS;
	if (chip->view.two_lines && cell >= ST_LINE_CELLS)
		cell += SECOND_LINE - ST_LINE_CELLS;
	chip->address = cell;
}

static void shift_display(struct st_view *view, bool right)
{
	view->shift = (view->shift + (right ? ST_CELLS - 1 : 1)) % ST_CELLS;
}

void st_show(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view)
{
	view->cursor_cell = view->underline || view->blink ? addressed_cell(chip, view) :
							     ST_NO_CELL;
	st_glass_set_view(lcd, chip, view);
}

static void fetch_output(struct st_chip *chip)
{
	u8 cell = addressed_cell(chip, &chip->view);

	if (chip->in_cgram)
		chip->output = chip->cgram[chip->address];
	else if (cell != ST_NO_CELL)
		chip->output = chip->ddram[cell];
}

static void set_address(struct st_chip *chip, bool in_cgram, u8 address)
{
	chip->in_cgram = in_cgram;
	chip->address = address;
	fetch_output(chip);
}

/* Returns the time that it needs if it is one of the first two after power-on. */
static u32 set_function(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, u8 byte)
{
	chip->bus.four_bits = !(byte & FUNCTION_8_BITS);
	view->two_lines = byte & FUNCTION_TWO_LINES;
	view->tall_font = byte & FUNCTION_TALL_FONT;
	if (chip->bus.four_bits || chip->init_steps == 2 || !lcd->config.init_wait_ns)
		return 0;

	return chip->init_steps++ ? SECOND_INIT_WAIT_NS : lcd->config.init_wait_ns;
}

/* Returns the time that it takes. */
static u64 execute(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, u8 byte)
{
	u64 ns = sim_clocks_ns(lcd, SHORT_CLOCKS);

	switch (byte ? BIT(__fls(byte)) : 0) {
	case CLEAR:
		for (u8 cell = 0; cell < ST_CELLS; cell++)
			st_glass_set_cell(lcd, chip, cell, ' ');
		chip->decrement = false;
		fallthrough;
	case HOME:
		set_address(chip, false, 0);
		view->shift = 0;
		return sim_clocks_ns(lcd, LONG_CLOCKS);
	case ENTRY_MODE:
		chip->decrement = !(byte & ENTRY_INCREMENT);
		chip->shift_on_write = byte & ENTRY_SHIFT;
		break;
	case DISPLAY:
		view->on = byte & DISPLAY_ON;
		view->underline = byte & DISPLAY_UNDERLINE;
		view->blink = byte & DISPLAY_BLINK;
		break;
	case MOVE:
		if (byte & MOVE_DISPLAY) {
			shift_display(view, byte & MOVE_RIGHT);
		} else {
			step_address(chip, !(byte & MOVE_RIGHT));
			fetch_output(chip);
		}
		break;
	case FUNCTION:
		return max_t(u64, set_function(lcd, chip, view, byte), ns);
	case SET_CGRAM:
		set_address(chip, true, byte - SET_CGRAM);
		break;
	case SET_DDRAM:
		set_address(chip, false, byte - SET_DDRAM);
		break;
	default:
		sim_breach(lcd, BREACH_COMMAND, "0x00 is unknown");
	}

	return ns;
}

static bool check_address(struct sim_lcd *lcd, const struct st_chip *chip)
{
	if (chip->in_cgram || addressed_cell(chip, &chip->view) != ST_NO_CELL)
		return true;

	sim_breach(lcd, BREACH_RAM, "an access at %#04x, where there is no DDRAM", chip->address);
	return false;
}

/* Returns the time that a RAM access takes. */
static u64 finish_ram_access(struct sim_lcd *lcd, struct st_chip *chip, u64 now)
{
	u64 ns = sim_clocks_ns(lcd, lcd->config.byte_clocks);

	chip->stale_address = chip->address;
	chip->address_settled = now + ns + sim_clocks_ns(lcd, ADDRESS_HALF_CLOCKS) / 2;
	step_address(chip, chip->decrement);
	return ns;
}

static void write_data(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, u8 byte)
{
	/* The data register serves both ways, so a read now would return this byte. */
	chip->output = byte;
	if (chip->in_cgram) {
		st_glass_set_cgram(lcd, chip, chip->address, byte);
		return;
	}

	if (check_address(lcd, chip))
		st_glass_set_cell(lcd, chip, addressed_cell(chip, view), byte);
	if (chip->shift_on_write)
		shift_display(view, chip->decrement);
}

u64 st_take(struct sim_lcd *lcd, struct st_chip *chip, struct st_view *view, bool is_data, u8 byte,
	    u64 now)
{
	chip->status_allowed = now + lcd->config.status_delay_ns;
	if (is_data) {
		write_data(lcd, chip, view, byte);
		return finish_ram_access(lcd, chip, now);
	}

	chip->address_settled = 0;
	return execute(lcd, chip, view, byte);
}

static void st7066u_write(struct sim_lcd *lcd, unsigned int index, bool is_data, u8 byte, u64 now)
{
	struct st_chip *chip = st_chip_of(lcd, index);
	struct st_view view = chip->view;

	if (!sim_nibbles_assemble(lcd, &chip->bus, is_data, &byte))
		return;

	lcd->ready_at[index] = now + st_take(lcd, chip, &view, is_data, byte, now);
	st_show(lcd, chip, &view);
}

static u8 status(struct sim_lcd *lcd, unsigned int index, u64 now)
{
	const struct st_chip *chip = st_chip_of(lcd, index);

	if (now < chip->status_allowed)
		sim_breach(lcd, BREACH_BUSY, "the busy flag was read %llu ns too soon",
			   chip->status_allowed - now);

	return (sim_lcd_busy(lcd, index, now) ? STATUS_BUSY : 0) |
	       (now < chip->address_settled ? chip->stale_address : chip->address);
}

u8 st7066u_output(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	struct st_chip *chip = st_chip_of(lcd, index);

	if (chip->bus.half_done)
		return chip->bus.half_byte << 4;

	chip->bus.half_byte = is_data ? chip->output : status(lcd, index, now);
	return chip->bus.half_byte;
}

void st7066u_read(struct sim_lcd *lcd, unsigned int index, bool is_data, u64 now)
{
	struct st_chip *chip = st_chip_of(lcd, index);
	struct st_view view = chip->view;

	if (!sim_nibbles_count(lcd, &chip->bus, is_data, true) || !is_data)
		return;

	check_address(lcd, chip);
	lcd->ready_at[index] = now + finish_ram_access(lcd, chip, now);
	fetch_output(chip);
	st_show(lcd, chip, &view);
}

void st7066u_scramble(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct st_chip *chip = st_chip_of(lcd, i);

		prandom_bytes_state(&lcd->random, chip->ddram, sizeof(chip->ddram));
		prandom_bytes_state(&lcd->random, chip->cgram, sizeof(chip->cgram));
	}
}

/* The internal reset needs a clean supply ramp, so it is not trusted to clear DDRAM. */
void st7066u_power_on(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct st_chip *chip = st_chip_of(lcd, i);

		*chip = (struct st_chip) {
			.span = { chip->span[0], chip->span[1] },
			.view.cursor_cell = ST_NO_CELL,
		};
		memset(chip->unwritten, true, sizeof(chip->unwritten));
	}

	st7066u_scramble(lcd);
}

/* Every setting is one that a careless initialisation would trip over. */
void st7066u_warm_start(struct sim_lcd *lcd)
{
	for (u32 i = 0; i < lcd->chips; i++) {
		struct st_chip *chip = st_chip_of(lcd, i);

		chip->view.on = true;
		chip->view.underline = true;
		chip->view.two_lines = true;
		chip->view.shift = 1 + sim_random(lcd) % (ST_LINE_CELLS - 1);
		memset(chip->unwritten, false, sizeof(chip->unwritten));
		set_address(chip, true, sim_random(lcd) % ST_CGRAM_SIZE);
		chip->decrement = true;
		chip->shift_on_write = true;
		chip->init_steps = 2;
		sim_nibbles_warm_start(lcd, &chip->bus);
	}
}

bool st7066u_display_on(const struct sim_lcd *lcd)
{
	return st_view_lit(&st_chip_of(lcd, 0)->view) || st_view_lit(&st_chip_of(lcd, 1)->view);
}

static void show_chip(const struct st_chip *chip, const char *prefix, struct seq_file *out)
{
	u32 line_length = chip->view.two_lines ? ST_LINE_CELLS : ST_CELLS;

	seq_printf(out, "%saddress %u\n", prefix, chip->address);
	seq_printf(out, "%sin_cgram %d\n", prefix, chip->in_cgram);
	seq_printf(out, "%sshift %u\n", prefix, chip->view.shift % line_length);
	seq_printf(out, "%slines %d\n", prefix, chip->view.two_lines ? 2 : 1);
	seq_printf(out, "%sfont %d\n", prefix, chip->view.tall_font ? 11 : 8);
	seq_printf(out, "%sincrement %d\n", prefix, !chip->decrement);
	seq_printf(out, "%sshift_on_write %d\n", prefix, chip->shift_on_write);
	seq_printf(out, "%sbits %d\n", prefix, chip->bus.four_bits ? 4 : 8);
	seq_printf(out, "%shalf_byte %d\n", prefix, chip->bus.half_done);
	seq_printf(out, "%scgram %*phN\n", prefix, ST_CGRAM_SIZE, chip->cgram);
}

void st7066u_show_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct st_chip *first = st_chip_of(lcd, 0), *second = st_chip_of(lcd, 1);
	const struct st_chip *owner = second->view.underline || second->view.blink ? second : first;
	int column = -1, row = -1;

	st_glass_locate(lcd, owner, addressed_cell(owner, &owner->view), &column, &row);
	seq_printf(out, "cursor %d\n", first->view.underline + second->view.underline);
	seq_printf(out, "blink %d\n", first->view.blink + second->view.blink);
	seq_printf(out, "cursor_column %d\n", column);
	seq_printf(out, "cursor_row %d\n", row);
	show_chip(first, "", out);
	if (lcd->chips == 2)
		show_chip(second, "chip1_", out);
}

const struct sim_model sim_st7066u = {
	.name = "st7066u",
	.defaults = {
		/* Powertip PC2402LRS, section 2.3 */
		.bus = {
			.address_hold_ns = 10,
			.data_setup_ns = 40,
			.data_hold_ns = 10,
			.pulse_high_ns = 140,
			.cycle_ns = 1200,
			.access_ns = 100,
			.release_ns = 10,
		},
		.byte_clocks = SHORT_CLOCKS,
		.init_wait_ns = FIRST_INIT_WAIT_NS,
		.clock_hz = 190000,	/* assumed to be the oscillator's slow end */
	},
	.min_hz = 125000,
	.max_hz = 350000,
	/* HD44780U: 40 ms from 2.7 V on a rising supply, 15 ms from 4.5 V */
	.switched_power_on_ns = 40000000,
	.fixed_power_on_ns = 15000000,
	.nibbles = true,
	.state_size = sizeof(struct st7066u),
	.setup = st_glass_setup,
	.power_on = st7066u_power_on,
	.warm_start = st7066u_warm_start,
	.write = st7066u_write,
	.output = st7066u_output,
	.read = st7066u_read,
	.scramble = st7066u_scramble,
	.display_on = st7066u_display_on,
	.dot = st_glass_dot,
	.character = st_glass_character,
	.show_state = st7066u_show_state,
};

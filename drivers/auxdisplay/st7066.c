// SPDX-License-Identifier: GPL-2.0
/* Talking to an ST7066U or HD44780: its times, its busy flag, and getting into step with it. */

#include <linux/kernel.h>

#include "st7066.h"

/*
 * At the slowest oscillator, 190 kHz (unconfirmed): 10 clocks and the 1.5 that
 * the address counter lags; and the 410 clocks of clear and home, with a margin.
 */
#define BUSY_NS			61000
#define ADDRESS_LAG_NS		8000
#define SLOW_BUSY_NS		2600000
/* HD44780U datasheet, "Initializing by instruction"; power-on is its figure for 2.7 V. */
#define POWER_ON_US		40000
#define FIRST_STROBE_NS		4100000
#define STROBE_NS		100000
/* The ST7066U datasheet's least time from an instruction to a test of the busy flag. */
#define STATUS_DELAY_NS		80000

#define STATUS_BUSY		BIT(7)

/* Two addresses that every chip has in either line mode; see resync(). */
#define RESYNC_FIRST		(ST7066_CELL_ADDRESS | 0x43)
#define RESYNC_SECOND		(ST7066_CELL_ADDRESS | 0x02)

static const struct parlcd_bus_status busy_flag = {
	.rs = ST7066_COMMAND,
	.mask = STATUS_BUSY,
	.earliest_ns = STATUS_DELAY_NS,
	.lag_ns = ADDRESS_LAG_NS,
};

/* Polling after a byte, not before it, never reads a chip that has yet to be brought into step. */
void parlcd_st7066_command(struct parlcd_bus *bus, unsigned int chips, u8 command)
{
	const struct parlcd_text_chip *chip = container_of(bus->spec, struct parlcd_text_chip, bus);
	struct parlcd_bus_status status = busy_flag;
	u32 busy_ns = chip->bus.busy_ns;

	if (command < ST7066_ENTRY_MODE) {
		busy_ns = chip->slow_ns;
		status.earliest_ns = chip->slow_status_ns;
	} else if (command < ST7066_GLYPH_ADDRESS) {
		busy_ns = chip->setting_ns;
	}

	parlcd_bus_write(bus, chips, ST7066_COMMAND, command, busy_ns);
	parlcd_bus_poll(bus, chips, &status);
}

void parlcd_st7066_data(struct parlcd_bus *bus, unsigned int chips, u8 byte)
{
	parlcd_bus_write(bus, chips, ST7066_DATA, byte, bus->spec->busy_ns);
	parlcd_bus_poll(bus, chips, &busy_flag);
}

/* Returns the function set command for this wiring. */
u8 parlcd_st7066_function(struct parlcd_bus *bus, bool two_lines, bool tall_font)
{
	return ST7066_FUNCTION | (bus->is_4bit ? 0 : ST7066_8BIT) |
	       (two_lines ? ST7066_TWO_LINES : 0) | (tall_font ? ST7066_TALL_FONT : 0);
}

static void strobe(struct parlcd_bus *bus, unsigned int chips, u8 byte, u32 wait_ns)
{
	parlcd_bus_strobe(bus, chips, ST7066_COMMAND, byte, wait_ns);
}

/* Hitachi's sequence, which also starts a chip whose own power-on reset has failed. */
static void reset(struct parlcd_bus *bus, unsigned int chips, u8 function)
{
	strobe(bus, chips, function | ST7066_8BIT, FIRST_STROBE_NS);
	strobe(bus, chips, function | ST7066_8BIT, STROBE_NS);
	strobe(bus, chips, function | ST7066_8BIT, STROBE_NS);
	if (bus->is_4bit)
		strobe(bus, chips, function, STROBE_NS);

	parlcd_st7066_command(bus, chips, function);
}

/*
 * Hitachi's sequence will not do while text shows: on four lines it takes even
 * a healthy chip through one-line mode, and its first nibble can complete a
 * home. The nibbles C 3 8 2 are read like this instead:
 *
 *   4 bits, in step          C3 82          two addresses, and nothing else
 *   4 bits, half a byte in   xC 38 2.       to 8 bits, and back in step
 *   8 bits (power was cut)   C. 3. 8. 2.    ends in 4 bits, in step
 *
 * Whatever x is, xC is neither clear nor home, so it is quick and loses no
 * text. On eight lines the same C comes first, and then the function set.
 */
static void resync(struct parlcd_bus *bus, unsigned int chips, u8 function, u8 control,
		   bool patient)
{
	u32 wait_ns = patient ? FIRST_STROBE_NS : STROBE_NS;

	strobe(bus, chips, RESYNC_FIRST, wait_ns);

	if (bus->is_4bit) {
		strobe(bus, chips, (RESYNC_FIRST & 0xf) << 4, wait_ns);
		strobe(bus, chips, RESYNC_SECOND, wait_ns);
		strobe(bus, chips, (RESYNC_SECOND & 0xf) << 4, wait_ns);
	} else {
		strobe(bus, chips, function, wait_ns);
		strobe(bus, chips, function, wait_ns);
		strobe(bus, chips, function, wait_ns);
	}

	parlcd_st7066_command(bus, chips, function);
}

/* Reads RAM from the address that was set last. */
u8 parlcd_st7066_fetch(struct parlcd_bus *bus, unsigned int chip)
{
	return parlcd_bus_fetch(bus, chip, &busy_flag);
}

/* Fails the sequence unless a chip reports the addresses that it is given. */
void parlcd_st7066_check(struct parlcd_bus *bus, unsigned int chip)
{
	/* Cells in either line mode, which neither a steady level nor a repeated nibble gives. */
	static const u8 addresses[] = { 0x25, 0x4a };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		parlcd_st7066_command(bus, BIT(chip), ST7066_CELL_ADDRESS | addresses[i]);
		parlcd_bus_expect(bus, chip,
				  parlcd_bus_read(bus, chip, ST7066_COMMAND, 0) == addresses[i]);
		/* This only times the chip. */
		parlcd_st7066_fetch(bus, chip);
	}
}

/* The ROM is chosen when the chip is made, and cannot be read. */
static const struct parlcd_rom roms[] = { { "a00" }, { "a02" }, { "cyrillic" }, { } };

const struct parlcd_text_chip parlcd_st7066 = {
	.bus = {
		.protocol = PARLCD_BUS_6800,
		.select = PARLCD_SELECT_BY_ENABLE,
		/* The HD44780U's times at 3 V, which cover the class, but the ST7066U's cycle. */
		.timing = {
			.address_setup = 60,
			.address_hold = 20,
			.data_setup = 195,
			.data_hold = 10,
			.strobe_active = 450,
			.cycle = 1200,
			.read_access = 360,
			/* No datasheet gives a maximum; this is the ST7066U's access time. */
			.read_release = 100,
		},
		.allow_4bit = true,
		.slow_is_fixed = true,
		.backlight = true,
		.busy_ns = BUSY_NS,
		.power_on_us = POWER_ON_US,
	},
	.slow_ns = SLOW_BUSY_NS,
	.slow_status_ns = STATUS_DELAY_NS,
	.setting_ns = BUSY_NS,
	.roms = roms,
	.rom_names = "a00, a02 or cyrillic",
	.reset = reset,
	.resync = resync,
};

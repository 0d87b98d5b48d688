// SPDX-License-Identifier: GPL-2.0
/* Winstar's WS0010 and RS0010, for character OLEDs: where they differ from an ST7066U. */

#include "st7066.h"

#define MODE		0x13
#define   MODE_SUPPLY	BIT(2)

/*
 * The datasheet has a time for a clear alone. luma.oled waits 50 us after any byte, and
 * Newhaven gives up to 600 us for some instructions. These two have a margin.
 */
#define BUSY_NS		52000
#define SETTING_NS	610000
#define CLEAR_NS	6200000
/* WS0010 datasheet, "Initialization by instruction". */
#define POWER_ON_US	500000
#define SYNC_ZEROS	5

/*
 * Only the zeros bring this chip back into step. The first may complete half of a byte,
 * which is then no clear or home. They may also switch the display off, so that is undone
 * before anything else. No restart of the host resets the mode, or the chip's own supply.
 */
static void resync(struct parlcd_bus *bus, unsigned int chips, u8 function, u8 control,
		   bool patient)
{
	unsigned int i;

	for (i = 0; i < SYNC_ZEROS; i++)
		parlcd_bus_strobe(bus, chips, ST7066_COMMAND, 0, i ? BUSY_NS : SETTING_NS);
	if (bus->is_4bit)
		parlcd_bus_strobe(bus, chips, ST7066_COMMAND, function, SETTING_NS);

	parlcd_st7066_command(bus, chips, function);
	parlcd_st7066_command(bus, chips, control);
	parlcd_st7066_command(bus, chips, MODE | MODE_SUPPLY);
}

/* The function set is repeated, since it may count only while the display is off (page 31). */
static void reset(struct parlcd_bus *bus, unsigned int chips, u8 function)
{
	resync(bus, chips, function, ST7066_CONTROL, true);
	parlcd_st7066_command(bus, chips, function);
}

/* Its table like A02 needs eight data lines, and differs in part. */
static const struct parlcd_rom roms[] = { { "a00", 0 }, { "cyrillic", 2 }, { } };

const struct parlcd_text_chip parlcd_ws0010 = {
	.bus = {
		.protocol = PARLCD_BUS_6800,
		.select = PARLCD_SELECT_BY_ENABLE,
		/* WS0010 datasheet, page 41. The address hold and the release have a margin. */
		.timing = {
			.address_setup = 20,
			.address_hold = 20,
			.data_setup = 40,
			.data_hold = 20,
			.strobe_active = 250,
			.cycle = 500,
			.read_access = 180,
			.read_release = 100,
		},
		.allow_4bit = true,
		.slow_is_fixed = true,
		.backlight = true,
		.busy_ns = BUSY_NS,
		.power_on_us = POWER_ON_US,
	},
	.slow_ns = CLEAR_NS,
	/* Newhaven: the busy flag hangs if it is read within 2 ms of a clear. */
	.slow_status_ns = CLEAR_NS,
	.setting_ns = SETTING_NS,
	.roms = roms,
	.rom_names = "a00 or cyrillic",
	.reset = reset,
	.resync = resync,
};

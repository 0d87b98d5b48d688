// SPDX-License-Identifier: GPL-2.0
#include "lcd.h"
#include "nibbles.h"

bool sim_nibbles_count(struct sim_lcd *lcd, struct sim_nibbles *bus, bool rs, bool read)
{
	if (!bus->four_bits)
		return true;

	bus->half_done = !bus->half_done;
	if (bus->half_done) {
		bus->half_inherited = lcd->faults.injecting;
		bus->half_rs = rs;
		bus->half_read = read;
		return false;
	}

	if (!bus->half_inherited && (bus->half_rs != rs || bus->half_read != read))
		sim_breach(lcd, BREACH_NIBBLE, "RS or R/W differs between the halves of a byte");
	return true;
}

bool sim_nibbles_assemble(struct sim_lcd *lcd, struct sim_nibbles *bus, bool rs, u8 *byte)
{
	if (!sim_nibbles_count(lcd, bus, rs, false)) {
		bus->half_byte = *byte;
		return false;
	}

	if (bus->four_bits)
		*byte = (bus->half_byte & 0xf0) | *byte >> 4;
	return true;
}

void sim_nibbles_warm_start(const struct sim_lcd *lcd, struct sim_nibbles *bus)
{
	*bus = (struct sim_nibbles) {
		.four_bits = lcd->config.start != START_8BIT,
		.half_done = lcd->config.start == START_HALF,
		.half_inherited = true,
		.half_rs = lcd->config.half_rs,
		.half_byte = lcd->config.half_nibble << 4,
	};
}

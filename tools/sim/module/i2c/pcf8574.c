// SPDX-License-Identifier: GPL-2.0
/* NXP PCF8574 and PCF8574A: every byte written is the port, and every byte read is its pins. */
#include "lcd.h"

#define PINS		8
#define ALL_PINS	0xff

static void pcf8574_reset(struct sim_lcd *lcd)
{
	lcd->backpack.driven = ALL_PINS;
	lcd->backpack.levels = ALL_PINS;
}

static void pcf8574_write(struct sim_lcd *lcd, bool first, u8 byte, u64 now)
{
	sim_backpack_drive(lcd, ALL_PINS, byte, now);
}

static u8 pcf8574_read(struct sim_lcd *lcd, u64 now)
{
	const struct sim_backpack *backpack = &lcd->backpack;
	u8 levels = sim_backpack_sample(lcd, backpack->levels, backpack->levels, now);

	if (lcd->config.backlight_low || lcd->config.backlight_fet)
		return levels;

	/* The weak pull-up cannot lift the base of the light's NPN transistor to a high level. */
	for (unsigned int pin = 0; pin < PINS; pin++)
		if (backpack->signal_of[pin] & SIGNAL_LIGHT)
			levels &= ~BIT(pin);
	return levels;
}

const struct sim_expander sim_pcf8574 = {
	.name = "pcf8574",
	.pins = PINS,
	.base_address = { 0x20, 0x38 },
	.quasi_bidirectional = true,
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};

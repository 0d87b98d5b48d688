// SPDX-License-Identifier: GPL-2.0
/*
 * What all expanders share. The adapter sleeps through a message, and whoever takes the chip's
 * lock next brings the port up to date. So nobody sees a byte early or late, and a fault
 * falls between the right two bytes.
 */
#include <linux/math64.h>
#include <linux/time64.h>

#include "chip.h"
#include "lcd.h"

/* Eight bits and the acknowledge. */
#define BYTE_CLOCKS	9
/* The start condition and the address. */
#define OPENING_CLOCKS	(1 + BYTE_CLOCKS)
#define STOP_CLOCKS	1
#define ADDRESS_PINS	0x07

static u64 clocks_ns(u32 hz, u32 clocks)
{
	return div_u64((u64)clocks * NSEC_PER_SEC, hz);
}

u64 sim_message_ns(u32 hz, unsigned int length)
{
	return clocks_ns(hz, OPENING_CLOCKS + length * BYTE_CLOCKS + STOP_CLOCKS);
}

int sim_backpack_setup(struct sim_lcd *lcd)
{
	struct sim_config *config = &lcd->config;
	const struct sim_expander *expander = config->expander;
	u32 base = config->addr & ~ADDRESS_PINS;

	if (!expander)
		return 0;

	if (!lcd->model->character || config->dir.count)
		return sim_refuse(lcd->dev, "an expander takes a text module, and no dir");
	if (!base || (base != expander->base_address[0] && base != expander->base_address[1]))
		return sim_refuse(lcd->dev, "addr %#04x is not one of a %s", config->addr,
				  expander->name);

	/* The module's 5 V go no further than the expander. */
	config->readable = 1;
	if (expander->quasi_bidirectional)
		lcd->pins.weak_high = SIGNAL_DATA;
	return 0;
}

struct sim_lcd *sim_backpack_find(struct sim_chip *chip, u32 adapter, u32 address)
{
	struct sim_lcd *lcd;

	list_for_each_entry(lcd, &chip->lcds, node)
		if (lcd->config.expander && lcd->config.adapter == adapter &&
		    lcd->config.addr == address)
			return lcd;

	return NULL;
}

/* Gives the module the port as it is, with no edge for which the host could be blamed. */
static void preset_pins(struct sim_lcd *lcd, u64 now)
{
	const struct sim_backpack *backpack = &lcd->backpack;

	for (unsigned int pin = 0; pin < SIM_EXPANDER_PINS; pin++)
		sim_pins_preset(&lcd->pins, backpack->signal_of[pin], backpack->driven & BIT(pin),
				backpack->levels & BIT(pin));
	sim_pins_resume(lcd, now);
}

void sim_backpack_start(struct sim_lcd *lcd, u64 now)
{
	if (lcd->config.expander->quasi_bidirectional)
		lcd->backpack.levels = lcd->config.port;
	preset_pins(lcd, now);
}

void sim_backpack_cycle_power(struct sim_lcd *lcd, u64 now)
{
	lcd->backpack.message = NULL;
	lcd->config.expander->reset(lcd);
	if (!lcd->powered)
		lcd->backpack.driven = 0;
	preset_pins(lcd, now);
}

void sim_backpack_catch_up(struct sim_lcd *lcd, u64 now)
{
	struct sim_message *message = lcd->backpack.message;

	for (; message && message->done < message->length; message->done++) {
		/* A write acts at its own acknowledge, and a read samples at the one before. */
		u32 clocks = OPENING_CLOCKS + (message->done + !message->read) * BYTE_CLOCKS;
		u64 when = message->began + clocks_ns(message->hz, clocks);
		u8 *byte = &message->bytes[message->done];

		if (when > now)
			return;

		if (message->read)
			*byte = lcd->config.expander->read(lcd, when);
		else
			lcd->config.expander->write(lcd, !message->done, *byte, when);
	}
}

static u32 signals_of(const struct sim_backpack *backpack, unsigned long pins)
{
	unsigned int pin;
	u32 signals = 0;

	for_each_set_bit(pin, &pins, SIM_EXPANDER_PINS)
		signals |= backpack->signal_of[pin];
	return signals;
}

void sim_backpack_drive(struct sim_lcd *lcd, u16 driven, u16 levels, u64 now)
{
	struct sim_backpack *backpack = &lcd->backpack;
	u16 was_high = backpack->driven & backpack->levels, high = driven & levels;
	unsigned long changed = (was_high ^ high) | (backpack->driven ^ driven);
	struct sim_pins *pins = &lcd->pins;
	unsigned int pin;

	/* No pin is sure to move before another, so even a set-up time of zero is not kept. */
	if (!pins->times.address_setup_ns &&
	    (signals_of(backpack, high & ~was_high) & pins->strobes) &&
	    (signals_of(backpack, changed) & pins->addresses))
		sim_breach(lcd, BREACH_ADDRESS_SETUP, "RS or R/W changed as E rose");

	backpack->driven = driven;
	backpack->levels = levels;
	/* Strobes go last, as on the GPIO chip. */
	for (int strobes = 0; strobes <= 1; strobes++) {
		for_each_set_bit(pin, &changed, SIM_EXPANDER_PINS) {
			u32 signal = backpack->signal_of[pin];

			if (signal && !!(signal & pins->strobes) == strobes)
				sim_pins_change(lcd, signal, driven & BIT(pin), levels & BIT(pin),
						now);
		}
	}
}

u16 sim_backpack_sample(struct sim_lcd *lcd, u16 pins, u16 levels, u64 now)
{
	for (unsigned int pin = 0; pin < SIM_EXPANDER_PINS; pin++) {
		bool level;

		if ((pins & BIT(pin)) &&
		    sim_pins_sample(lcd, lcd->backpack.signal_of[pin], &level, now))
			levels = level ? levels | BIT(pin) : levels & ~BIT(pin);
	}

	return levels;
}

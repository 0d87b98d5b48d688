// SPDX-License-Identifier: GPL-2.0
/* What goes wrong with a module on jumper wires. */
#include <linux/string.h>

#include "lcd.h"

/* The controller takes whatever is on the lines, and is done with it before the host is back. */
static void stray_strobe(struct sim_lcd *lcd, u64 now)
{
	u8 chips = sim_pins_selected(&lcd->pins) ?: GENMASK(lcd->chips - 1, 0);

	if (!lcd->powered || sim_lcd_starting(lcd, now))
		return;

	lcd->faults.injecting = true;
	for (unsigned int chip = 0; chip < lcd->chips; chip++) {
		u64 ready_at = lcd->ready_at[chip];

		if (lcd->model->bus == BUS_SERIAL)
			sim_serial_take_bit(lcd, now);
		else if (chips & BIT(chip))
			lcd->model->write(lcd, chip, lcd->pins.active & SIGNAL_RS,
					  sim_pins_byte(lcd), now);
		lcd->ready_at[chip] = ready_at;
	}
	lcd->faults.injecting = false;
}

static int lose_strobe(struct sim_lcd *lcd, const char *which)
{
	u32 nth = 1;

	if (which && (kstrtou32(skip_spaces(which), 0, &nth) || !nth))
		return -EINVAL;

	lcd->faults.strobes_to_loss = nth;
	return 0;
}

static void cycle_power(struct sim_lcd *lcd, u64 now, u32 wake_ns)
{
	lcd->faults.injecting = true;
	sim_lcd_cycle_power(lcd, now, wake_ns);
	lcd->faults.injecting = false;
}

static void mend(struct sim_lcd *lcd, u64 now)
{
	bool was_unplugged = lcd->faults.unplugged;

	lcd->faults = (struct sim_faults) { };
	/* A backpack's host can tell when it is back, and so can wait for the supply to rise. */
	if (was_unplugged)
		cycle_power(lcd, now, lcd->config.expander ? lcd->model->switched_power_on_ns : 0);
}

static bool upset(struct sim_lcd *lcd, const char *name)
{
	bool known;

	lcd->faults.injecting = true;
	known = lcd->model->upset && lcd->model->upset(lcd, name);
	lcd->faults.injecting = false;
	return known;
}

int sim_lcd_inject(struct sim_lcd *lcd, char *fault, u64 now)
{
	const char *name = strsep(&fault, " ");

	if (!strcmp(name, "lose-strobe"))
		return lose_strobe(lcd, fault);
	if (fault)
		return -EINVAL;

	if (!strcmp(name, "scramble")) {
		lcd->model->scramble(lcd);
	} else if (!strcmp(name, "power-cut")) {
		cycle_power(lcd, now, 0);
	} else if (!strcmp(name, "stray-strobe")) {
		stray_strobe(lcd, now);
	} else if (!strcmp(name, "stuck-busy")) {
		lcd->faults.stuck_busy = true;
	} else if (!strcmp(name, "unplug")) {
		lcd->faults.unplugged = true;
		cycle_power(lcd, now, 0);
	} else if (!strcmp(name, "mend")) {
		mend(lcd, now);
	} else if (!upset(lcd, name)) {
		return -EINVAL;
	}

	return 0;
}

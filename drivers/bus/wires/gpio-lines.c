// SPDX-License-Identifier: GPL-2.0
/* Sets of GPIO lines, and the clock that their edges are timed by. */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/log2.h>

#include "gpio.h"

static noinline void set_together(struct parlcd_gpio *gpio, unsigned long lines,
				  unsigned long active)
{
	struct gpio_desc *descs[LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0;
	unsigned int line;

	for_each_set_bit(line, &lines, LINE_COUNT) {
		values |= ((active >> line) & 1) << count;
		descs[count++] = gpio->line[line];
	}

	parlcd_bus_fail(gpio->bus, gpiod_set_array_value_cansleep(count, descs, NULL, &values));
	gpio->bus->line_changes += count;
}

/* Changes the lines in @mask that differ from @active, in one access on an expander. */
void parlcd_lines_set(struct parlcd_gpio *gpio, unsigned long mask, unsigned long active)
{
	unsigned long changed = (gpio->active ^ active) & mask & gpio->wired;

	gpio->active ^= changed;

	/* A strobe's edges are what no busy time hides, so they take gpiolib's shortest way. */
	if (is_power_of_2(changed) && !(changed & gpio->sleeping)) {
		gpiod_set_value(gpio->line[__ffs(changed)], !!(active & changed));
		gpio->bus->line_changes++;
	} else if (changed) {
		set_together(gpio, changed, active);
	}
}

/*
 * Returns a moment by which every change made so far has reached its pin.
 *
 * The Pi 5's GPIO is behind PCIe, which delays and bunches writes however long
 * the CPU waits between them, but a read cannot overtake them. An expander has
 * finished when its call returns. The clock may be almost a tick behind, and a
 * tick is a whole microsecond on the first Pis.
 */
u64 parlcd_lines_settle(struct parlcd_gpio *gpio)
{
	if (!(gpio->sleeping & BIT(LINE_STROBE)))
		gpiod_get_raw_value(gpio->line[LINE_STROBE]);

	return ktime_get_ns() + gpio->clock_tick;
}

/* Makes the lines in @mask outputs at their recorded levels, whatever state they are in. */
void parlcd_lines_drive(struct parlcd_gpio *gpio, unsigned long mask)
{
	unsigned int line;

	mask &= gpio->wired;
	for_each_set_bit(line, &mask, LINE_COUNT)
		parlcd_bus_fail(gpio->bus, gpiod_direction_output(gpio->line[line],
								  test_bit(line, &gpio->active)));
}

void parlcd_lines_release_data(struct parlcd_gpio *gpio)
{
	unsigned long data = gpio->wired & DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &data, LINE_COUNT)
		parlcd_bus_fail(gpio->bus, gpiod_direction_input(gpio->line[line]));
}

/* Returns DB7 to DB0, with zeroes for lines that are not wired. */
u8 parlcd_lines_sample(struct parlcd_gpio *gpio)
{
	unsigned int first = __ffs(gpio->wired);
	unsigned long values = 0;
	int err;

	err = gpiod_get_array_value_cansleep(LINE_RS - first, &gpio->line[first], NULL, &values);
	parlcd_bus_fail(gpio->bus, err);
	return values << first;
}

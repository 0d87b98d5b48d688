// SPDX-License-Identifier: GPL-2.0
/* Sets of GPIO lines: their directions, and the slower ways to set and read them. */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "gpio.h"

/* Sets @lines to their levels in @active, in one access on an expander. */
void parlcd_lines_set_together(struct parlcd_gpio *gpio, unsigned long lines, unsigned long active)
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

/* Makes the lines in @mask outputs at their recorded levels, whatever state they are in. */
void parlcd_lines_drive(struct parlcd_gpio *gpio, unsigned long mask)
{
	unsigned int line;

	mask &= gpio->wired;
	gpio->unsettled |= mask;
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

/* Many kernels and expander drivers do not report a failed write, only a failed read. */
void parlcd_lines_confirm(struct parlcd_gpio *gpio)
{
	if (gpio->sleeping & BIT(LINE_STROBE))
		parlcd_bus_fail(gpio->bus,
				min(gpiod_get_value_cansleep(gpio->line[LINE_STROBE]), 0));
}

/* A Pi keeps driving a line that has been released. */
void parlcd_gpio_lower(struct parlcd_bus *bus, u64 ready_at)
{
	struct parlcd_gpio *gpio = bus->wire_data;

	parlcd_wait_until(ready_at);
	if (!gpio->data_is_input)
		parlcd_lines_set(gpio, DATA_LINES | BIT(LINE_RS), 0);
	parlcd_lines_settle(gpio);
}

u64 parlcd_gpio_reset(struct parlcd_bus *bus, bool active)
{
	parlcd_lines_set(bus->wire_data, BIT(LINE_RESET), active ? BIT(LINE_RESET) : 0);
	return parlcd_lines_settle(bus->wire_data);
}

/* Setting the direction too restores an expander that was reset, and reports a failure. */
int parlcd_gpio_light(struct parlcd_bus *bus, bool lit)
{
	struct parlcd_gpio *gpio = bus->wire_data;

	__assign_bit(LINE_BACKLIGHT, &gpio->active, lit);
	return gpiod_direction_output(gpio->line[LINE_BACKLIGHT], lit);
}

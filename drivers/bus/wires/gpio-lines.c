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

	parlcd_lines_check(gpio, gpiod_set_array_value_cansleep(count, descs, NULL, &values));
	gpio->bus->line_changes += count;
}

/* Makes the lines in @mask outputs at their recorded levels, whatever state they are in. */
void parlcd_lines_drive(struct parlcd_gpio *gpio, unsigned long mask)
{
	unsigned int line;

	mask &= gpio->wired;
	gpio->unsettled |= mask;
	for_each_set_bit(line, &mask, LINE_COUNT)
		parlcd_lines_check(gpio, gpiod_direction_output(gpio->line[line],
								test_bit(line, &gpio->active)));
}

void parlcd_lines_release_data(struct parlcd_gpio *gpio)
{
	unsigned long data = gpio->wired & DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &data, LINE_COUNT)
		parlcd_lines_check(gpio, gpiod_direction_input(gpio->line[line]));
}

/* Returns DB7 to DB0, with zeroes for lines that are not wired. */
u8 parlcd_lines_sample(struct parlcd_gpio *gpio)
{
	unsigned int first = __ffs(gpio->wired);
	unsigned long values = 0;
	int err;

	err = gpiod_get_array_value_cansleep(LINE_RS - first, &gpio->line[first], NULL, &values);
	parlcd_lines_check(gpio, err);
	return values << first;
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

/*
 * /RESET, /WR and /RD are low at the module when they are active, whatever lies between. On an
 * 8080 bus that begins a cycle, so reset goes first and the selects last, and nothing rises.
 */
void parlcd_gpio_ground(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;

	gpio->active &= BIT(LINE_BACKLIGHT);
	gpio->active |= BIT(LINE_RESET) | (gpio->active_low & CS_LINES);
	if (bus->spec->protocol == PARLCD_BUS_8080)
		gpio->active |= STROBE_LINES;

	parlcd_lines_drive(gpio, BIT(LINE_RESET) | BIT(LINE_DIR) | BIT(LINE_RS) | BIT(LINE_RW));
	parlcd_lines_drive(gpio, DATA_LINES | STROBE_LINES);
	parlcd_lines_drive(gpio, CS_LINES);
	parlcd_lines_settle(gpio);
}

u64 parlcd_gpio_reset(struct parlcd_bus *bus, bool active)
{
	parlcd_lines_set(bus->wire_data, BIT(LINE_RESET), active ? BIT(LINE_RESET) : 0);
	return parlcd_lines_settle(bus->wire_data);
}

/* Unlike setting a level, setting a direction reports a failure on every kernel. */
int parlcd_gpio_light(struct parlcd_bus *bus, bool lit)
{
	struct parlcd_gpio *gpio = bus->wire_data;

	__assign_bit(LINE_BACKLIGHT, &gpio->active, lit);
	return parlcd_expander_error(gpiod_direction_output(gpio->line[LINE_BACKLIGHT], lit));
}

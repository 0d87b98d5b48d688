// SPDX-License-Identifier: GPL-2.0
/*
 * Noticing that a GPIO expander has gone or restarted, and taking its lines back.
 *
 * A power dip makes its pins inputs, and no call fails. Its driver may cache the registers,
 * as pinctrl-mcp23s08 does, and then writes one only if a bit changes, but writes all of it.
 * That driver also reads a level as 0 if the bus fails, and on older kernels no driver can
 * report that setting a level failed. Only the calls that set a direction always give the error.
 */

#include <linux/gpio/consumer.h>

#include "gpio.h"

/* A line that may move while the strobes are idle. Only a serial bus can do without RS. */
static unsigned int test_line(const struct parlcd_gpio *gpio)
{
	return gpio->line[LINE_RS] ? LINE_RS : LINE_RW;
}

static void flip(struct parlcd_gpio *gpio, unsigned int line)
{
	gpio->active ^= BIT(line);
	parlcd_lines_drive(gpio, BIT(line));
}

static void expect_level(struct parlcd_gpio *gpio, unsigned int line)
{
	int level = gpiod_get_value_cansleep(gpio->line[line]);

	parlcd_lines_check(gpio, level);
	if (level == test_bit(line, &gpio->active))
		return;

	/* The bus may have failed just before the read, and a write then says how. */
	flip(gpio, line);
	flip(gpio, line);
	parlcd_bus_fail(gpio->bus, ERR_NO_ANSWER);
}

/* Fails the sequence unless an expander drives the idle lines. An input may rest at any level. */
void parlcd_lines_confirm(struct parlcd_gpio *gpio)
{
	unsigned int line = test_line(gpio);

	if (gpio->bus->err)
		return;

	if (gpio->sleeping & BIT(line)) {
		flip(gpio, line);
		expect_level(gpio, line);
		flip(gpio, line);
		expect_level(gpio, line);
	} else if (gpio->sleeping & BIT(LINE_STROBE)) {
		parlcd_lines_check(gpio, gpiod_get_value_cansleep(gpio->line[LINE_STROBE]));
	}
}

/* The levels are written before the directions, so that each pin comes on at its idle level. */
void parlcd_gpio_reclaim(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	unsigned int line = test_line(gpio);

	bus->wire->redrive(bus);
	if (bus->err || !(gpio->sleeping & BIT(line)))
		return;

	flip(gpio, line);
	if (!bus->err)
		parlcd_lines_check(gpio, gpiod_direction_input(gpio->line[line]));
	flip(gpio, line);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Three-wire serial mode, in which a module's RS pin selects it, R/W is data and E the
 * clock. Bits go highest first, and are taken as the clock rises:
 *
 *   1 1 1 1 1 0 RS 0    D7 D6 D5 D4 0 0 0 0    D3 D2 D1 D0 0 0 0 0    D7 ...
 *   after a select, or a change of RS
 *
 * Five ones bring the chip into step from anywhere. Each byte ends with data and clock
 * low, where they stay, since neither may move while the chip is not selected.
 */

#include <linux/minmax.h>
#include <linux/sched.h>

#include "gpio.h"

#define SELECT		BIT(LINE_RS)
#define DATA		BIT(LINE_RW)
#define CLOCK		BIT(LINE_STROBE)

#define START_BYTE	0xf8
#define START_RS	BIT(1)

/* The data changes as the clock falls, so the clock's halves cover its set-up and hold. */
static void shift_out(struct parlcd_gpio *gpio, u32 bits, unsigned int count)
{
	struct parlcd_bus *bus = gpio->bus;
	u32 low_ns = max(bus->timing.strobe_idle, bus->timing.data_setup);
	u32 high_ns = max(bus->timing.strobe_active, bus->timing.data_hold);

	while (count-- && !bus->err) {
		parlcd_lines_set(gpio, CLOCK | DATA, bits & BIT(count) ? DATA : 0);
		parlcd_wait_until(parlcd_lines_settle(gpio) + low_ns);
		parlcd_lines_set(gpio, CLOCK, CLOCK);
		bus->strobe_ended = parlcd_lines_settle(gpio);
		parlcd_wait_until(bus->strobe_ended + high_ns);
	}
}

/* The chip has no buffer, so not even the first bit goes before it is ready. */
static void serial_write(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value,
			 u64 ready_at)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	u8 start_byte = START_BYTE | (rs ? START_RS : 0);

	cond_resched();
	parlcd_wait_until(ready_at);
	if (!gpio->start_byte) {
		parlcd_lines_set(gpio, SELECT, SELECT);
		parlcd_wait_until(parlcd_lines_settle(gpio) + bus->timing.address_setup);
	}
	if (gpio->start_byte != start_byte)
		shift_out(gpio, start_byte, 8);

	gpio->start_byte = start_byte;
	shift_out(gpio, (value & 0xf0) << 8 | (value & 0x0f) << 4, 16);
	parlcd_lines_set(gpio, CLOCK, 0);
	bus->writes++;
}

static void deselect(struct parlcd_gpio *gpio)
{
	parlcd_wait_until(parlcd_lines_settle(gpio) + gpio->bus->timing.address_hold);
	parlcd_lines_set(gpio, SELECT, 0);
	parlcd_wait_until(parlcd_lines_settle(gpio) + gpio->bus->timing.address_setup);
	gpio->start_byte = 0;
}

static void serial_park(struct parlcd_bus *bus)
{
	deselect(bus->wire_data);
	parlcd_lines_confirm(bus->wire_data);
}

static void serial_redrive(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;

	gpio->clock_tick = ktime_get_resolution_ns() + 1;
	gpio->active &= SELECT | BIT(LINE_RESET) | BIT(LINE_BACKLIGHT);
	parlcd_lines_drive(gpio, gpio->wired);
	deselect(gpio);
}

const struct parlcd_wire parlcd_serial_wire = {
	.probe = parlcd_serial_probe,
	.write = serial_write,
	.park = serial_park,
	.redrive = serial_redrive,
	.reclaim = parlcd_gpio_reclaim,
	.lower = parlcd_gpio_lower,
	.ground = parlcd_gpio_ground,
	.reset = parlcd_gpio_reset,
	.light = parlcd_gpio_light,
};

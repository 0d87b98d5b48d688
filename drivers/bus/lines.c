// SPDX-License-Identifier: GPL-2.0
/* Sets of GPIO lines, and the clock that their edges are timed by. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/math64.h>
#include <linux/timekeeping.h>

#include "internal.h"

/* A shorter wait is spun: two context switches and a timer would cost about as much. */
#define SLEEP_THRESHOLD_NS	30000
/* A sleep may last this fraction longer, so that timers can be merged. */
#define SLEEP_SLACK_DIVISOR	16

static noinline void set_together(struct parlcd_bus *bus, unsigned long lines, unsigned long active)
{
	struct gpio_desc *descs[LINE_COUNT];
	unsigned long values = 0;
	unsigned int count = 0;
	unsigned int line;

	for_each_set_bit(line, &lines, LINE_COUNT) {
		values |= ((active >> line) & 1) << count;
		descs[count++] = bus->line[line];
	}

	parlcd_bus_fail(bus, gpiod_set_array_value_cansleep(count, descs, NULL, &values));
	bus->line_changes += count;
}

/* Changes the lines in @mask that differ from @active, in one access on an expander. */
void parlcd_lines_set(struct parlcd_bus *bus, unsigned long mask, unsigned long active)
{
	unsigned long changed = (bus->active ^ active) & mask & bus->wired;

	bus->active ^= changed;

	/* A strobe's edges are what no busy time hides, so they take gpiolib's shortest way. */
	if (is_power_of_2(changed) && !(changed & bus->sleeping)) {
		gpiod_set_value(bus->line[__ffs(changed)], !!(active & changed));
		bus->line_changes++;
	} else if (changed) {
		set_together(bus, changed, active);
	}
}

/* Reads a line for the sake of the access, which fails if the chip has stopped answering. */
void parlcd_lines_check(struct parlcd_bus *bus)
{
	int level = gpiod_get_value_cansleep(bus->line[LINE_STROBE]);

	if (level < 0)
		parlcd_bus_fail(bus, level);
}

/*
 * Returns a moment by which every change made so far has reached its pin.
 *
 * The Pi 5's GPIO is behind PCIe, which delays and bunches writes however long
 * the CPU waits between them, but a read cannot overtake them. An expander has
 * finished when its call returns. The clock may be almost a tick behind, and a
 * tick is a whole microsecond on the first Pis.
 */
u64 parlcd_lines_settle(struct parlcd_bus *bus)
{
	if (!parlcd_strobe_can_sleep(bus))
		gpiod_get_raw_value(bus->line[LINE_STROBE]);

	return ktime_get_ns() + bus->clock_tick;
}

/* Makes the lines in @mask outputs at their recorded levels, whatever state they are in. */
void parlcd_lines_drive(struct parlcd_bus *bus, unsigned long mask)
{
	unsigned int line;

	mask &= bus->wired;
	for_each_set_bit(line, &mask, LINE_COUNT)
		parlcd_bus_fail(bus, gpiod_direction_output(bus->line[line],
							    test_bit(line, &bus->active)));
}

void parlcd_lines_release_data(struct parlcd_bus *bus)
{
	unsigned long data = bus->wired & DATA_LINES;
	unsigned int line;

	for_each_set_bit(line, &data, LINE_COUNT)
		parlcd_bus_fail(bus, gpiod_direction_input(bus->line[line]));
}

/* Returns DB7 to DB0, with zeroes for lines that are not wired. */
u8 parlcd_lines_sample(struct parlcd_bus *bus)
{
	unsigned int first = __ffs(bus->wired);
	unsigned long values = 0;

	parlcd_bus_fail(bus, gpiod_get_array_value_cansleep(LINE_RS - first, &bus->line[first],
							    NULL, &values));
	return values << first;
}

void parlcd_wait_until(u64 moment)
{
	s64 left = moment - ktime_get_ns();

	if (left > SLEEP_THRESHOLD_NS) {
		unsigned long us = div_u64(left + NSEC_PER_USEC - 1, NSEC_PER_USEC);

		usleep_range(us, us + us / SLEEP_SLACK_DIVISOR);
		return;
	}

	/* Not ndelay(): it overshoots by a sixth on arm64, and to a whole us on 32-bit ARM. */
	while (left > 0) {
		cpu_relax();
		left = moment - ktime_get_ns();
	}
}

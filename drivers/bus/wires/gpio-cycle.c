// SPDX-License-Identifier: GPL-2.0
/*
 * One strobe of the bus, drawn with every line active high:
 *
 *                 address_setup   strobe_active   hold
 *                 |<--------->|<--------------->|<-->|
 *   RS, selects  -X==================================X--
 *   data         -X==================================X--
 *                              _________________
 *   strobe       _____________|                 |_______
 *                                               ^ latched, once the chip is ready
 *
 * The lines are set while the chip is still busy with the byte before, so the
 * GPIO calls hide inside that wait. Each time is a minimum: being preempted
 * only makes it longer.
 */

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "gpio.h"

/* A 74LVC4245 class transceiver turns round in about 10 ns; this leaves a margin. */
#define TRANSCEIVER_TURN_NS	50

/*
 * Busy times run from latch to latch, so a strobe may start a little early. This is
 * less than any default busy time's margin, in case a chip minds the first edge.
 */
#define STROBE_LEAD_NS		750

/* Reading a line back, and then the clock, takes longer than this on any processor. */
#define SETTLE_NS		20

/* Returns the select and strobe lines that reach @chips. */
static unsigned long lines_for(const struct parlcd_gpio *gpio, unsigned long chips)
{
	unsigned long lines = 0;
	unsigned int chip;

	parlcd_for_each_bit(chip, chips)
		lines |= gpio->select[chip];

	return lines;
}

/* On a fast module most waits are over before they begin, and reading the clock is not free. */
static __always_inline void wait_until(struct parlcd_gpio *gpio, u64 moment)
{
	if (moment > gpio->now)
		gpio->now = parlcd_wait_until(moment);
}

static void wait_for_hold(struct parlcd_gpio *gpio)
{
	const struct parlcd_bus_timing *t = &gpio->bus->timing;
	u32 hold = max(t->address_hold, t->data_hold);

	if (hold > SETTLE_NS)
		wait_until(gpio, gpio->bus->strobe_ended + hold);
}

/* Returns from when a strobe may start, as far as these lines go. */
static __always_inline u64 set_address(struct parlcd_gpio *gpio, unsigned long lines)
{
	parlcd_lines_set(gpio, ADDRESS_LINES, lines);
	if (gpio->unsettled & ADDRESS_LINES)
		parlcd_lines_settle(gpio);

	return gpio->address_set_at + gpio->bus->timing.address_setup;
}

static __always_inline u64 start_strobe(struct parlcd_gpio *gpio, unsigned long strobes,
					u64 not_before)
{
	struct parlcd_bus *bus = gpio->bus;

	wait_until(gpio, max(not_before, bus->strobe_ended + bus->timing.strobe_idle));

	/* After a failure the other lines may be wrong, even as to who drives the bus. */
	if (!bus->err)
		parlcd_lines_set(gpio, STROBE_LINES, strobes);

	return parlcd_lines_settle(gpio);
}

static __always_inline void end_strobe(struct parlcd_gpio *gpio)
{
	parlcd_lines_set(gpio, STROBE_LINES, 0);
	gpio->bus->strobe_ended = parlcd_lines_settle(gpio);
}

/* Each driver lets go before the next one starts: the host, the transceiver, the module. */
static void turn_to_read(struct parlcd_gpio *gpio)
{
	if (gpio->data_is_input)
		return;

	gpio->data_is_input = true;
	parlcd_lines_release_data(gpio);
	if (gpio->bus->err)
		return;

	parlcd_lines_set(gpio, BIT(LINE_DIR), BIT(LINE_DIR));
	parlcd_wait_until(parlcd_lines_settle(gpio) + TRANSCEIVER_TURN_NS);
}

static void turn_to_write(struct parlcd_gpio *gpio, u8 value)
{
	struct parlcd_bus *bus = gpio->bus;

	if (bus->err)
		return;

	parlcd_wait_until(bus->strobe_ended + bus->timing.read_release);
	parlcd_lines_set(gpio, BIT(LINE_RW) | BIT(LINE_DIR), 0);
	parlcd_wait_until(parlcd_lines_settle(gpio) + TRANSCEIVER_TURN_NS);
	if (bus->err)
		return;

	gpio->active = (gpio->active & ~DATA_LINES) | value;
	parlcd_lines_drive(gpio, DATA_LINES);
	gpio->data_is_input = false;
}

static void gpio_write(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value, u64 ready_at)
{
	const struct parlcd_bus_timing *t = &bus->timing;
	struct parlcd_gpio *gpio = bus->wire_data;
	unsigned long lines = lines_for(gpio, chips) | (rs ? BIT(LINE_RS) : 0) | value;
	u64 lead_at = ready_at - min_t(u64, ready_at, STROBE_LEAD_NS);
	u64 set_up_at, started_at;

	cond_resched();
	wait_for_hold(gpio);
	if (gpio->data_is_input)
		turn_to_write(gpio, value);
	if (bus->err)
		return;

	/* An expander sets both at once. Data is timed from the strobe, which is settled anyway. */
	if (gpio->sleeping)
		parlcd_lines_set(gpio, ADDRESS_LINES | DATA_LINES, lines);
	set_up_at = set_address(gpio, lines);
	parlcd_lines_set(gpio, DATA_LINES, lines);

	started_at = start_strobe(gpio, lines, max(set_up_at, lead_at));
	wait_until(gpio, max(started_at + max(t->strobe_active, t->data_setup), ready_at));
	end_strobe(gpio);
	bus->writes++;
}

static u8 gpio_read(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 ready_at)
{
	const struct parlcd_bus_timing *t = &bus->timing;
	struct parlcd_gpio *gpio = bus->wire_data;
	unsigned long lines = gpio->select[chip] | (rs ? BIT(LINE_RS) : 0) | BIT(LINE_RW);
	unsigned long strobes = bus->spec->protocol == PARLCD_BUS_8080 ? BIT(LINE_RD) : lines;
	u64 set_up_at, started_at;
	u8 value;

	cond_resched();
	wait_for_hold(gpio);
	turn_to_read(gpio);
	if (bus->err)
		return 0;

	set_up_at = set_address(gpio, lines);
	started_at = start_strobe(gpio, strobes, max(set_up_at, ready_at));
	wait_until(gpio, started_at + max(t->strobe_active, t->read_access));
	value = parlcd_lines_sample(gpio);
	end_strobe(gpio);
	bus->reads++;

	return value;
}

/* Leaves the bus facing the module with no chip selected, where noise on a strobe does least. */
static void deselect(struct parlcd_gpio *gpio)
{
	wait_for_hold(gpio);
	if (gpio->data_is_input)
		turn_to_write(gpio, 0);
	parlcd_lines_set(gpio, CS_LINES, 0);
}

static void gpio_park(struct parlcd_bus *bus)
{
	deselect(bus->wire_data);
	parlcd_lines_confirm(bus->wire_data);
}

static void gpio_redrive(struct parlcd_bus *bus)
{
	const struct parlcd_bus_timing *t = &bus->timing;
	struct parlcd_gpio *gpio = bus->wire_data;

	/* The kernel may have changed its clock source since the last time. */
	gpio->clock_tick = ktime_get_resolution_ns() + 1;
	gpio->active &= DATA_LINES | BIT(LINE_RS) | BIT(LINE_RESET) | BIT(LINE_BACKLIGHT);

	/* The module, then the transceiver, must have let go before the host drives data. */
	parlcd_lines_drive(gpio, STROBE_LINES);
	bus->strobe_ended = parlcd_lines_settle(gpio);
	parlcd_wait_until(bus->strobe_ended + max(t->address_hold, t->read_release));
	if (bus->err)
		return;

	parlcd_lines_drive(gpio, ADDRESS_LINES | BIT(LINE_DIR) | BIT(LINE_RESET) |
			   BIT(LINE_BACKLIGHT));
	gpio->data_is_input = true;
	deselect(gpio);
}

const struct parlcd_wire parlcd_gpio_wire = {
	.probe = parlcd_gpio_probe,
	.write = gpio_write,
	.read = gpio_read,
	.park = gpio_park,
	.redrive = gpio_redrive,
	.reclaim = parlcd_gpio_reclaim,
	.lower = parlcd_gpio_lower,
	.ground = parlcd_gpio_ground,
	.reset = parlcd_gpio_reset,
	.light = parlcd_gpio_light,
};

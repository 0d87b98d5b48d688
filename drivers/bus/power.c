// SPDX-License-Identifier: GPL-2.0
/* The module's supply and its reset line. */

#include <linux/export.h>
#include <linux/limits.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "internal.h"

static void pause_us(struct parlcd_bus *bus, u32 us)
{
	parlcd_wait_until(parlcd_lines_settle(bus) + (u64)us * NSEC_PER_USEC);
}

/**
 * parlcd_bus_power_on() - switch the supply on if it is off, and pulse reset
 * @bus: the bus
 *
 * May be called again to recover from a fault. As with a transfer, the result
 * comes from parlcd_bus_finish().
 */
void parlcd_bus_power_on(struct parlcd_bus *bus)
{
	const struct parlcd_bus_spec *spec = bus->spec;

	parlcd_bus_redrive(bus);
	if (bus->supply && !bus->powered && !bus->err) {
		parlcd_bus_fail(bus, regulator_enable(bus->supply));
		bus->powered = !bus->err;
	}
	if (bus->err)
		return;

	/* Even a supply that we do not switch may have only just come back. */
	pause_us(bus, spec->power_on_us);

	/* Reset is only ever pulsed: it stops the scan, and standing DC harms the glass. */
	if (bus->line[LINE_RESET]) {
		parlcd_lines_set(bus, BIT(LINE_RESET), BIT(LINE_RESET));
		pause_us(bus, spec->reset_pulse_us);
		parlcd_lines_set(bus, BIT(LINE_RESET), 0);
		pause_us(bus, spec->reset_recovery_us);
	}
}
EXPORT_SYMBOL_GPL(parlcd_bus_power_on);

/* A supply behind a dead bus stays on, and is tried again at the next call or at unbind. */
void parlcd_supply_off(void *data)
{
	struct parlcd_bus *bus = data;

	if (bus->powered && !regulator_disable(bus->supply))
		bus->powered = false;
}

/**
 * parlcd_bus_power_off() - let the last command finish, and switch the supply off
 * @bus: the bus, after parlcd_bus_finish()
 *
 * RS and the data lines are left low, since a Pi keeps driving a line that has
 * been released. Does no harm if the supply is off already.
 */
void parlcd_bus_power_off(struct parlcd_bus *bus)
{
	parlcd_wait_until(parlcd_cycle_ready_at(bus, ULONG_MAX));

	if (!bus->data_is_input)
		parlcd_lines_set(bus, DATA_LINES | BIT(LINE_RS), 0);
	parlcd_lines_settle(bus);
	bus->err = 0;

	parlcd_supply_off(bus);
}
EXPORT_SYMBOL_GPL(parlcd_bus_power_off);

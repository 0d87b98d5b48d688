// SPDX-License-Identifier: GPL-2.0
/* The module's supply, its reset line and its backlight. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/time64.h>

#include "internal.h"

/* A supply behind a dead bus stays on, and is tried again at the next call or at unbind. */
static void supply_off(void *data)
{
	struct parlcd_bus *bus = data;

	if (bus->powered && !regulator_disable(bus->supply))
		bus->powered = false;
}

static int get_supply(struct parlcd_bus *bus)
{
	if (!device_property_present(bus->dev, "power-supply"))
		return 0;

	bus->supply = devm_regulator_get_optional(bus->dev, "power");
	if (IS_ERR(bus->supply))
		return dev_err_probe(bus->dev, PTR_ERR(bus->supply),
				     "power-supply cannot be had; allowed: a regulator's phandle\n");

	return devm_add_action_or_reset(bus->dev, supply_off, bus);
}

static int get_backlight(struct parlcd_bus *bus)
{
	if (!device_property_present(bus->dev, "backlight"))
		return 0;

	bus->backlight = devm_of_find_backlight(bus->dev);
	if (IS_ERR_OR_NULL(bus->backlight))
		return dev_err_probe(bus->dev, PTR_ERR_OR_ZERO(bus->backlight) ?: -EINVAL,
				     "backlight cannot be had; allowed: a backlight's phandle\n");

	return 0;
}

int parlcd_power_get(struct parlcd_bus *bus)
{
	return get_backlight(bus) ?: get_supply(bus);
}

static void hold_reset(struct parlcd_bus *bus, bool active, u32 us)
{
	parlcd_wait_until(bus->wire->reset(bus, active) + (u64)us * NSEC_PER_USEC);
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

	bus->awake = true;
	parlcd_bus_redrive(bus);
	if (bus->supply && !bus->powered && !bus->err) {
		parlcd_bus_fail(bus, regulator_enable(bus->supply));
		bus->powered = !bus->err;
	}
	if (bus->err)
		return;

	/* Even a supply that we do not switch may have only just come back. */
	hold_reset(bus, false, spec->power_on_us);

	/* Reset is only ever pulsed: it stops the scan, and standing DC harms the glass. */
	if (bus->has_reset) {
		hold_reset(bus, true, spec->reset_pulse_us);
		hold_reset(bus, false, spec->reset_recovery_us);
	}
}
EXPORT_SYMBOL_GPL(parlcd_bus_power_on);

/**
 * parlcd_bus_power_off() - end a sequence, let its last command finish, and cut the supply
 * @bus: the bus; no harm is done if its supply is off already
 *
 * Return: as parlcd_bus_finish().
 */
int parlcd_bus_power_off(struct parlcd_bus *bus)
{
	int err = parlcd_bus_finish(bus);

	bus->wire->lower(bus, parlcd_bus_ready_at(bus, BIT(bus->chips) - 1));
	bus->err = 0;
	supply_off(bus);

	/* Unless the supply has gone, a failure may have left the display on. */
	if (!err || (bus->supply && !bus->powered))
		bus->awake = false;

	return err;
}
EXPORT_SYMBOL_GPL(parlcd_bus_power_off);

/* Works while the chips fail. A wire may hold the change back until the sequence ends. */
int parlcd_bus_light(struct parlcd_bus *bus, bool lit)
{
	int err = bus->wire->light(bus, lit);

	if (lit)
		backlight_enable(bus->backlight);
	else
		backlight_disable(bus->backlight);

	if (!err)
		WRITE_ONCE(bus->lit, lit);

	return err;
}
EXPORT_SYMBOL_GPL(parlcd_bus_light);

/* Switches off after a probe's test of the chips, logs any failure, and returns its result. */
int parlcd_bus_end_probe(struct parlcd_bus *bus)
{
	int err = parlcd_bus_power_off(bus);

	if (err == ERR_STUCK_BUSY)
		return dev_err_probe(bus->dev, -ENODEV,
				     "no panel answers: the status reads busy; check the supply and wiring\n");
	if (err == ERR_NO_ANSWER)
		return dev_err_probe(bus->dev, -ENODEV,
				     "no panel answers: chip %u does not read back; check the supply and wiring\n",
				     bus->silent_chip);

	return err ? dev_err_probe(bus->dev, err, "cannot reach the panel\n") : 0;
}
EXPORT_SYMBOL_GPL(parlcd_bus_end_probe);

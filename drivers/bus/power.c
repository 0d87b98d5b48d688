// SPDX-License-Identifier: GPL-2.0
/* Switching a module on and off, its reset line and its backlight. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "internal.h"

int parlcd_backlight_get(struct parlcd_bus *bus)
{
	if (!device_property_present(bus->dev, "backlight"))
		return 0;

	bus->backlight = devm_of_find_backlight(bus->dev);
	if (IS_ERR_OR_NULL(bus->backlight))
		return dev_err_probe(bus->dev, PTR_ERR_OR_ZERO(bus->backlight) ?: -EINVAL,
				     "backlight cannot be had; allowed: a backlight's phandle\n");

	return 0;
}

void parlcd_hold_reset(struct parlcd_bus *bus, bool active, u32 us)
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
	bool in_reset = false;

	if (bus->supply && !bus->powered)
		in_reset = parlcd_supply_on(bus);
	else
		bus->wire->reclaim(bus);

	bus->awake = !bus->supply || bus->powered;
	if (bus->err)
		return;

	/* Even a supply that we do not switch may have only just come back. */
	parlcd_hold_reset(bus, in_reset, spec->power_on_us);

	/* With power, reset is only pulsed: it stops the scan, and standing DC harms the glass. */
	if (bus->has_reset) {
		parlcd_hold_reset(bus, true, spec->reset_pulse_us);
		parlcd_hold_reset(bus, false, spec->reset_recovery_us);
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

	mutex_lock(&bus->supply_lock);
	bus->wire->lower(bus, parlcd_bus_ready_at(bus, BIT(bus->chips) - 1));
	bus->err = 0;
	mutex_unlock(&bus->supply_lock);
	parlcd_supply_off(bus);

	/* Unless the supply has gone, a failure may have left the display on. */
	if (!err || (bus->supply && !bus->powered))
		bus->awake = false;

	return err;
}
EXPORT_SYMBOL_GPL(parlcd_bus_power_off);

/* Works while the chips fail. A wire may hold the change back until the sequence ends. */
int parlcd_bus_light(struct parlcd_bus *bus, bool lit)
{
	int err;

	mutex_lock(&bus->supply_lock);
	err = bus->wire->light(bus, lit);
	mutex_unlock(&bus->supply_lock);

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

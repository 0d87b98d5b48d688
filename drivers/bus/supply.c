// SPDX-License-Identifier: GPL-2.0
/*
 * A switched supply, and the lines that must follow it.
 *
 * A high line feeds a module that has no supply, so all are then grounded. With a supply,
 * that would hold the module in reset, and on an 8080 bus make it drive the data lines. The
 * lines therefore follow the regulator itself, which others may switch or keep on.
 *
 * The notifier runs under the regulator's lock, so no regulator call is made under ours.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "internal.h"

/* A module runs on from its capacitors. Assumed: 2 mA take 10 uF from 5 V to 1 V in this time. */
#define SUPPLY_FALL_MS	20

/* A regulator with no switch reports being disabled too, so this asks whether it is off. */
static void ground_if_off(struct work_struct *work)
{
	struct parlcd_bus *bus = container_of(work, struct parlcd_bus, ground_work.work);
	bool off;

	mutex_lock(&bus->supply_lock);
	bus->supply_rose = false;
	mutex_unlock(&bus->supply_lock);

	off = regulator_is_enabled(bus->supply) == 0;

	mutex_lock(&bus->supply_lock);
	if (off && !bus->supply_rose && !bus->powered && !bus->grounded) {
		int err = bus->err;

		if (bus->wire->ground)
			bus->wire->ground(bus);
		bus->grounded = true;
		bus->err = err;
	}
	mutex_unlock(&bus->supply_lock);
}

static void ground_now_if_off(struct parlcd_bus *bus)
{
	schedule_delayed_work(&bus->ground_work, 0);
	flush_delayed_work(&bus->ground_work);
}

/* The kernel gives no warning that a supply is about to rise, so this must not be put off. */
static void leave_ground(struct parlcd_bus *bus)
{
	int err = bus->err;

	bus->wire->reclaim(bus);
	if (bus->has_reset) {
		parlcd_hold_reset(bus, true, bus->spec->reset_pulse_us);
		parlcd_hold_reset(bus, false, 0);
	}
	bus->grounded = false;
	bus->err = err;
}

static int supply_changed(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct parlcd_bus *bus = container_of(notifier, struct parlcd_bus, supply_notifier);

	mutex_lock(&bus->supply_lock);
	if (event & REGULATOR_EVENT_ENABLE) {
		bus->supply_rose = true;
		if (bus->grounded)
			leave_ground(bus);
	} else if ((event & REGULATOR_EVENT_DISABLE) && !bus->powered) {
		schedule_delayed_work(&bus->ground_work, msecs_to_jiffies(SUPPLY_FALL_MS));
	}
	mutex_unlock(&bus->supply_lock);

	return NOTIFY_OK;
}

static void let_go(struct parlcd_bus *bus)
{
	mutex_lock(&bus->supply_lock);
	bus->powered = false;
	mutex_unlock(&bus->supply_lock);

	msleep(SUPPLY_FALL_MS);
	ground_now_if_off(bus);
}

/* Makes the lines idle, then enables the supply. Returns whether reset is still held. */
bool parlcd_supply_on(struct parlcd_bus *bus)
{
	bool was_grounded;

	mutex_lock(&bus->supply_lock);
	was_grounded = bus->grounded;
	bus->grounded = false;
	bus->powered = true;
	mutex_unlock(&bus->supply_lock);

	bus->wire->reclaim(bus);
	if (!bus->err)
		parlcd_bus_fail(bus, regulator_enable(bus->supply));
	if (bus->err)
		let_go(bus);

	return was_grounded;
}

/* A supply behind a dead bus stays on, and is tried again at the next call or at unbind. */
void parlcd_supply_off(struct parlcd_bus *bus)
{
	if (bus->powered && !regulator_disable(bus->supply))
		let_go(bus);
}

int parlcd_supply_get(struct parlcd_bus *bus)
{
	if (!device_property_present(bus->dev, "power-supply"))
		return 0;

	bus->supply = devm_regulator_get_optional(bus->dev, "power");
	if (IS_ERR(bus->supply))
		return dev_err_probe(bus->dev, PTR_ERR(bus->supply),
				     "power-supply cannot be had; allowed: a regulator's phandle\n");

	return 0;
}

static void stop_following(void *data)
{
	struct parlcd_bus *bus = data;

	parlcd_supply_off(bus);
	regulator_unregister_notifier(bus->supply, &bus->supply_notifier);
	flush_delayed_work(&bus->ground_work);
}

/* Has the lines, which the wire has just taken, follow the supply until unbind. */
int parlcd_supply_follow(struct parlcd_bus *bus)
{
	int err;

	if (!bus->supply)
		return 0;

	INIT_DELAYED_WORK(&bus->ground_work, ground_if_off);
	bus->supply_notifier.notifier_call = supply_changed;
	err = regulator_register_notifier(bus->supply, &bus->supply_notifier);
	if (err)
		return err;

	ground_now_if_off(bus);
	return devm_add_action_or_reset(bus->dev, stop_following, bus);
}

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_BUS_INTERNAL_H
#define PARLCD_BUS_INTERNAL_H

#include "wire.h"

#define MAX_BUSY_NS	1000000
#define NOT_PROVEN	U32_MAX

struct parlcd_bus *parlcd_bus_of(struct device *dev);
int parlcd_backlight_get(struct parlcd_bus *bus);
int parlcd_supply_get(struct parlcd_bus *bus);
int parlcd_supply_follow(struct parlcd_bus *bus);
bool parlcd_supply_on(struct parlcd_bus *bus);
void parlcd_supply_off(struct parlcd_bus *bus);
void parlcd_hold_reset(struct parlcd_bus *bus, bool active, u32 us);
void parlcd_bus_set_pace(struct parlcd_bus *bus, u32 ns, bool polling);
u64 parlcd_bus_ready_at(const struct parlcd_bus *bus, unsigned int chips);
void parlcd_bus_mark_busy(struct parlcd_bus *bus, unsigned int chips, u32 busy_ns);
int parlcd_check_chips(struct parlcd_worker *worker);
void parlcd_trial_run(struct parlcd_worker *worker);

static inline bool parlcd_may_transfer(struct parlcd_bus *bus)
{
	if (READ_ONCE(bus->cancelled) && !bus->unbreakable)
		parlcd_bus_fail(bus, -ECANCELED);

	return !bus->err;
}

/* The word for a fault in the state file. */
static inline const char *parlcd_fault_name(int err)
{
	if (err == ERR_STUCK_BUSY)
		return "stuck-busy";

	return err == ERR_NO_ANSWER ? "no-answer" : "unreachable";
}

/* Whether the status must be read around every byte at a pace. */
static inline bool parlcd_must_poll(const struct parlcd_bus *bus, u32 ns)
{
	return bus->readable && (bus->always_poll || ns < READ_ONCE(bus->proven_ns));
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Between transfers, which know the chips, and a wire, which carries their bytes. */
#ifndef PARLCD_WIRE_H
#define PARLCD_WIRE_H

#include <linux/bitops.h>

#include <parlcd/bus.h>

/* The module's own faults, as errors that no GPIO, adapter or supply gives. */
#define ERR_STUCK_BUSY		(-ETIME)
#define ERR_NO_ANSWER		(-ENOMEDIUM)

/**
 * struct parlcd_wire - a way to carry bytes to a module
 * @probe: takes what the node lists, sets the bus's flags, and logs what is wrong
 * @write: has the chips latch one strobe, no sooner than @ready_at
 * @read: reads one strobe, starting no sooner than @ready_at; only on a readable bus
 * @park: delivers all that has been written, and leaves the lines idle
 * @redrive: puts every line in its idle state and the light in its own, trusting nothing
 * @lower: from @ready_at on, leaves the lines low, for the supply to go off
 * @reset: drives reset if there is one; returns the CLOCK_MONOTONIC time by which
 *	that and every earlier change has arrived
 * @light: switches the backlight if there is one, by the next @park; may return an error
 *
 * @write and @read set the bus's strobe_ended. Each @ready_at is such a moment plus
 * a busy time, so both are on the wire's own clock, in ns, which need only never run
 * fast. A wire may thus queue its strobes, and count their time in transit as the wait.
 *
 * Failures go to parlcd_bus_fail().
 */
struct parlcd_wire {
	int (*probe)(struct parlcd_bus *bus);
	void (*write)(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value, u64 ready_at);
	u8 (*read)(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 ready_at);
	void (*park)(struct parlcd_bus *bus);
	void (*redrive)(struct parlcd_bus *bus);
	void (*lower)(struct parlcd_bus *bus, u64 ready_at);
	u64 (*reset)(struct parlcd_bus *bus, bool active);
	int (*light)(struct parlcd_bus *bus, bool lit);
};

extern const struct parlcd_wire parlcd_gpio_wire, parlcd_serial_wire, parlcd_pcf8574_wire;

/* for_each_set_bit() calls a function for each bit, unless the size is a constant. */
#define parlcd_for_each_bit(bit, mask) \
	for (unsigned long rest_ = (mask); rest_ && ((bit) = __ffs(rest_), 1); rest_ &= rest_ - 1)

/* Waits for a moment on CLOCK_MONOTONIC, and returns a time that has come. */
u64 parlcd_wait_until(u64 moment);

static inline void parlcd_bus_fail(struct parlcd_bus *bus, int err)
{
	if (!bus->err)
		bus->err = err;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Between transfers, which know the chips, and a wire, which carries their bytes. */
#ifndef PARLCD_WIRE_H
#define PARLCD_WIRE_H

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>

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
 * @reclaim: does the same at a start or after a failure, when an expander may have restarted
 * @lower: from @ready_at on, takes those lines low that a running module does not mind
 * @ground: optional; takes the rest low, once the supply has gone. @reclaim undoes that,
 *	except for reset.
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
	void (*reclaim)(struct parlcd_bus *bus);
	void (*lower)(struct parlcd_bus *bus, u64 ready_at);
	void (*ground)(struct parlcd_bus *bus);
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

/* I2C adapters differ in how they report a missing acknowledge. */
static inline int parlcd_expander_error(int ret)
{
	return ret == -ENXIO || ret == -EREMOTEIO ? ERR_NO_ANSWER : min(ret, 0);
}

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * Reading from the chips, and when to. Turning the data lines round takes longer than
 * most bytes keep a chip busy, so the status is read only where that buys something:
 *
 * - after a slow command, whose time is a worst case;
 * - in a check, which also times the chip against the pace;
 * - around every byte, until a check has shown that the chip keeps up.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/ktime.h>

#include <parlcd/trace.h>
#include <parlcd/worker.h>

#include "internal.h"

/* Several times the longest that any of these chips is busy: 10 ms, an HD44780 at power-on. */
#define POLL_TIMEOUT_NS		(50 * NSEC_PER_MSEC)
/* Longer than any ordinary byte takes. Past it, polls are spaced out and the CPU sleeps. */
#define POLL_EAGER_NS		(100 * NSEC_PER_USEC)
#define POLL_INTERVAL_NS	(200 * NSEC_PER_USEC)
/* Lines that float high. No chip has this status, though a T6963C's tests would pass it. */
#define FLOATING_HIGH		0xff
/* A chip is timed a little ahead of its deadline, since a read may come later than a write. */
#define TIMING_LEAD_NS		250
/* The wire waits out the last of that. Coming more than this after it proves nothing. */
#define TIMING_WINDOW_NS	(5 * NSEC_PER_USEC)
#define TIMING_ATTEMPTS		3

static u8 read_byte(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 not_before)
{
	u8 value = bus->wire->read(bus, chip, rs, not_before);

	if (bus->is_4bit)
		value |= bus->wire->read(bus, chip, rs, 0) >> 4;

	trace_parlcd_read(bus, BIT(chip), rs, value, 1 + bus->is_4bit);
	return value;
}

/**
 * parlcd_bus_read() - read a byte, once the chip's busy time or a poll says it is ready
 * @bus: the bus
 * @chip: the chip's number, not a mask
 * @rs: the level of the RS line
 * @busy_ns: how long the read keeps it busy; scaled along with parlcd,busy-ns
 *
 * Return: the byte, or 0 after a failure. Reading a write-only bus is one.
 */
u8 parlcd_bus_read(struct parlcd_bus *bus, unsigned int chip, bool rs, u32 busy_ns)
{
	u8 value;

	if (!bus->readable)
		parlcd_bus_fail(bus, -EPERM);
	if (!parlcd_may_transfer(bus))
		return 0;

	value = read_byte(bus, chip, rs, bus->ready_at[chip]);
	if (busy_ns)
		parlcd_bus_mark_busy(bus, BIT(chip), busy_ns);
	return value;
}
EXPORT_SYMBOL_GPL(parlcd_bus_read);

/* Fails the sequence unless a chip, given by its number, has read back what it was sent. */
void parlcd_bus_expect(struct parlcd_bus *bus, unsigned int chip, bool answered)
{
	if (!answered && !bus->err) {
		bus->err = ERR_NO_ANSWER;
		bus->silent_chip = chip;
	}
}
EXPORT_SYMBOL_GPL(parlcd_bus_expect);

/* Returns whether the first read, at @earliest, found the chip ready. */
static bool poll_chip(struct parlcd_bus *bus, unsigned int chip,
		      const struct parlcd_bus_status *status, u64 earliest)
{
	u64 began = ktime_get_ns();
	bool driven = false, first;

	for (first = true; parlcd_may_transfer(bus); first = false) {
		/* Taken before the read, so that being preempted cannot pass for a time-out. */
		u64 now = first ? began : ktime_get_ns();
		u8 value = read_byte(bus, chip, status->rs, earliest);

		if (value != FLOATING_HIGH &&
		    ((value & status->mask) == status->ready || (value & status->also_ready))) {
			bus->ready_at[chip] = bus->strobe_ended + status->lag_ns;
			bus->slow_chips &= ~BIT(chip);
			return first;
		}

		driven |= value != FLOATING_HIGH;
		if (now - began > POLL_TIMEOUT_NS) {
			parlcd_bus_expect(bus, chip, driven);
			parlcd_bus_fail(bus, ERR_STUCK_BUSY);
		} else if (now - began > POLL_EAGER_NS) {
			parlcd_wait_until(now + POLL_INTERVAL_NS);
		}
	}

	return false;
}

/* A slow command's time is a guess, so its deadline counts only when well past. */
static bool may_be_busy(const struct parlcd_bus *bus, unsigned int chip)
{
	return (bus->slow_chips & BIT(chip)) &&
	       ktime_get_ns() < 2 * bus->ready_at[chip] - bus->written_at[chip];
}

/**
 * parlcd_bus_poll() - ask chips when they are ready, if that is safer or quicker than waiting
 * @bus: the bus; nothing happens if it is write-only
 * @chips: a bit for each chip; they are read one by one
 * @status: how to ask
 */
void parlcd_bus_poll(struct parlcd_bus *bus, unsigned int chips,
		     const struct parlcd_bus_status *status)
{
	unsigned int chip;

	if (!bus->readable || !(bus->polling || (chips & bus->slow_chips)))
		return;

	parlcd_for_each_bit(chip, chips)
		if (bus->polling || may_be_busy(bus, chip))
			poll_chip(bus, chip, status, bus->written_at[chip] + status->earliest_ns);
}
EXPORT_SYMBOL_GPL(parlcd_bus_poll);

/**
 * parlcd_bus_fetch() - read a byte of RAM, and see whether the chip keeps the pace
 * @bus: the bus
 * @chip: the chip's number
 * @status: how to ask whether it is ready; the other level of RS reads the RAM
 *
 * A read keeps a chip busy for as long as a write. Unlike a write it leaves the data
 * lines turned, so that the status can be read at the very deadline on any wire.
 *
 * Return: as parlcd_bus_read(). The chip is ready again.
 */
u8 parlcd_bus_fetch(struct parlcd_bus *bus, unsigned int chip,
		    const struct parlcd_bus_status *status)
{
	u64 deadline;
	u8 value;

	parlcd_bus_poll(bus, BIT(chip), status);
	value = parlcd_bus_read(bus, chip, !status->rs, 0);

	/* A sleep would end too late. The status's lag holds up only reads, so is left out. */
	deadline = bus->strobe_ended + bus->pace_ns - TIMING_LEAD_NS;
	while (!bus->err && ktime_get_ns() + TIMING_WINDOW_NS < deadline)
		cpu_relax();

	bus->mistimed |= ktime_get_ns() > deadline + TIMING_WINDOW_NS;
	bus->late |= !poll_chip(bus, chip, status, deadline);
	return value;
}
EXPORT_SYMBOL_GPL(parlcd_bus_fetch);

/**
 * parlcd_check_chips() - see that the chips are there, and whether they keep the pace
 * @worker: a worker, without its lock, whose panel is running on a readable bus
 *
 * Return: an error, 0, or 1 if they are too slow for a pace at which bytes were sent.
 */
int parlcd_check_chips(struct parlcd_worker *worker)
{
	struct parlcd_bus *bus = worker->bus;
	bool trusted = !parlcd_must_poll(bus, bus->pace_ns);
	unsigned int attempts = TIMING_ATTEMPTS;
	int err;

	bus->polling = true;
	bus->late = false;
	do {
		bus->mistimed = false;
		err = worker->ops->check(worker, false);
		if (err)
			return err;
	} while (bus->mistimed && !bus->late && --attempts);

	/* A chip on the edge would lose bytes again and again, so a failed pace stays failed. */
	if (!bus->late) {
		if (!bus->mistimed && bus->pace_ns > bus->failed_ns)
			WRITE_ONCE(bus->proven_ns, min(bus->proven_ns, bus->pace_ns));
		return 0;
	}

	bus->failed_ns = max(bus->failed_ns, bus->pace_ns);
	if (!trusted)
		return 0;

	WRITE_ONCE(bus->proven_ns, NOT_PROVEN);
	dev_info_ratelimited(bus->dev, "the panel is slower than busy_ns; will poll its status\n");
	return 1;
}

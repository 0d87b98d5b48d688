// SPDX-License-Identifier: GPL-2.0
/* Bytes to and from the chips, the time that each stays busy, and failures. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "internal.h"

/* Several times the longest that any of these chips is busy: 10 ms, an HD44780 at power-on. */
#define POLL_TIMEOUT_NS		(50 * NSEC_PER_MSEC)
/* Longer than any ordinary byte takes. Past it, polls are spaced out and the CPU sleeps. */
#define POLL_EAGER_NS		(100 * NSEC_PER_USEC)
#define POLL_INTERVAL_NS	(200 * NSEC_PER_USEC)
/* Lines that float high. No chip has this status, though a T6963C's tests would pass it. */
#define FLOATING_HIGH		0xff
/* A shorter wait is spun: two context switches and a timer would cost about as much. */
#define SLEEP_THRESHOLD_NS	30000
/* A sleep may last this fraction longer, so that timers can be merged. */
#define SLEEP_SLACK_DIVISOR	16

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

static bool may_transfer(struct parlcd_bus *bus)
{
	if (READ_ONCE(bus->cancelled))
		parlcd_bus_fail(bus, -ECANCELED);

	return !bus->err;
}

static u64 scaled(const struct parlcd_bus *bus, u32 ns)
{
	return mul_u32_u32(ns, READ_ONCE(bus->busy_scale)) >> BUSY_SCALE_SHIFT;
}

u64 parlcd_bus_ready_at(const struct parlcd_bus *bus, unsigned long chips)
{
	unsigned int chip;
	u64 moment = 0;

	for_each_set_bit(chip, &chips, bus->chips)
		moment = max(moment, bus->ready_at[chip]);

	return moment;
}

static void mark_busy(struct parlcd_bus *bus, unsigned long chips, u64 ns)
{
	unsigned int chip;

	for_each_set_bit(chip, &chips, bus->chips) {
		bus->written_at[chip] = bus->strobe_ended;
		bus->ready_at[chip] = bus->strobe_ended + ns;
	}
}

/**
 * parlcd_bus_write() - send a byte once its chips are ready
 * @bus: the bus
 * @chips: a bit for each chip; only one unless the bus can gang them
 * @rs: the level of the RS line
 * @value: the byte; four data lines carry the high half first
 * @busy_ns: how long it keeps a chip busy; scaled along with parlcd,busy-ns
 *
 * Returns as soon as the wire has the byte. The next transfer to one of @chips
 * waits for what is then left of @busy_ns.
 */
void parlcd_bus_write(struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value, u32 busy_ns)
{
	if (!may_transfer(bus))
		return;

	bus->wire->write(bus, chips, rs, value, parlcd_bus_ready_at(bus, chips));
	if (bus->is_4bit)
		bus->wire->write(bus, chips, rs, value << 4, 0);

	mark_busy(bus, chips, scaled(bus, busy_ns));
}
EXPORT_SYMBOL_GPL(parlcd_bus_write);

/**
 * parlcd_bus_strobe() - send a single strobe, to a chip whose bus width is not known
 * @bus: the bus
 * @chips: a bit for each chip
 * @rs: the level of the RS line
 * @value: DB7 to DB0; four data lines carry only the high half
 * @wait_ns: the time before the next transfer; parlcd,busy-ns can only lengthen it
 */
void parlcd_bus_strobe(struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value, u32 wait_ns)
{
	if (!may_transfer(bus))
		return;

	bus->wire->write(bus, chips, rs, value, parlcd_bus_ready_at(bus, chips));
	mark_busy(bus, chips, max_t(u64, wait_ns, scaled(bus, wait_ns)));
}
EXPORT_SYMBOL_GPL(parlcd_bus_strobe);

static u8 read_byte(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 not_before)
{
	u8 value = bus->wire->read(bus, chip, rs, not_before);

	if (bus->is_4bit)
		value |= bus->wire->read(bus, chip, rs, 0) >> 4;

	return value;
}

/**
 * parlcd_bus_read() - read a byte, once the chip's busy time or a poll says it is ready
 * @bus: the bus
 * @chip: the chip's number, not a mask
 * @rs: the level of the RS line
 *
 * Return: the byte, or 0 after a failure. Reading a write-only bus is one.
 */
u8 parlcd_bus_read(struct parlcd_bus *bus, unsigned int chip, bool rs)
{
	if (!bus->readable)
		parlcd_bus_fail(bus, -EPERM);

	return may_transfer(bus) ? read_byte(bus, chip, rs, bus->ready_at[chip]) : 0;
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

static void poll_chip(struct parlcd_bus *bus, unsigned int chip,
		      const struct parlcd_bus_status *status)
{
	u64 earliest = bus->written_at[chip] + status->earliest_ns;
	u64 began = ktime_get_ns();
	bool driven = false;

	while (may_transfer(bus)) {
		/* Taken before the read, so that being preempted cannot pass for a time-out. */
		u64 now = ktime_get_ns();
		u8 value = read_byte(bus, chip, status->rs, earliest);

		if (value != FLOATING_HIGH &&
		    ((value & status->mask) == status->ready || (value & status->also_ready))) {
			bus->ready_at[chip] = bus->strobe_ended + status->lag_ns;
			return;
		}

		driven |= value != FLOATING_HIGH;
		if (now - began > POLL_TIMEOUT_NS) {
			parlcd_bus_expect(bus, chip, driven);
			parlcd_bus_fail(bus, ERR_STUCK_BUSY);
		} else if (now - began > POLL_EAGER_NS) {
			parlcd_wait_until(now + POLL_INTERVAL_NS);
		}
	}
}

/**
 * parlcd_bus_poll() - ask chips when they are ready, in place of their busy times
 * @bus: the bus; nothing happens if it is write-only
 * @chips: a bit for each chip; they are read one by one
 * @status: how to ask
 */
void parlcd_bus_poll(struct parlcd_bus *bus, unsigned int chips,
		     const struct parlcd_bus_status *status)
{
	unsigned long mask = chips;
	unsigned int chip;

	if (!bus->readable)
		return;

	for_each_set_bit(chip, &mask, bus->chips)
		poll_chip(bus, chip, status);
}
EXPORT_SYMBOL_GPL(parlcd_bus_poll);

/*
 * Puts every line in its idle state, trusting nothing about it. Only lines that change
 * are written, so one write that an expander lost would otherwise stay wrong.
 */
void parlcd_bus_redrive(struct parlcd_bus *bus)
{
	bus->wire->redrive(bus);
}
EXPORT_SYMBOL_GPL(parlcd_bus_redrive);

/**
 * parlcd_bus_finish() - end a sequence of transfers, and park the lines
 * @bus: the bus
 *
 * Return: 0, or the first failure since the last call: a chip that stayed busy
 * or did not answer, -ECANCELED, or an error from the wire or the supply. What
 * the chips hold is then unknown.
 */
int parlcd_bus_finish(struct parlcd_bus *bus)
{
	int err;

	bus->wire->park(bus);
	err = bus->err;
	if (err) {
		bus->err = 0;
		parlcd_bus_redrive(bus);
		bus->err = 0;
	}

	return err;
}
EXPORT_SYMBOL_GPL(parlcd_bus_finish);

// SPDX-License-Identifier: GPL-2.0
/* Bytes to the chips, the time that each stays busy, and failures. */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include <parlcd/trace.h>

#include "internal.h"

#define SCALE_SHIFT		16
/* A shorter wait is spun: two context switches and a timer would cost about as much. */
#define SLEEP_THRESHOLD_NS	30000
/* A sleep may last this fraction longer, so that timers can be merged. It mostly does. */
#define SLEEP_SLACK_DIVISOR	64

u64 parlcd_wait_until(u64 moment)
{
	u64 now = ktime_get_ns();

	if (moment > now + SLEEP_THRESHOLD_NS) {
		unsigned long us = div_u64(moment - now + NSEC_PER_USEC - 1, NSEC_PER_USEC);

		usleep_range(us, us + us / SLEEP_SLACK_DIVISOR);
		return moment;
	}

	/* Not ndelay(): it overshoots by a sixth on arm64, and to a whole us on 32-bit ARM. */
	while (now < moment) {
		cpu_relax();
		now = ktime_get_ns();
	}

	return now;
}

/* Sets the wait after a data byte, and with it all others, for the sequences that follow. */
void parlcd_bus_set_pace(struct parlcd_bus *bus, u32 ns, bool polling)
{
	bus->pace_ns = ns;
	bus->scale = DIV_ROUND_UP_ULL((u64)ns << SCALE_SHIFT, bus->spec->busy_ns);
	bus->polling = polling;
}

static u64 scaled(const struct parlcd_bus *bus, u32 ns)
{
	return mul_u32_u32(ns, bus->scale) >> SCALE_SHIFT;
}

u64 parlcd_bus_ready_at(const struct parlcd_bus *bus, unsigned int chips)
{
	unsigned int chip;
	u64 moment = 0;

	parlcd_for_each_bit(chip, chips)
		moment = max(moment, bus->ready_at[chip]);

	return moment;
}

static void mark_busy(struct parlcd_bus *bus, unsigned int chips, u64 ns, bool slow)
{
	unsigned int chip;

	bus->slow_chips = slow ? bus->slow_chips | chips : bus->slow_chips & ~chips;
	parlcd_for_each_bit(chip, chips) {
		bus->written_at[chip] = bus->strobe_ended;
		bus->ready_at[chip] = bus->strobe_ended + ns;
	}
}

/* Starts a busy time, which scales with the pace, at the end of the last strobe. */
void parlcd_bus_mark_busy(struct parlcd_bus *bus, unsigned int chips, u32 busy_ns)
{
	bool slow = busy_ns > bus->spec->busy_ns;
	u64 ns = scaled(bus, busy_ns);

	/* No check times a slow command. On a readable bus, a poll ends its wait. */
	if (slow && (bus->spec->slow_is_fixed || bus->readable))
		ns = max_t(u64, ns, busy_ns);
	mark_busy(bus, chips, ns, slow);
}

/* The wire's own cost may keep bytes further apart than the pace does. */
static void note_gap(struct parlcd_bus *bus, unsigned int chips)
{
	unsigned int chip;

	parlcd_for_each_bit(chip, chips)
		if (bus->ready_at[chip] > bus->written_at[chip])
			bus->least_gap = min(bus->least_gap,
					     bus->strobe_ended - bus->written_at[chip]);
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
	if (!parlcd_may_transfer(bus))
		return;

	bus->wire->write(bus, chips, rs, value, parlcd_bus_ready_at(bus, chips));
	if (unlikely(bus->least_gap))
		note_gap(bus, chips);
	if (bus->is_4bit)
		bus->wire->write(bus, chips, rs, value << 4, 0);

	trace_parlcd_write(bus, chips, rs, value, 1 + bus->is_4bit);
	parlcd_bus_mark_busy(bus, chips, busy_ns);
}
EXPORT_SYMBOL_GPL(parlcd_bus_write);

/**
 * parlcd_bus_write_whole() - send a few ordinary bytes that parlcd_bus_cancel() must not part
 * @bus: the bus
 * @chips: a bit for each chip
 * @rs: the level of the RS line
 * @bytes: the bytes
 * @count: how many
 * @status: how to poll before each, or NULL for a chip that cannot be
 */
void parlcd_bus_write_whole(struct parlcd_bus *bus, unsigned int chips, bool rs, const u8 *bytes,
			    unsigned int count, const struct parlcd_bus_status *status)
{
	bus->unbreakable = parlcd_may_transfer(bus);
	while (count--) {
		if (status)
			parlcd_bus_poll(bus, chips, status);
		parlcd_bus_write(bus, chips, rs, *bytes++, bus->spec->busy_ns);
	}
	bus->unbreakable = false;
}
EXPORT_SYMBOL_GPL(parlcd_bus_write_whole);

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
	u64 ready_at = parlcd_bus_ready_at(bus, chips);
	u64 ns = max_t(u64, wait_ns, scaled(bus, wait_ns));

	if (!parlcd_may_transfer(bus))
		return;

	/* The pace may be wrong for the byte before too, and no poll can come between. */
	if (bus->readable && bus->polling)
		ready_at = max(ready_at, bus->strobe_ended + ns);

	bus->wire->write(bus, chips, rs, value, ready_at);
	trace_parlcd_write(bus, chips, rs, value, 1);
	mark_busy(bus, chips, ns, false);
}
EXPORT_SYMBOL_GPL(parlcd_bus_strobe);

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

	mutex_lock(&bus->supply_lock);
	if (!bus->grounded)
		bus->wire->park(bus);
	err = bus->err;
	bus->err = 0;
	if (err && !bus->grounded) {
		bus->wire->reclaim(bus);
		bus->err = 0;
	}
	mutex_unlock(&bus->supply_lock);

	return err;
}
EXPORT_SYMBOL_GPL(parlcd_bus_finish);

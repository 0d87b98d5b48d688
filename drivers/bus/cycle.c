// SPDX-License-Identifier: GPL-2.0
/*
 * One strobe of the bus, drawn with every line active high:
 *
 *                 address_setup   strobe_active   hold
 *                 |<--------->|<--------------->|<-->|
 *   RS, selects  -X==================================X--
 *   data         -X==================================X--
 *                              _________________
 *   strobe       _____________|                 |_______
 *                                               ^ latched, once the chip is ready
 *
 * The lines are set while the chip is still busy with the byte before, so the
 * GPIO calls hide inside that wait. Each time is a minimum: being preempted
 * only makes it longer.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "internal.h"

/* A 74LVC4245 class transceiver turns round in about 10 ns; this leaves a margin. */
#define TRANSCEIVER_TURN_NS	50

/*
 * Busy times run from latch to latch, so a strobe may start a little early. This is
 * less than any default busy time's margin, in case a chip minds the first edge.
 */
#define STROBE_LEAD_NS		750

/* Returns the select and strobe lines that reach @chips. */
static unsigned long lines_for(const struct parlcd_bus *bus, unsigned long chips)
{
	unsigned long lines = 0;
	unsigned int chip;

	for_each_set_bit(chip, &chips, bus->chips)
		lines |= bus->select[chip];

	return lines;
}

u64 parlcd_cycle_ready_at(const struct parlcd_bus *bus, unsigned long chips)
{
	unsigned int chip;
	u64 moment = 0;

	for_each_set_bit(chip, &chips, bus->chips)
		moment = max(moment, bus->ready_at[chip]);

	return moment;
}

static void wait_for_hold(struct parlcd_bus *bus)
{
	const struct parlcd_bus_timing *t = &bus->timing;

	parlcd_wait_until(bus->strobe_ended + max(t->address_hold, t->data_hold));
}

static u64 start_strobe(struct parlcd_bus *bus, unsigned long strobes, u64 not_before)
{
	parlcd_wait_until(max(not_before, bus->strobe_ended + bus->timing.strobe_idle));

	/* After a failure the other lines may be wrong, even as to who drives the bus. */
	if (!bus->err)
		parlcd_lines_set(bus, STROBE_LINES, strobes);

	return parlcd_lines_settle(bus);
}

static void end_strobe(struct parlcd_bus *bus)
{
	parlcd_lines_set(bus, STROBE_LINES, 0);
	bus->strobe_ended = parlcd_lines_settle(bus);
}

/* Each driver lets go before the next one starts: the host, the transceiver, the module. */
static void turn_to_read(struct parlcd_bus *bus)
{
	if (bus->data_is_input)
		return;

	bus->data_is_input = true;
	parlcd_lines_release_data(bus);
	if (bus->err)
		return;

	parlcd_lines_set(bus, BIT(LINE_DIR), BIT(LINE_DIR));
	parlcd_wait_until(parlcd_lines_settle(bus) + TRANSCEIVER_TURN_NS);
}

static void turn_to_write(struct parlcd_bus *bus, u8 value)
{
	if (!bus->data_is_input || bus->err)
		return;

	parlcd_wait_until(bus->strobe_ended + bus->timing.read_release);
	parlcd_lines_set(bus, BIT(LINE_RW) | BIT(LINE_DIR), 0);
	parlcd_wait_until(parlcd_lines_settle(bus) + TRANSCEIVER_TURN_NS);
	if (bus->err)
		return;

	bus->active = (bus->active & ~DATA_LINES) | value;
	parlcd_lines_drive(bus, DATA_LINES);
	bus->data_is_input = false;
}

void parlcd_cycle_write(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value)
{
	const struct parlcd_bus_timing *t = &bus->timing;
	unsigned long lines = lines_for(bus, chips) | (rs ? BIT(LINE_RS) : 0) | value;
	u64 ready_at = parlcd_cycle_ready_at(bus, chips);
	u64 lead_at = ready_at - min_t(u64, ready_at, STROBE_LEAD_NS);
	u64 set_at, started_at;

	cond_resched();
	wait_for_hold(bus);
	turn_to_write(bus, value);
	if (bus->err)
		return;

	parlcd_lines_set(bus, ADDRESS_LINES | DATA_LINES, lines);
	set_at = parlcd_lines_settle(bus);

	started_at = start_strobe(bus, lines, max(set_at + t->address_setup, lead_at));
	parlcd_wait_until(max3(started_at + t->strobe_active, set_at + t->data_setup, ready_at));
	end_strobe(bus);
	bus->writes++;
}

u8 parlcd_cycle_read(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 not_before)
{
	const struct parlcd_bus_timing *t = &bus->timing;
	unsigned long lines = bus->select[chip] | (rs ? BIT(LINE_RS) : 0) | BIT(LINE_RW);
	unsigned long strobes = bus->spec->protocol == PARLCD_BUS_8080 ? BIT(LINE_RD) : lines;
	u64 set_at, started_at;
	u8 value;

	cond_resched();
	wait_for_hold(bus);
	turn_to_read(bus);
	if (bus->err)
		return 0;

	parlcd_lines_set(bus, ADDRESS_LINES, lines);
	set_at = parlcd_lines_settle(bus);

	started_at = start_strobe(bus, strobes, max(set_at + t->address_setup, not_before));
	parlcd_wait_until(started_at + max(t->strobe_active, t->read_access));
	value = parlcd_lines_sample(bus);
	end_strobe(bus);
	bus->reads++;

	return value;
}

/* Leaves the bus facing the module with no chip selected, where noise on a strobe does least. */
void parlcd_cycle_park(struct parlcd_bus *bus)
{
	wait_for_hold(bus);
	turn_to_write(bus, 0);
	parlcd_lines_set(bus, CS_LINES, 0);
}

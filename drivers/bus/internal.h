/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_BUS_INTERNAL_H
#define PARLCD_BUS_INTERNAL_H

#include <linux/bits.h>
#include <linux/types.h>

#include <parlcd/bus.h>

/* Bit positions in a set of lines. A set bit means active, whatever the line's polarity. */
enum parlcd_line {
	LINE_DB0,
	LINE_DB4 = LINE_DB0 + 4,
	LINE_RS = LINE_DB0 + 8,
	LINE_CS,
	LINE_STROBE = LINE_CS + PARLCD_BUS_MAX_CHIPS,	/* E or /WR */
	LINE_STROBE2,					/* the second E */
	LINE_RD,
	LINE_RW,
	LINE_DIR,
	LINE_RESET,
	LINE_COUNT
};

#define DATA_LINES	GENMASK(LINE_RS - 1, LINE_DB0)
#define CS_LINES	GENMASK(LINE_STROBE - 1, LINE_CS)
#define ADDRESS_LINES	(BIT(LINE_RS) | CS_LINES | BIT(LINE_RW))
#define STROBE_LINES	(BIT(LINE_STROBE) | BIT(LINE_STROBE2) | BIT(LINE_RD))

/* All times are ns, and all moments CLOCK_MONOTONIC. */
struct parlcd_bus {
	struct device *dev;
	const struct parlcd_bus_spec *spec;
	struct dentry *debugfs;

	struct gpio_desc *line[LINE_COUNT];
	unsigned long wired;		/* the lines that have a GPIO */
	unsigned long active;		/* as last driven */
	unsigned long sleeping;		/* the lines that are on an expander */
	bool data_is_input;
	bool readable;

	unsigned int chips;
	unsigned long select[PARLCD_BUS_MAX_CHIPS];	/* the lines that pick each chip */
	bool decoded;

	struct parlcd_bus_timing timing;	/* stretched */
	u32 clock_tick;
	u32 busy_ns;				/* sysfs writes these two at any time */
	u32 busy_scale;				/* busy_ns over its default, 16.16 */
	u64 strobe_ended;
	u64 written_at[PARLCD_BUS_MAX_CHIPS];
	u64 ready_at[PARLCD_BUS_MAX_CHIPS];

	struct regulator *supply;
	bool powered;

	bool cancelled;
	int err;
	unsigned int silent_chip;	/* the one behind ERR_NO_ANSWER */
	int fault;			/* the last result; sysfs reads these two at any time */
	bool on;

	u64 writes;
	u64 reads;
	u64 line_changes;
	u64 errors;
};

#define BUSY_SCALE_SHIFT	16

/* The module's own faults, as errors that no GPIO or supply gives. */
#define ERR_STUCK_BUSY		(-ETIME)
#define ERR_NO_ANSWER		(-ENOMEDIUM)

/* wiring.c */
int parlcd_wiring_get(struct parlcd_bus *bus);

/* lines.c */
void parlcd_lines_set(struct parlcd_bus *bus, unsigned long mask, unsigned long active);
u64 parlcd_lines_settle(struct parlcd_bus *bus);
void parlcd_lines_check(struct parlcd_bus *bus);
void parlcd_lines_drive(struct parlcd_bus *bus, unsigned long mask);
void parlcd_lines_release_data(struct parlcd_bus *bus);
u8 parlcd_lines_sample(struct parlcd_bus *bus);
void parlcd_wait_until(u64 moment);

/* power.c */
void parlcd_supply_off(void *data);

/* cycle.c */
u64 parlcd_cycle_ready_at(const struct parlcd_bus *bus, unsigned long chips);
u8 parlcd_cycle_read(struct parlcd_bus *bus, unsigned int chip, bool rs, u64 not_before);
void parlcd_cycle_write(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value);
void parlcd_cycle_park(struct parlcd_bus *bus);

static inline bool parlcd_strobe_can_sleep(const struct parlcd_bus *bus)
{
	return bus->sleeping & BIT(LINE_STROBE);
}

static inline void parlcd_bus_fail(struct parlcd_bus *bus, int err)
{
	if (!bus->err)
		bus->err = err;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bus to a module's 6800 or 8080 style chips, whatever wire carries it.
 *
 * A bus has one user at a time; only parlcd_bus_cancel() may be called
 * alongside it. Every call may sleep. Transfers return no status: the first
 * failure turns the rest into no-ops, and parlcd_bus_finish() returns it.
 */
#ifndef PARLCD_BUS_H
#define PARLCD_BUS_H

#include <linux/compiler.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/types.h>
#include <linux/workqueue.h>

struct attribute_group;
struct backlight_device;
struct dentry;
struct device;

#define PARLCD_BUS_MAX_CHIPS	4

/**
 * enum parlcd_bus_protocol - which lines time a transfer
 * @PARLCD_BUS_6800: E strobes, and R/W gives the direction
 * @PARLCD_BUS_8080: /WR and /RD are separate strobes
 * @PARLCD_BUS_SERIAL: E clocks bits in from R/W; the strobe's times are the clock's
 */
enum parlcd_bus_protocol {
	PARLCD_BUS_6800,
	PARLCD_BUS_8080,
	PARLCD_BUS_SERIAL,
};

/**
 * enum parlcd_bus_select - how a transfer finds its chips
 * @PARLCD_SELECT_SINGLE: one chip, whose select may be tied active
 * @PARLCD_SELECT_BY_CS: a select line for each chip, or a code on those lines
 * @PARLCD_SELECT_BY_ENABLE: an E line for each chip, at most two
 */
enum parlcd_bus_select {
	PARLCD_SELECT_SINGLE,
	PARLCD_SELECT_BY_CS,
	PARLCD_SELECT_BY_ENABLE,
};

/**
 * struct parlcd_bus_timing - the least time for each part of a cycle, in ns
 * @address_setup: RS, R/W and selects, before the strobe starts
 * @address_hold: the same, after it ends
 * @data_setup: data, before the strobe ends
 * @data_hold: data, after it ends
 * @strobe_active: the length of a strobe
 * @strobe_idle: the gap between two strobes
 * @cycle: from one strobe to the same point of the next
 * @read_access: from the start of a read strobe to valid data
 * @read_release: from its end until the chip has let go of the data lines
 */
struct parlcd_bus_timing {
	u32 address_setup;
	u32 address_hold;
	u32 data_setup;
	u32 data_hold;
	u32 strobe_active;
	u32 strobe_idle;
	u32 cycle;
	u32 read_access;
	u32 read_release;
};

/**
 * struct parlcd_bus_spec - what a controller needs from its bus
 * @protocol: the kind of strobe
 * @select: the kind of chip select
 * @timing: the datasheet's times, which parlcd,timing-percent stretches
 * @allow_4bit: four data lines will do, as DB4 to DB7
 * @slow_is_fixed: a slow command may not get quicker with a byte, so its wait only grows
 * @backlight: the wire switches the backlight, if it has a line for that
 * @busy_ns: the default of parlcd,busy-ns
 * @power_on_us: from a good supply to the first transfer
 * @reset_pulse_us: how long to hold reset; 0 if the chip has no such pin
 * @reset_recovery_us: from the end of reset to the first transfer
 */
struct parlcd_bus_spec {
	enum parlcd_bus_protocol protocol;
	enum parlcd_bus_select select;
	struct parlcd_bus_timing timing;
	bool allow_4bit;
	bool slow_is_fixed;
	bool backlight;
	u32 busy_ns;
	u32 power_on_us;
	u32 reset_pulse_us;
	u32 reset_recovery_us;
};

/**
 * struct parlcd_bus_status - how to ask a chip whether it is ready
 * @rs: the level of RS that reads the status
 * @mask: the bits to look at
 * @ready: what they are when the chip is ready
 * @also_ready: other bits, any one of which says so too
 * @earliest_ns: the status is not valid this soon after a write
 * @lag_ns: the chip reports ready this long before it is
 */
struct parlcd_bus_status {
	bool rs;
	u8 mask;
	u8 ready;
	u8 also_ready;
	u32 earliest_ns;
	u32 lag_ns;
};

/* Users may read down to the first gap. All times are ns. */
struct parlcd_bus {
	struct device *dev;
	struct dentry *debugfs;		/* goes with the bus, so what is added must live as long */
	bool is_4bit;			/* the wire sets these five */
	bool readable;
	bool can_gang;			/* one write can reach several chips */
	bool has_reset;
	bool has_backlight;
	struct backlight_device *backlight;	/* one that another driver works */
	bool lit;
	bool awake;			/* powered on, and not surely switched off since */

	const struct parlcd_bus_spec *spec;
	unsigned int chips;
	const struct parlcd_wire *wire;
	void *wire_data;
	const char *far_end;			/* for the log, if the wire can miss it */
	struct parlcd_worker *worker;

	struct regulator *supply;
	struct notifier_block supply_notifier;
	struct delayed_work ground_work;
	struct mutex supply_lock;		/* these three, and the wire unless powered */
	bool powered;				/* we hold the supply on */
	bool grounded;				/* it is off, and every line is low */
	bool supply_rose;			/* since ground_work asked */

	struct parlcd_bus_timing timing;	/* stretched */
	u32 busy_ns;				/* sysfs writes this at any time */
	u32 pace_ns;				/* what the present sequence takes for it */
	u32 scale;				/* the pace over its default, 16.16 */
	u64 strobe_ended;
	u64 written_at[PARLCD_BUS_MAX_CHIPS];
	u64 ready_at[PARLCD_BUS_MAX_CHIPS];
	u64 least_gap;				/* between two bytes to a chip; 0 outside a trial */

	bool always_poll;
	bool polling;				/* around every byte of the present sequence */
	unsigned int slow_chips;		/* those whose last byte was a slow command */
	bool late;				/* a chip was still busy at the end of the pace */
	bool mistimed;				/* the task was not running at that moment */
	u32 proven_ns;				/* the quickest pace that a check has passed */
	u32 failed_ns;				/* the slowest that one has failed */

	bool cancelled;
	bool unbreakable;		/* a cancel waits for now */
	int err;
	unsigned int silent_chip;	/* the one that did not answer */

	u64 writes;
	u64 reads;
	u64 line_changes;
};

/* For the dev_groups of a driver that has a bus and a worker. */
extern const struct attribute_group parlcd_bus_group, parlcd_trial_group;

struct parlcd_bus *devm_parlcd_bus_get(struct device *dev, const struct parlcd_bus_spec *spec,
				       unsigned int chips);
int parlcd_bus_end_probe(struct parlcd_bus *bus);

void parlcd_bus_power_on(struct parlcd_bus *bus);
int parlcd_bus_power_off(struct parlcd_bus *bus);
int parlcd_bus_light(struct parlcd_bus *bus, bool lit);
void parlcd_bus_redrive(struct parlcd_bus *bus);

void parlcd_bus_write(struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value, u32 busy_ns);
void parlcd_bus_write_whole(struct parlcd_bus *bus, unsigned int chips, bool rs, const u8 *bytes,
			    unsigned int count, const struct parlcd_bus_status *status);
void parlcd_bus_strobe(struct parlcd_bus *bus, unsigned int chips, bool rs, u8 value, u32 wait_ns);
void parlcd_bus_poll(struct parlcd_bus *bus, unsigned int chips,
		     const struct parlcd_bus_status *status);
u8 parlcd_bus_read(struct parlcd_bus *bus, unsigned int chip, bool rs, u32 busy_ns);
u8 parlcd_bus_fetch(struct parlcd_bus *bus, unsigned int chip,
		    const struct parlcd_bus_status *status);
void parlcd_bus_expect(struct parlcd_bus *bus, unsigned int chip, bool answered);

int parlcd_bus_finish(struct parlcd_bus *bus);

/* Reads RAM from a chip whose first read after an address is a dummy. */
static inline void parlcd_bus_fetch_after_dummy(struct parlcd_bus *bus, unsigned int chip,
						const struct parlcd_bus_status *status, u8 *bytes,
						unsigned int count)
{
	parlcd_bus_fetch(bus, chip, status);
	while (count--)
		*bytes++ = parlcd_bus_fetch(bus, chip, status);
}

static inline bool parlcd_bus_has_light(const struct parlcd_bus *bus)
{
	return bus->has_backlight || bus->backlight;
}

/* While this is set, another task's transfers fail with -ECANCELED, from its next byte on. */
static inline void parlcd_bus_cancel(struct parlcd_bus *bus, bool cancel)
{
	WRITE_ONCE(bus->cancelled, cancel);
}

#endif

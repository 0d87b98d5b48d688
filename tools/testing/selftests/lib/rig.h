/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A test case's simulated GPIO chip, its modules, and the devices bound to them.
 *
 * A call that cannot do its job says why and ends the test as failed. Only the
 * calls that return a status leave the judgement to the test.
 */
#ifndef PARLCD_RIG_H
#define PARLCD_RIG_H

#include <stdbool.h>
#include <stddef.h>

#include "files.h"
#include "picture.h"

#define RIG_MAX_LCDS	3

struct rig_lcd {
	char device[96];	/* the device's name */
	char sysfs[128];	/* its folder */
	char sim[128];		/* the simulated module's folder; empty if there is none */
};

struct rig {
	char name[48];
	char sim[96];		/* the simulated chip's folder */
	unsigned int count;
	struct rig_lcd lcd[RIG_MAX_LCDS];	/* in the order of the case's overlays */
};

/* Binds the case's chip and adapters, and attaches its modules, each with @sim_words or NULL. */
void rig_open(struct rig *rig, const char *name, const char *sim_words);
/* Binds the case's expanders, backlights and regulators. */
void rig_bind_suppliers(struct rig *rig);
/* rig_open(), then binds everything, all of which must succeed. */
void rig_start(struct rig *rig, const char *name, const char *sim_words);
/* Unbinds everything. The next rig_open() does so for a test that died. */
void rig_close(struct rig *rig);

/* Offers the device to its driver, and returns whether it is bound. */
bool rig_bind(const struct rig_lcd *lcd);
bool rig_is_bound(const struct rig_lcd *lcd);
void rig_unbind(const struct rig_lcd *lcd);

/* A row of the simulated module's counters and state files. */
long long rig_counter(const struct rig_lcd *lcd, const char *name);
long long rig_state(const struct rig_lcd *lcd, const char *name);
/* One of the driver's own counters in debugfs. */
long long rig_driver_counter(const struct rig_lcd *lcd, const char *name);
/* Waits generously for a row of the state file to have @value, and returns whether it does. */
bool rig_state_becomes(const struct rig_lcd *lcd, const char *name, long long value);
/* Whether the display is off, and its lines idle or, if it has no supply, low. */
bool rig_is_at_rest(const struct rig_lcd *lcd);
void rig_zero_counters(const struct rig_lcd *lcd);
/* Returns the number of breaches, and prints them. */
long long rig_breaches(const struct rig_lcd *lcd);
void rig_fault(const struct rig_lcd *lcd, const char *fault);

struct rig_line {
	bool output;
	bool level;
	long long changes;
	long long times_made_input;
};

struct rig_line rig_line(const struct rig *rig, unsigned int pin);

void rig_glass(const struct rig_lcd *lcd, struct picture *glass);
/* Waits up to @ms for the glass to show @wanted. If it never does, prints both. */
bool rig_shows_within(const struct rig_lcd *lcd, const struct picture *wanted, unsigned int ms);
/* The same with a generous limit; the picture must also still be there when the bus is quiet. */
bool rig_shows(const struct rig_lcd *lcd, const struct picture *wanted);
/* Waits until no frame has been sent for longer than the driver rests. */
void rig_settle(const struct rig_lcd *lcd);

/* Forgets the kernel's log so far. */
void kmsg_mark(void);
/* Counts the lines since then that hold @first, and @second unless it is NULL. */
unsigned int kmsg_count(const char *first, const char *second);

#endif

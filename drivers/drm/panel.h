/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_PANEL_H
#define PARLCD_PANEL_H

#include <parlcd/controller.h>
#include <parlcd/worker.h>

#include "plan/plan.h"

/* The hardware, and what it is believed to hold. One task at a time; every call sleeps. */
struct parlcd_panel {
	const struct parlcd_controller *controller;
	struct parlcd_chips chips;
	struct parlcd_planner planner;
	unsigned int refreshed;		/* places rewritten since the registers were */
	unsigned int rounds;
	u32 write_ns;			/* how long a byte took when last timed */
	u64 scrolls;
};

int parlcd_panel_probe(struct parlcd_panel *panel, struct device *dev);
int parlcd_panel_detect(struct parlcd_panel *panel);
int parlcd_panel_show(struct parlcd_panel *panel, const u8 *bitmap, enum parlcd_send how);
int parlcd_panel_refresh(struct parlcd_panel *panel, unsigned int *round);
int parlcd_panel_check(struct parlcd_panel *panel, bool whole);
void parlcd_panel_off(struct parlcd_panel *panel);

#endif

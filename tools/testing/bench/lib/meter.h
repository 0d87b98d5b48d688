/* SPDX-License-Identifier: GPL-2.0 */
/* What a scene costs, and the row that the benchmark's table gets for it. */
#ifndef PARLCD_METER_H
#define PARLCD_METER_H

#include "lib/rig.h"

struct cost {
	long long writes;
	long long line_changes;
	long long bus_ns;
	long long cpu_ns;
	long long floor_ns;	/* 0: there is none */
	long long elapsed_ns;	/* 0: the share of a core is of no interest */
};

void meter_start(const struct rig_lcd *lcd);
/* The caller's own CPU time counts only between these, which go round its calls to the driver. */
void meter_enter(void);
void meter_leave(void);
/* Fills in all but the bus time and the floor. */
struct cost meter_read(const struct rig_lcd *lcd);

/* Prints the cost of one of @count updates. */
void meter_print(const char *controller, const char *scene, struct cost cost, unsigned int count);
/* Prints a row of the second table, which says how often something happens. */
void meter_print_rate(const char *controller, const char *scene, double a_second);

#endif

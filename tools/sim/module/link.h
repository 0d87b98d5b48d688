/* SPDX-License-Identifier: GPL-2.0 */
/* The path from the CPU to the pins, which decides when an access takes effect. */
#ifndef SIM_LINK_H
#define SIM_LINK_H

#include <linux/minmax.h>
#include <linux/types.h>

struct sim_link {
	bool pi5;
	u32 wake_ns;
	u64 latest;	/* when the last access reaches the pins; may lie ahead */
};

void sim_link_init(struct sim_link *link);
u64 sim_link_pi5_arrival(struct sim_link *link, u64 now);
/* Spins until @reads reads, the first of which reached the pins at @arrival, have come back. */
void sim_link_pi5_wait(u64 arrival, unsigned int reads);

/* When an access made at @now reaches the pins. Never before an earlier one. */
static inline u64 sim_link_arrival(struct sim_link *link, u64 now)
{
	link->latest = link->pi5 ? sim_link_pi5_arrival(link, now) : max(now, link->latest);
	return link->latest;
}

#endif

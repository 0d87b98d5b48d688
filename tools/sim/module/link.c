// SPDX-License-Identifier: GPL-2.0
/*
 * The Raspberry Pi 5's PCIe link to its GPIO block. Writes are posted: the CPU
 * goes on at once, and the modules are told the later time at which they land.
 */
#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "link.h"

#define IDLE_BEFORE_SLEEP_NS	32000
#define ACCESS_SPACING_NS	25
#define READ_NS			1000
#define ASSUMED_WAKE_NS		5000

void sim_link_init(struct sim_link *link)
{
	link->wake_ns = ASSUMED_WAKE_NS;
}

u64 sim_link_pi5_arrival(struct sim_link *link, u64 now)
{
	if (now > link->latest + IDLE_BEFORE_SLEEP_NS)
		return now + link->wake_ns;

	return max(now, link->latest + ACCESS_SPACING_NS);
}

void sim_link_pi5_wait(u64 arrival, unsigned int reads)
{
	while (ktime_get_ns() < arrival + reads * READ_NS)
		cpu_relax();
}

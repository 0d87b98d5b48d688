// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "inject.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"

/* Returns how many allocations were still to go before that one. */
static unsigned int probe_counting_down(const struct rig_lcd *lcd, unsigned int allocation)
{
	int probe = open("/sys/bus/platform/drivers_probe", O_WRONLY);
	int countdown = open("/proc/self/fail-nth", O_RDWR);
	char left[16] = "";

	file_write(FAILSLAB, "verbose", "0");
	file_write(FAILSLAB, "ignore-gfp-wait", "N");
	file_write(lcd->sysfs, "driver_override", "\n");
	if (dprintf(countdown, "%u", allocation) < 0)
		die("cannot inject a fault");

	/* The write itself may be what fails. */
	if (write(probe, lcd->device, strlen(lcd->device)) < 0 && errno == EBADF)
		die("cannot start a probe");

	if (pread(countdown, left, sizeof(left) - 1, 0) < 0 || write(countdown, "0", 1) < 0)
		die("cannot end the fault");

	close(countdown);
	close(probe);
	return strtoul(left, NULL, 10);
}

bool probe_failing_at(const struct rig_lcd *lcd, unsigned int allocation)
{
	return !probe_counting_down(lcd, allocation);
}

unsigned int probe_allocations(const struct rig_lcd *lcd)
{
	return INT_MAX - probe_counting_down(lcd, INT_MAX);
}

// SPDX-License-Identifier: GPL-2.0
/* Each allocation of a text display's probe fails in turn, and nothing may be left behind. */
#include <fcntl.h>

#include "kselftest_harness.h"
#include "lib/text.h"

#define DEBUGFS		"/sys/kernel/debug"
#define PIN_SUPPLY	17
#define PIN_BACKLIGHT	18
/* Longer than charlcd's backlight flash, and than kmemleak's least age for a report. */
#define OUTLIVE_MS	6000

static struct text t;

/* Returns whether the probe came as far as that allocation. */
static bool probe_failing_at(unsigned int allocation)
{
	int probe = open("/sys/bus/platform/drivers_probe", O_WRONLY);
	int countdown = open("/proc/self/fail-nth", O_RDWR);
	char left[16] = "";

	file_write(t.lcd->sysfs, "driver_override", "\n");
	if (dprintf(countdown, "%u", allocation) < 0)
		die("cannot inject a fault");

	/* The write itself may be what fails. */
	if (write(probe, t.lcd->device, strlen(t.lcd->device)) < 0 && errno == EBADF)
		die("cannot start a probe");

	if (pread(countdown, left, sizeof(left) - 1, 0) < 0 || write(countdown, "0", 1) < 0)
		die("cannot end the fault");

	close(countdown);
	close(probe);
	return !strtoul(left, NULL, 10);
}

FIXTURE(probe) {};

FIXTURE_SETUP(probe)
{
	file_write(DEBUGFS, "failslab/verbose", "0");
	file_write(DEBUGFS, "failslab/ignore-gfp-wait", "N");
	text_open(&t, "full", NULL);
	rig_bind_suppliers(&t.rig);
	sleep_ms(100);
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F_TIMEOUT(probe, unwinds, 1800)
{
	unsigned int allocation = 1, refusals = 0;
	char leaks[512];

	for (; probe_failing_at(allocation); allocation++) {
		refusals += !rig_is_bound(t.lcd);
		rig_unbind(t.lcd);
		ASSERT_NE(0, access(TEXT_NODE, F_OK));
		ASSERT_FALSE(rig_line(&t.rig, PIN_SUPPLY).level);
		ASSERT_FALSE(rig_line(&t.rig, PIN_BACKLIGHT).level);
	}
	TH_LOG("%u allocations, %u of them fatal to the probe", allocation - 1, refusals);
	EXPECT_LT(10, refusals);

	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
	text_close(&t);
	rig_unbind(t.lcd);

	sleep_ms(OUTLIVE_MS);
	file_write(DEBUGFS, "kmemleak", "scan");
	file_write(DEBUGFS, "kmemleak", "scan");
	EXPECT_EQ(0, file_read(DEBUGFS, "kmemleak", leaks, sizeof(leaks)))
		TH_LOG("%s", leaks);
}

TEST_HARNESS_MAIN

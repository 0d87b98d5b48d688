// SPDX-License-Identifier: GPL-2.0
/* Each allocation of a graphic display's probe fails in turn, and nothing may be left behind. */
#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/inject.h"

#define PIN_BACKLIGHT	2
#define PIN_SUPPLY	3

static struct display d;

FIXTURE(probe) {};

FIXTURE_SETUP(probe)
{
	display_open(&d, "full", NULL);
	rig_bind_suppliers(&d.rig);
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_EQ(0, display_stop(&d));
}

/* The controllers' own files allocate nothing, so one stands for all three. */
TEST_F_TIMEOUT(probe, unwinds, 3600)
{
	unsigned int allocation = 1, refusals = 0;

	/* The backlight's own driver may have switched it on. */
	display_bind(&d);
	fbdev_close(&d.fb);
	rig_unbind(d.lcd);

	for (; probe_failing_at(d.lcd, allocation); allocation++) {
		refusals += !rig_is_bound(d.lcd);
		rig_unbind(d.lcd);
		ASSERT_EQ(-1, node_index(d.lcd, "drm", "card"));
		ASSERT_EQ(-1, node_index(d.lcd, "graphics", "fb"));
		ASSERT_FALSE(rig_line(&d.rig, PIN_SUPPLY).level);
		ASSERT_FALSE(rig_line(&d.rig, PIN_BACKLIGHT).level);
	}
	TH_LOG("%u allocations, %u of them fatal to the probe", allocation - 1, refusals);
	EXPECT_LT(10, refusals);

	display_bind(&d);
	EXPECT_TRUE(display_shows_random(&d));
	fbdev_close(&d.fb);
	rig_unbind(d.lcd);

	/* A DRM device that was never freed would still hold the module. */
	EXPECT_EQ(0, system("rmmod parlcd-t6963 parlcd-lc7981 parlcd-ks0108 parlcd-drm"));
}

TEST_HARNESS_MAIN

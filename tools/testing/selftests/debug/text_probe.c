// SPDX-License-Identifier: GPL-2.0
/* Each allocation of a text display's probe fails in turn, and nothing may be left behind. */
#include "kselftest_harness.h"
#include "lib/debug/inject.h"
#include "lib/text.h"

#define PIN_SUPPLY	17
#define PIN_BACKLIGHT	18

static struct text t;

FIXTURE(probe) {};

FIXTURE_SETUP(probe)
{
	text_open(&t, "full", NULL);
	rig_bind_suppliers(&t.rig);
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F_TIMEOUT(probe, unwinds, 1800)
{
	unsigned int allocation = 1, refusals = 0;

	for (; probe_failing_at(t.lcd, allocation); allocation++) {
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
}

TEST_HARNESS_MAIN

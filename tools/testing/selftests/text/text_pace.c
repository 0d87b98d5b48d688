// SPDX-License-Identifier: GPL-2.0
/* A text module behind a transceiver is polled only if it is slower than the pace. */
#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;

FIXTURE(pace) {};

FIXTURE_VARIANT(pace) {
	const char *name;
	const char *link;
	bool polling;
};

FIXTURE_VARIANT_ADD(pace, 4bit) { "4bit", "direct", false };
FIXTURE_VARIANT_ADD(pace, 8bit) { "8bit", "direct", false };
FIXTURE_VARIANT_ADD(pace, 40x4) { "40x4", "direct", false };
FIXTURE_VARIANT_ADD(pace, pi5) { "4bit", "pi5", false };
FIXTURE_VARIANT_ADD(pace, stretched) { "slow", "direct", false };
FIXTURE_VARIANT_ADD(pace, hasty) { "hasty", "direct", true };

FIXTURE_SETUP(pace)
{
	text_open(&t, variant->name, NULL);
	file_write(t.rig.sim, "link", variant->link);
}

FIXTURE_TEARDOWN(pace)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(pace, is_judged)
{
	text_bind(&t);
	ASSERT_TRUE(text_shows_random(&t));
	rig_settle(t.lcd);
	EXPECT_EQ(variant->polling, file_number(t.lcd->sysfs, "polling"));
}

/* With no background refresh, only the check after the frame can put it right. */
TEST(module_slows_down)
{
	text_start(&t, "unrefreshed", NULL);
	rig_settle(t.lcd);
	file_write(t.lcd->sim, "clock_hz", "125000");
	EXPECT_TRUE(text_shows_random(&t));
	rig_settle(t.lcd);
	EXPECT_EQ(1, file_number(t.lcd->sysfs, "polling"));
	EXPECT_LT(0, rig_counter(t.lcd, "breaches"));

	file_write(t.lcd->sim, "counters", "0");
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

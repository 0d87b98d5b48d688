// SPDX-License-Identifier: GPL-2.0
/* A GPIO backlight and a supply follow enable and blank. */
#include "kselftest_harness.h"
#include "lib/display.h"

#define PIN_BACKLIGHT	12
#define PIN_SUPPLY	18

static struct display d;

FIXTURE(power) {};

FIXTURE_VARIANT(power) {
	const char *name;
	bool backlight, supply;
};

FIXTURE_VARIANT_ADD(power, backlight) { "backlight", true, false };
FIXTURE_VARIANT_ADD(power, supply) { "supply", false, true };
FIXTURE_VARIANT_ADD(power, both) { "both", true, true };

FIXTURE_SETUP(power)
{
	display_open(&d, variant->name, NULL);
}

FIXTURE_TEARDOWN(power)
{
	EXPECT_EQ(0, display_stop(&d));
}

static bool switched(const FIXTURE_VARIANT(power) * variant, bool on)
{
	return (!variant->backlight || rig_line(&d.rig, PIN_BACKLIGHT).level == on) &&
	       (!variant->supply || rig_line(&d.rig, PIN_SUPPLY).level == on);
}

TEST_F(power, follows_blank_and_unbind)
{
	rig_bind_suppliers(&d.rig);
	display_bind(&d);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(switched(variant, true));

	fbdev_blank(&d.fb, true);
	EXPECT_TRUE(switched(variant, false));
	EXPECT_TRUE(display_is_clear(&d));

	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_TRUE(switched(variant, true));

	rig_unbind(d.lcd);
	EXPECT_TRUE(switched(variant, false));
}

TEST_F(power, may_probe_late)
{
	ASSERT_FALSE(rig_bind(d.lcd));
	EXPECT_EQ(0, rig_counter(d.lcd, "writes"));

	rig_bind_suppliers(&d.rig);
	for (int i = 0; i < 100 && !rig_is_bound(d.lcd); i++)
		sleep_ms(100);
	ASSERT_TRUE(rig_is_bound(d.lcd));

	display_bind(&d);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(switched(variant, true));
}

TEST_HARNESS_MAIN

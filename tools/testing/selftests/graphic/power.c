// SPDX-License-Identifier: GPL-2.0
/* A GPIO backlight and a supply follow enable and blank, and the lines follow the supply. */
#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/painter.h"

#define PIN_BACKLIGHT	12
#define PIN_SUPPLY	18
/* Longer than the simulator lets a line feed a module, and than a text display takes to start. */
#define DWELL_MS	300
#define FB_HELPER	"/sys/module/drm_kms_helper/parameters"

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

static bool is_grounded(void)
{
	return !rig_state(d.lcd, "powered") && !rig_state(d.lcd, "high_lines");
}

static bool is_idle(void)
{
	return rig_state(d.lcd, "powered") && rig_state(d.lcd, "parked") &&
	       !rig_state(d.lcd, "in_reset");
}

/* Whether the module has seen only the strobes that the driver meant. */
static bool strobes_agree(void)
{
	return rig_counter(d.lcd, "writes") == display_counter(&d, "writes") &&
	       rig_counter(d.lcd, "reads") == display_counter(&d, "reads");
}

FIXTURE(lines) {};

FIXTURE_VARIANT(lines) {
	const char *name;
};

FIXTURE_VARIANT_ADD(lines, 8080) { "8080" };
FIXTURE_VARIANT_ADD(lines, 8080_without_select_or_reset) { "8080-bare" };
FIXTURE_VARIANT_ADD(lines, 8080_with_transceiver) { "transceiver" };
FIXTURE_VARIANT_ADD(lines, 6800) { "6800" };
FIXTURE_VARIANT_ADD(lines, 6800_with_low_selects) { "low-selects" };
FIXTURE_VARIANT_ADD(lines, 4bit) { "4bit" };
FIXTURE_VARIANT_ADD(lines, serial) { "serial" };
FIXTURE_VARIANT_ADD(lines, expander) { "expander" };

FIXTURE_SETUP(lines)
{
	display_open(&d, variant->name, NULL);
	rig_bind_suppliers(&d.rig);
}

FIXTURE_TEARDOWN(lines)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(lines, are_low_without_the_supply)
{
	/* With no framebuffer device, nothing starts the display. */
	file_write(FB_HELPER, "fbdev_emulation", "0");
	EXPECT_TRUE(rig_bind(d.lcd));
	file_write(FB_HELPER, "fbdev_emulation", "1");
	EXPECT_TRUE(is_grounded());
	EXPECT_TRUE(strobes_agree());
	rig_unbind(d.lcd);
	rig_zero_counters(d.lcd);

	display_bind(&d);
	ASSERT_TRUE(display_shows_random(&d));
	fbdev_blank(&d.fb, true);
	EXPECT_TRUE(is_grounded());
	EXPECT_TRUE(strobes_agree());

	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
	rig_unbind(d.lcd);
	EXPECT_TRUE(is_grounded());
}

/* Nothing can look meanwhile, but a high line would be a breach. */
TEST(lines_are_low_while_suspended)
{
	long long switchings;

	display_start(&d, "8080", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	switchings = rig_line(&d.rig, PIN_SUPPLY).changes;
	suspend_and_resume();
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(switchings + 2, rig_line(&d.rig, PIN_SUPPLY).changes);
	EXPECT_EQ(0, display_stop(&d));
}

TEST(lines_stay_idle_if_the_supply_has_no_switch)
{
	display_start(&d, "unswitched", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	fbdev_blank(&d.fb, true);
	sleep_ms(DWELL_MS);
	EXPECT_TRUE(is_idle());
	EXPECT_TRUE(strobes_agree());

	rig_unbind(d.lcd);
	EXPECT_TRUE(is_idle());
	EXPECT_EQ(0, display_stop(&d));
}

/* The other user is a text display, which holds the supply on for as long as it is bound. */
TEST(lines_follow_a_shared_supply)
{
	struct rig_lcd *other = &d.rig.lcd[1];

	display_start(&d, "shared", NULL);
	ASSERT_TRUE(rig_bind(other));
	ASSERT_TRUE(display_shows_random(&d));
	fbdev_blank(&d.fb, true);

	for (int i = 0; i < 2; i++) {
		sleep_ms(DWELL_MS);
		EXPECT_TRUE(is_idle());

		rig_unbind(other);
		sleep_ms(DWELL_MS);
		EXPECT_TRUE(is_grounded());
		EXPECT_EQ(0, rig_state(other, "high_lines"));
		ASSERT_TRUE(rig_bind(other));
	}

	sleep_ms(DWELL_MS);
	EXPECT_TRUE(strobes_agree());
	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

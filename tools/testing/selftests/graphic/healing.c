// SPDX-License-Identifier: GPL-2.0
/* The picture comes back by itself after each kind of fault. */
#include "kselftest_harness.h"
#include "lib/display.h"

#define PERIOD_MS	2000
#define TIMEOUT_S	120

static struct display d;

/* What a fault provokes is not the driver's breach, so the count starts afresh. */
static void forgive(void)
{
	file_write(d.lcd->sim, "counters", "0");
}

static bool heals(void)
{
	sleep_ms(PERIOD_MS * 3 / 2);
	forgive();
	return rig_shows_within(d.lcd, &d.picture, 0);
}

static bool is_spoilt(void)
{
	static struct picture glass;

	rig_glass(d.lcd, &glass);
	return !picture_equal(&glass, &d.picture);
}

FIXTURE(healing) {};

FIXTURE_VARIANT(healing) {
	const char *name;
};

FIXTURE_VARIANT_ADD(healing, t6963) { "t6963" };
FIXTURE_VARIANT_ADD(healing, lc7981) { "lc7981" };
FIXTURE_VARIANT_ADD(healing, ks0108) { "ks0108" };
FIXTURE_VARIANT_ADD(healing, t6963_readable) { "t6963-readable" };
FIXTURE_VARIANT_ADD(healing, t6963_dual) { "t6963-dual" };
FIXTURE_VARIANT_ADD(healing, ks0108_short) { "ks0108-short" };
FIXTURE_VARIANT_ADD(healing, 6800_expander) { "ks0108-expander" };
FIXTURE_VARIANT_ADD(healing, 8080_expander) { "t6963-expander" };
FIXTURE_VARIANT_ADD(healing, 4bit) { "st7920-4bit" };
FIXTURE_VARIANT_ADD(healing, serial) { "st7920-serial" };

/* Every test starts scrolled, so that the start address has to be restored too. */
FIXTURE_SETUP(healing)
{
	display_start(&d, variant->name, NULL);
	ASSERT_TRUE(display_shows_random(&d));
	picture_scroll(&d.picture, 11);
	ASSERT_TRUE(display_shows_written(&d));
	ASSERT_EQ(0, rig_breaches(d.lcd));
}

FIXTURE_TEARDOWN(healing)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F_TIMEOUT(healing, scrambled_ram_and_power_cut, TIMEOUT_S)
{
	rig_fault(d.lcd, "scramble");
	ASSERT_TRUE(is_spoilt());
	ASSERT_TRUE(heals());

	rig_fault(d.lcd, "power-cut");
	ASSERT_TRUE(is_spoilt());
	EXPECT_TRUE(heals());
}

TEST_F_TIMEOUT(healing, stray_and_lost_strobes, TIMEOUT_S)
{
	static const char *const faults[] = {
		"stray-strobe", "lose-strobe 2", "lose-strobe 9", "auto-mode",
	};
	size_t count = ARRAY_SIZE(faults) - !strstr(variant->name, "t6963");

	for (size_t i = 0; i < count; i++) {
		rig_fault(d.lcd, faults[i]);
		picture_scroll(&d.picture, 3);
		fbdev_write(&d.fb, &d.picture);
		ASSERT_TRUE(heals()) TH_LOG("after %s", faults[i]);
	}
}

TEST_F_TIMEOUT(healing, while_the_picture_keeps_scrolling, TIMEOUT_S)
{
	rig_fault(d.lcd, "scramble");
	for (int i = 0; i < 5; i++) {
		picture_scroll(&d.picture, 2);
		fbdev_write(&d.fb, &d.picture);
		sleep_ms(PERIOD_MS * 3 / 10);
	}
	forgive();
	EXPECT_TRUE(rig_shows_within(d.lcd, &d.picture, 0));
}

TEST_F(healing, is_invisible_and_stops_when_blanked)
{
	rig_zero_counters(d.lcd);
	sleep_ms(PERIOD_MS * 3 / 2);
	EXPECT_GE(rig_counter(d.lcd, "writes"), d.fb.width * d.fb.height / 16);
	EXPECT_EQ(0, rig_counter(d.lcd, "glass_changes"));

	fbdev_blank(&d.fb, true);
	rig_zero_counters(d.lcd);
	sleep_ms(PERIOD_MS * 3 / 2);
	EXPECT_EQ(0, rig_counter(d.lcd, "writes"));
}

TEST(on_request_only)
{
	display_start(&d, "on-request", NULL);
	ASSERT_TRUE(display_shows_random(&d));

	rig_zero_counters(d.lcd);
	file_write(d.lcd->sysfs, "refresh", "1\n");
	sleep_ms(1000);
	EXPECT_GE(rig_counter(d.lcd, "writes"), 1920);
	EXPECT_EQ(0, rig_counter(d.lcd, "glass_changes"));

	rig_fault(d.lcd, "power-cut");
	rig_fault(d.lcd, "auto-mode");
	sleep_ms(15000);
	ASSERT_TRUE(is_spoilt());

	file_write(d.lcd->sysfs, "refresh", "1");
	EXPECT_TRUE(display_shows(&d));
	forgive();
	EXPECT_EQ(0, display_stop(&d));
}

/* The refresh sizes its slices by timing them, and must find its way back from any size. */
TEST(slices_follow_the_pace)
{
	long long slices;

	display_start(&d, "hasty", NULL);
	sleep_ms(PERIOD_MS);
	file_write(d.lcd->sysfs, "busy_ns", "100000");
	sleep_ms(PERIOD_MS);

	slices = display_counter(&d, "refresh_slices");
	forgive();
	sleep_ms(PERIOD_MS);
	slices = display_counter(&d, "refresh_slices") - slices;
	EXPECT_LE(rig_counter(d.lcd, "writes"), 40 * slices);
	EXPECT_EQ(0, display_stop(&d));
}

static void check_failing_expander(struct __test_metadata *_metadata, const char *name, bool draw)
{
	display_start(&d, name, NULL);
	ASSERT_TRUE(display_shows_random(&d));

	kmsg_mark();
	file_write(d.rig.sim, "fail", "1");
	rig_fault(d.lcd, "power-cut");
	for (int i = 0; i < 5; i++) {
		if (draw)
			fbdev_write_random(&d.fb, &d.picture);
		sleep_ms(1000);
	}
	EXPECT_EQ(1, kmsg_count("parlcd-", "cannot reach the panel"));

	file_write(d.rig.sim, "fail", "0");
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(1, kmsg_count("parlcd-", NULL));
	EXPECT_EQ(0, rig_breaches(d.lcd));

	/* Nor may a dead expander hold up unbinding. */
	file_write(d.rig.sim, "fail", "1");
	fbdev_write_random(&d.fb, &d.picture);
	sleep_ms(100);
	rig_unbind(d.lcd);
	forgive();
	EXPECT_EQ(0, display_stop(&d));
}

TEST(expander_fails_under_a_client)
{
	check_failing_expander(_metadata, "expander", true);
}

TEST(expander_fails_under_the_refresh)
{
	check_failing_expander(_metadata, "expander-idle", false);
}

TEST_HARNESS_MAIN

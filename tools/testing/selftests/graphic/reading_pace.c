// SPDX-License-Identifier: GPL-2.0
/* A readable bus goes by its deadlines, unless the module turns out to be slower than they are. */
#include "kselftest_harness.h"
#include "lib/display.h"

#define PIN_DB0		22
#define DRAW_MS		200
/* Those of a T6963C's address, and of a check of each chip. */
#define FRAME_TURNS	40

static struct display d;

static bool is_polling(void)
{
	sleep_ms(DRAW_MS);
	return file_number(d.lcd->sysfs, "polling");
}

FIXTURE(pace) {};

FIXTURE_VARIANT(pace) {
	const char *name;
	const char *link;
	const char *slow_hz;	/* too slow for the default pace, by a little or by far */
};

FIXTURE_VARIANT_ADD(pace, t6963) { "t6963", NULL, "850000" };
FIXTURE_VARIANT_ADD(pace, lc7981) { "lc7981", NULL, "105000" };
FIXTURE_VARIANT_ADD(pace, ks0108) { "ks0108", NULL, "135000" };
FIXTURE_VARIANT_ADD(pace, t6963_pi5) { "t6963", "pi5", "400000" };
FIXTURE_VARIANT_ADD(pace, lc7981_pi5) { "lc7981", "pi5", "100000" };
FIXTURE_VARIANT_ADD(pace, ks0108_pi5) { "ks0108", "pi5", "110000" };
FIXTURE_VARIANT_ADD(pace, st7920) { "st7920", NULL, "400000" };

FIXTURE_SETUP(pace)
{
	display_open(&d, variant->name, variant->link);
}

FIXTURE_TEARDOWN(pace)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(pace, lines_seldom_turn)
{
	long long turns;

	display_bind(&d);
	EXPECT_FALSE(is_polling());
	turns = rig_line(&d.rig, PIN_DB0).times_made_input;
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_GE(FRAME_TURNS, rig_line(&d.rig, PIN_DB0).times_made_input - turns);

	/* A quicker pace is not trusted until it has been checked. */
	file_write(d.lcd->sysfs, "busy_ns", "100");
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(is_polling());
	file_write(d.lcd->sysfs, "busy_ns", "120000");
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_FALSE(is_polling());
}

TEST_F(pace, slow_from_the_start)
{
	file_write(d.lcd->sim, "clock_hz", variant->slow_hz);
	display_bind(&d);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(is_polling());
}

/* With no background refresh, only the check after the frame can put it right. */
TEST_F(pace, slows_down_later)
{
	display_bind(&d);
	ASSERT_FALSE(is_polling());
	file_write(d.lcd->sim, "clock_hz", variant->slow_hz);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(is_polling());
	EXPECT_LT(0, rig_counter(d.lcd, "breaches"));

	file_write(d.lcd->sim, "counters", "0");
	EXPECT_TRUE(display_shows_random(&d));
}

TEST(always_poll)
{
	display_start(&d, "always", NULL);
	EXPECT_TRUE(is_polling());
	rig_zero_counters(d.lcd);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_GE(rig_counter(d.lcd, "reads"), rig_counter(d.lcd, "writes"));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

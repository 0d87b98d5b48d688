// SPDX-License-Identifier: GPL-2.0
/* Other sizes and wirings, from overlay parameters alone. */
#include "kselftest_harness.h"
#include "lib/display.h"

static struct display d;

FIXTURE(panel) {};

FIXTURE_VARIANT(panel) {
	const char *name;
	unsigned int width, height;
};

FIXTURE_VARIANT_ADD(panel, t6963) { "t6963", 240, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_128x32) { "t6963-128x32", 128, 32 };
FIXTURE_VARIANT_ADD(panel, t6963_128x128) { "t6963-128x128", 128, 128 };
FIXTURE_VARIANT_ADD(panel, t6963_160x80) { "t6963-160x80", 160, 80 };
FIXTURE_VARIANT_ADD(panel, t6963_240x128) { "t6963-240x128", 240, 128 };
FIXTURE_VARIANT_ADD(panel, t6963_256x64) { "t6963-256x64", 256, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_odd) { "t6963-odd", 101, 37 };
FIXTURE_VARIANT_ADD(panel, t6963_six) { "t6963-six", 240, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_six_ragged) { "t6963-six-ragged", 128, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_dual) { "t6963-dual", 160, 128 };
FIXTURE_VARIANT_ADD(panel, t6963_tied) { "t6963-tied", 64, 32 };
FIXTURE_VARIANT_ADD(panel, t6963_pins) { "t6963-pins", 64, 32 };
FIXTURE_VARIANT_ADD(panel, t6963_expander) { "t6963-expander", 64, 32 };
FIXTURE_VARIANT_ADD(panel, lc7981) { "lc7981", 240, 64 };
FIXTURE_VARIANT_ADD(panel, lc7981_160x80) { "lc7981-160x80", 160, 80 };
FIXTURE_VARIANT_ADD(panel, lc7981_160x128) { "lc7981-160x128", 160, 128 };
FIXTURE_VARIANT_ADD(panel, lc7981_odd) { "lc7981-odd", 117, 33 };
FIXTURE_VARIANT_ADD(panel, lc7981_duty) { "lc7981-duty", 240, 64 };
FIXTURE_VARIANT_ADD(panel, lc7981_tied) { "lc7981-tied", 64, 32 };
FIXTURE_VARIANT_ADD(panel, lc7981_pins) { "lc7981-pins", 64, 32 };
FIXTURE_VARIANT_ADD(panel, lc7981_expander) { "lc7981-expander", 64, 32 };
FIXTURE_VARIANT_ADD(panel, ks0108) { "ks0108", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_128x32) { "ks0108-128x32", 128, 32 };
FIXTURE_VARIANT_ADD(panel, ks0108_one) { "ks0108-one", 64, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_one_tied) { "ks0108-one-tied", 64, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_three) { "ks0108-three", 192, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_three_low) { "ks0108-three-low", 192, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_four) { "ks0108-four", 256, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_two_by_two) { "ks0108-two-by-two", 128, 128 };
FIXTURE_VARIANT_ADD(panel, ks0108_ragged) { "ks0108-ragged", 150, 45 };
FIXTURE_VARIANT_ADD(panel, ks0108_swapped) { "ks0108-swapped", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_low) { "ks0108-low", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_mixed) { "ks0108-mixed", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_decoded) { "ks0108-decoded", 192, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_decoded_cells) { "ks0108-decoded-cells", 192, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_one_line) { "ks0108-one-line", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_pins) { "ks0108-pins", 128, 64 };
FIXTURE_VARIANT_ADD(panel, ks0108_expander) { "ks0108-expander", 128, 16 };
FIXTURE_VARIANT_ADD(panel, t6963_fast) { "t6963-fast", 240, 64 };
FIXTURE_VARIANT_ADD(panel, st7920) { "st7920", 128, 64 };
FIXTURE_VARIANT_ADD(panel, st7920_144) { "st7920-144", 144, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_160) { "st7920-160", 160, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_192) { "st7920-192", 192, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_256) { "st7920-256", 256, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_serial_stretched) { "st7920-serial-slow", 128, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_expander) { "st7920-expander", 128, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335) { "sed1335", 320, 240 };
FIXTURE_VARIANT_ADD(panel, sed1335_odd) { "sed1335-odd", 101, 37 };
FIXTURE_VARIANT_ADD(panel, sed1335_tall) { "sed1335-tall", 32, 256 };
FIXTURE_VARIANT_ADD(panel, sed1335_wide) { "sed1335-wide", 640, 16 };
FIXTURE_VARIANT_ADD(panel, sed1335_dual) { "sed1335-dual", 64, 200 };
FIXTURE_VARIANT_ADD(panel, sed1335_disputed) { "sed1335-disputed", 64, 32 };
FIXTURE_VARIANT_ADD(panel, t6963_16_rows) { "t6963-16-rows", 64, 16 };
FIXTURE_VARIANT_ADD(panel, t6963_dual_small) { "t6963-dual-small", 64, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_dual_given) { "t6963-dual-given", 64, 64 };
FIXTURE_VARIANT_ADD(panel, t6963_16_clocks) { "t6963-16-clocks", 64, 16 };
FIXTURE_VARIANT_ADD(panel, t6963_small_fast) { "t6963-small-fast", 64, 16 };
FIXTURE_VARIANT_ADD(panel, lc7981_128x32) { "lc7981-128x32", 128, 32 };
FIXTURE_VARIANT_ADD(panel, lc7981_low_duty) { "lc7981-low-duty", 128, 32 };
FIXTURE_VARIANT_ADD(panel, ks0108_50khz) { "ks0108-50khz", 128, 16 };
FIXTURE_VARIANT_ADD(panel, st7920_3v) { "st7920-3v", 128, 32 };
FIXTURE_VARIANT_ADD(panel, st7920_serial_3v) { "st7920-serial-3v", 128, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_dual_exact) { "sed1335-dual-exact", 64, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_8mhz) { "sed1335-8mhz", 64, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_10mhz) { "sed1335-10mhz", 64, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_gap) { "sed1335-gap", 64, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_6800_gap) { "sed1335-6800-gap", 64, 32 };
FIXTURE_VARIANT_ADD(panel, sed1335_slow_start) { "sed1335-slow-start", 64, 32 };

FIXTURE_SETUP(panel)
{
	display_start(&d, variant->name, NULL);
}

FIXTURE_TEARDOWN(panel)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(panel, draws_scrolls_and_updates)
{
	ASSERT_EQ(variant->width, d.fb.width);
	ASSERT_EQ(variant->height, d.fb.height);
	ASSERT_TRUE(display_shows_random(&d));

	picture_scroll(&d.picture, 5);
	ASSERT_TRUE(display_shows_written(&d));

	picture_flip(&d.picture, variant->width - 9, variant->height - 10, 9, 10);
	ASSERT_TRUE(display_shows_written(&d));

	/* 26 is DB7. */
	EXPECT_EQ(0, rig_line(&d.rig, 26).times_made_input);
	EXPECT_EQ(0, rig_counter(d.lcd, "reads"));
}

TEST(optional_lines_are_held_at_write)
{
	display_start(&d, "t6963-pins", NULL);
	EXPECT_TRUE(rig_line(&d.rig, 18).output);
	EXPECT_TRUE(rig_line(&d.rig, 18).level);
	EXPECT_EQ(1, rig_counter(d.lcd, "resets"));
	EXPECT_EQ(0, display_stop(&d));

	display_start(&d, "lc7981-pins", NULL);
	EXPECT_TRUE(rig_line(&d.rig, 9).output);
	EXPECT_FALSE(rig_line(&d.rig, 9).level);
	EXPECT_EQ(1, rig_counter(d.lcd, "resets"));
	EXPECT_EQ(0, display_stop(&d));
}

TEST(tied_lines_stay_free)
{
	display_start(&d, "t6963-tied", NULL);
	EXPECT_FALSE(rig_line(&d.rig, 4).output);
	EXPECT_FALSE(rig_line(&d.rig, 27).output);
	EXPECT_EQ(0, display_stop(&d));
}

TEST(two_panels_from_one_overlay)
{
	static struct picture other;
	struct fbdev second;

	display_start(&d, "pair", NULL);
	ASSERT_EQ(2, d.rig.count);
	ASSERT_TRUE(rig_bind(&d.rig.lcd[1]));
	fbdev_open(&second, &d.rig.lcd[1]);

	fbdev_write_random(&second, &other);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(rig_shows(&d.rig.lcd[1], &other));

	rig_unbind(&d.rig.lcd[1]);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST(size_and_rate)
{
	static const struct {
		const char *name;
		unsigned int width_mm, height_mm;
	} sizes[] = {
		{ "pg24064lru", 127, 34 }, { "pg24064wru", 34, 127 }, { "pg12864lrs", 67, 33 },
		{ "measured", 56, 28 }, { "ks0108-ragged", 0, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		display_start(&d, sizes[i].name, NULL);
		kms_open(&d.kms, d.lcd);
		EXPECT_EQ(sizes[i].width_mm, d.kms.width_mm);
		EXPECT_EQ(sizes[i].height_mm, d.kms.height_mm);
		EXPECT_EQ(25 * d.kms.mode.htotal * d.kms.mode.vtotal, d.kms.mode.clock * 1000);
		EXPECT_EQ(0, display_stop(&d));
	}
}

TEST(pace_follows_the_size_unless_it_is_given)
{
	static const struct {
		const char *name;
		long long busy_ns;
	} paces[] = {
		{ "t6963-128x128", 17000 }, { "t6963-128x32", 34000 }, { "t6963-16-rows", 68000 },
		{ "t6963-small-fast", 17000 }, { "lc7981", 21000 }, { "lc7981-128x32", 41700 },
		{ "sed1335-8mhz", 817 }, { "sed1335-tall", 373 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(paces); i++) {
		display_start(&d, paces[i].name, NULL);
		EXPECT_EQ(paces[i].busy_ns, file_number(d.lcd->sysfs, "busy_ns"));
		EXPECT_EQ(0, display_stop(&d));
	}
}

TEST(st7920_serial_behind_a_pi5_link)
{
	display_start(&d, "st7920-serial-slow", "pi5");
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

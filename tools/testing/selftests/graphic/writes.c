// SPDX-License-Identifier: GPL-2.0
/* How many bus writes each kind of change costs, with the background refresh off. */
#include "kselftest_harness.h"
#include "lib/display.h"

/* More than any change can cost. */
#define NOT_SHOWN	1000000

static struct display d;

static long long writes_to_show(void)
{
	long long before = rig_counter(d.lcd, "writes");

	return display_shows_written(&d) ? rig_counter(d.lcd, "writes") - before : NOT_SHOWN;
}

FIXTURE(writes) {};

FIXTURE_VARIANT(writes) {
	const char *name;
	long long full, pixel, corners, cell, scroll;
	int scrolls;	/* that the spare RAM lasts for */
};

FIXTURE_VARIANT_ADD(writes, t6963) { "t6963", 1925, 6, 12, 48, 260, 9 };
FIXTURE_VARIANT_ADD(writes, lc7981) { "lc7981", 1925, 6, 12, 48, 260, 9 };
FIXTURE_VARIANT_ADD(writes, ks0108) { "ks0108", 1040, 3, 6, 10, 140, 12 };
FIXTURE_VARIANT_ADD(writes, sed1335) { "sed1335", 9620, 5, 10, 40, 330, 3 };

FIXTURE_SETUP(writes)
{
	display_start(&d, variant->name, NULL);
	ASSERT_TRUE(display_shows_random(&d));
}

FIXTURE_TEARDOWN(writes)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(writes, small_changes)
{
	EXPECT_EQ(0, writes_to_show());

	picture_flip(&d.picture, 77, 33, 1, 1);
	EXPECT_LE(writes_to_show(), variant->pixel);

	picture_flip(&d.picture, 0, 0, 1, 1);
	picture_flip(&d.picture, d.fb.width - 1, d.fb.height - 1, 1, 1);
	EXPECT_LE(writes_to_show(), variant->corners);

	picture_flip(&d.picture, 40, 24, 8, 8);
	EXPECT_LE(writes_to_show(), variant->cell);

	/* The next byte along, which the controller already points at. */
	picture_flip(&d.picture, variant->pixel == 3 ? 48 : 55, 31, 1, 1);
	EXPECT_LE(writes_to_show(), (variant->pixel + 1) / 3);

	picture_flip(&d.picture, 0, 0, d.fb.width, d.fb.height);
	EXPECT_LE(writes_to_show(), variant->full);
	EXPECT_EQ(rig_counter(d.lcd, "writes"), display_counter(&d, "writes"));
}

TEST_F(writes, blanked)
{
	fbdev_blank(&d.fb, true);
	ASSERT_TRUE(display_is_clear(&d));
	rig_zero_counters(d.lcd);

	fbdev_write_random(&d.fb, &d.picture);
	file_write(d.lcd->sysfs, "refresh", "1");
	sleep_ms(1000);
	EXPECT_EQ(0, rig_counter(d.lcd, "writes"));

	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(writes, scrolling)
{
	for (int i = 0; i < variant->scrolls; i++) {
		picture_scroll(&d.picture, 8);
		ASSERT_LE(writes_to_show(), variant->scroll);
	}

	/* When spare RAM runs out, one full frame and a new start bring it all back. */
	picture_scroll(&d.picture, 8);
	ASSERT_LE(writes_to_show(), variant->full + 4);
	picture_scroll(&d.picture, 8);
	ASSERT_LE(writes_to_show(), variant->scroll);
	picture_scroll(&d.picture, -8);
	ASSERT_LE(writes_to_show(), variant->scroll);
	picture_scroll(&d.picture, 3);
	ASSERT_LE(writes_to_show(), variant->scroll);
}

TEST(st7920_takes_words)
{
	display_start(&d, "st7920", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, writes_to_show());
	picture_flip(&d.picture, 77, 33, 1, 1);
	EXPECT_LE(writes_to_show(), 4);
	picture_flip(&d.picture, 40, 24, 8, 8);
	EXPECT_LE(writes_to_show(), 32);
	picture_flip(&d.picture, 0, 0, d.fb.width, d.fb.height);
	EXPECT_LE(writes_to_show(), 1100);
	EXPECT_EQ(0, display_stop(&d));
}

TEST(equal_halves_are_written_together)
{
	display_start(&d, "ks0108", NULL);
	picture_random(&d.picture, 128, 64);
	for (int y = 0; y < 64; y++)
		memcpy(&d.picture.dark[y][64], d.picture.dark[y], 64);
	EXPECT_LE(writes_to_show(), 528);

	ASSERT_TRUE(display_shows_random(&d));
	picture_fill(&d.picture, 128, 64, false);
	EXPECT_LE(writes_to_show(), 528);
	EXPECT_EQ(0, display_stop(&d));
}

TEST(more_ram_scrolls_further)
{
	display_start(&d, "big-ram", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	for (int i = 0; i < 13; i++) {
		picture_scroll(&d.picture, 16);
		ASSERT_LE(writes_to_show(), 500);
	}
	EXPECT_EQ(0, display_stop(&d));
}

TEST(no_spare_ram_is_not_overrun)
{
	display_start(&d, "no-spare-ram", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	picture_scroll(&d.picture, 8);
	EXPECT_LE(writes_to_show(), 1925);
	EXPECT_EQ(0, display_counter(&d, "scrolls"));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

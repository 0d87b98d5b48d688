// SPDX-License-Identifier: GPL-2.0
/*
 * Caps on the frame rate, and page-flip events. Each check is one that a slow
 * machine cannot fail: how fast things are is for the benchmark to say.
 */
#include "kselftest_harness.h"
#include "lib/display.h"

#define NS_PER_S	1000000000LL

static struct display d;

FIXTURE(pacing) {};

FIXTURE_SETUP(pacing)
{
}

FIXTURE_TEARDOWN(pacing)
{
	EXPECT_EQ(0, display_stop(&d));
}

static void start_client(const char *name)
{
	display_start(&d, name, NULL);
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
}

TEST_F(pacing, frames_are_dropped_and_the_last_lands)
{
	long long began, frames;

	start_client("five");
	EXPECT_EQ(5, d.kms.mode.vrefresh);

	frames = display_counter(&d, "frames");
	began = now_ns();
	for (int i = 0; i < 100; i++) {
		picture_flip(&d.picture, i, i / 2, 3, 3);
		kms_draw(&d.buffer, &d.picture);
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, NULL, 0));
		sleep_ms(10);
	}
	frames = display_counter(&d, "frames") - frames;

	EXPECT_LE(frames, 2 + (now_ns() - began) * 5 / NS_PER_S);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(pacing, events_come_no_faster_than_the_cap)
{
	long long began = now_ns();

	start_client("default");
	for (int i = 0; i <= 25; i++) {
		ASSERT_EQ(0, kms_flip(&d.kms, &d.buffer));
		ASSERT_TRUE(kms_wait_event(&d.kms, 5000));
	}
	EXPECT_GE(now_ns() - began, NS_PER_S);
}

TEST_F(pacing, the_worker_rests_twice_as_long_as_it_works)
{
	long long began, worked, last = 0;

	start_client("patient");
	ASSERT_TRUE(display_shows(&d));

	worked = display_counter(&d, "frame_ns");
	began = now_ns();
	for (int i = 0; i < 6; i++) {
		last = display_counter(&d, "frame_ns");
		picture_flip(&d.picture, 0, 0, 128, 64);
		kms_draw(&d.buffer, &d.picture);
		ASSERT_EQ(0, kms_flip(&d.kms, &d.buffer));
		ASSERT_TRUE(kms_wait_event(&d.kms, 5000));
	}
	EXPECT_LE(3 * (last - worked), now_ns() - began);
}

TEST_F(pacing, a_blocking_commit_returns_after_its_event)
{
	start_client("five");
	d.kms.commit_flags = DRM_MODE_PAGE_FLIP_EVENT;
	for (int i = 0; i < 3; i++) {
		ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 0, 0, NULL, 0));
		ASSERT_TRUE(kms_wait_event(&d.kms, 0));
	}
}

TEST_F(pacing, no_cap_still_gives_a_sensible_mode)
{
	start_client("uncapped");
	EXPECT_EQ(60, d.kms.mode.vrefresh);
	EXPECT_TRUE(display_shows(&d));
}

/* At a millisecond a byte this frame takes four seconds, and the rest after it eight. */
TEST_F(pacing, a_crawling_bus_holds_nobody_up)
{
	long long writes;

	start_client("crawling");
	ASSERT_TRUE(display_shows(&d));
	file_write(d.lcd->sysfs, "busy_ns", "1000000");
	EXPECT_EQ(1000000, file_number(d.lcd->sysfs, "busy_ns"));

	writes = rig_counter(d.lcd, "writes");
	picture_flip(&d.picture, 0, 0, 240, 128);
	kms_draw(&d.buffer, &d.picture);
	for (int i = 0; i < 3; i++)
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, NULL, 0));
	ASSERT_EQ(0, kms_flip(&d.kms, &d.buffer));
	ASSERT_TRUE(kms_wait_event(&d.kms, 9000));

	rig_unbind(d.lcd);
	EXPECT_LT(rig_counter(d.lcd, "writes") - writes, 3840);
	EXPECT_EQ(0, rig_state(d.lcd, "display_on"));
}

TEST_F(pacing, busy_ns_spaces_the_writes)
{
	long long span;

	display_start(&d, "patient", NULL);
	EXPECT_EQ(25000, file_number(d.lcd->sysfs, "busy_ns"));

	file_write(d.lcd->sysfs, "busy_ns", "900000");
	rig_zero_counters(d.lcd);
	ASSERT_TRUE(display_shows_random(&d));
	span = rig_counter(d.lcd, "last_write_ns") - rig_counter(d.lcd, "first_write_ns");
	EXPECT_GE(span, 500 * 900000LL);
}

TEST_HARNESS_MAIN

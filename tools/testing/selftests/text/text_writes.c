// SPDX-License-Identifier: GPL-2.0
/* How many nibbles an update of the PC2402LRS takes. */
#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;

static long long nibbles(void)
{
	long long count;

	rig_settle(t.lcd);
	count = rig_counter(t.lcd, "writes");
	rig_zero_counters(t.lcd);
	return count;
}

FIXTURE(writes) {};

FIXTURE_SETUP(writes)
{
	text_start(&t, "quiet", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	nibbles();
}

FIXTURE_TEARDOWN(writes)
{
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(writes, full_change)
{
	ASSERT_TRUE(text_shows_random(&t));
	EXPECT_EQ(2 * (48 + 2), nibbles());
}

TEST_F(writes, one_character)
{
	t.wanted[30] = ' ';
	text_repaint(&t);
	EXPECT_EQ(4, nibbles());

	/* The controller is at the next cell already. */
	t.wanted[31] = ' ';
	text_repaint(&t);
	EXPECT_EQ(2, nibbles());
}

TEST_F(writes, one_character_and_the_cursor)
{
	text_print(&t, LCD "C");
	nibbles();
	t.wanted[5] = ' ';
	text_repaint(&t);
	EXPECT_EQ(6, nibbles());
}

TEST_F(writes, identical_repaint)
{
	text_repaint(&t);
	rig_settle(t.lcd);
	EXPECT_EQ(0, rig_counter(t.lcd, "line_changes"));
	EXPECT_EQ(0, nibbles());
}

TEST_F(writes, burst_is_gathered)
{
	text_print(&t, "\f");
	text_print(&t, "%.24s\n", t.wanted);
	text_print(&t, "%.24s", t.wanted + 24);
	EXPECT_EQ(0, nibbles());
}

TEST_F(writes, nonstop_writer_is_seen)
{
	pid_t writer = text_writer_start(&t, "\fbusy");

	text_want(&t, "busy");
	EXPECT_TRUE(text_shows_wanted(&t));
	nibbles();
	EXPECT_EQ(0, nibbles());
	EXPECT_TRUE(text_writer_stop(writer));
}

TEST_F(writes, glyph)
{
	text_print(&t, LCD "G50102030405060708;");
	EXPECT_EQ(2 * (1 + 8), nibbles());
	text_print(&t, LCD "G50102030405060708;");
	EXPECT_EQ(0, nibbles());
}

TEST_F(writes, blanked)
{
	text_print(&t, LCD "d");
	nibbles();
	text_want_random(&t);
	text_repaint(&t);
	EXPECT_EQ(0, nibbles());
	text_print(&t, LCD "D");
}

TEST_F(writes, counters)
{
	long long writes = text_counter(&t, "writes");
	long long commits = text_counter(&t, "commits");
	long long frames = text_counter(&t, "frames");
	long long frame_ns = text_counter(&t, "frame_ns");

	ASSERT_TRUE(text_shows_random(&t));
	writes += nibbles();
	EXPECT_EQ(writes, text_counter(&t, "writes"));
	EXPECT_EQ(commits + 1, text_counter(&t, "commits"));
	EXPECT_EQ(frames + 1, text_counter(&t, "frames"));
	EXPECT_LT(frame_ns, text_counter(&t, "frame_ns"));
	EXPECT_EQ(1, text_counter(&t, "starts"));
	EXPECT_EQ(0, text_counter(&t, "refresh_slices"));
}

TEST_HARNESS_MAIN

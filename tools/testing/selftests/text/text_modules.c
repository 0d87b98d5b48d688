// SPDX-License-Identifier: GPL-2.0
/* Every size of text module, on four and on eight lines, and in each mode of the simulator. */
#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;
static struct picture glass;

FIXTURE(module) {};

FIXTURE_VARIANT(module) {
	const char *name;
	const char *link;
};

FIXTURE_VARIANT_ADD(module, plain_8x2) { "8x2", "direct" };
FIXTURE_VARIANT_ADD(module, plain_8x2_8bit) { "8x2-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x1) { "16x1", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x1_8bit) { "16x1-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_split) { "split", "direct" };
FIXTURE_VARIANT_ADD(module, plain_split_8bit) { "split-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x2) { "16x2", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x2_8bit) { "16x2-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x4) { "16x4", "direct" };
FIXTURE_VARIANT_ADD(module, plain_16x4_8bit) { "16x4-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_20x2) { "20x2", "direct" };
FIXTURE_VARIANT_ADD(module, plain_20x2_8bit) { "20x2-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_20x4) { "20x4", "direct" };
FIXTURE_VARIANT_ADD(module, plain_20x4_8bit) { "20x4-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_24x2) { "24x2", "direct" };
FIXTURE_VARIANT_ADD(module, plain_24x2_8bit) { "24x2-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_40x2) { "40x2", "direct" };
FIXTURE_VARIANT_ADD(module, plain_40x2_8bit) { "40x2-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_40x4) { "40x4", "direct" };
FIXTURE_VARIANT_ADD(module, plain_40x4_8bit) { "40x4-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_1x1) { "1x1", "direct" };
FIXTURE_VARIANT_ADD(module, plain_1x1_8bit) { "1x1-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, plain_27x3) { "27x3", "direct" };
FIXTURE_VARIANT_ADD(module, plain_27x3_8bit) { "27x3-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, pi5) { "24x2", "pi5" };
FIXTURE_VARIANT_ADD(module, pi5_8bit) { "24x2-8bit", "pi5" };
FIXTURE_VARIANT_ADD(module, pi5_40x4) { "40x4", "pi5" };
FIXTURE_VARIANT_ADD(module, stretched) { "slow", "direct" };
FIXTURE_VARIANT_ADD(module, stretched_8bit) { "slow-8bit", "direct" };
FIXTURE_VARIANT_ADD(module, stretched_40x4) { "slow-40x4", "direct" };
FIXTURE_VARIANT_ADD(module, slowest_clock) { "slowest-clock", "direct" };
FIXTURE_VARIANT_ADD(module, expander) { "expander", "direct" };

FIXTURE_SETUP(module)
{
	text_open(&t, variant->name, NULL);
	file_write(t.rig.sim, "link", variant->link);
	text_bind(&t);
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, text_stop(&t));
}

/* Puts a glyph at the end of each row, and with it the cursor, which must be the only one. */
static void check_row_ends(struct __test_metadata *_metadata)
{
	unsigned int last = t.columns - 1;

	text_print(&t, "\f" LCD "G3110a040a11001b00;" LCD "C");
	for (unsigned int row = 0; row < t.rows; row++) {
		text_print(&t, LCD "x%uy%u;\3", last, row);
		rig_settle(t.lcd);
		rig_glass(t.lcd, &glass);

		EXPECT_EQ(0x1b, text_dots(&glass, last, row, 6));
		EXPECT_EQ(0x1f, text_dots(&glass, last, row, 7));
		EXPECT_EQ(picture_count_dark(&glass), 13 * (row + 1) + 5);
	}
}

/* One place to the left, the cursor included, whichever chip or half a cell is in. */
static void check_shift(struct __test_metadata *_metadata)
{
	unsigned int column = t.columns / 2;

	text_print(&t, "\f");
	text_want(&t, "");
	for (unsigned int row = 0; row < t.rows; row++) {
		text_print(&t, LCD "x%uy%u;%c", column, row, 'a' + row);
		t.wanted[row * t.columns + column - 1] = 'a' + row;
	}
	text_print(&t, LCD "L");
	EXPECT_TRUE(text_shows_wanted(&t));

	rig_settle(t.lcd);
	rig_glass(t.lcd, &glass);
	EXPECT_EQ(0x1f, text_dots(&glass, column, t.rows - 1, 7));
}

TEST_F(module, shows_text)
{
	EXPECT_EQ(file_number(t.lcd->sysfs, "columns"), t.columns);
	EXPECT_EQ(file_number(t.lcd->sysfs, "rows"), t.rows);
	ASSERT_TRUE(text_shows_random(&t));

	for (int i = 0; i < 4; i++) {
		t.wanted[random_below(t.columns * t.rows)] = '0' + i;
		text_repaint(&t);
		ASSERT_TRUE(text_shows_wanted(&t));
	}

	file_write(t.lcd->sysfs, "refresh", "1");
	rig_settle(t.lcd);
	ASSERT_TRUE(text_shows_wanted(&t));

	check_row_ends(_metadata);
	if (t.columns > 1)
		check_shift(_metadata);

	/* The module is wired to be written only. */
	EXPECT_EQ(0, rig_counter(t.lcd, "reads"));
	EXPECT_EQ(0, rig_line(&t.rig, 26).times_made_input);
}

TEST_HARNESS_MAIN

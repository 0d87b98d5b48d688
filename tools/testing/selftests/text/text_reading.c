// SPDX-License-Identifier: GPL-2.0
/* Text modules behind a transceiver: the busy flag, and finding that no panel is there. */
#include "kselftest_harness.h"
#include "lib/text.h"

#define PIN_RW	5
#define PIN_DB7	26

static struct text t;

static void check_no_answer(struct __test_metadata *_metadata)
{
	kmsg_mark();
	EXPECT_FALSE(rig_bind(t.lcd));
	EXPECT_EQ(1, kmsg_count(t.lcd->device, "no panel answers"));
	EXPECT_EQ(1, kmsg_count(t.lcd->device, NULL));
	EXPECT_NE(0, access(TEXT_NODE, F_OK));
}

FIXTURE(reading) {};

FIXTURE_VARIANT(reading) {
	const char *name;
	const char *link;
};

FIXTURE_VARIANT_ADD(reading, 4bit) { "4bit", "direct" };
FIXTURE_VARIANT_ADD(reading, 8bit) { "8bit", "direct" };
FIXTURE_VARIANT_ADD(reading, 40x4) { "40x4", "direct" };
FIXTURE_VARIANT_ADD(reading, pi5) { "4bit", "pi5" };
FIXTURE_VARIANT_ADD(reading, stretched) { "slow", "direct" };
/* With next to no wait of its own, only the flag keeps the driver from a breach. */
FIXTURE_VARIANT_ADD(reading, flag_alone) { "hasty", "direct" };

FIXTURE_SETUP(reading)
{
	text_open(&t, variant->name, NULL);
	file_write(t.rig.sim, "link", variant->link);
}

FIXTURE_TEARDOWN(reading)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(reading, polls)
{
	text_bind(&t);
	ASSERT_TRUE(text_shows_random(&t));
	file_write(t.lcd->sysfs, "refresh", "1");
	rig_settle(t.lcd);
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_LT(t.columns * t.rows, rig_counter(t.lcd, "reads"));

	rig_unbind(t.lcd);
	EXPECT_FALSE(rig_line(&t.rig, PIN_RW).level);
}

TEST_F(reading, no_panel)
{
	rig_fault(t.lcd, "unplug");
	check_no_answer(_metadata);

	rig_fault(t.lcd, "mend");
	rig_fault(t.lcd, "stuck-busy");
	check_no_answer(_metadata);

	rig_fault(t.lcd, "mend");
	file_write(t.lcd->sim, "counters", "0");
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
}

TEST(second_chip_is_missing)
{
	text_open(&t, "half-dead", NULL);
	check_no_answer(_metadata);
	rig_close(&t.rig);
}

TEST(rw_line_alone_reads_nothing)
{
	text_start(&t, "rw-only", NULL);
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_TRUE(rig_line(&t.rig, PIN_RW).output);
	EXPECT_EQ(0, rig_line(&t.rig, PIN_RW).changes);
	EXPECT_EQ(0, rig_line(&t.rig, PIN_DB7).times_made_input);
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

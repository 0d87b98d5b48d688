// SPDX-License-Identifier: GPL-2.0
/* The tree has a node for the kernel's own hd44780 driver, which then has /dev/lcd. */
#include "kselftest_harness.h"
#include "lib/text.h"

/* The kernel's driver allows less time from power-on than the datasheet asks. */
#define POWER_ON_MS	100

static struct text ours, theirs;

static void bind_theirs(void)
{
	text_choose(&theirs, &ours.rig.lcd[1]);
	text_bind(&theirs);
}

FIXTURE(rival) {};

FIXTURE_SETUP(rival)
{
	text_open(&ours, "both", NULL);
	sleep_ms(POWER_ON_MS);
	kmsg_mark();
}

FIXTURE_TEARDOWN(rival)
{
	EXPECT_TRUE(misc_list_ends());
	EXPECT_EQ(1, kmsg_count(ours.lcd->device, "left to the kernel's own driver"));
	EXPECT_EQ(0, file_number(ours.lcd->sysfs, "dev_lcd"));
	EXPECT_TRUE(text_shows_random(&theirs));
	EXPECT_TRUE(text_cells_show_random(&ours));
	EXPECT_EQ(0, rig_breaches(ours.lcd));
	text_close(&theirs);
	rig_close(&ours.rig);
}

TEST_F(rival, probes_first)
{
	bind_theirs();
	EXPECT_TRUE(rig_bind(ours.lcd));
}

TEST_F(rival, probes_second)
{
	EXPECT_TRUE(rig_bind(ours.lcd));
	EXPECT_NE(0, access(TEXT_NODE, F_OK));
	bind_theirs();
}

TEST_HARNESS_MAIN

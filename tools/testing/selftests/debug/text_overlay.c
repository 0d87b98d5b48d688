// SPDX-License-Identifier: GPL-2.0
/* A text display's overlay comes and goes while /dev/lcd is held open and written to. */
#include <fcntl.h>

#include "kselftest_harness.h"
#include "lib/text.h"

#define CHIP		"/sys/kernel/debug/parlcd-sim/gpio"
#define DEVICE		"parlcd-pc2402lrs@14"
#define LOADER		"/sys/module/overlay_loader/parameters"
#define APPLY		"modprobe overlay-loader file=/tmp/text.dtbo"
#define REMOVE		"rmmod overlay-loader"

static struct rig_lcd lcd = { DEVICE, "/sys/bus/platform/devices/" DEVICE, CHIP "/lcd0" };
static struct text t = { .lcd = &lcd, .columns = 24, .rows = 2 };

TEST(removal_under_a_writer)
{
	pid_t writer;

	ASSERT_EQ(0, system("dtc -q -O dtb -o /tmp/text.dtbo /text_overlay.dts"));
	ASSERT_EQ(0, system("modprobe -a parlcd-sim parlcd-hd44780"));
	file_write(CHIP, "attach", "model=st7066u width=24 height=2 data=6,13,19,26 rs=20 e=21");
	ASSERT_EQ(0, system(APPLY));
	t.fd = open(TEXT_NODE, O_WRONLY);
	ASSERT_LE(0, t.fd);
	writer = text_writer_start(&t, "\fone\ntwo" LCD "*");

	for (int i = 0; i < 3; i++) {
		text_want(&t, "one\ntwo");
		EXPECT_TRUE(text_shows_wanted(&t));

		ASSERT_EQ(0, system(REMOVE));
		EXPECT_NE(0, access(TEXT_NODE, F_OK));
		EXPECT_TRUE(text_shows(&t, "LCD driver unloaded."));
		ASSERT_EQ(0, system(APPLY));
	}

	EXPECT_TRUE(text_writer_stop(writer));
	EXPECT_TRUE(text_shows_random(&t));
	text_close(&t);
	EXPECT_EQ(0, system(REMOVE));
	EXPECT_EQ(0, rig_breaches(&lcd));
}

TEST(the_kernels_driver_arrives_later)
{
	struct rig_lcd other = { .sim = CHIP "/lcd1" };
	struct text rival = { .lcd = &other, .columns = 16, .rows = 2 };

	ASSERT_EQ(0, system("dtc -q -O dtb -o /tmp/rival.dtbo /rival_overlay.dts"));
	ASSERT_EQ(0, system("modprobe hd44780"));
	file_write(CHIP, "attach", "model=st7066u width=16 height=2 data=7,8,9,10 rs=2 e=3");
	ASSERT_EQ(0, system(APPLY));
	t.fd = open(TEXT_NODE, O_WRONLY);
	ASSERT_TRUE(text_shows_random(&t));

	file_write(LOADER, "file", "/tmp/rival.dtbo");
	ASSERT_TRUE(misc_list_ends());
	EXPECT_EQ(0, file_number(lcd.sysfs, "dev_lcd"));
	EXPECT_EQ(ENODEV, write(t.fd, "x", 1) < 0 ? errno : 0);
	text_close(&t);

	rival.fd = open(TEXT_NODE, O_WRONLY);
	EXPECT_TRUE(text_shows_random(&rival));
	text_close(&rival);
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_TRUE(text_cells_show_random(&t));
	EXPECT_EQ(0, system(REMOVE));
	EXPECT_EQ(0, rig_breaches(&lcd));
}

TEST_HARNESS_MAIN

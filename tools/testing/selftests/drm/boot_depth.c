// SPDX-License-Identifier: GPL-2.0
/* The kernel's command line asks for 16 bits a pixel, half of the rows, and its log on them. */
#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"

#define FB	"/sys/class/graphics/fb0"

static struct display d;

TEST(gives_a_whole_screen_of_16_bits)
{
	int tty;

	display_open(&d, "plain", NULL);
	ASSERT_TRUE(rig_bind(d.lcd));
	EXPECT_EQ(16, file_number(FB, "bits_per_pixel"));

	/* The kernel draws its own messages with interrupts off. */
	tty = console_open();
	console_print(tty, "\033[34m\033[8;1Hbottom\033[H");
	file_write("/dev", "kmsg", "top\n");
	console_render(tty, &d.picture, 128, 64);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* fbcon draws while a framebuffer is being registered, here in a font taller than the display. */
#include <sys/ioctl.h>

#include <linux/kd.h>

#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"

static struct display d;

TEST(taller_than_the_glass)
{
	struct console_font_op font = { KD_FONT_OP_GET, 0, 32, 32, 512 };
	int tty = console_open();

	console_print(tty, "from\r\nbefore");
	display_start(&d, "low", NULL);
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	ASSERT_EQ(32, font.height);

	font = (struct console_font_op){ KD_FONT_OP_SET_DEFAULT };
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	console_print(tty, "\033[2J\033[Hfits");
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* FBIOPUTCMAP takes no console lock, so it runs while the console draws on the other CPU. */
#include <sys/ioctl.h>

#include <linux/fb.h>

#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"
#include "lib/painter.h"

#define FADE_NS	3000000000LL

static struct display d;

TEST(fades_while_the_console_prints)
{
	uint16_t levels[16];
	struct fb_cmap map = { 0, ARRAY_SIZE(levels), levels, levels, levels };
	pid_t printer;
	int tty;

	display_start(&d, "plain", NULL);
	tty = console_open();
	printer = fork_helper();
	while (!printer)
		console_print(tty, "%u\r\n", random_below(1000000000));

	for (long long end = now_ns() + FADE_NS; now_ns() < end;) {
		memset(levels, random_below(256), sizeof(levels));
		ASSERT_EQ(0, ioctl(d.fb.fd, FBIOPUTCMAP, &map));
	}
	ASSERT_TRUE(painter_stop(printer));

	/* Every colour is white now, the background too, so the text must be dark. */
	memset(levels, 0xff, sizeof(levels));
	ASSERT_EQ(0, ioctl(d.fb.fd, FBIOPUTCMAP, &map));
	console_print(tty, "\033[2J\033[Hfaded");
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	picture_flip(&d.picture, 0, 0, d.fb.width, d.fb.height);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

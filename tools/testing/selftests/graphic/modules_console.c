// SPDX-License-Identifier: GPL-2.0
/* fbcon text and scrolling, on each graphic module. */
#include "lib/console.h"
#include "module_variants.h"

static bool shows_console(int tty)
{
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	return picture_count_dark(&d.picture) < d.fb.width * d.fb.height && display_shows(&d);
}

TEST_F(module, text_and_scrolling)
{
	int tty = console_open();
	long long scrolls = 0;

	for (int line = 0; line < 11; line++) {
		console_print(tty, line ? "\r\n" : "");
		for (unsigned int column = 1; column < d.fb.width / 8; column++)
			console_print(tty, "%c", '!' + random_below('~' - '!'));

		if (line == 0 || line >= 7)
			ASSERT_TRUE(shows_console(tty));
		if (line == 7)
			scrolls = display_counter(&d, "scrolls");
	}

	/* An ST7920 has no start address that would serve. */
	EXPECT_EQ(strstr(variant->name, "st7920") ? 0 : 3,
		  display_counter(&d, "scrolls") - scrolls);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* A PWM backlight that probes late dims, and follows blank. */
#include <glob.h>

#include "kselftest_harness.h"
#include "lib/display.h"

#define PIN_BACKLIGHT	12

static struct display d;

static bool is_pulsing(void)
{
	long long before;

	sleep_ms(100);
	before = rig_line(&d.rig, PIN_BACKLIGHT).changes;
	sleep_ms(200);
	return rig_line(&d.rig, PIN_BACKLIGHT).changes > before;
}

TEST(dims_and_follows_blank)
{
	char half[24];
	glob_t found;

	display_open(&d, "pwm", NULL);
	ASSERT_FALSE(rig_bind(d.lcd));
	rig_bind_suppliers(&d.rig);
	display_bind(&d);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(is_pulsing() || rig_line(&d.rig, PIN_BACKLIGHT).level);

	ASSERT_EQ(0, glob("/sys/class/backlight/pwm:*", 0, NULL, &found));
	snprintf(half, sizeof(half), "%lld", file_number(*found.gl_pathv, "max_brightness") / 2);
	file_write(*found.gl_pathv, "brightness", half);
	EXPECT_TRUE(is_pulsing());

	fbdev_blank(&d.fb, true);
	EXPECT_FALSE(is_pulsing());
	EXPECT_FALSE(rig_line(&d.rig, PIN_BACKLIGHT).level);

	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_TRUE(is_pulsing());
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* A PWM backlight that probes late dims, and follows blank or the escapes; and polarity. */
#include <glob.h>

#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/text.h"

#define PIN_BACKLIGHT	12

static struct display d;

static bool is_pulsing(const struct rig *rig)
{
	long long before;

	sleep_ms(100);
	before = rig_line(rig, PIN_BACKLIGHT).changes;
	sleep_ms(200);
	return rig_line(rig, PIN_BACKLIGHT).changes > before;
}

/* Each display has one entry. */
static void dim(void)
{
	char half[24];
	glob_t found;

	require(!glob("/sys/class/backlight/*", 0, NULL, &found) && found.gl_pathc == 1,
		"there is one backlight");
	snprintf(half, sizeof(half), "%lld", file_number(*found.gl_pathv, "max_brightness") / 2);
	file_write(*found.gl_pathv, "brightness", half);
}

TEST(dims_and_follows_blank)
{
	display_open(&d, "pwm", NULL);
	ASSERT_FALSE(rig_bind(d.lcd));
	rig_bind_suppliers(&d.rig);
	display_bind(&d);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_TRUE(is_pulsing(&d.rig) || rig_line(&d.rig, PIN_BACKLIGHT).level);

	dim();
	EXPECT_TRUE(is_pulsing(&d.rig));

	fbdev_blank(&d.fb, true);
	EXPECT_FALSE(is_pulsing(&d.rig));
	EXPECT_FALSE(rig_line(&d.rig, PIN_BACKLIGHT).level);

	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(display_shows(&d));
	EXPECT_TRUE(is_pulsing(&d.rig));
	EXPECT_EQ(0, display_stop(&d));
}

TEST(active_low)
{
	static const char *const cases[] = { "low", "on-off" };

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		display_start(&d, cases[i], NULL);
		ASSERT_TRUE(display_shows_random(&d));
		EXPECT_FALSE(rig_line(&d.rig, PIN_BACKLIGHT).level);
		fbdev_blank(&d.fb, true);
		EXPECT_FALSE(is_pulsing(&d.rig));
		EXPECT_TRUE(rig_line(&d.rig, PIN_BACKLIGHT).level);
		EXPECT_EQ(0, display_stop(&d));
	}
}

TEST(text_dims_and_follows_the_escapes)
{
	static const char *const cases[] = { "text", "i2c" };
	static struct text t;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		text_start(&t, cases[i], NULL);
		EXPECT_FALSE(is_pulsing(&t.rig));
		EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
		dim();
		EXPECT_TRUE(is_pulsing(&t.rig));
		text_print(&t, LCD "-");
		EXPECT_FALSE(is_pulsing(&t.rig));
		EXPECT_EQ(0, rig_state(t.lcd, "backlight"));
		text_print(&t, LCD "+");
		EXPECT_TRUE(is_pulsing(&t.rig));
		EXPECT_EQ(0, text_stop(&t));
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* Reading the status through a transceiver. */
#include "kselftest_harness.h"
#include "lib/display.h"

#define PIN_DB0	22
#define PIN_DIR	18

static struct display d;

FIXTURE(reading) {};

FIXTURE_VARIANT(reading) {
	const char *name;
	const char *link;
};

FIXTURE_VARIANT_ADD(reading, t6963) { "t6963" };
FIXTURE_VARIANT_ADD(reading, lc7981) { "lc7981" };
FIXTURE_VARIANT_ADD(reading, ks0108) { "ks0108" };
FIXTURE_VARIANT_ADD(reading, t6963_pi5) { "t6963", "pi5" };
FIXTURE_VARIANT_ADD(reading, lc7981_pi5) { "lc7981", "pi5" };
FIXTURE_VARIANT_ADD(reading, ks0108_pi5) { "ks0108", "pi5" };
FIXTURE_VARIANT_ADD(reading, t6963_stretched) { "t6963-slow" };
FIXTURE_VARIANT_ADD(reading, lc7981_stretched) { "lc7981-slow" };
FIXTURE_VARIANT_ADD(reading, ks0108_stretched) { "ks0108-slow" };
FIXTURE_VARIANT_ADD(reading, ks0108_expander) { "ks0108-expander" };
FIXTURE_VARIANT_ADD(reading, t6963_strict) { "t6963-strict" };
FIXTURE_VARIANT_ADD(reading, st7920_3v) { "st7920-3v" };

FIXTURE_SETUP(reading)
{
	display_open(&d, variant->name, variant->link);
}

FIXTURE_TEARDOWN(reading)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(reading, status_paces_every_write)
{
	display_bind(&d);
	ASSERT_TRUE(display_shows_random(&d));
	picture_scroll(&d.picture, 8);
	ASSERT_TRUE(display_shows_written(&d));

	rig_unbind(d.lcd);
	EXPECT_GE(rig_counter(d.lcd, "reads"), rig_counter(d.lcd, "writes"));
	EXPECT_GT(rig_line(&d.rig, PIN_DB0).times_made_input, 0);
	EXPECT_FALSE(rig_line(&d.rig, PIN_DIR).level);
	EXPECT_EQ(1, rig_state(d.lcd, "parked"));
}

TEST_F(reading, no_panel_answers)
{
	static const char *const faults[] = { "unplug", "stuck-busy" };

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		rig_fault(d.lcd, faults[i]);
		kmsg_mark();
		EXPECT_FALSE(rig_bind(d.lcd));
		EXPECT_EQ(1, kmsg_count(d.lcd->device, "no panel answers"));
		EXPECT_EQ(1, kmsg_count(d.lcd->device, NULL));
		rig_fault(d.lcd, "mend");
	}

	display_bind(&d);
	EXPECT_TRUE(display_shows_random(&d));
}

TEST_F(reading, stuck_busy_is_reported_once_and_outlived)
{
	display_bind(&d);
	kmsg_mark();
	rig_fault(d.lcd, "stuck-busy");
	for (int i = 0; i < 4; i++) {
		fbdev_write_random(&d.fb, &d.picture);
		sleep_ms(1000);
	}
	EXPECT_EQ(1, kmsg_count(d.lcd->device, "stays busy"));

	rig_fault(d.lcd, "mend");
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(1, kmsg_count(d.lcd->device, NULL));
}

TEST_HARNESS_MAIN

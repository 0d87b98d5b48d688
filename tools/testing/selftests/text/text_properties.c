// SPDX-License-Identifier: GPL-2.0
/* A text display's properties: bad ones are refused, and each overlay parameter has its effect. */
#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;

FIXTURE(bad) {};

FIXTURE_VARIANT(bad) {
	const char *name;
	const char *property;
};

FIXTURE_VARIANT_ADD(bad, width_0) { "width-0", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad, width_41) { "width-41", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad, width_huge) { "width-huge", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad, width_missing) { "width-missing", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad, width_two_cells) { "width-two-cells", "display-width-chars" };
FIXTURE_VARIANT_ADD(bad, height_0) { "height-0", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad, height_5) { "height-5", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad, height_missing) { "height-missing", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad, height_string) { "height-string", "display-height-chars" };
FIXTURE_VARIANT_ADD(bad, split_two_rows) { "split-two-rows", "parlcd,split-line" };
FIXTURE_VARIANT_ADD(bad, split_odd) { "split-odd", "parlcd,split-line" };
FIXTURE_VARIANT_ADD(bad, split_valued) { "split-valued", "parlcd,split-line" };
FIXTURE_VARIANT_ADD(bad, data_3) { "data-3", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, data_missing) { "data-missing", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, data_twice) { "data-twice", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_missing) { "rs-missing", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, enable_missing) { "enable-missing", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad, enable_too_few) { "enable-too-few", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad, enable_too_many) { "enable-too-many", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad, backlight_taken) { "backlight-taken", "used twice" };
FIXTURE_VARIANT_ADD(bad, backlight_99) { "backlight-99", "backlight-gpios" };
FIXTURE_VARIANT_ADD(bad, backlight_two) { "backlight-two", "backlight-gpios" };
FIXTURE_VARIANT_ADD(bad, backlight_empty) { "backlight-empty", "backlight-gpios" };
FIXTURE_VARIANT_ADD(bad, rw_missing) { "rw-missing", "rw-gpios" };
FIXTURE_VARIANT_ADD(bad, supply_bad) { "supply-bad", "power-supply" };
FIXTURE_VARIANT_ADD(bad, busy_0) { "busy-0", "parlcd,busy-ns" };
FIXTURE_VARIANT_ADD(bad, timing_99) { "timing-99", "parlcd,timing-percent" };
FIXTURE_VARIANT_ADD(bad, refresh_huge) { "refresh-huge", "parlcd,refresh-ms" };
FIXTURE_VARIANT_ADD(bad, poll_alone) { "poll-alone", "parlcd,always-poll" };
FIXTURE_VARIANT_ADD(bad, rom_other) { "rom-other", "parlcd,rom" };
FIXTURE_VARIANT_ADD(bad, rom_cell) { "rom-cell", "parlcd,rom" };
FIXTURE_VARIANT_ADD(bad, rom_ws0010) { "rom-ws0010", "parlcd,rom" };
FIXTURE_VARIANT_ADD(bad, dark_valued) { "dark-valued", "parlcd,dark-at-halt" };
FIXTURE_VARIANT_ADD(bad, dev_lcd_valued) { "dev-lcd-valued", "parlcd,dev-lcd" };
FIXTURE_VARIANT_ADD(bad, dimmer_bad) { "dimmer-bad", "backlight" };
FIXTURE_VARIANT_ADD(bad, i2c_address) { "i2c-address", "reg is 0x28" };
FIXTURE_VARIANT_ADD(bad, i2c_bit_8) { "i2c-bit-8", "parlcd,rs-bit" };
FIXTURE_VARIANT_ADD(bad, i2c_bit_twice) { "i2c-bit-twice", "parlcd,backlight-bit" };
FIXTURE_VARIANT_ADD(bad, i2c_data_40) { "i2c-data-40", "parlcd,data-bits" };
FIXTURE_VARIANT_ADD(bad, i2c_data_3) { "i2c-data-3", "parlcd,data-bits" };
FIXTURE_VARIANT_ADD(bad, i2c_40x4) { "i2c-40x4", "display-width-chars" };

FIXTURE_SETUP(bad)
{
	text_open(&t, variant->name, NULL);
}

FIXTURE_TEARDOWN(bad)
{
	rig_close(&t.rig);
}

TEST_F(bad, is_refused)
{
	char deferred[1024];

	kmsg_mark();
	EXPECT_FALSE(rig_bind(t.lcd));
	EXPECT_EQ(1, kmsg_count(t.lcd->device, "allowed"));
	EXPECT_EQ(1, kmsg_count(variant->property, "allowed"));
	EXPECT_NE(0, access(TEXT_NODE, F_OK));

	file_read("/sys/kernel/debug", "devices_deferred", deferred, sizeof(deferred));
	EXPECT_EQ(NULL, strstr(deferred, t.lcd->device));
}

TEST(size_of_the_part)
{
	text_start(&t, "part-alone", NULL);
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_NE(0, file_try_write(t.lcd->sysfs, "rows", "1"));
	EXPECT_NE(0, file_try_write(t.lcd->sysfs, "columns", "1"));
	EXPECT_EQ(2, file_number(t.lcd->sysfs, "rows"));
	EXPECT_EQ(24, file_number(t.lcd->sysfs, "columns"));
	EXPECT_EQ(0, text_stop(&t));
}

/* The simulated module is wired from the parameters, so text shows only if they took effect. */
FIXTURE(parameter) {};

FIXTURE_VARIANT(parameter) {
	const char *overlay;
};

FIXTURE_VARIANT_ADD(parameter, pc2402lrs) { "pc2402lrs" };
FIXTURE_VARIANT_ADD(parameter, hd44780) { "hd44780" };

FIXTURE_SETUP(parameter)
{
}

FIXTURE_TEARDOWN(parameter)
{
	EXPECT_EQ(0, text_stop(&t));
}

static bool works(const char *overlay, const char *suffix, const char *sim_words)
{
	char name[32];

	snprintf(name, sizeof(name), "%s-%s", overlay, suffix);
	text_start(&t, name, sim_words);
	return text_shows_random(&t);
}

TEST_F(parameter, pins_of_4_bits_and_backlight)
{
	EXPECT_TRUE(works(variant->overlay, "4bit", NULL));
	text_print(&t, LCD "+");
	rig_settle(t.lcd);
	EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
}

TEST_F(parameter, pins_of_8_bits)
{
	EXPECT_TRUE(works(variant->overlay, "8bit", NULL));
}

TEST_F(parameter, size_and_second_enable)
{
	EXPECT_TRUE(works(variant->overlay, "big", NULL));
	EXPECT_EQ(160, t.columns * t.rows);
}

TEST_F(parameter, split_line)
{
	EXPECT_TRUE(works(variant->overlay, "split", NULL));
}

TEST_F(parameter, reading)
{
	EXPECT_TRUE(works(variant->overlay, "read", NULL));
	EXPECT_LT(0, rig_counter(t.lcd, "reads"));
	EXPECT_LT(0, rig_line(&t.rig, 3).changes);
}

TEST_F(parameter, pace_and_refresh)
{
	long long span_ns;

	EXPECT_TRUE(works(variant->overlay, "slow", NULL));
	EXPECT_EQ(130000, file_number(t.lcd->sysfs, "busy_ns"));
	rig_settle(t.lcd);
	rig_zero_counters(t.lcd);
	sleep_ms(3000);
	EXPECT_EQ(0, rig_counter(t.lcd, "writes"));

	/* A lower bound, which no load on the machine can break. */
	EXPECT_TRUE(text_shows_random(&t));
	span_ns = rig_counter(t.lcd, "last_write_ns") - rig_counter(t.lcd, "first_write_ns");
	EXPECT_LE(130000LL * t.columns * t.rows, span_ns);
}

TEST_HARNESS_MAIN

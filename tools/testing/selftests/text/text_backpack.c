// SPDX-License-Identifier: GPL-2.0
/* Text on an I2C backpack: each board, and each kind of adapter, with no breach. */
#include "kselftest_harness.h"
#include "lib/adapter.h"
#include "lib/painter.h"
#include "lib/text.h"

/* What another device on the bus may have to wait. */
#define LONGEST_NS	10000000
#define DRAW_MS		1000

static struct text t;

FIXTURE(backpack) {};

FIXTURE_VARIANT(backpack) {
	const char *name;
};

FIXTURE_VARIANT_ADD(backpack, usual) { "usual" };
FIXTURE_VARIANT_ADD(backpack, lcm1602) { "lcm1602" };
FIXTURE_VARIANT_ADD(backpack, mjkdz) { "mjkdz" };
FIXTURE_VARIANT_ADD(backpack, lcdxio) { "lcdxio" };
FIXTURE_VARIANT_ADD(backpack, own_map) { "reversed" };
FIXTURE_VARIANT_ADD(backpack, switched_supply) { "supply" };
FIXTURE_VARIANT_ADD(backpack, unswitched_supply) { "unswitched" };
FIXTURE_VARIANT_ADD(backpack, mcp23008) { "mcp23008" };
FIXTURE_VARIANT_ADD(backpack, mcp23017) { "mcp23017" };
FIXTURE_VARIANT_ADD(backpack, 10_khz) { "10k" };
FIXTURE_VARIANT_ADD(backpack, 400_khz) { "400k" };
FIXTURE_VARIANT_ADD(backpack, 3400_khz) { "3400k" };
FIXTURE_VARIANT_ADD(backpack, unstated_100_khz) { "unstated-100k" };
FIXTURE_VARIANT_ADD(backpack, unstated_1000_khz) { "unstated-1000k" };
FIXTURE_VARIANT_ADD(backpack, slow_module) { "slow-module" };
FIXTURE_VARIANT_ADD(backpack, short_messages) { "short-messages" };
FIXTURE_VARIANT_ADD(backpack, smbus_blocks) { "smbus" };
FIXTURE_VARIANT_ADD(backpack, smbus_bytes) { "single-bytes" };

FIXTURE_SETUP(backpack)
{
	text_start(&t, variant->name, NULL);
}

FIXTURE_TEARDOWN(backpack)
{
	EXPECT_GE(LONGEST_NS, adapter_counter(&t.rig, "longest_ns"));
	EXPECT_EQ(0, text_counter(&t, "errors"));
	EXPECT_EQ(0, text_stop(&t));
}

static long long state_after(const char *bytes, const char *name)
{
	text_print(&t, "%s", bytes);
	sleep_ms(DRAW_MS);
	return rig_state(t.lcd, name);
}

TEST_F(backpack, works)
{
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(1, state_after("", "backlight"));
	EXPECT_EQ(0, state_after(LCD "-", "backlight"));
	EXPECT_EQ(0, state_after(LCD "d", "display_on"));
	EXPECT_EQ(1, state_after(LCD "D" LCD "+", "backlight"));

	/* This sends a home, whose wait is too long to pad. */
	file_write(t.lcd->sysfs, "refresh", "1");
	EXPECT_TRUE(text_cells_show_random(&t));
}

/* An earlier host may have stopped at any byte. */
TEST(warm_starts)
{
	static const char *const states[] = {
		"start=4bit port=0x08", "start=half half_nibble=0 port=0x09",
		"start=half half_nibble=8 port=0xfa", "start=8bit port=0x00",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		text_start(&t, "usual", states[i]);
		EXPECT_TRUE(text_shows_random(&t));
		EXPECT_EQ(0, text_breaches(&t, "address-setup") + text_breaches(&t, "busy"));
		text_stop(&t);
	}
}

TEST(bytes_are_streamed)
{
	text_start(&t, "counted", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	rig_settle(t.lcd);

	/* Four for each character and each line's address, one for each change of RS, one read. */
	adapter_zero_counters(&t.rig);
	ASSERT_TRUE(text_shows_random(&t));
	rig_settle(t.lcd);
	EXPECT_GE(4 * (80 + 2) + 4 + 1, adapter_counter(&t.rig, "bytes"));
	EXPECT_GE(5, adapter_counter(&t.rig, "messages"));

	adapter_zero_counters(&t.rig);
	text_repaint(&t);
	rig_settle(t.lcd);
	EXPECT_EQ(0, adapter_counter(&t.rig, "messages"));
	EXPECT_EQ(0, text_stop(&t));
}

/* The expander keeps its power, so it must still be told. */
TEST(light_goes_out_while_blanked)
{
	text_start(&t, "unswitched", NULL);
	EXPECT_EQ(1, state_after(LCD "d", "backlight"));
	EXPECT_EQ(0, state_after(LCD "-", "backlight"));
	EXPECT_EQ(0, text_stop(&t));
}

TEST(suspend)
{
	text_start(&t, "usual", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	suspend_and_resume();
	sleep_ms(DRAW_MS);
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
	EXPECT_EQ(2, text_counter(&t, "starts"));
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* The simulated backpacks accept the kernel's own hd44780 driver on its own expander drivers. */
#include "adapter.h"
#include "kselftest_harness.h"
#include "text.h"

FIXTURE(backpack) {
	struct text text;
};

FIXTURE_VARIANT(backpack) {
	const char *name;
	/* At probe it pulls each data line low while E and R/W are still high from power-on. */
	unsigned int contentions;
};

FIXTURE_VARIANT_ADD(backpack, pcf8574) { "pcf8574", 4 };
FIXTURE_VARIANT_ADD(backpack, pcf8574_fast) { "pcf8574-fast", 4 };
FIXTURE_VARIANT_ADD(backpack, pcf8574_smbus) { "pcf8574-smbus", 4 };
FIXTURE_VARIANT_ADD(backpack, mcp23008) { "mcp23008" };
FIXTURE_VARIANT_ADD(backpack, mcp23017) { "mcp23017" };

FIXTURE_SETUP(backpack)
{
	text_start(&self->text, variant->name, NULL);
}

FIXTURE_TEARDOWN(backpack)
{
}

TEST_F(backpack, shows_text_and_switches_the_light)
{
	struct text *text = &self->text;

	EXPECT_EQ(variant->contentions, text_breaches(text, "contention"));
	ASSERT_EQ(variant->contentions, rig_breaches(text->lcd));
	file_write(text->lcd->sim, "counters", "0");
	adapter_zero_counters(&text->rig);

	EXPECT_TRUE(text_shows_random(text));
	TH_LOG("a screen: %lld messages, %lld us of the bus",
	       adapter_counter(&text->rig, "messages"),
	       adapter_counter(&text->rig, "bus_ns") / 1000);

	text_print(text, LCD "+");
	EXPECT_EQ(1, rig_state(text->lcd, "backlight"));
	/* charlcd's flash at start-up keeps the light on until it is over. */
	sleep_ms(5000);
	text_print(text, LCD "-");
	EXPECT_EQ(0, rig_state(text->lcd, "backlight"));
	EXPECT_EQ(0, text_stop(text));
}

TEST_HARNESS_MAIN

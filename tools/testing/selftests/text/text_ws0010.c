// SPDX-License-Identifier: GPL-2.0
/* Character OLEDs, from power-on and from each state that a warm restart can leave. */
#include "kselftest_harness.h"
#include "lib/text.h"

#define PERIOD_MS	1000

static struct text t;

static bool starts(const char *name, const char *state)
{
	static struct picture glass;
	bool shown;

	text_start(&t, name, state);
	shown = text_shows_random(&t);
	rig_glass(t.lcd, &glass);
	shown &= picture_count_dark(&glass) && !rig_state(t.lcd, "font_table");

	/* Whatever completes half of a byte makes an instruction of it, which may be none. */
	if (strstr(state, "start=half")) {
		shown &= !text_breaches(&t, "busy");
		file_write(t.lcd->sim, "counters", "0");
	}

	return !text_stop(&t) && shown;
}

FIXTURE(oled) {};

FIXTURE_VARIANT(oled) {
	const char *name;
};

FIXTURE_VARIANT_ADD(oled, 4bit) { "4bit" };
FIXTURE_VARIANT_ADD(oled, 8bit) { "8bit" };
FIXTURE_VARIANT_ADD(oled, readable) { "readable" };
FIXTURE_VARIANT_ADD(oled, backpack) { "backpack" };
FIXTURE_VARIANT_ADD(oled, function_set_needs_display_off) { "needs-off" };
FIXTURE_VARIANT_ADD(oled, zeros_leave_display_on) { "stays-on" };

FIXTURE_SETUP(oled)
{
}

FIXTURE_TEARDOWN(oled)
{
}

TEST_F_TIMEOUT(oled, starts_from_each_mode, 120)
{
	static const char *const states[] = {
		"start=cold", "start=8bit", "start=4bit", "start=4bit graphics=1",
		"start=8bit graphics=1 internal_supply=0", "start=4bit internal_supply=0",
		"start=half half_nibble=3 graphics=1", "start=half half_nibble=4 half_rs=1",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		EXPECT_TRUE(starts(variant->name, states[i]))
			TH_LOG("from %s", states[i]);
	}
}

TEST_F_TIMEOUT(oled, heals, 120)
{
	static const char *const faults[] = {
		"scramble", "power-cut", "stray-strobe", "lose-strobe", "lose-strobe 8",
		"lose-strobe 13",
	};
	static struct picture healthy;

	text_start(&t, variant->name, NULL);
	ASSERT_TRUE(text_shows_random(&t));
	rig_settle(t.lcd);
	rig_glass(t.lcd, &healthy);
	ASSERT_LT(0, picture_count_dark(&healthy));

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		sleep_ms(random_below(PERIOD_MS));
		rig_fault(t.lcd, faults[i]);
		/* After a power cut, the chip is deaf for half a second. */
		sleep_ms(PERIOD_MS * 2);
		ASSERT_TRUE(rig_shows_within(t.lcd, &healthy, 60))
			TH_LOG("after %s", faults[i]);
		file_write(t.lcd->sim, "counters", "0");
	}
	EXPECT_EQ(0, text_stop(&t));
}

FIXTURE(half) {};

FIXTURE_SETUP(half)
{
}

FIXTURE_TEARDOWN(half)
{
}

TEST_F_TIMEOUT(half, of_each_instruction, 120)
{
	for (unsigned int nibble = 0; nibble < 16; nibble++) {
		char state[48];

		snprintf(state, sizeof(state), "start=half half_nibble=%u", nibble);
		EXPECT_TRUE(starts("4bit", state))
			TH_LOG("from %s", state);
	}
}

/* A warm chip has its display on, and another font table. */
TEST(starts_if_only_display_control_frees_the_function_set)
{
	EXPECT_TRUE(starts("both", "start=4bit"));
	EXPECT_TRUE(starts("both-8bit", "start=8bit"));
}

TEST(busy_ns_suits_a_chip_that_is_slow_with_every_byte)
{
	EXPECT_TRUE(starts("all-slow", "start=cold"));
}

TEST(rom_picks_the_font_table)
{
	text_start(&t, "cyrillic", NULL);
	EXPECT_EQ(2, rig_state(t.lcd, "font_table"));
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

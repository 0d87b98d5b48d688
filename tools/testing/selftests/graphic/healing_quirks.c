// SPDX-License-Identifier: GPL-2.0
/* What the background refresh must do for an ST7920 or an SED1335 alone. */
#include "kselftest_harness.h"
#include "lib/display.h"

#define PERIOD_MS		2000
#define ROUNDS_PER_RESTART	6
#define TIMEOUT_S		120

static struct display d;

static bool heals(const char *fault, unsigned int ms)
{
	bool healed;

	sleep_ms(random_below(PERIOD_MS));
	rig_fault(d.lcd, fault);
	sleep_ms(ms);
	/* Under the kernel's checkers, the serial bus and its rests outlast a period. */
	healed = rig_shows_within(d.lcd, &d.picture, ms * (slowdown() - 1));
	if (!healed)
		printf("# after %s\n", fault);

	/* What a fault provokes is not the driver's breach, so the count starts afresh. */
	file_write(d.lcd->sim, "counters", "0");
	return healed;
}

static long long blinks_in(unsigned int ms)
{
	rig_zero_counters(d.lcd);
	sleep_ms(ms);
	return rig_counter(d.lcd, "blinks");
}

FIXTURE(st7920) {};

FIXTURE_VARIANT(st7920) {
	const char *name;
};

FIXTURE_VARIANT_ADD(st7920, 8bit) { "st7920" };
FIXTURE_VARIANT_ADD(st7920, 4bit) { "st7920-4bit" };
FIXTURE_VARIANT_ADD(st7920, unused_lines_grounded) { "st7920-grounded" };
FIXTURE_VARIANT_ADD(st7920, basic_set_keeps_graphics) { "st7920-keeping" };
FIXTURE_VARIANT_ADD(st7920, serial) { "st7920-serial" };

FIXTURE_SETUP(st7920)
{
	display_start(&d, variant->name, NULL);
	ASSERT_TRUE(display_shows_random(&d));
}

FIXTURE_TEARDOWN(st7920)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F_TIMEOUT(st7920, is_unseen_and_cures_all, TIMEOUT_S)
{
	static const char *const faults[] = {
		"other-set", "half-word", "half-address", "text-garbage", "sleep", "bad-settings",
		"power-cut", "stray-strobe", "lose-strobe", "lose-strobe 9",
	};

	EXPECT_EQ(0, blinks_in(PERIOD_MS * 3 / 2));
	EXPECT_EQ(0, rig_counter(d.lcd, "glass_changes"));
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++)
		ASSERT_TRUE(heals(faults[i], PERIOD_MS * 3 / 2));
}

TEST(st7920_starts_from_half_a_byte)
{
	for (unsigned int nibble = 0; nibble < 16; nibble += 3) {
		char state[48];

		snprintf(state, sizeof(state), "start=half half_nibble=%u", nibble);
		rig_open(&d.rig, "st7920-warm", state);
		d.lcd = d.rig.lcd;
		display_bind(&d);
		EXPECT_TRUE(display_shows_random(&d));
		display_stop(&d);
	}
}

FIXTURE(st7920_wire) {};

FIXTURE_VARIANT(st7920_wire) {
	const char *name;
};

FIXTURE_VARIANT_ADD(st7920_wire, 8bit) { "st7920-quick" };
FIXTURE_VARIANT_ADD(st7920_wire, 4bit) { "st7920-quick-4bit" };
FIXTURE_VARIANT_ADD(st7920_wire, 4bit_readable) { "st7920-quick-read" };
FIXTURE_VARIANT_ADD(st7920_wire, serial) { "st7920-quick-serial" };

FIXTURE_SETUP(st7920_wire)
{
}

FIXTURE_TEARDOWN(st7920_wire)
{
}

/* Unblanking finds the chip as blanking left it, unless the case has a reset line. */
TEST_F_TIMEOUT(st7920_wire, suits_each_reading_of_the_graphics_bit, TIMEOUT_S)
{
	for (unsigned int reading = 0; reading < 8; reading++) {
		char keys[64];

		snprintf(keys, sizeof(keys), "one_change=%u keeps_graphics=%u graphics_when_off=%u",
			 reading & 1, reading >> 1 & 1, reading >> 2);
		rig_open(&d.rig, variant->name, keys);
		d.lcd = d.rig.lcd;
		display_bind(&d);
		EXPECT_TRUE(display_shows_random(&d));
		EXPECT_EQ(0, rig_counter(d.lcd, "random_shown"));

		/* A refresh on request has all the commands of one in the background. */
		rig_zero_counters(d.lcd);
		file_write(d.lcd->sysfs, "refresh", "1");
		rig_settle(d.lcd);
		EXPECT_LT(0, rig_counter(d.lcd, "writes"));
		EXPECT_EQ(0, rig_counter(d.lcd, "blinks") + rig_counter(d.lcd, "glass_changes"));

		fbdev_blank(&d.fb, true);
		EXPECT_TRUE(display_is_clear(&d));
		fbdev_blank(&d.fb, false);
		EXPECT_TRUE(display_shows(&d));
		EXPECT_EQ(0, display_stop(&d))
			TH_LOG("with %s", keys);
	}
}

FIXTURE(sed1335) {};

FIXTURE_SETUP(sed1335)
{
}

FIXTURE_TEARDOWN(sed1335)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F_TIMEOUT(sed1335, restarts_seldom, TIMEOUT_S)
{
	unsigned int cycle_ms = ROUNDS_PER_RESTART * PERIOD_MS;

	display_start(&d, "sed1335", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, blinks_in(cycle_ms - PERIOD_MS));
	EXPECT_GE(1, blinks_in(cycle_ms));

	EXPECT_TRUE(heals("bad-settings", PERIOD_MS * 3 / 2));
	EXPECT_TRUE(heals("sleep", cycle_ms + PERIOD_MS));
	EXPECT_TRUE(heals("power-cut", cycle_ms + PERIOD_MS));
}

TEST_F_TIMEOUT(sed1335, never_blinks_if_it_can_be_read, TIMEOUT_S)
{
	display_start(&d, "sed1335-readable", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, blinks_in(2 * ROUNDS_PER_RESTART * PERIOD_MS));
	EXPECT_TRUE(heals("power-cut", 2 * PERIOD_MS));
}

TEST_HARNESS_MAIN

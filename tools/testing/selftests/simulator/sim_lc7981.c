// SPDX-License-Identifier: GPL-2.0
/* The simulated LC7981. */
#include "kselftest_harness.h"
#include "recipes.h"

static struct picture picture, other;

static void start(const char *words)
{
	mpu_open(&sim_lc7981, "%s", words);
	lc7981_draw(&picture, 8, mpu.height);
	rig_zero_counters(&mpu.lcd);
}

TEST(draws_at_any_pitch_and_duty)
{
	static const unsigned int sizes[][4] = {
		{ 240, 64, 8, 64 }, { 100, 16, 6, 16 }, { 20, 17, 7, 128 }, { 32, 32, 8, 16 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		mpu_open(&sim_lc7981, "width=%u height=%u duty=%u", sizes[i][0], sizes[i][1],
			 sizes[i][3]);
		EXPECT_TRUE(sim_is_clear());
		lc7981_draw(&picture, sizes[i][2], sizes[i][3]);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_EQ(1, sim_counter("glass_changes"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(the_start_address_is_judged_once_both_bytes_are_in)
{
	start("");
	picture_random(&other, mpu.width, mpu.height);
	lc7981_write_rows(&other, 8, 0x490);
	lc7981_write_rows(&picture, 8, 0);
	EXPECT_EQ(0, sim_counter("glass_changes"));
	lc7981_set_pair(0x08, 0x490);
	EXPECT_TRUE(sim_shows(&other));
	EXPECT_EQ(0, sim_counter("random_shown"));

	lc7981_set(0x08, 0x91);
	sleep_ms(110);
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());

	lc7981_set_pair(0x08, 4096 - 127);
	EXPECT_STREQ("ram", sim_verdict());
}

TEST(the_low_address_byte_carries_and_needs_the_high_one)
{
	start("");
	lc7981_set_pair(0x0a, 0x280);
	lc7981_set(0x0a, 0x01);
	EXPECT_EQ(0x301, sim_state("address"));
	lc7981_set(0x0c, 0);
	EXPECT_STREQ("operand", sim_verdict());

	lc7981_set_pair(0x0a, 4095);
	lc7981_set(0x0c, 0);
	EXPECT_STREQ("", sim_verdict());
	mpu_data(0);
	EXPECT_STREQ("ram", sim_verdict());
}

TEST(bits_can_be_changed_and_bytes_read_after_a_dummy)
{
	start(READABLE);
	lc7981_set_pair(0x0a, 0x100);
	lc7981_set(0x0c, 0x11);
	mpu_data(0x22);
	lc7981_set_pair(0x0a, 0x100);
	lc7981_set(0x0f, 7);
	lc7981_set(0x0e, 1);
	lc7981_set_pair(0x0a, 0x100);
	mpu_command(0x0d);
	EXPECT_NE(0x91, mpu_fetch());
	EXPECT_EQ(0x91, mpu_fetch());
	EXPECT_EQ(0x20, mpu_fetch());
	EXPECT_STREQ("", sim_verdict());

	mpu_data(0);
	EXPECT_STREQ("command", sim_verdict());
	mpu_command(0x0c);
	mpu_fetch();
	EXPECT_STREQ("command", sim_verdict());
}

TEST(bad_instructions_and_registers)
{
	static const uint8_t unknown[] = { 0x05, 0x07, 0x10, 0xff };
	/* The register, a bad value, the good one. */
	static const uint8_t values[][3] = {
		{ 0, 0x22, 0x32 }, { 0, 0x30, 0x32 }, { 1, 4, 7 }, { 2, 8, 7 }, { 2, 5, 7 },
		{ 3, 31, 15 },
	};

	start("");
	for (size_t i = 0; i < ARRAY_SIZE(unknown); i++) {
		mpu_command(unknown[i]);
		EXPECT_STREQ("command", sim_verdict());
	}

	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		lc7981_set(values[i][0], values[i][1]);
		EXPECT_STREQ("register", sim_verdict());
		lc7981_set(values[i][0], values[i][2]);
		EXPECT_STREQ("", sim_verdict());
	}
	EXPECT_TRUE(sim_shows(&picture));
}

TEST(a_small_module_has_a_slow_clock)
{
	static const unsigned int sizes[][4] = {
		{ 240, 64, 64, 500000 }, { 128, 32, 32, 245760 }, { 128, 32, 128, 245760 },
		{ 128, 64, 32, 245760 }, { 32, 16, 16, 100000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		mpu_open(&sim_lc7981, "clock_hz=0 width=%u height=%u duty=%u", sizes[i][0],
			 sizes[i][1], sizes[i][2]);
		EXPECT_EQ(sizes[i][3], file_number(mpu.lcd.sim, "clock_hz"));
	}
}

TEST_HARNESS_MAIN

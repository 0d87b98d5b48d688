// SPDX-License-Identifier: GPL-2.0
/* The simulated T6963C. */
#include "kselftest_harness.h"
#include "recipes.h"

static struct picture picture, other;

static void start(const char *words)
{
	mpu_open(&sim_t6963c, "%s", words);
	t6963c_draw(&picture, 8);
	rig_zero_counters(&mpu.lcd);
}

TEST(draws_with_eight_and_six_dots_a_byte)
{
	static const unsigned int sizes[][3] = { { 240, 64, 8 }, { 128, 16, 6 }, { 20, 17, 8 } };

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		mpu_open(&sim_t6963c, "width=%u height=%u cell=%u", sizes[i][0], sizes[i][1],
			 sizes[i][2]);
		EXPECT_TRUE(sim_is_clear());
		t6963c_draw(&picture, sizes[i][2]);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_EQ(1, sim_counter("glass_changes"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(dual_scan_glass_has_its_lower_half_elsewhere)
{
	mpu_open(&sim_t6963c, "height=32 lower_half=0x8000 wait_clocks=512");
	picture_random(&picture, mpu.width, mpu.height);
	t6963c_set(0x42, 16);
	t6963c_set(0x43, 8);
	t6963c_write_rows(&picture, 8, 0, 16, 16);
	t6963c_write_rows(&picture, 8, 16, 16, 0x8010);
	mpu_command(0x98);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(0, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());

	t6963c_write_rows(&picture, 8, 0, 1, 0x8010);
	EXPECT_GT(sim_counter("glass_changes"), 0);
	t6963c_write_rows(&picture, 8, 0, 1, 0x8800);
	EXPECT_STREQ("ram", sim_verdict());
}

TEST(the_home_address_flips_pages)
{
	start("");
	picture_random(&other, mpu.width, mpu.height);
	t6963c_write_rows(&other, 8, 0, mpu.height, 0x400);
	t6963c_write_rows(&picture, 8, 0, mpu.height, 0x200);
	t6963c_write_rows(&picture, 8, 0, mpu.height, 0);
	t6963c_set(0x42, 0x200);
	EXPECT_EQ(0, sim_counter("glass_changes"));

	t6963c_set(0x42, 0x400);
	EXPECT_TRUE(sim_shows(&other));
	EXPECT_EQ(1, sim_counter("glass_changes"));
	EXPECT_EQ(0, sim_counter("random_shown"));

	t6963c_set(0x42, 0x401);
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(single_bytes_and_bits_can_be_written_and_read)
{
	start(READABLE);
	t6963c_set(0x24, 0x100);
	mpu_data(0x99);
	mpu_data(0x11);
	mpu_command(0xc0);
	mpu_data(0x22);
	mpu_command(0xc4);
	mpu_command(0xff);
	mpu_command(0xf1);
	mpu_command(0xc3);
	EXPECT_EQ(0xa0, mpu_fetch());
	mpu_command(0xb1);
	EXPECT_EQ(0x04, mpu_status() & 0x0c);
	EXPECT_EQ(0x11, mpu_fetch());
	EXPECT_EQ(0xa0, mpu_fetch());
	mpu_command(0xb2);
	EXPECT_EQ(0x03, mpu_status() & 0x0f);
	EXPECT_STREQ("", sim_verdict());

	mpu_fetch();
	EXPECT_STREQ("command", sim_verdict());
}

static void prepare_set_address(void)
{
	mpu_data(0);
	mpu_data(0);
	mpu_put(0x24);
	mpu_set(PIN_RS, true);
}

TEST(the_wait_state_lasts_a_scan_line)
{
	mpu_open(&sim_t6963c, " ");
	prepare_set_address();
	EXPECT_EQ(259, sim_measure_wait(17000) / 1000);
	EXPECT_STREQ("wait-state", sim_verdict());
}

TEST(the_clock_and_the_scan_line_follow_from_the_size)
{
	static const struct {
		const char *words;
		unsigned int hz, line_us;
	} sizes[] = {
		{ "width=128 height=16", 491520, 1041 },
		{ "width=240 height=32", 983040, 520 },
		{ "width=240 height=20 cell=6", 983040, 520 },
		{ "width=320 height=32", 1228800, 520 },
		{ "width=240 height=64", 1966080, 260 },
		{ "width=240 height=64 lower_half=0x8000", 1966080, 520 },
		{ "width=640 height=128", 1966080, 260 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		mpu_open(&sim_t6963c, "clock_hz=0 %s", sizes[i].words);
		EXPECT_EQ(sizes[i].hz, file_number(mpu.lcd.sim, "clock_hz"));
		mpu.byte_us = 32 * 1000000 / sizes[i].hz + 1;
		prepare_set_address();
		EXPECT_EQ(sizes[i].line_us, sim_measure_wait(mpu.byte_us * 1000LL) / 1000);
		EXPECT_STREQ("wait-state", sim_verdict());
	}
}

TEST(a_reset_clears_only_the_display_mode)
{
	start("");
	mpu_command(0xb0);
	mpu_set(PIN_RESET, false);
	sleep_ms(1);
	mpu_set(PIN_RESET, true);
	sleep_ms(1);
	EXPECT_TRUE(sim_is_clear());
	EXPECT_EQ(1, sim_state("auto_mode"));
	mpu_command(0xb2);
	mpu_command(0x98);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST(the_wait_state_ends_with_a_status_read_or_a_scan_line)
{
	static const struct {
		const char *words;
		unsigned int us;
		bool reads;
	} tries[] = {
		{ "", 260, false },
		{ "wait_clocks=100000", 17, true },
		{ "clock_hz=5000000", 103, false },
		{ "wait_clocks=0", 17, false },
	};

	for (size_t i = 0; i < ARRAY_SIZE(tries); i++) {
		mpu_open(&sim_t6963c, READABLE " %s", tries[i].words);
		prepare_set_address();
		mpu_pulse();
		mpu_wait(tries[i].us * 1000LL);
		if (tries[i].reads)
			mpu_status();
		mpu_command(0x80);
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(bad_commands_and_operands)
{
	static const uint8_t unknown[] = { 0x00, 0x23, 0x44, 0x82, 0xa8, 0xb3, 0xc6, 0xd0, 0xe1 };

	start("");
	for (size_t i = 0; i < ARRAY_SIZE(unknown); i++) {
		mpu_command(unknown[i]);
		EXPECT_STREQ("command", sim_verdict());
	}

	mpu_command(0xb2);
	EXPECT_STREQ("", sim_verdict());
	mpu_command(0xb0);
	mpu_command(0x90);
	mpu_command(0xb2);
	EXPECT_STREQ("command", sim_verdict());

	mpu_command(0xc0);
	EXPECT_STREQ("operand", sim_verdict());
	t6963c_set(0x43, 0x108);
	EXPECT_STREQ("operand", sim_verdict());
	mpu_data(1);
	mpu_command(0x42);
	EXPECT_STREQ("operand", sim_verdict());
	EXPECT_TRUE(sim_shows(&picture));
}

TEST(registers_that_cannot_drive_the_glass)
{
	start("");
	t6963c_set(0x43, 7);
	EXPECT_STREQ("register", sim_verdict());
	mpu_command(0x9c);
	EXPECT_STREQ("register", sim_verdict());
	mpu_command(0x98);
	mpu_command(0x84);
	EXPECT_STREQ("register", sim_verdict());
}

TEST(ram_ends_where_it_is_fitted)
{
	start("ram=1024");
	t6963c_write_rows(&picture, 8, 0, 16, 1024 - 128);
	t6963c_set(0x42, 1024 - 128);
	EXPECT_STREQ("", sim_verdict());
	t6963c_set(0x42, 1024 - 127);
	EXPECT_STREQ("ram", sim_verdict());
	mpu_data(0);
	mpu_command(0xc0);
	EXPECT_STREQ("ram", sim_verdict());

	start("ram=65536");
	t6963c_write_rows(&picture, 8, 0, 16, 0xffe0);
	t6963c_set(0x42, 0xffe0);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(0, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(chip_enable_can_be_the_strobe)
{
	mpu_open(&sim_t6963c, "wr= cs=9");
	t6963c_draw(&picture, 8);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST_HARNESS_MAIN

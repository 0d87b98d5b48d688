// SPDX-License-Identifier: GPL-2.0
/* The simulated WS0010. */
#include "kselftest_harness.h"
#include "recipes.h"

#define POWER_ON_MS	500
#define CLEAR_US	6200
#define COMMAND_US	600
#define HANG_US		2000
#define TEXT_MODE	0x17

static void attach(const char *words)
{
	mpu_open(&sim_st7066u, "model=ws0010 width=4 height=1" FOUR_BITS " %s", words);
	sleep_ms(POWER_ON_MS);
	mpu.byte_us = COMMAND_US;
}

static void synchronise(void)
{
	mpu.nibbles = false;
	for (int i = 0; i < 5; i++)
		mpu_command(0x00);
	mpu_command(0x20);
	mpu.nibbles = true;
	mpu_command(0x28);
}

static void print_afresh(const char *text)
{
	mpu_command(0x06);
	mpu_command(0x01);
	usleep(CLEAR_US);
	mpu_command(0x0c);
	st7066u_print(0, text);
}

static void start(const char *words)
{
	attach(words);
	synchronise();
	mpu_command(TEXT_MODE);
	print_afresh("ok");
}

TEST(the_datasheets_way_works_from_any_state)
{
	static const char *const states[] = {
		"start=cold", "start=8bit", "start=4bit", "start=half", "start=half half_rs=1",
		"start=half half_nibble=1", "start=half half_nibble=3", "start=half half_nibble=8",
		"start=4bit graphics=1", "start=half graphics=1 internal_supply=0",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		start(states[i]);
		EXPECT_STREQ("ok  ", st7066u_text())
			TH_LOG("%s", states[i]);
		EXPECT_EQ(0, sim_state("font_table"));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(hitachis_way_and_four_zeros_leave_it_out_of_step)
{
	attach("start=half half_nibble=8");
	for (int i = 0; i < 3; i++)
		mpu_command(0x30);
	mpu_command(0x20);
	EXPECT_EQ(1, sim_state("half_byte"));
	EXPECT_STREQ("command", sim_verdict());

	attach("start=4bit");
	for (int i = 0; i < 4; i++)
		mpu_command(0x00);
	mpu_command(0x20);
	EXPECT_EQ(1, sim_state("half_byte"));
}

TEST(a_zero_completes_half_a_character_and_five_blank_the_glass)
{
	for (int blank = 0; blank <= 1; blank++) {
		start(blank ? "" : "zeros_blank=0");
		mpu.nibbles = false;
		mpu_data('P');
		synchronise();
		EXPECT_EQ(!blank, sim_state("display_on"));
		mpu_command(0x0c);
		EXPECT_STREQ("okP ", st7066u_text());
	}
}

TEST(text_needs_text_mode_and_the_internal_supply)
{
	static const char *const states[] = {
		"start=cold", "start=4bit internal_supply=0", "start=4bit graphics=1",
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		attach(states[i]);
		synchronise();
		print_afresh("no");
		EXPECT_STREQ("    ", st7066u_text());
		EXPECT_TRUE(sim_is_clear());
	}

	start("");
	mpu_command(0x1f);
	print_afresh("lost");
	mpu_command(0x13);
	EXPECT_STREQ("    ", st7066u_text());
	mpu_command(TEXT_MODE);
	EXPECT_STREQ("ok  ", st7066u_text());
	EXPECT_STREQ("", sim_verdict());
}

TEST(the_western_fonts_need_eight_data_lines)
{
	start("");
	mpu_command(0x2a);
	EXPECT_EQ(2, sim_state("font_table"));
	EXPECT_STREQ("", sim_verdict());
	mpu_command(0x29);
	EXPECT_STREQ("command", sim_verdict());

	attach("data=0,1,2,3,4,5,6,7");
	mpu_command(0x3b);
	EXPECT_EQ(3, sim_state("font_table"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(the_waits)
{
	static const unsigned int waits[][2] = {
		{ 0x01, CLEAR_US }, { TEXT_MODE, COMMAND_US }, { 0x02, COMMAND_US },
		{ 0x38, COMMAND_US }, { 0x40, 50 }, { 0x80, 50 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(waits); i++) {
		attach("data=0,1,2,3,4,5,6,7" ANY_PULSE);
		mpu_put(waits[i][0]);
		EXPECT_EQ(waits[i][1] * 1000, sim_measure_short_wait());
	}

	mpu_open(&sim_st7066u, "model=ws0010");
	sleep_ms(POWER_ON_MS - 100);
	mpu_command(0x38);
	EXPECT_STREQ("power", sim_verdict());
}

TEST(the_busy_flag_hangs_if_it_is_read_just_after_a_clear)
{
	for (int early = 0; early <= 1; early++) {
		start(READABLE);
		mpu.byte_us = early ? 0 : HANG_US;
		mpu_command(0x01);
		EXPECT_EQ(0x80, mpu_status());
		usleep(CLEAR_US);
		EXPECT_EQ(early ? 0x80 : 0, mpu_status());
		EXPECT_STREQ(early ? "busy" : "", sim_verdict());
	}

	mpu_command(0x01);
	usleep(CLEAR_US);
	EXPECT_EQ(0, mpu_status());
}

TEST(it_counts_down_at_first)
{
	attach("");
	EXPECT_EQ(0, sim_state("increment"));
}

TEST(function_set_may_need_the_display_off)
{
	start("function_needs_off=1");
	mpu_command(0x2a);
	EXPECT_EQ(0, sim_state("font_table"));
	mpu_command(0x08);
	mpu_command(0x2a);
	EXPECT_EQ(2, sim_state("font_table"));
}

TEST_HARNESS_MAIN

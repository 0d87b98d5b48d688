// SPDX-License-Identifier: GPL-2.0
/* The simulated ST7920, on each of its buses. */
#include "kselftest_harness.h"
#include "st7920_host.h"

TEST(draws_in_each_size_and_on_each_bus)
{
	static const char *const modules[] = {
		"height=64", "width=144" FOUR_BITS, "width=256", "height=64" SERIAL,
		"floating=0 one_change=1" FOUR_BITS, "one_change=1" FOUR_BITS, "rs=" SERIAL,
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		attach(modules[i]);
		EXPECT_TRUE(sim_is_clear());
		draw();
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_EQ(1, sim_counter("glass_changes"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(four_bits_start_from_any_state_and_in_the_datasheets_way)
{
	static const char *const states[] = {
		"start=8bit" FOUR_BITS, "start=4bit" FOUR_BITS,
		"start=half half_nibble=8" FOUR_BITS,
	};

	for (size_t i = 0; i < ARRAY_SIZE(states); i++) {
		attach(states[i]);
		EXPECT_FALSE(sim_is_clear());
		draw();
		EXPECT_TRUE(sim_shows(&picture));
	}

	attach(FOUR_BITS);
	mpu.nibbles = true;
	command(0x20);
	command(0x20);
	command(0x0c);
	EXPECT_EQ(1, sim_state("display_on"));
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(it_takes_whole_words_and_stays_in_its_row)
{
	start("width=256" READABLE);
	address(5, 15);
	data(0x12);
	EXPECT_TRUE(sim_shows(&picture));
	data(0x34);
	data(0x56);
	data(0x78);
	EXPECT_EQ(2, sim_counter("glass_changes"));
	EXPECT_EQ(1, mpu_status());

	address(5, 15);
	EXPECT_NE(0x12, mpu_fetch());
	EXPECT_EQ(0x12, mpu_fetch());
	EXPECT_EQ(0x34, mpu_fetch());
	address(5, 0);
	mpu_fetch();
	EXPECT_EQ(0x56, mpu_fetch());
	address(5, 0);
	EXPECT_STREQ("", sim_verdict());

	data(0);
	address(5, 0);
	EXPECT_STREQ("operand", sim_verdict());
	command(0x85);
	command(extended);
	EXPECT_STREQ("operand", sim_verdict());
	address(5, 16);
	EXPECT_STREQ("operand", sim_verdict());
	command(0x85);
	data(0);
	EXPECT_STREQ("operand", sim_verdict());
}

TEST(text_is_xored_over_graphics)
{
	start("height=64");
	command(basic);
	command(0x40);
	for (int i = 0; i < 2 * CELL; i++)
		data(0xff);
	/* The first line's second half is the third on the glass. */
	command(0x89);
	data(0);
	data(0);
	picture_flip(&picture, CELL, 2 * CELL, CELL, CELL);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(2, sim_state("characters"));

	clear_text();
	picture_flip(&picture, CELL, 2 * CELL, CELL, CELL);
	command(0x05);
	picture_flip(&picture, 0, CELL, 128, CELL);
	picture_flip(&picture, 0, 3 * CELL, 128, CELL);
	EXPECT_TRUE(sim_shows(&picture));
	command(0x05);
	EXPECT_EQ(0, sim_state("reversed"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(scrolling_needs_sr_and_wraps)
{
	start("");
	command(0x40 | 40);
	EXPECT_TRUE(sim_shows(&picture));
	command(0x03);
	command(0x40 | 40);
	EXPECT_EQ(1, sim_counter("random_shown"));
	write_rows(40);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());

	command(0x0c);
	EXPECT_STREQ("command", sim_verdict());
	command(basic);
	command(0x40);
	EXPECT_STREQ("command", sim_verdict());
}

TEST(going_dark_is_counted)
{
	start("");
	command(basic);
	command(extended);
	EXPECT_EQ(0, sim_counter("blinks"));
	command(0x01);
	EXPECT_TRUE(sim_is_clear());
	command(extended);
	EXPECT_TRUE(sim_shows(&picture));
	command(0x30);
	command(0x32);
	EXPECT_TRUE(sim_is_clear());
	command(0x30);
	command(0x36);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(2, sim_counter("blinks"));
	EXPECT_STREQ("", sim_verdict());

	start("keeps_graphics=1");
	command(0x32);
	command(0x30);
	EXPECT_TRUE(sim_shows(&picture));
}

TEST(display_off_may_leave_the_graphics)
{
	for (int stay = 0; stay <= 1; stay++) {
		start(stay ? "graphics_when_off=1" : "");
		command(basic);
		command(0x08);
		EXPECT_EQ(stay, shows_the_picture());
		command(extended);
		command(extended & ~GRAPHICS);
		EXPECT_TRUE(sim_is_clear());
		EXPECT_EQ(1, sim_counter("blinks"));
	}
}

TEST(re_and_g_are_judged_against_the_chips_state)
{
	/* After a power cut the host cannot know that state. 0x80 is legal in both sets. */
	static const struct {
		bool cut;
		const char *bytes;
		int extended, graphics;
		const char *verdict;
	} trials[] = {
		{ false, "\x30\x34\x36\x80", 1, 1, "" },
		{ false, "\x34\x36\x32\x36\x80", 1, 1, "" },
		{ false, "\x32\x80", 0, 0, "" },
		{ false, "\x32\x36", 1, 0, "command" },
		{ false, "\x36\x36", 1, 1, "command" },
		{ false, "\x34\x36\x30\x80", 0, 1, "command" },
		{ false, "\x34\x36\x32\x34\x36\x80", 1, 1, "" },
		{ false, "\x24", 0, 0, "command" },
		{ true, "\x32\x36\x80", 1, 0, "command" },
		{ true, "\x32\x36\x36\x80", 1, 1, "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(trials); i++) {
		attach("one_change=1");
		if (trials[i].cut)
			rig_fault(&mpu.lcd, "power-cut");
		for (const char *byte = trials[i].bytes; *byte; byte++)
			command(*byte);
		EXPECT_EQ(trials[i].extended, sim_state("extended"));
		EXPECT_EQ(trials[i].graphics, sim_state("graphics"));
		EXPECT_STREQ(trials[i].verdict, sim_verdict())
			TH_LOG("trial %zu", i);
	}
}

TEST(doubled_function_sets_reach_graphics_unseen_from_any_state)
{
	for (int state = 0; state < 8; state++) {
		start(state & 4 ? "one_change=1 keeps_graphics=1" : "one_change=1");
		if (state & 1)
			command(extended & ~GRAPHICS);
		if (state & 2)
			rig_fault(&mpu.lcd, "other-set");
		rig_zero_counters(&mpu.lcd);

		for (const char *byte = "\x32\x32\x0c\x36\x36\x02"; *byte; byte++)
			command(*byte);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("blinks"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(a_start_that_the_host_knows_of_has_the_charts_waits)
{
	attach("init_wait_ns=10000000" ANY_PULSE);
	mpu_put(0x30);
	EXPECT_EQ(100000, sim_measure_short_wait());

	for (int cut = 0; cut <= 1; cut++) {
		attach("init_wait_ns=10000000 clock_hz=540000");
		if (cut)
			rig_fault(&mpu.lcd, "power-cut");
		mpu_put(0x01);
		EXPECT_EQ(cut ? 1600 : 10000, (sim_measure_wait(5000) + 500) / 1000);
		EXPECT_STREQ("busy", sim_verdict());
		sleep_ms(10);
		EXPECT_EQ(1600, (sim_measure_wait(5000) + 500) / 1000);
	}
}

TEST(a_byte_and_a_clear_take_their_time)
{
	attach("byte_clocks=39 clock_hz=540000");
	mpu_put(0x80);
	EXPECT_EQ(72222, sim_measure_wait(5000));
	EXPECT_STREQ("busy", sim_verdict());
	sleep_ms(1);
	mpu_put(0x01);
	EXPECT_EQ(1600, (sim_measure_wait(5000) + 500) / 1000);
}

TEST(serial_framing_is_judged)
{
	static const struct {
		unsigned int bits;
		int count;
	} wrong[] = { { 0x0c, 8 }, { 0xfc, 8 }, { 0xf80100, 24 }, { 0xf800, 16 } };

	start(SERIAL);
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++) {
		mpu_set(PIN_SELECT, false);
		mpu_set(PIN_SELECT, true);
		clock_out(wrong[i].bits, wrong[i].count);
		mpu_wait(STEP_NS);
		mpu_set(PIN_SELECT, false);
		EXPECT_TRUE(strstr(sim_verdict(), "serial"));
	}

	EXPECT_EQ(1, sim_state("parked"));
	mpu_set(PIN_SID, true);
	EXPECT_STREQ("serial", sim_verdict());
	mpu_strobe(true);
	EXPECT_STREQ("serial", sim_verdict());
}

/* Selects, gives two clocks and deselects, with @short_by ns taken from each wait. */
static const char *verdict_on_serial_times(const int short_by[6])
{
	static const struct {
		int ns;
		enum mpu_pin pin;
		bool level;
	} steps[] = {
		{ 60, PIN_STROBE, true }, { 40, PIN_SID, true }, { 160, PIN_STROBE, false },
		{ 160, PIN_SID, false }, { 40, PIN_STROBE, true }, { 60, PIN_SELECT, false },
	};

	mpu_open(&sim_st7920, SERIAL " stretch=%u", STRETCH);
	mpu_set(PIN_SELECT, true);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		mpu_wait((long long)(steps[i].ns - short_by[i]) * STRETCH);
		mpu_set(steps[i].pin, steps[i].level);
	}
	return sim_verdict();
}

TEST(serial_times_pass_at_their_figures_and_fail_just_below)
{
	/* Two bits are no start byte, so "serial" is always among the verdicts. */
	static const struct {
		int short_by[6];
		const char *verdict;
	} trials[] = {
		{ { }, "serial" },
		{ { 5 }, "address-setup serial" },
		{ { 0, 5, -5 }, "serial data-hold" },
		{ { 0, 0, 5, -5 }, "serial pulse-high" },
		{ { 0, 0, -5, 5 }, "serial pulse-low" },
		{ { 0, 0, 0, 5 }, "serial cycle pulse-low" },
		{ { 0, 0, 0, -5, 5 }, "serial data-setup" },
		{ { 0, 0, 0, 0, 0, 5 }, "serial address-hold" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(trials); i++) {
		const char *got = "";

		for (int tries = 0; tries < HAIR_TRIES && strcmp(got, trials[i].verdict); tries++)
			got = verdict_on_serial_times(trials[i].short_by);
		EXPECT_STREQ(trials[i].verdict, got);
	}
}

TEST(a_stray_or_lost_strobe_lasts_until_it_is_put_in_step)
{
	static const char *const buses[] = { FOUR_BITS, SERIAL };

	for (size_t i = 0; i < ARRAY_SIZE(buses) * 2; i++) {
		start(buses[i / 2]);
		rig_fault(&mpu.lcd, i % 2 ? "lose-strobe 9" : "stray-strobe");
		for (int bytes = serial ? 1 : 5; i % 2 && bytes; bytes--)
			command(extended);
		EXPECT_EQ(1, sim_state("half_byte"));
		draw();
		EXPECT_TRUE(sim_shows(&picture));
	}
}

TEST(each_fault_shows_and_can_be_undone)
{
	static const struct {
		const char *name, *row;
		int value;
		bool visible;
	} faults[] = {
		{ "other-set", "extended", 0, false }, { "half-word", "half_word", 1, false },
		{ "half-address", "half_address", 1, false }, { "sleep", "asleep", 1, true },
		{ "text-garbage", "graphics", 1, true }, { "scramble", "graphics", 1, true },
		{ "bad-settings", "increment", 0, true }, { "power-cut", "graphics", 0, true },
		{ "unplug", "powered", 0, true }, { "stuck-busy", "graphics", 1, false },
	};

	start(READABLE);
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		address(0, 0);
		rig_zero_counters(&mpu.lcd);
		rig_fault(&mpu.lcd, faults[i].name);
		EXPECT_EQ(faults[i].value, sim_state(faults[i].row));
		EXPECT_NE(faults[i].visible, shows_the_picture())
			TH_LOG("%s", faults[i].name);
		EXPECT_EQ(0, sim_counter("blinks"));
		EXPECT_EQ(i >= ARRAY_SIZE(faults) - 2, mpu_status() >> 7);
		rig_fault(&mpu.lcd, "mend");
		draw();
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* Each of the simulator's faults does what it says. */
#include <errno.h>

#include "kselftest_harness.h"
#include "recipes.h"

static struct picture picture, glass;

FIXTURE(faults) { };

FIXTURE_VARIANT(faults) {
	const struct mpu_model *model;
	const char *words;
	uint8_t busy_mask, busy_value;
	const char *scroll_row;
};

FIXTURE_VARIANT_ADD(faults, t6963c) { &sim_t6963c, "", 0x03, 0x00, "graphic_home" };

FIXTURE_VARIANT_ADD(faults, ks0108) {
	&sim_ks0108, "width=32 height=16 cs=12", 0x80, 0x80, "chip0_start_line"
};

FIXTURE_VARIANT_ADD(faults, lc7981) { &sim_lc7981, "", 0x80, 0x80, "start_address" };

FIXTURE_VARIANT_ADD(faults, st7066u) { &sim_st7066u, "", 0x80, 0x80, "shift" };

FIXTURE_SETUP(faults)
{
	mpu_open(variant->model, READABLE " floating=0x5a %s", variant->words);
	mpu_draw(&picture);
	rig_zero_counters(&mpu.lcd);
}

FIXTURE_TEARDOWN(faults)
{
	mpu_close();
}

static void switch_display(bool on)
{
	if (mpu.model == &sim_t6963c)
		mpu_command(on ? 0x98 : 0x90);
	else if (mpu.model == &sim_lc7981)
		lc7981_set(0x00, on ? 0x32 : 0x12);
	else if (mpu.model == &sim_ks0108)
		mpu_command(on ? 0x3f : 0x3e);
	else
		mpu_command(on ? 0x0c : 0x08);
}

static bool shows_the_picture(void)
{
	rig_glass(&mpu.lcd, &glass);
	return picture_equal(&glass, &picture);
}

TEST_F(faults, scramble_spoils_ram_only)
{
	rig_fault(&mpu.lcd, "scramble");
	EXPECT_EQ(1, sim_state("display_on"));
	EXPECT_FALSE(shows_the_picture());
	mpu_draw(&picture);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST_F(faults, a_power_cut_loses_registers_and_ram)
{
	rig_fault(&mpu.lcd, "power-cut");
	EXPECT_EQ(1, sim_state("powered"));
	EXPECT_TRUE(sim_is_clear());
	mpu_show_ram();
	EXPECT_FALSE(shows_the_picture());
	EXPECT_FALSE(sim_is_clear());
	EXPECT_EQ(1, sim_counter("random_shown"));

	mpu_draw(&picture);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

static void scroll_by_eight(void)
{
	if (mpu.model == &sim_t6963c)
		t6963c_set(0x42, 8);
	else if (mpu.model == &sim_lc7981)
		lc7981_set_pair(0x08, 8);
	else if (mpu.model == &sim_ks0108)
		mpu_command(0xc8);
	else
		for (int i = 0; i < 8; i++)
			mpu_command(0x18);
}

TEST_F(faults, scrolling_outlasts_a_scramble_but_not_a_power_cut)
{
	scroll_by_eight();
	rig_fault(&mpu.lcd, "scramble");
	EXPECT_EQ(8, sim_state(variant->scroll_row));
	rig_fault(&mpu.lcd, "power-cut");
	EXPECT_NE(8, sim_state(variant->scroll_row));
	EXPECT_STREQ("", sim_verdict());
}

TEST_F(faults, the_chosen_strobe_is_lost_and_a_stray_one_repeats_it)
{
	rig_fault(&mpu.lcd, variant->model == &sim_lc7981 ? "lose-strobe 4" : "lose-strobe 2");
	switch_display(false);
	switch_display(true);
	EXPECT_TRUE(sim_is_clear());
	rig_fault(&mpu.lcd, "stray-strobe");
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST_F(faults, stuck_busy_lasts_until_mended)
{
	rig_fault(&mpu.lcd, "stuck-busy");
	sleep_ms(10);
	EXPECT_EQ(variant->busy_value, mpu_status() & variant->busy_mask);
	switch_display(false);
	EXPECT_TRUE(sim_shows(&picture));

	rig_fault(&mpu.lcd, "mend");
	EXPECT_NE(variant->busy_value, mpu_status() & variant->busy_mask);
	switch_display(false);
	EXPECT_TRUE(sim_is_clear());
	EXPECT_STREQ("", sim_verdict());
}

TEST_F(faults, an_unplugged_module_answers_nothing_and_comes_back_cold)
{
	rig_fault(&mpu.lcd, "unplug");
	switch_display(true);
	EXPECT_TRUE(sim_is_clear());
	EXPECT_EQ(0x5a, mpu_status());

	rig_fault(&mpu.lcd, "mend");
	EXPECT_EQ(0, sim_state("display_on"));
	mpu_draw(&picture);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST(auto_mode_swallows_operands)
{
	mpu_open(&sim_t6963c, " ");
	t6963c_draw(&picture, 8);
	t6963c_set(0x24, 0);
	rig_fault(&mpu.lcd, "auto-mode");
	t6963c_set(0x24, 0x100);
	EXPECT_EQ(2, sim_state("address"));
	EXPECT_STREQ("command", sim_verdict());
	mpu_command(0xb2);
	EXPECT_EQ(0, sim_state("auto_mode"));
}

TEST(a_stray_or_lost_strobe_upsets_the_nibble_phase)
{
	mpu_open(&sim_st7066u, FOUR_BITS);
	st7066u_init(true, true);
	EXPECT_EQ(0, sim_state("half_byte"));
	rig_fault(&mpu.lcd, "stray-strobe");
	EXPECT_EQ(1, sim_state("half_byte"));

	st7066u_init(true, true);
	EXPECT_EQ(0, sim_state("half_byte"));
	rig_fault(&mpu.lcd, "lose-strobe");
	mpu_data('a');
	EXPECT_EQ(1, sim_state("half_byte"));
	EXPECT_STREQ("", sim_verdict());
}

static bool has_the_glyph(void)
{
	char state[1024];

	file_read(mpu.lcd.sim, "state", state, sizeof(state));
	return strstr(state, "cgram 0001020304050607");
}

TEST(a_text_module_loses_its_glyphs_and_in_a_power_cut_its_settings)
{
	for (int cut = 0; cut <= 1; cut++) {
		mpu_open(&sim_st7066u, FOUR_BITS);
		st7066u_init(true, true);
		mpu_command(0x0f);
		mpu_command(0x40);
		for (int row = 0; row < 8; row++)
			mpu_data(row);
		EXPECT_TRUE(has_the_glyph());

		rig_fault(&mpu.lcd, cut ? "power-cut" : "scramble");
		EXPECT_FALSE(has_the_glyph());
		EXPECT_EQ(!cut, sim_state("cursor"));
		EXPECT_EQ(!cut, sim_state("blink"));
		EXPECT_EQ(cut ? 8 : 4, sim_state("bits"));
		EXPECT_EQ(cut ? 1 : 2, sim_state("lines"));
	}
}

TEST(other_faults_are_refused)
{
	static const char *const bad[] = {
		"\n", "melt", "auto-mode", "lose-strobe 0", "lose-strobe x", "scramble 1",
	};

	mpu_open(&sim_ks0108, " ");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, file_try_write(mpu.lcd.sim, "fault", bad[i]));
}

TEST_HARNESS_MAIN

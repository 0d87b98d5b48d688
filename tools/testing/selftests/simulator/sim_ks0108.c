// SPDX-License-Identifier: GPL-2.0
/* The simulated KS0108. */
#include "kselftest_harness.h"
#include "recipes.h"

#define BOTH_CHIPS	3

static struct picture picture, other;

TEST(draws_on_any_arrangement_of_chips)
{
	const struct {
		const char *words;
		const uint8_t *levels;	/* of the selects, for each chip */
	} modules[] = {
		{ "" },
		{ "width=64 height=16 cs=" },
		{ "width=150 height=20 cs=12,13,14" },
		{ "width=80 height=80 cs=12,13,14,15" },
		{ "width=256 height=16 cs=12,13,14,15" },
		{ "height=16 cs_low=3", (const uint8_t []){ 2, 1 } },
		{ "height=16 cs_low=2", (const uint8_t []){ 3, 0 } },
		{ "height=16 cs=12 cs_codes=0,1", (const uint8_t []){ 0, 1 } },
		{ "width=192 height=16 cs_codes=0,2,1", (const uint8_t []){ 0, 2, 1 } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		mpu_open(&sim_ks0108, "%s", modules[i].words);
		EXPECT_TRUE(sim_is_clear());
		ks0108_draw(&picture, modules[i].levels);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(one_strobe_scrolls_both_chips)
{
	mpu_open(&sim_ks0108, " ");
	ks0108_draw(&picture, NULL);
	rig_zero_counters(&mpu.lcd);

	mpu_select(BOTH_CHIPS);
	mpu_command(0xc0);
	mpu_command(0x3f);
	mpu_command(0xc0 + 11);
	other = picture;
	for (unsigned int y = 0; y < picture.height; y++)
		memcpy(other.dark[y], picture.dark[(y + 11) % 64], sizeof(other.dark[y]));
	EXPECT_TRUE(sim_shows(&other));
	EXPECT_EQ(3, sim_counter("writes"));
	EXPECT_EQ(1, sim_counter("glass_changes"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(low_glass_hides_the_rest_of_ram)
{
	mpu_open(&sim_ks0108, "width=64 height=16 cs=12");
	ks0108_draw(&picture, NULL);
	rig_zero_counters(&mpu.lcd);

	mpu_command(0xba);
	mpu_data(0x55);
	EXPECT_EQ(0, sim_counter("glass_changes"));
	mpu_command(0xc1);
	EXPECT_EQ(1, sim_counter("random_shown"));
}

TEST(each_chip_is_busy_by_itself)
{
	mpu_open(&sim_ks0108, "byte_clocks=1000");
	mpu_command(0x41);
	mpu_select(2);
	mpu_command(0x42);
	EXPECT_STREQ("", sim_verdict());
	mpu_command(0x43);
	EXPECT_STREQ("busy", sim_verdict());
	EXPECT_EQ(1, sim_state("chip0_y"));
	EXPECT_EQ(2, sim_state("chip1_y"));
}

TEST(status_and_data_reads)
{
	mpu_open(&sim_ks0108, READABLE);
	EXPECT_EQ(0x20, mpu_status());
	mpu_command(0x3f);
	EXPECT_EQ(0x00, mpu_status());

	mpu_command(0xbd);
	mpu_command(0x7f);
	mpu_data(0x12);
	mpu_data(0x34);
	mpu_command(0x7f);
	EXPECT_NE(0x12, mpu_fetch());
	EXPECT_EQ(0x12, mpu_fetch());
	EXPECT_EQ(0x34, mpu_fetch());

	mpu_set(PIN_RESET, false);
	EXPECT_EQ(0xb0, mpu_status());
	EXPECT_STREQ("", sim_verdict());

	mpu_select(BOTH_CHIPS);
	mpu_status();
	EXPECT_STREQ("multiple-read", sim_verdict());
}

TEST(bad_commands_and_undefined_addresses)
{
	static const uint8_t unknown[] = { 0x00, 0x3d, 0x80, 0xb7 };

	mpu_open(&sim_ks0108, " ");
	for (size_t i = 0; i < ARRAY_SIZE(unknown); i++) {
		mpu_command(unknown[i]);
		EXPECT_STREQ("command", sim_verdict());
	}

	mpu_data(0);
	EXPECT_STREQ("operand", sim_verdict());
	mpu_command(0xb8);
	mpu_command(0x7f);
	mpu_data(0);
	mpu_data(0);
	EXPECT_EQ(1, sim_state("chip0_y"));
	EXPECT_STREQ("", sim_verdict());
}

TEST_HARNESS_MAIN

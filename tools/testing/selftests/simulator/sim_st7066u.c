// SPDX-License-Identifier: GPL-2.0
/* The simulated ST7066U. */
#include "kselftest_harness.h"
#include "recipes.h"

static struct picture picture;

static void start(const char *words)
{
	mpu_open(&sim_st7066u, "width=8 %s", words);
	st7066u_init(strstr(words, FOUR_BITS), true);
	rig_zero_counters(&mpu.lcd);
}

TEST(every_geometry_has_its_addresses)
{
	static const struct {
		const char *words;
		unsigned int length, runs;
		uint8_t address[4];
	} modules[] = {
		{ "width=8 height=2", 8, 2, { 0x00, 0x40 } },
		{ "width=16 height=1", 16, 1, { 0x00 } },
		{ "width=16 height=1 split=1", 8, 2, { 0x00, 0x40 } },
		{ "width=16 height=4", 16, 4, { 0x00, 0x40, 0x10, 0x50 } },
		{ "width=20 height=4", 20, 4, { 0x00, 0x40, 0x14, 0x54 } },
		{ "width=24 height=2", 24, 2, { 0x00, 0x40 } },
		{ "width=40 height=2", 40, 2, { 0x00, 0x40 } },
		{ "width=40 height=4 e=9,10", 40, 4, { 0x00, 0x40, 0x00, 0x40 } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		bool four_bits = i % 2;
		char wanted[161] = "";

		mpu_open(&sim_st7066u, "%s%s", modules[i].words, four_bits ? FOUR_BITS : "");
		st7066u_init(four_bits, modules[i].runs > 1);
		for (unsigned int run = 0; run < modules[i].runs; run++) {
			char *text = wanted + run * modules[i].length;

			if (run == 2 && !modules[i].address[run]) {
				mpu.strobe = PIN_E2;
				st7066u_init(four_bits, true);
			}
			for (unsigned int x = 0; x < modules[i].length; x++)
				text[x] = '!' + random_below('~' - '!');
			st7066u_print(modules[i].address[run], text);
		}

		EXPECT_STREQ(wanted, st7066u_text());
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(initialising_by_instruction_works_from_any_state)
{
	static const char *const states[] = {
		"cold", "8bit", "4bit", "half", "half half_nibble=2", "half half_nibble=15",
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(states); i++) {
		bool four_bits = i % 2;

		mpu_open(&sim_st7066u, "width=4 start=%s%s", states[i / 2],
			 four_bits ? FOUR_BITS : "");
		EXPECT_EQ(i / 2 > 0, sim_state("display_on"));
		EXPECT_EQ(i / 2 > 1 ? 4 : 8, sim_state("bits"));
		EXPECT_EQ(i / 2 > 2, sim_state("half_byte"));
		st7066u_init(four_bits, true);
		st7066u_print(0x41, "ok");
		EXPECT_STREQ("     ok ", st7066u_text());
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(the_long_waits)
{
	static const struct {
		const char *words;
		uint8_t command;
		unsigned int us;
	} waits[] = {
		{ "", 0x30, 4100 },
		{ "clock_hz=270000", 0x01, 1518 },
		{ "", 0x02, 2157 },
		/* The strobe completes the byte 0x03, which is "home". */
		{ "start=half", 0x30, 2157 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(waits); i++) {
		mpu_open(&sim_st7066u, "%s", waits[i].words);
		mpu_put(waits[i].command);
		EXPECT_EQ(waits[i].us, sim_measure_wait(1000) / 1000);
		EXPECT_STREQ("busy", sim_verdict());
		usleep(waits[i].us);
		mpu_pulse();
		EXPECT_STREQ("", sim_verdict());
	}

	mpu_open(&sim_st7066u, "start=8bit");
	mpu_command(0x30);
	mpu_command(0x30);
	EXPECT_STREQ("", sim_verdict());

	mpu_attach("bare", &sim_st7066u, "width=1");
	mpu_command(0x30);
	EXPECT_STREQ("power", sim_verdict());
}

TEST(the_counter_runs_across_lines_and_the_shift_rotates_them)
{
	start("");
	st7066u_print(0x26, "abcd");
	st7066u_print(0x67, "ef");
	EXPECT_STREQ("f       cd      ", st7066u_text());
	mpu_command(0x1c);
	mpu_command(0x1c);
	EXPECT_STREQ("abf      ecd    ", st7066u_text());
	EXPECT_EQ(38, sim_state("shift"));

	mpu_command(0x07);
	st7066u_print(0x01, "g");
	EXPECT_STREQ("bfg     ecd     ", st7066u_text());
	mpu_command(0x04);
	st7066u_print(0x04, "hi");
	EXPECT_STREQ("bfg ih  ecd     ", st7066u_text());

	st7066u_clear();
	st7066u_print(0, "jk");
	st7066u_print(0x40, "l");
	EXPECT_STREQ("jk      l       ", st7066u_text());
	mpu_command(0x30);
	EXPECT_STREQ("jk              ", st7066u_text());
	mpu_command(0x08);
	EXPECT_STREQ("                ", st7066u_text());
	EXPECT_STREQ("", sim_verdict());
}

static void draw_cell(unsigned int column, unsigned int row, const uint8_t *rows)
{
	for (unsigned int y = 0; y < 8; y++)
		for (unsigned int x = 0; x < 5; x++)
			picture.dark[row * 9 + y][column * 6 + x] = rows[y] & (0x10 >> x);
}

TEST(the_glass_shows_rom_and_custom_glyphs_and_the_cursor)
{
	static const uint8_t custom[8] = { 0x01, 0x03, 0x07, 0x0f, 0x1f, 0x10, 0x15, 0xea };

	start("");
	mpu_command(0x40 + 3 * 8);
	for (size_t i = 0; i < sizeof(custom); i++)
		mpu_data(custom[i]);
	EXPECT_EQ(0, sim_counter("glass_changes"));
	st7066u_print(0x01, "L\3");
	st7066u_print(0x45, "\13");
	mpu_command(0x0e);

	picture_fill(&picture, 8 * 6 - 1, 2 * 9 - 1, false);
	draw_cell(1, 0, (const uint8_t []){ 16, 16, 16, 16, 16, 16, 31, 0 });
	draw_cell(2, 0, custom);
	draw_cell(5, 1, custom);
	draw_cell(6, 1, (const uint8_t []){ 0, 0, 0, 0, 0, 0, 0, 31 });
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(6, sim_state("cursor_column"));
	EXPECT_EQ(1, sim_state("cursor_row"));
	EXPECT_EQ(4, sim_counter("glass_changes"));

	mpu_command(0x0d);
	draw_cell(6, 1, (const uint8_t []){ 31, 31, 31, 31, 31, 31, 31, 31 });
	EXPECT_TRUE(sim_shows(&picture));
	mpu_command(0x0c);
	EXPECT_STREQ("", sim_verdict());

	st7066u_print(0x01, "L\13");
	st7066u_print(0x08, "beyond the glass");
	mpu_command(0x40 + 3 * 8);
	mpu_data(custom[0]);
	EXPECT_EQ(0, sim_counter("glass_changes"));
	mpu_data(0);
	EXPECT_EQ(1, sim_counter("glass_changes"));
}

TEST(status_and_data_reads_on_both_widths)
{
	for (int four_bits = 0; four_bits <= 1; four_bits++) {
		start(four_bits ? READABLE FOUR_BITS : READABLE);
		st7066u_print(0x43, "xy");
		EXPECT_EQ(0x45, mpu_status());
		mpu_command(0xc3);
		EXPECT_EQ('x', mpu_fetch());
		EXPECT_EQ('y', mpu_fetch());
		mpu_command(0x01);
		EXPECT_EQ(0x80, mpu_status());
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST(bad_instructions_addresses_and_halves)
{
	start(FOUR_BITS);
	mpu_command(0x00);
	EXPECT_STREQ("command", sim_verdict());
	st7066u_print(0x28, "x");
	EXPECT_STREQ("ram", sim_verdict());

	mpu_command(0x80);
	mpu.nibbles = false;
	mpu_command(0x40);
	mpu_data(0x10);
	EXPECT_STREQ("nibble", sim_verdict());

	mpu_open(&sim_st7066u, " ");
	mpu_command(0x0c);
	EXPECT_EQ(1, sim_counter("random_shown"));

	mpu_open(&sim_st7066u, READABLE " status_delay_ns=5000000");
	mpu_command(0x80);
	mpu_status();
	EXPECT_STREQ("busy", sim_verdict());
}

TEST(two_enables_at_once_are_one_write_but_a_bad_read)
{
	uint32_t both = 1 << PIN_STROBE | 1 << PIN_E2;

	mpu_open(&sim_st7066u, READABLE " width=40 height=4 e=9,10");
	mpu_put(0x85);
	ASSERT_EQ(0, mpu_try_set(both, both));
	mpu_wait(1000);
	ASSERT_EQ(0, mpu_try_set(both, 0));
	EXPECT_EQ(5, sim_state("address"));
	EXPECT_EQ(5, sim_state("chip1_address"));
	EXPECT_EQ(1, sim_counter("writes"));
	EXPECT_STREQ("", sim_verdict());

	mpu_drive_data(false);
	mpu_set(PIN_DIR, true);
	mpu_set(PIN_READ, true);
	ASSERT_EQ(0, mpu_try_set(both, both));
	EXPECT_STREQ("multiple-read", sim_verdict());
}

TEST_HARNESS_MAIN

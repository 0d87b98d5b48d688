// SPDX-License-Identifier: GPL-2.0
/* The simulated GPIO chip: its lines, its counters, its files, and what it refuses. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>

#include "kselftest_harness.h"
#include "recipes.h"

TEST(an_expander_sets_several_lines_at_one_instant)
{
	uint32_t pins = 1 << PIN_STROBE | 1 << PIN_CS;
	static struct picture picture;

	mpu_attach("slow", &sim_ks0108, "width=16 height=16 cs=12");
	ks0108_draw(&picture, NULL);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());

	mpu_select(0);
	ASSERT_EQ(0, mpu_try_set(pins, pins));
	EXPECT_STREQ("address-setup: 0 ns, needs 140 (at write 0)\n", sim_breaches());
}

TEST(a_failing_expander_loses_every_access)
{
	uint32_t levels;

	mpu_attach("slow", &sim_ks0108, "");
	file_write(mpu.rig.sim, "fail", "1");
	mpu_try_set(1 << PIN_LIGHT, 1 << PIN_LIGHT);
	mpu_try_set(0xff, 0xff);
	EXPECT_EQ(-EIO, mpu_try_get(1 << PIN_LIGHT, &levels));
	EXPECT_EQ(0, sim_counter("line_changes"));

	file_write(mpu.rig.sim, "fail", "0");
	mpu_set(PIN_LIGHT, true);
	EXPECT_EQ(0, mpu_try_get(1 << PIN_LIGHT, &levels));
	EXPECT_EQ(1 << PIN_LIGHT, levels);
	EXPECT_EQ(1, sim_state("backlight"));
}

TEST(lines_are_counted)
{
	struct rig_line line;

	mpu_open(&sim_ks0108, " ");
	mpu_put(0x03);
	mpu_put(0x03);
	mpu_put(0x02);
	mpu_set(PIN_E2, true);
	EXPECT_EQ(3, sim_counter("line_changes"));
	line = rig_line(&mpu.rig, 1);
	EXPECT_TRUE(line.output && line.level);
	EXPECT_EQ(0, line.times_made_input);

	mpu_drive_data(false);
	line = rig_line(&mpu.rig, 0);
	EXPECT_FALSE(line.output);
	EXPECT_EQ(2, line.changes);
	EXPECT_EQ(1, line.times_made_input);
}

TEST(bus_cycles_are_counted_and_timed)
{
	static const char *const counters[] = {
		"writes", "reads", "line_changes", "breaches", "first_write_ns", "last_write_ns",
		"resets", "glass_changes", "random_shown",
	};
	long long start, between;

	mpu_open(&sim_ks0108, READABLE);
	start = now_ns();
	mpu_command(0x3f);
	between = now_ns();
	mpu_status();
	mpu_status();
	mpu_command(0x40);
	mpu_command(0x00);
	EXPECT_LT(start, sim_counter("first_write_ns"));
	EXPECT_GT(between, sim_counter("first_write_ns"));
	EXPECT_LT(between, sim_counter("last_write_ns"));
	EXPECT_GT(now_ns(), sim_counter("last_write_ns"));

	mpu_set(PIN_RESET, false);
	sleep_ms(1);
	mpu_set(PIN_RESET, true);
	EXPECT_EQ(3, sim_counter("writes"));
	EXPECT_EQ(2, sim_counter("reads"));
	EXPECT_EQ(1, sim_counter("resets"));
	EXPECT_EQ(1, sim_counter("glass_changes"));
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_EQ(1, sim_counter("breaches"));
	EXPECT_STREQ("command: 0x00 is unknown (at write 3)\n", sim_breaches());

	file_write(mpu.lcd.sim, "counters", "0");
	for (size_t i = 0; i < ARRAY_SIZE(counters); i++) {
		EXPECT_EQ(0, sim_counter(counters[i]))
			TH_LOG("%s", counters[i]);
	}
	EXPECT_STREQ("", sim_breaches());
}

TEST(all_breaches_are_counted_and_the_first_are_kept)
{
	mpu_open(&sim_ks0108, " ");
	for (int i = 0; i < 60; i++)
		mpu_command(0x00);
	EXPECT_EQ(60, sim_counter("breaches"));
	EXPECT_TRUE(strstr(sim_breaches(), "(at write 48)"));
	EXPECT_FALSE(strstr(sim_breaches(), "(at write 49)"));
}

TEST(undriven_lines_rest_inactive)
{
	mpu_open(&sim_t6963c, "wr=40 rd=41 cs=42 reset=43");
	EXPECT_EQ(1, sim_state("parked"));
	EXPECT_EQ(0, sim_state("in_reset"));
}

TEST(two_modules_share_the_data_lines)
{
	static struct picture first, second;
	struct rig_lcd other;
	char line[256];

	mpu_open(&sim_lc7981, " ");
	snprintf(line, sizeof(line), "%s e=10", sim_lc7981.attach);
	file_write(mpu.rig.sim, "attach", line);
	snprintf(other.sim, sizeof(other.sim), "%s/lcd1", mpu.rig.sim);

	mpu_draw(&first);
	mpu.strobe = PIN_E2;
	mpu_draw(&second);
	EXPECT_TRUE(sim_shows(&first));
	EXPECT_TRUE(rig_shows_within(&other, &second, 0));
	EXPECT_EQ(0, rig_breaches(&mpu.lcd) + rig_breaches(&other));
}

TEST(bad_attach_lines_are_refused_by_name)
{
	static const struct {
		const struct mpu_model *model;
		const char *words, *cause;
	} lines[] = {
		{ &sim_t6963c, "model=t6963", "model takes" },
		{ &sim_t6963c, "colour=red", "no key \"colour\"" },
		{ &sim_t6963c, "width", "not key=value" },
		{ &sim_t6963c, "width=0", "width takes" },
		{ &sim_t6963c, "width=648", "80 cells" },
		{ &sim_t6963c, "cell=7", "cell takes" },
		{ &sim_t6963c, "ram=127", "less than a frame" },
		{ &sim_t6963c, "lower_half=8", "lower_half takes" },
		{ &sim_t6963c, "rs=64", "rs takes" },
		{ &sim_t6963c, "rs=3", "pin 3 is used twice" },
		{ &sim_t6963c, "e=30", "no e" },
		{ &sim_t6963c, "clock_hz=1", "clock_hz takes" },
		{ &sim_lc7981, "data=1,2,3,4", "data takes 8" },
		{ &sim_lc7981, "start=half", "only start cold" },
		{ &sim_ks0108, "width=320", "four chips" },
		{ &sim_ks0108, "cs=12", "each of 2 chips" },
		{ &sim_ks0108, "cs_codes=1,1", "must differ" },
		{ &sim_ks0108, "cs=30,31,32,33,34", "at most 4" },
		{ &sim_st7066u, "width=40 height=4", "second e" },
		{ &sim_st7066u, "split=1", "height of 1" },
		{ &sim_st7920, "width=192 height=64", "128x64" },
		{ &sim_st7920, "width=136", "128x64" },
		{ &sim_st7920, "cs=12", "no cs" },
		{ &sim_st7920, "model=st7920-serial", "a serial bus" },
		{ &sim_sed1335, "width=1928", "240 bytes" },
		{ &sim_sed1335, "split=1 height=15", "even height" },
	};
	char line[256];

	mpu_open(&sim_ks0108, " ");
	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		snprintf(line, sizeof(line), "%s %s", lines[i].model->attach, lines[i].words);
		kmsg_mark();
		EXPECT_EQ(-EINVAL, file_try_write(mpu.rig.sim, "attach", line));
		EXPECT_EQ(1, kmsg_count("attach:", lines[i].cause))
			TH_LOG("%s", lines[i].words);
	}

	EXPECT_EQ(-ENOENT, file_try_write(mpu.rig.sim, "lcd1/counters", "0"));
	EXPECT_EQ(-EINVAL, file_try_write(mpu.rig.sim, "link", "pi6"));
	EXPECT_EQ(-EINVAL, file_try_write(mpu.lcd.sim, "clock_hz", "0"));
	EXPECT_EQ(-EINVAL, file_try_write(mpu.lcd.sim, "stretch", "0"));
}

static int open_file(const char *folder, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return open(path, flags);
}

TEST(files_may_be_open_when_the_chip_goes)
{
	int glass, attach;
	char byte;

	mpu_open(&sim_ks0108, " ");
	glass = open_file(mpu.lcd.sim, "glass", O_RDONLY);
	attach = open_file(mpu.rig.sim, "attach", O_WRONLY);
	ASSERT_EQ(1, read(glass, &byte, 1));
	ASSERT_LT(0, write(attach, sim_ks0108.attach, strlen(sim_ks0108.attach)));

	mpu_close();
	EXPECT_EQ(-1, read(glass, &byte, 1));
	EXPECT_EQ(-1, write(attach, sim_ks0108.attach, strlen(sim_ks0108.attach)));
	EXPECT_EQ(0, close(glass));
	EXPECT_EQ(0, close(attach));
}

TEST_HARNESS_MAIN

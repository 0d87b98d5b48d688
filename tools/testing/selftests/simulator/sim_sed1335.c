// SPDX-License-Identifier: GPL-2.0
/* The simulated SED1335. */
#include <sys/param.h>

#include "kselftest_harness.h"
#include "mpu.h"

/* Marks a parameter of two bytes. */
#define WIDE		0x10000
#define PAIR(value)	(WIDE | (value))
#define ROW_BYTES	howmany(mpu.width, 8)
#define LINE_SLOTS	100
#define SLOT_NS		9000	/* at 1 MHz */
#define LINE_NS		(LINE_SLOTS * SLOT_NS)
#define STATUS_SCAN	0x40
#define END		-1

/* A command and its parameters. */
#define send(...) send_bytes((const int []){ __VA_ARGS__, END })

static struct picture picture, other, glass;
static long long scan_began;

static void send_parameters(const int *value)
{
	for (; *value != END; value++) {
		mpu_data(*value);
		if (*value & WIDE)
			mpu_data(*value >> 8);
	}
}

static void send_bytes(const int *values)
{
	mpu_command(values[0]);
	send_parameters(values + 1);
}

static void write_rows(const struct picture *from, unsigned int first, unsigned int count,
		       uint16_t address)
{
	send(0x46, PAIR(address));
	send(0x42);
	for (unsigned int y = first; y < first + count; y++) {
		for (unsigned int left = 0; left < from->width; left += 8) {
			uint8_t byte = 0;

			for (unsigned int x = left; x < left + 8; x++)
				byte = byte << 1 | (x >= from->width || from->dark[y][x]);
			mpu_data(byte);
		}
	}
}

static void set_system(uint8_t mode)
{
	const int parameters[] = {
		mode, 0x87, 0x07, ROW_BYTES - 1, LINE_SLOTS - 1, mpu.height - 1, PAIR(ROW_BYTES),
		END
	};

	mpu_command(0x40);
	scan_began = sim_counter("last_write_ns");
	send_parameters(parameters);
}

static void draw(void)
{
	picture_random(&picture, mpu.width, mpu.height);
	send(0x44, PAIR(0), 0xff, PAIR(0), 0xff);
	send(0x5a, 0);
	send(0x5b, 0x0c);
	send(0x4c);
	write_rows(&picture, 0, mpu.height, 0);
	send(0x59, 0x04);
}

static void start(const char *words)
{
	mpu_open(&sim_sed1335, "%s", words);
	set_system(0x30);
	draw();
	rig_zero_counters(&mpu.lcd);
}

static bool shows_the_picture(void)
{
	rig_glass(&mpu.lcd, &glass);
	return picture_equal(&glass, &picture);
}

TEST(draws_in_any_size_on_either_bus)
{
	static const char *const sizes[] = {
		"width=320 height=24", "width=20 height=256", "width=640 height=3", "height=7",
	};

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		mpu_open(i % 2 ? &sim_sed1335_6800 : &sim_sed1335, "%s", sizes[i]);
		EXPECT_TRUE(sim_is_clear());
		set_system(0x30);
		draw();
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_EQ(1, sim_counter("glass_changes"));
		EXPECT_EQ(0, sim_counter("snow"));
		EXPECT_STREQ("", sim_verdict());
	}
	EXPECT_EQ(952, sim_state("frame_hz"));
}

TEST(block_3_continues_block_1)
{
	for (int extra = 0; extra <= 1; extra++) {
		start(extra ? "" : "extra_row=0");
		picture_random(&picture, mpu.width, mpu.height);
		write_rows(&picture, 0, 5, 0x7000);
		write_rows(&picture, 5, 11, 0x1234);
		send(0x44, PAIR(0x7000), 5 - extra, PAIR(0), 0xff, PAIR(0x1234));
		EXPECT_FALSE(shows_the_picture());
		send(0x59, 0x44);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_STREQ("", sim_verdict());
	}

	picture_flip(&picture, 0, 15, 1, 1);
	write_rows(&picture, 5, 11, 0x1234);
	EXPECT_EQ(1, sim_counter("glass_changes"));
	/* It follows block 2 instead, if that is the shorter. */
	send(0x44, PAIR(0x7000), 4, PAIR(0), 3);
	EXPECT_FALSE(shows_the_picture());
	EXPECT_EQ(0, memcmp(glass.dark[5], picture.dark[6], mpu.width));
}

TEST(a_dual_scan_glass_shows_block_3_below)
{
	mpu_open(&sim_sed1335, "split=1");
	set_system(0x38);
	draw();
	send(0x44, PAIR(0), 7, PAIR(0), 7, PAIR(8 * ROW_BYTES), PAIR(0));
	send(0x59, 0x44);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
	send(0x40, 0x30);
	send(0x59, 0x44);
	EXPECT_STREQ("register", sim_verdict());
}

TEST(block_2_is_mixed_in)
{
	start("");
	picture_fill(&other, mpu.width, mpu.height, true);
	write_rows(&other, 0, mpu.height, 0x400);
	send(0x44, PAIR(0), 0xff, PAIR(0x400), 0xff);
	send(0x59, 0x14);
	EXPECT_TRUE(sim_shows(&other));
	send(0x5b, 0x0e);
	EXPECT_TRUE(sim_shows(&picture));
	send(0x5b, 0x0d);
	picture_flip(&picture, 0, 0, mpu.width, mpu.height);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST(parameters_may_be_left_out_but_a_start_address_is_whole)
{
	start("");
	send(0x46, PAIR(0x1234));
	send(0x46, 0x56);
	EXPECT_EQ(0x1256, sim_state("address"));
	EXPECT_STREQ("", sim_verdict());

	send(0x44, 0x08);
	send(0x4c);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("operand", sim_verdict());
	send(0x44, PAIR(0x08));
	sleep_ms(110);
	EXPECT_EQ(1, sim_counter("random_shown"));
	send(0x44, PAIR(0x7ff0));
	send(0x4c);
	EXPECT_STREQ("ram", sim_verdict());
	send(0x5a, 0, 0);
	EXPECT_STREQ("operand", sim_verdict());
	send(0x41);
	EXPECT_STREQ("command", sim_verdict());
}

TEST(ram_and_the_address_are_read_with_no_dummy)
{
	static const int steps[] = { 1, -1, -8, 8 };

	start(READABLE);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		send(0x4c + i);
		send(0x46, PAIR(0x240));
		send(0x42, i, 0xa5);
		send(0x46, PAIR(0x240));
		send(0x43);
		EXPECT_EQ(i, mpu_fetch());
		EXPECT_EQ(0xa5, mpu_fetch());
		send(0x47);
		EXPECT_EQ(0x40 + 2 * steps[i], mpu_fetch());
		EXPECT_EQ(0x02, mpu_fetch());
	}
	EXPECT_STREQ("", sim_verdict());
	mpu_fetch();
	EXPECT_STREQ("command", sim_verdict());
}

TEST(settings_must_fit_the_module)
{
	/* Which parameter of system set, and a bad value. */
	static const uint8_t values[][2] = {
		{ 1, 0x10 }, { 1, 0x38 }, { 2, 0x85 }, { 4, 6 }, { 4, 16 }, { 5, 10 }, { 6, 14 },
		{ 6, 17 }, { 7, 7 },
	};
	static const uint8_t commands[][2] = {
		{ 0x5b, 0x00 }, { 0x5b, 0x1c }, { 0x59, 0x05 }, { 0x59, 0x08 },
	};

	start("");
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		int bytes[] = { 0x40, 0x30, 0x87, 0x07, 7, LINE_SLOTS - 1, 15, 8, 0, END };

		bytes[values[i][0]] = values[i][1];
		send_bytes(bytes);
		send(0x59, 0x04);
		EXPECT_FALSE(shows_the_picture());
		EXPECT_STREQ("register", sim_verdict());
	}

	send(0x40, 0x30, 0x87, 0x07, 7, 11, 16, PAIR(8));
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		send(0x5b, 0x0c);
		send(0x59, 0x04);
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_STREQ("", sim_verdict());
		send(commands[i][0], commands[i][1]);
		EXPECT_STREQ("register", sim_verdict());
	}
}

TEST(system_set_blinks_and_ends_sleep)
{
	start(READABLE " floating=0x5a");
	send(0x59, 0x04);
	EXPECT_EQ(0, sim_counter("blinks"));
	send(0x40, 0x30);
	EXPECT_TRUE(sim_is_clear());
	send(0x59, 0x04);
	send(0x53);
	EXPECT_EQ(2, sim_counter("blinks"));
	EXPECT_STREQ("", sim_verdict());

	send(0x40);
	send(0x59, 0x04);
	EXPECT_TRUE(sim_is_clear());
	EXPECT_EQ(0x5a, mpu_status());
	EXPECT_STREQ("command", sim_verdict());
	send(0x40, 0x30);
	send(0x59, 0x04);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_EQ(1, sim_counter("blinks"));
}

static void wait_for_slot(unsigned int slot)
{
	mpu_wait(2 * LINE_NS - (now_ns() - scan_began) % LINE_NS + slot * SLOT_NS);
}

/* A slow kernel's strobe lands some slots late, so each miss corrects the aim. */
static bool write_in_slot(unsigned int slot)
{
	unsigned int aim = slot, hit;

	for (int tries = 0; tries < 20; tries++) {
		rig_zero_counters(&mpu.lcd);
		wait_for_slot(aim);
		mpu_pulse();
		hit = (sim_counter("last_write_ns") - scan_began) % LINE_NS / SLOT_NS;
		if (hit == slot)
			return true;
		aim = (aim + slot + LINE_SLOTS - hit) % LINE_SLOTS;
	}

	return false;
}

TEST(snow_and_the_status_follow_the_line)
{
	/* A slot of the line, of which 40 are fetched, and whether an access in it shows. */
	static const unsigned int slots[][2] = {
		{ 0, 1 }, { 44, 1 }, { 45, 0 }, { 97, 0 }, { 98, 1 },
	};

	mpu_open(&sim_sed1335, "width=320 height=2 clock_hz=1000000" READABLE);
	mpu.byte_us = 5;
	set_system(0x30);
	draw();
	send(0x42, 0);
	for (size_t i = 0; i < ARRAY_SIZE(slots); i++) {
		ASSERT_TRUE(write_in_slot(slots[i][0]));
		EXPECT_EQ(slots[i][1], sim_counter("snow"));
	}

	wait_for_slot(10);
	EXPECT_TRUE(mpu_status() & STATUS_SCAN);
	wait_for_slot(50);
	EXPECT_FALSE(mpu_status() & STATUS_SCAN);

	start(READABLE " status_scanning=0");
	rig_fault(&mpu.lcd, "stuck-busy");
	EXPECT_FALSE(mpu_status() & STATUS_SCAN);
}

TEST(a_cycle_takes_four_clocks_and_150_ns)
{
	static const struct {
		const char *words;
		int ns;
	} clocks[] = {
		{ "", 816 }, { "clock_hz=8000000", 650 }, { "clock_hz=10000000", 550 },
		{ "clock_hz=1000000", 4150 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
		mpu_open(&sim_sed1335, "%s" ANY_PULSE, clocks[i].words);
		EXPECT_EQ(clocks[i].ns, sim_measure_short_wait());
	}
}

TEST(a_reset_may_leave_the_direction_and_the_dot_scroll_wrong)
{
	for (int clean = 0; clean <= 1; clean++) {
		mpu_open(&sim_sed1335, "clean_reset=%d", clean);
		EXPECT_EQ(clean, !sim_state("direction"));
		EXPECT_EQ(clean, !sim_state("dot_scroll"));
		set_system(0x30);
		draw();
		EXPECT_TRUE(sim_shows(&picture));
	}
}

TEST(ram_may_need_a_wait_after_sleep)
{
	mpu_open(&sim_sed1335, "init_wait_ns=500000000");
	set_system(0x30);
	send(0x46, PAIR(0));
	EXPECT_STREQ("", sim_verdict());
	send(0x42, 0);
	EXPECT_STREQ("busy", sim_verdict());

	sleep_ms(500);
	set_system(0x30);
	send(0x42, 0);
	EXPECT_STREQ("", sim_verdict());
}

static const char *verdict_on_reset(unsigned int us)
{
	mpu_set(PIN_RESET, false);
	mpu_wait(us * 1000LL);
	mpu_set(PIN_RESET, true);
	return sim_verdict();
}

TEST(a_reset_is_neither_short_nor_held)
{
	start("");
	EXPECT_STREQ("", verdict_on_reset(200));
	EXPECT_EQ(1, sim_state("asleep"));
	mpu_set(PIN_RESET, false);
	mpu_set(PIN_RESET, true);
	EXPECT_TRUE(strstr(sim_breaches(), "needs 200000 "));
	EXPECT_STREQ("reset", sim_verdict());
	EXPECT_STREQ("reset", verdict_on_reset(260000));
	mpu_set(PIN_RESET, false);
	sleep_ms(260);
	EXPECT_STREQ("reset", sim_verdict());

	mpu_open(&sim_sed1335, "starts_asleep=0");
	EXPECT_EQ(0, sim_state("asleep"));
}

TEST(each_fault_shows_and_some_need_system_set)
{
	static const struct {
		const char *name;
		bool needs_system_set;
	} faults[] = {
		{ "scramble" }, { "bad-settings" }, { "sleep", true }, { "power-cut", true },
		{ "unplug", true },
	};

	start("");
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		rig_fault(&mpu.lcd, faults[i].name);
		EXPECT_FALSE(shows_the_picture());
		rig_fault(&mpu.lcd, "mend");
		draw();
		EXPECT_NE(faults[i].needs_system_set, shows_the_picture());
		EXPECT_EQ(0, sim_counter("blinks"));
		set_system(0x30);
		draw();
		EXPECT_TRUE(sim_shows(&picture));
		EXPECT_STREQ("", sim_verdict());
	}

	send(0x46, PAIR(0x100));
	rig_fault(&mpu.lcd, "lose-strobe 2");
	send(0x42, 1, 2, 3);
	EXPECT_EQ(0x102, sim_state("address"));
	rig_fault(&mpu.lcd, "stray-strobe");
	EXPECT_EQ(0x103, sim_state("address"));
	rig_fault(&mpu.lcd, "stuck-busy");
	send(0x58);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());
}

TEST_HARNESS_MAIN

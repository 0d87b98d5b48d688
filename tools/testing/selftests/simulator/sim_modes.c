// SPDX-License-Identifier: GPL-2.0
/* What sets the simulator's pace: a controller's clock, stretched bus times, the Pi 5's link. */
#include <errno.h>

#include "kselftest_harness.h"
#include "recipes.h"

#define SECOND_NS	1000000000LL
/* So many that user space can come too soon even at the fastest clock. */
#define BYTE_CLOCKS	10000
/* Longer than those take at the slowest. */
#define BYTE_US		250000
#define STRETCH		20

FIXTURE(modes) { };

FIXTURE_VARIANT(modes) {
	const struct mpu_model *model;
	const char *words;
	const char *address_row;
	unsigned int min_hz, default_hz, max_hz;
	unsigned int byte_clocks, extra_ns;
};

FIXTURE_VARIANT_ADD(modes, t6963c) {
	&sim_t6963c, "", "address", 400000, 1970000, 5500000, 32
};

FIXTURE_VARIANT_ADD(modes, ks0108) {
	&sim_ks0108, "width=32 height=16 cs=12", "chip0_y", 50000, 157500, 400000, 3
};

FIXTURE_VARIANT_ADD(modes, lc7981) {
	&sim_lc7981, "", "address", 100000, 500000, 2500000, 10, 200
};

FIXTURE_VARIANT_ADD(modes, st7066u) {
	&sim_st7066u, "", "address", 125000, 190000, 350000, 10
};

FIXTURE_SETUP(modes) { }

FIXTURE_TEARDOWN(modes)
{
	mpu_close();
}

static int write_number(const char *folder, const char *name, unsigned int number)
{
	char text[16];

	snprintf(text, sizeof(text), "%u", number);
	return file_try_write(folder, name, text);
}

TEST_F(modes, a_byte_while_busy_is_dropped)
{
	long long busy_ns = variant->byte_clocks * SECOND_NS / variant->min_hz + variant->extra_ns;

	mpu_open(variant->model, ANY_PULSE " %s", variant->words);
	mpu_begin_stream();
	ASSERT_EQ(0, write_number(mpu.lcd.sim, "clock_hz", variant->min_hz));

	EXPECT_EQ(busy_ns, sim_measure_short_wait());
	EXPECT_EQ(1, sim_state(variant->address_row));
	EXPECT_STREQ("busy", sim_verdict());

	file_write(mpu.rig.sim, "link", "direct");
	usleep(WAKE_NS / 1000);
	for (int i = 0; i < 2; i++) {
		mpu_wait(busy_ns);
		mpu_pulse();
	}
	EXPECT_EQ(3, sim_state(variant->address_row));
	EXPECT_STREQ("", sim_verdict());
}

TEST_F(modes, busy_follows_the_clock_across_its_range)
{
	const unsigned int clocks[] = {
		variant->min_hz, variant->min_hz + 1, variant->default_hz,
		(variant->min_hz + variant->max_hz) / 2, variant->max_hz,
	};

	mpu_open(variant->model, "byte_clocks=%u %s", BYTE_CLOCKS, variant->words);
	EXPECT_EQ(variant->default_hz, file_number(mpu.lcd.sim, "clock_hz"));
	mpu.byte_us = BYTE_US;
	mpu_begin_stream();

	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
		long long busy_ns = BYTE_CLOCKS * SECOND_NS / clocks[i] + variant->extra_ns;

		ASSERT_EQ(0, write_number(mpu.lcd.sim, "clock_hz", clocks[i]));
		EXPECT_GE(1, llabs(sim_measure_wait(0) - busy_ns))
			TH_LOG("at %u Hz", clocks[i]);
		EXPECT_STREQ("busy", sim_verdict());
		usleep(BYTE_US);
	}

	EXPECT_EQ(-EINVAL, write_number(mpu.lcd.sim, "clock_hz", variant->min_hz - 1));
	EXPECT_EQ(-EINVAL, write_number(mpu.lcd.sim, "clock_hz", variant->max_hz + 1));
	EXPECT_EQ(variant->max_hz, file_number(mpu.lcd.sim, "clock_hz"));
}

static bool is_ready(void)
{
	return mpu.model == &sim_t6963c ? mpu_status() & 0x08 : !(mpu_status() & 0x80);
}

TEST_F(modes, only_the_status_can_be_read_while_busy)
{
	mpu_open(variant->model, READABLE " byte_clocks=%u %s", BYTE_CLOCKS, variant->words);
	mpu.byte_us = BYTE_US;
	mpu_begin_stream();
	EXPECT_TRUE(is_ready());

	mpu_set(PIN_RS, !variant->model->command_rs);
	mpu_pulse();
	EXPECT_FALSE(is_ready());
	EXPECT_EQ(0, sim_counter("breaches"));
	mpu_fetch();
	EXPECT_TRUE(is_ready());
	EXPECT_EQ(1, sim_state(variant->address_row));
	EXPECT_STREQ("busy", sim_verdict());
}

TEST_F(modes, stretch_asks_for_a_slower_bus_but_no_longer_waits)
{
	static struct picture picture;

	mpu_open(variant->model, "%s", variant->words);
	ASSERT_EQ(0, write_number(mpu.lcd.sim, "stretch", STRETCH));
	mpu.stretch = STRETCH;
	mpu_draw(&picture);
	EXPECT_TRUE(sim_shows(&picture));
	EXPECT_STREQ("", sim_verdict());

	ASSERT_EQ(0, write_number(mpu.lcd.sim, "stretch", STRETCH * 1000));
	mpu_command(variant->model->harmless[0]);
	EXPECT_TRUE(strstr(sim_breaches(), "pulse-"));
	EXPECT_FALSE(strstr(sim_verdict(), "busy"));
}

TEST(stretch_multiplies_a_time_and_stops_short_of_overflow)
{
	mpu_open(&sim_ks0108, "pulse_high_ns=100000 stretch=%u", STRETCH);
	mpu_command(0x40);
	EXPECT_TRUE(strstr(sim_breaches(), "needs 2000000 "));
	ASSERT_EQ(0, write_number(mpu.lcd.sim, "stretch", 100000));
	mpu_command(0x40);
	EXPECT_TRUE(strstr(sim_breaches(), "needs 4294967295 "));
}

static void read_back(void)
{
	uint32_t levels;

	if (mpu_try_get(1 << PIN_STROBE, &levels))
		die("cannot read the strobe back");
}

static void strobe_after_a_rest(bool with_read_back)
{
	sleep_ms(5);
	mpu_strobe(true);
	if (with_read_back)
		read_back();
	mpu_wait(2000);
	mpu_strobe(false);
}

TEST(the_pi5_link_bunches_writes_until_a_read)
{
	mpu_open(&sim_ks0108, " ");
	mpu_put(0x40);
	strobe_after_a_rest(false);
	EXPECT_STREQ("", sim_verdict());

	sim_use_pi5_link();
	strobe_after_a_rest(false);
	EXPECT_STREQ("pulse-high: 25 ns, needs 450 (at write 0)\n", sim_breaches());
	EXPECT_STREQ("pulse-high", sim_verdict());

	strobe_after_a_rest(true);
	EXPECT_EQ(1, sim_counter("writes"));
	EXPECT_STREQ("", sim_verdict());
}

static long long read_ns_after(unsigned int idle_ns)
{
	long long start;

	read_back();
	mpu_wait(idle_ns);
	start = now_ns();
	read_back();
	return now_ns() - start;
}

TEST(the_pi5_link_sleeps_when_idle_and_its_reads_are_slow)
{
	long long call_ns, start;

	mpu_open(&sim_ks0108, " ");
	call_ns = read_ns_after(32000);
	EXPECT_GT(WAKE_NS, call_ns);
	sim_use_pi5_link();
	EXPECT_LE(WAKE_NS, read_ns_after(32000));
	/* Under the kernel's checkers the call alone can outlast the link's patience. */
	if (call_ns < 24000)
		EXPECT_GT(WAKE_NS, read_ns_after(24000 - call_ns));

	/* Eight lines are eight reads, and only the first, or one after an interrupt, wakes it. */
	mpu_sample();
	start = now_ns();
	mpu_sample();
	EXPECT_LE(8 * 1000, now_ns() - start);
	EXPECT_GT(4 * WAKE_NS, now_ns() - start);

	file_write(mpu.rig.sim, "link", "direct");
	EXPECT_GT(WAKE_NS, read_ns_after(32000));
}

TEST_HARNESS_MAIN

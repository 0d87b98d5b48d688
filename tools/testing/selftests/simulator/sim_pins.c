// SPDX-License-Identifier: GPL-2.0
/* The simulator holds every model to its datasheet's times, and sees who drives the bus. */
#include "kselftest_harness.h"
#include "mpu.h"

/* Makes a nanosecond long enough for user space to place an edge within it. */
#define STRETCH		100000
#define SHORT_BY_NS	5
#define AMPLE_NS	1500

static void wait_stretched(unsigned int ns)
{
	mpu_wait((long long)ns * STRETCH);
}

static void hold_strobe(unsigned int ns)
{
	mpu_strobe(true);
	wait_stretched(ns);
	mpu_strobe(false);
}

/* Each of these keeps one time to @ns, and gives all others plenty. */
static void address_setup(unsigned int ns)
{
	mpu_set(PIN_RS, !mpu.model->command_rs);
	mpu_set(PIN_RS, mpu.model->command_rs);
	wait_stretched(ns);
	hold_strobe(AMPLE_NS);
}

static void address_hold(unsigned int ns)
{
	hold_strobe(AMPLE_NS);
	wait_stretched(ns);
	mpu_set(PIN_RS, !mpu.model->command_rs);
}

static void data_setup(unsigned int ns)
{
	mpu_strobe(true);
	wait_stretched(AMPLE_NS);
	mpu_put(mpu.model->harmless[1]);
	wait_stretched(ns);
	mpu_strobe(false);
}

static void data_hold(unsigned int ns)
{
	hold_strobe(AMPLE_NS);
	wait_stretched(ns);
	mpu_put(mpu.model->harmless[1]);
}

static void gap(unsigned int ns)
{
	hold_strobe(AMPLE_NS);
	wait_stretched(ns);
	hold_strobe(AMPLE_NS);
}

static void cycle(unsigned int ns)
{
	hold_strobe(ns / 2);
	wait_stretched(ns - ns / 2);
	hold_strobe(AMPLE_NS);
}

static void begin_slow_read(void)
{
	mpu_drive_data(false);
	mpu_set(PIN_DIR, true);
	if (!mpu.model->bus_8080)
		mpu_set(PIN_READ, true);
	wait_stretched(AMPLE_NS);
	mpu_read_strobe(true);
}

static void end_slow_read(void)
{
	wait_stretched(AMPLE_NS);
	mpu_set(mpu.model->bus_8080 ? PIN_READ : PIN_STROBE, mpu.model->bus_8080);
}

static void access_time(unsigned int ns)
{
	begin_slow_read();
	wait_stretched(ns);
	mpu_sample();
	end_slow_read();
}

static void release_time(unsigned int ns)
{
	begin_slow_read();
	end_slow_read();
	wait_stretched(ns);
	mpu_set(PIN_DIR, false);
}

FIXTURE(pins) { };

/* The datasheets' figures, or the HD61830's for the LC7981's E; 0 where there is none. */
FIXTURE_VARIANT(pins) {
	const struct mpu_model *model;
	unsigned int address_setup, address_hold, data_setup, data_hold;
	unsigned int pulse, gap, cycle, access, release;
};

FIXTURE_VARIANT_ADD(pins, t6963c) {
	&sim_t6963c, 100, 10, 80, 40, 80, 0, 0, 150, 50
};

FIXTURE_VARIANT_ADD(pins, ks0108) {
	&sim_ks0108, 140, 10, 200, 10, 450, 450, 1000, 320, 20
};

FIXTURE_VARIANT_ADD(pins, lc7981) {
	&sim_lc7981, 90, 10, 220, 20, 450, 450, 1000, 140, 10
};

FIXTURE_VARIANT_ADD(pins, st7066u) {
	&sim_st7066u, 0, 10, 40, 10, 140, 0, 1200, 100, 10
};

FIXTURE_VARIANT_ADD(pins, st7920) {
	&sim_st7920, 10, 20, 40, 20, 140, 0, 1200, 100, 20
};

FIXTURE_VARIANT_ADD(pins, sed1335) {
	&sim_sed1335, 0, 10, 120, 5, 120, 0, 0, 50, 50
};

FIXTURE_VARIANT_ADD(pins, sed1335_6800) {
	&sim_sed1335_6800, 0, 0, 100, 0, 120, 0, 0, 85, 50
};

FIXTURE_SETUP(pins) { }

FIXTURE_TEARDOWN(pins)
{
	mpu_close();
}

static const char *verdict_on(const struct mpu_model *model, const char *words,
			      void (*act)(unsigned int ns), unsigned int ns)
{
	mpu_open(model, READABLE " stretch=%u %s", STRETCH, words);
	mpu_set(PIN_RS, model->command_rs);
	mpu_put(model->harmless[0]);
	wait_stretched(AMPLE_NS);
	act(ns);
	return sim_verdict();
}

static const char *verdict_just_below(const struct mpu_model *model, const char *words,
				      void (*act)(unsigned int ns), unsigned int ns)
{
	const char *verdict = "";

	for (int tries = 0; tries < HAIR_TRIES && !*verdict; tries++)
		verdict = verdict_on(model, words, act, ns - SHORT_BY_NS);
	return verdict;
}

TEST_F(pins, each_time_passes_at_its_figure_and_fails_just_below)
{
	const struct mpu_model *model = variant->model;
	const struct {
		const char *kind;
		void (*act)(unsigned int ns);
		unsigned int ns;
	} times[] = {
		{ "address-setup", address_setup, variant->address_setup },
		{ "address-hold", address_hold, variant->address_hold },
		{ "data-setup", data_setup, variant->data_setup },
		{ "data-hold", data_hold, variant->data_hold },
		{ model->bus_8080 ? "pulse-low" : "pulse-high", hold_strobe, variant->pulse },
		{ "pulse-low", gap, variant->gap },
		{ "cycle", cycle, variant->cycle },
		{ "access", access_time, variant->access },
		{ "contention", release_time, variant->release },
	};

	for (size_t i = 0; i < ARRAY_SIZE(times); i++) {
		if (!times[i].ns)
			continue;

		EXPECT_STREQ("", verdict_on(model, "", times[i].act, times[i].ns));
		EXPECT_STREQ(times[i].kind,
			     verdict_just_below(model, "", times[i].act, times[i].ns));
	}
}

TEST(a_time_that_the_datasheet_omits_can_be_given)
{
	static const struct {
		const struct mpu_model *model;
		const char *words, *kind;
		void (*act)(unsigned int ns);
	} times[] = {
		{ &sim_t6963c, "pulse_high_ns=300", "pulse-high", gap },
		{ &sim_t6963c, "cycle_ns=300", "cycle", cycle },
		{ &sim_st7066u, "address_setup_ns=300", "address-setup", address_setup },
		{ &sim_st7066u, "pulse_low_ns=300", "pulse-low", gap },
	};

	for (size_t i = 0; i < ARRAY_SIZE(times); i++) {
		const struct mpu_model *model = times[i].model;

		EXPECT_STREQ("", verdict_on(model, times[i].words, times[i].act, 300));
		EXPECT_STREQ(times[i].kind,
			     verdict_just_below(model, times[i].words, times[i].act, 300));
	}
}

TEST_F(pins, address_must_hold_during_the_strobe)
{
	mpu_open(variant->model, " ");
	mpu_put(variant->model->harmless[0]);
	mpu_set(PIN_RS, !variant->model->command_rs);
	mpu_wait(AMPLE_NS);
	mpu_strobe(true);
	mpu_set(PIN_RS, variant->model->command_rs);
	mpu_wait(AMPLE_NS);
	mpu_strobe(false);
	EXPECT_STREQ("address-hold", sim_verdict());
}

TEST_F(pins, a_read_on_a_write_only_wiring)
{
	mpu_open(variant->model, " ");
	mpu_status();
	EXPECT_STREQ("read", sim_verdict());
}

TEST_F(pins, both_sides_driving)
{
	mpu_open(variant->model, READABLE);
	mpu_set(PIN_RS, variant->model->command_rs);

	mpu_set(PIN_DIR, true);
	EXPECT_STREQ("contention", sim_verdict());
	mpu_drive_data(false);
	mpu_drive_data(true);
	EXPECT_STREQ("contention", sim_verdict());

	mpu_set(PIN_DIR, false);
	mpu_drive_data(false);
	mpu_read_strobe(true);
	EXPECT_STREQ("contention", sim_verdict());

	mpu_open(variant->model, "readable=1");
	mpu_set(PIN_RS, variant->model->command_rs);
	mpu_read_strobe(true);
	EXPECT_STREQ("contention", sim_verdict());
}

TEST_F(pins, a_floating_line_is_latched)
{
	mpu_open(variant->model, READABLE " floating=%u", variant->model->harmless[0]);
	mpu_set(PIN_RS, variant->model->command_rs);
	mpu_drive_data(false);
	mpu_pulse();
	EXPECT_STREQ("floating", sim_verdict());

	mpu_open(variant->model, READABLE);
	mpu_set(PIN_RS, variant->model->command_rs);
	mpu_put(variant->model->harmless[0]);
	mpu_set(PIN_DIR, true);
	EXPECT_STREQ("contention", sim_verdict());
	mpu_pulse();
	EXPECT_STREQ("floating", sim_verdict());
}

/* Nothing drives pin 40. What the controller then makes of the cycle is not the point. */
TEST_F(pins, a_floating_rs_spoils_a_write_and_a_read)
{
	mpu_open(variant->model, READABLE " rs=40");
	mpu_pulse();
	EXPECT_TRUE(strstr(sim_verdict(), "floating"));
	mpu_status();
	EXPECT_TRUE(strstr(sim_verdict(), "floating"));
}

TEST(an_8080_bus_cannot_write_and_read_at_once)
{
	mpu_open(&sim_t6963c, READABLE);
	mpu_set(PIN_RS, true);
	mpu_drive_data(false);
	mpu_set(PIN_DIR, true);
	mpu_read_strobe(true);
	EXPECT_STREQ("", sim_verdict());
	mpu_strobe(true);
	EXPECT_STREQ("contention", sim_verdict());
}

TEST(a_6800_select_is_an_address_line)
{
	static const struct mpu_model *const models[] = { &sim_ks0108, &sim_lc7981 };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		mpu_open(models[i], " ");
		mpu_select(0);
		mpu_strobe(true);
		mpu_select(1);
		EXPECT_STREQ("address-setup", sim_verdict());
		mpu_select(0);
		EXPECT_STREQ("address-hold", sim_verdict());
	}
}

TEST(a_strobe_for_another_module_is_ignored)
{
	static const struct mpu_model *const models[] = { &sim_t6963c, &sim_ks0108, &sim_lc7981 };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		mpu_open(models[i], "stretch=%u", STRETCH);
		EXPECT_EQ(0, sim_state("parked"));
		mpu_select(0);
		mpu_command(0xee);
		EXPECT_EQ(1, sim_state("parked"));
		EXPECT_EQ(0, sim_counter("writes"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST_HARNESS_MAIN

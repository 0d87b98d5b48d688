// SPDX-License-Identifier: GPL-2.0
/* The simulated modules' supply and reset, and the RAM that they wake up with. */
#include "kselftest_harness.h"
#include "recipes.h"

#define FEED_LIMIT_MS	100

static struct picture first, second;

FIXTURE(power) { };

FIXTURE_VARIANT(power) {
	const struct mpu_model *model;
	const char *words;
	unsigned int power_on_ms;
};

FIXTURE_VARIANT_ADD(power, t6963c) { &sim_t6963c, "", 1 };

FIXTURE_VARIANT_ADD(power, ks0108) { &sim_ks0108, "width=64 height=16 cs=12", 1 };

FIXTURE_VARIANT_ADD(power, lc7981) { &sim_lc7981, "", 1 };

FIXTURE_VARIANT_ADD(power, st7066u) { &sim_st7066u, "", 40 };

FIXTURE_SETUP(power) { }

FIXTURE_TEARDOWN(power)
{
	mpu_close();
}

TEST_F(power, it_must_be_on_and_settled)
{
	long long settle_ns = variant->power_on_ms * 1000000LL;
	long long before, after;

	mpu_open(variant->model, SWITCHED " %s", variant->words);
	EXPECT_EQ(0, sim_state("powered"));
	mpu_command(variant->model->harmless[0]);
	EXPECT_STREQ("power", sim_verdict());

	before = now_ns();
	mpu_set(PIN_SUPPLY, true);
	after = now_ns();
	mpu_pulse();
	EXPECT_LE(before + settle_ns, sim_ready_at());
	EXPECT_GE(after + settle_ns, sim_ready_at());
	EXPECT_STREQ("power", sim_verdict());

	mpu_wait(settle_ns);
	mpu_command(variant->model->harmless[0]);
	EXPECT_EQ(1, sim_state("powered"));
	EXPECT_STREQ("", sim_verdict());
}

static void switch_on(unsigned int settle_ms)
{
	mpu_set(PIN_SUPPLY, true);
	sleep_ms(settle_ms);
}

static void lower_all_lines(void)
{
	mpu_put(0);
	for (enum mpu_pin pin = PIN_RS; pin <= PIN_RESET; pin++)
		mpu_set(pin, false);
}

static void raise_idle_lines(void)
{
	mpu_set(PIN_READ, mpu.model->bus_8080);
	mpu_strobe(false);
	mpu_select(1);
}

TEST_F(power, a_line_that_stays_high_without_it_is_a_breach)
{
	/* What was high before the module came is nobody's fault. */
	mpu_open(variant->model, SWITCHED " %s", variant->words);
	sleep_ms(FEED_LIMIT_MS + 1);
	EXPECT_STREQ("", sim_verdict());

	switch_on(variant->power_on_ms);
	mpu_put(0x80);
	mpu_set(PIN_SUPPLY, false);
	EXPECT_STREQ("", sim_verdict());
	sleep_ms(FEED_LIMIT_MS + 1);
	EXPECT_STREQ("power", sim_verdict());

	lower_all_lines();
	mpu_set(PIN_LIGHT, true);
	sleep_ms(FEED_LIMIT_MS + 1);
	EXPECT_STREQ("", sim_verdict());

	/* It counts even if nobody looks before the line is low again. */
	mpu_put(0x80);
	EXPECT_EQ(1, sim_state("high_lines"));
	sleep_ms(FEED_LIMIT_MS + 1);
	mpu_put(0);
	EXPECT_STREQ("power", sim_verdict());
}

TEST_F(power, the_lines_may_rise_just_before_it_or_during_reset)
{
	for (int before = 0; before <= 1; before++) {
		mpu_open(variant->model, SWITCHED READABLE " %s", variant->words);
		switch_on(variant->power_on_ms);
		mpu_set(PIN_SUPPLY, false);
		lower_all_lines();
		EXPECT_EQ(0, sim_state("high_lines"));
		sleep_ms(FEED_LIMIT_MS + 1);

		if (before)
			raise_idle_lines();
		switch_on(variant->power_on_ms);
		raise_idle_lines();
		mpu_set(PIN_RESET, true);
		sleep_ms(1);
		EXPECT_EQ(0, sim_counter("writes") + sim_counter("reads"));
		mpu_draw(&first);
		EXPECT_TRUE(sim_shows(&first));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST_F(power, a_fault_does_not_make_high_lines_a_breach)
{
	mpu_open(variant->model, SWITCHED " %s", variant->words);
	switch_on(variant->power_on_ms);
	rig_fault(&mpu.lcd, "power-cut");
	rig_fault(&mpu.lcd, "unplug");
	mpu_put(0xff);
	sleep_ms(FEED_LIMIT_MS + 1);
	EXPECT_STREQ("", sim_verdict());
}

TEST(an_8080_strobe_must_be_high_before_the_chip_wakes)
{
	mpu_open(&sim_t6963c, SWITCHED " reset= rd=");
	lower_all_lines();
	switch_on(2);
	raise_idle_lines();
	EXPECT_STREQ("power", sim_verdict());
}

static void look_at_ram(struct picture *glass)
{
	mpu_show_ram();
	rig_glass(&mpu.lcd, glass);
}

TEST_F(power, ram_starts_random_by_the_seed)
{
	unsigned int dots;

	mpu_open(variant->model, "seed=1 %s", variant->words);
	EXPECT_TRUE(sim_is_clear());
	EXPECT_EQ(0, sim_counter("random_shown"));
	look_at_ram(&first);
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());

	/* Half of the dots of a bitmap are dark, and fewer of random characters. */
	dots = first.width * first.height;
	EXPECT_LT(dots / 8, picture_count_dark(&first));
	EXPECT_GT(dots * 5 / 8, picture_count_dark(&first));

	mpu_open(variant->model, "seed=1 %s", variant->words);
	look_at_ram(&second);
	EXPECT_TRUE(picture_equal(&first, &second));

	mpu_open(variant->model, "seed=2 %s", variant->words);
	look_at_ram(&second);
	EXPECT_FALSE(picture_equal(&first, &second));
}

TEST_F(power, switching_the_supply_loses_the_picture)
{
	mpu_open(variant->model, SWITCHED " %s", variant->words);
	mpu_set(PIN_SUPPLY, true);
	sleep_ms(variant->power_on_ms);
	mpu_draw(&first);
	EXPECT_FALSE(sim_is_clear());
	EXPECT_EQ(0, sim_counter("random_shown"));

	mpu_set(PIN_SUPPLY, false);
	EXPECT_TRUE(sim_is_clear());
	mpu_set(PIN_SUPPLY, true);
	sleep_ms(variant->power_on_ms);
	EXPECT_TRUE(sim_is_clear());
	look_at_ram(&second);
	EXPECT_FALSE(picture_equal(&first, &second));
	EXPECT_EQ(1, sim_counter("random_shown"));
	EXPECT_STREQ("", sim_verdict());
}

TEST(reset_has_a_least_width_and_a_recovery_time)
{
	static const struct mpu_model *const models[] = { &sim_t6963c, &sim_ks0108, &sim_lc7981 };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		mpu_open(models[i], "height=16 reset_ns=50000000 recovery_ns=50000000");
		mpu_draw(&first);
		mpu_set(PIN_RESET, false);
		mpu_set(PIN_RESET, true);
		EXPECT_TRUE(sim_is_clear());
		EXPECT_STREQ("reset", sim_verdict());

		mpu_set(PIN_RESET, false);
		EXPECT_EQ(1, sim_state("in_reset"));
		mpu_command(models[i]->harmless[0]);
		EXPECT_STREQ("reset", sim_verdict());

		sleep_ms(51);
		mpu_set(PIN_RESET, true);
		EXPECT_STREQ("", sim_verdict());
		mpu_command(models[i]->harmless[0]);
		EXPECT_STREQ("reset", sim_verdict());

		sleep_ms(50);
		mpu_show_ram();
		EXPECT_FALSE(sim_is_clear());
		EXPECT_EQ(0, sim_counter("random_shown"));
		EXPECT_STREQ("", sim_verdict());
	}
}

TEST_HARNESS_MAIN

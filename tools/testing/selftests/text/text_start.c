// SPDX-License-Identifier: GPL-2.0
/* The driver starts a controller from whatever state an earlier program left it in. */
#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;

static void check_start(struct __test_metadata *_metadata, const char *name, const char *state)
{
	text_start(&t, name, state);
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, rig_state(t.lcd, "cursor"));
	EXPECT_EQ(0, text_stop(&t))
		TH_LOG("%s", state);
}

FIXTURE(start) {};

FIXTURE_VARIANT(start) {
	const char *name;
};

FIXTURE_VARIANT_ADD(start, 4bit) { "4bit" };
FIXTURE_VARIANT_ADD(start, 8bit) { "8bit" };
FIXTURE_VARIANT_ADD(start, 40x4) { "40x4" };

FIXTURE_SETUP(start)
{
}

FIXTURE_TEARDOWN(start)
{
}

TEST_F(start, cold)
{
	check_start(_metadata, variant->name, "start=cold");
}

TEST_F(start, fastest_oscillator)
{
	check_start(_metadata, variant->name, "clock_hz=350000");
}

TEST_F(start, from_8_bits)
{
	check_start(_metadata, variant->name, "start=8bit");
}

TEST_F(start, from_4_bits)
{
	check_start(_metadata, variant->name, "start=4bit");
}

TEST_F(start, from_each_half_byte)
{
	for (unsigned int half = 0; half < 16; half++) {
		char state[32];

		snprintf(state, sizeof(state), "start=half half_nibble=%u", half);
		check_start(_metadata, variant->name, state);
	}
}

TEST_HARNESS_MAIN

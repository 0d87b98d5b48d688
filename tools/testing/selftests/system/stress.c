// SPDX-License-Identifier: GPL-2.0
/* The first rounds of debug/stress, for any kernel. */
#include "kselftest_harness.h"
#include "lib/stress.h"

#define ROUNDS	8
#define FRAMES	50

FIXTURE(stress) {};

FIXTURE_SETUP(stress)
{
}

FIXTURE_TEARDOWN(stress)
{
}

TEST_F_TIMEOUT(stress, short_form, 1200)
{
	for (unsigned int seed = 1; seed <= ROUNDS; seed++)
		ASSERT_EQ(0, stress_round(seed, FRAMES));
}

TEST_HARNESS_MAIN

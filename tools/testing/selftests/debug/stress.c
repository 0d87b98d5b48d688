// SPDX-License-Identifier: GPL-2.0
/* Everything at once, for the kernel's checkers to watch. */
#include "kselftest_harness.h"
#include "lib/debug/overlay.h"
#include "lib/stress.h"

#define ROUNDS			200
#define FRAMES			50
#define ROUNDS_PER_OVERLAY	10

FIXTURE(stress) {};

FIXTURE_SETUP(stress)
{
	overlay_prepare();
}

FIXTURE_TEARDOWN(stress)
{
}

TEST_F_TIMEOUT(stress, long_form, 20000)
{
	for (unsigned int seed = 1; seed <= ROUNDS; seed++) {
		if (seed % ROUNDS_PER_OVERLAY == 0)
			overlay_cycle(false);
		ASSERT_EQ(0, stress_round(seed, FRAMES));
	}
}

TEST_HARNESS_MAIN

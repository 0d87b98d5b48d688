// SPDX-License-Identifier: GPL-2.0
/* Everything at once, for the kernel's checkers to watch. */
#include "kselftest_harness.h"
#include "lib/overlay.h"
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
	long long frames = 0;

	for (unsigned int seed = 1; seed <= ROUNDS; seed++) {
		if (seed % ROUNDS_PER_OVERLAY == 0)
			overlay_cycle();
		frames += stress_round(seed, FRAMES);
	}

	TH_LOG("%lld frames in %d bind cycles", frames, ROUNDS);
	EXPECT_LE(10000, frames);
}

TEST_HARNESS_MAIN

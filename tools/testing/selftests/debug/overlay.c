// SPDX-License-Identifier: GPL-2.0
/* A graphic display's overlay comes and goes under fbcon and clients that keep drawing. */
#include "kselftest_harness.h"
#include "lib/debug/overlay.h"

FIXTURE(overlay) {};

FIXTURE_SETUP(overlay)
{
	overlay_prepare();
}

FIXTURE_TEARDOWN(overlay)
{
}

TEST_F_TIMEOUT(overlay, removal_under_clients, 300)
{
	for (int i = 0; i < 3; i++)
		overlay_cycle(true);

	/* A DRM device that was never freed would still hold the module. */
	EXPECT_EQ(0, system("rmmod parlcd-ks0108 parlcd-drm"));
}

TEST_HARNESS_MAIN

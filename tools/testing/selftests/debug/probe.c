// SPDX-License-Identifier: GPL-2.0
/* Each allocation of a graphic display's probe fails in turn, and nothing may be left behind. */
#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/debug/inject.h"

#define PIN_BACKLIGHT	2
#define PIN_SUPPLY	3

static struct display d;

static bool works(void)
{
	bool shows;

	require(rig_bind(d.lcd), "the display binds");
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	shows = display_shows(&d);
	kms_unmap(&d.buffer);
	kms_close(&d.kms);
	rig_unbind(d.lcd);
	return shows;
}

FIXTURE(probe) {
	unsigned int first;
};

/*
 * The core oopses if devm_drm_dev_alloc() runs short in drm_sysfs_minor_alloc(), so
 * the faults start after that call. A probe that is refused just there tells where.
 */
FIXTURE_SETUP(probe)
{
	display_open(&d, "refused", NULL);
	self->first = probe_allocations(d.lcd);
	ASSERT_FALSE(rig_is_bound(d.lcd));

	display_open(&d, "full", NULL);
	rig_bind_suppliers(&d.rig);
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_EQ(0, display_stop(&d));
}

/* The controllers' own files allocate nothing, so one stands for all three. */
TEST_F_TIMEOUT(probe, unwinds, 3600)
{
	unsigned int allocation = self->first, refusals = 0;

	/* The backlight's own driver may have switched it on. */
	ASSERT_TRUE(works());

	for (; probe_failing_at(d.lcd, allocation); allocation++) {
		refusals += !rig_is_bound(d.lcd);
		rig_unbind(d.lcd);
		ASSERT_EQ(-1, node_index(d.lcd, "drm", "card"));
		ASSERT_FALSE(rig_line(&d.rig, PIN_SUPPLY).level);
		ASSERT_FALSE(rig_line(&d.rig, PIN_BACKLIGHT).level);
	}
	TH_LOG("%u allocations, %u of them fatal to the probe", allocation - self->first, refusals);
	EXPECT_LT(10, refusals);

	EXPECT_TRUE(works());

	/* A DRM device that was never freed would still hold the module. */
	EXPECT_EQ(0, system("rmmod " GRAPHIC_MODULES " parlcd-drm"));
}

TEST_HARNESS_MAIN

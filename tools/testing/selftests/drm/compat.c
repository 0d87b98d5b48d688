// SPDX-License-Identifier: GPL-2.0
/* A 32-bit program on a 64-bit kernel. programs.mk builds this one for armhf. */
#include <assert.h>
#include <sys/ioctl.h>

#include <linux/fb.h>

#include "../../../../drivers/include/parlcd/uapi.h"
#include "kselftest_harness.h"
#include "lib/display.h"

#define FRAME_NS	(1000000000LL / 5)

static_assert(sizeof(long) == 4, "this must be a 32-bit program");

static struct display d;

FIXTURE(compat) {};

FIXTURE_SETUP(compat)
{
	display_start(&d, "slow", NULL);
}

FIXTURE_TEARDOWN(compat)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(compat, waits_for_vsync)
{
	long long began = now_ns();
	uint32_t crtc = 0;

	for (int i = 0; i < 3; i++)
		ASSERT_EQ(0, ioctl(d.fb.fd, FBIO_WAITFORVSYNC, &crtc));
	EXPECT_GT(now_ns() - began, 2 * FRAME_NS);
}

TEST_F(compat, takes_a_snapshot)
{
	uint8_t bitmap[64][16];
	struct parlcd_snapshot snapshot = { (uintptr_t)bitmap, sizeof(bitmap) };

	ASSERT_TRUE(display_shows_random(&d));
	ASSERT_EQ(0, ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, &snapshot));
	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = 0; x < 128; x++)
			ASSERT_EQ(d.picture.dark[y][x], bitmap[y][x / 8] >> (7 - x % 8) & 1);
}

TEST_F(compat, an_unknown_request_is_refused)
{
	EXPECT_EQ(ENOTTY, ioctl(d.fb.fd, FBIOGET_VBLANK, NULL) ? errno : 0);
}

TEST_HARNESS_MAIN

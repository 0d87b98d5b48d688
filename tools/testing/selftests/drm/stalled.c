// SPDX-License-Identifier: GPL-2.0
/* A snapshot that waits for its caller's memory holds up nobody else. */
#include <pthread.h>
#include <sys/ioctl.h>

#include "../../../../drivers/include/parlcd/uapi.h"
#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"
#include "lib/stall.h"

static struct display d;

static void *take_snapshot(void *request)
{
	return (void *)(intptr_t)(ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, request) ? errno : 0);
}

/* Returns the errno of the snapshot, which goes on only after unbind. */
static int stall_snapshot(bool in_request)
{
	int faults, tty = console_open();
	char *page = stall_map(&faults);
	struct parlcd_snapshot request = { (uintptr_t)page, 1024 };
	pthread_t taker;
	void *result;

	display_start(&d, "plain", NULL);
	require(!pthread_create(&taker, NULL, take_snapshot, in_request ? page : (char *)&request),
		"a thread starts");
	stall_await(faults);

	/* This takes the console's lock, and then the framebuffer's. */
	fbdev_blank(&d.fb, false);
	console_print(tty, "alive");
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	require(display_shows(&d), "the console works");
	require(!display_stop(&d), "there is no breach");

	close(faults);
	require(!pthread_join(taker, &result), "the thread ends");
	return (intptr_t)result;
}

/* The page comes as zeros in the end, which ask for a snapshot with no room. */
TEST(in_reading_the_request)
{
	EXPECT_EQ(EINVAL, stall_snapshot(true));
}

TEST(in_writing_the_bitmap)
{
	EXPECT_EQ(0, stall_snapshot(false));
}

TEST_HARNESS_MAIN

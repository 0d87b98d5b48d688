// SPDX-License-Identifier: GPL-2.0
/* A write to /dev/lcd whose bytes never arrive, as from a dead network mount. */
#include <pthread.h>
#include <stdint.h>

#include "kselftest_harness.h"
#include "lib/stall.h"
#include "lib/text.h"

static struct text t;

static void *write_across(void *border)
{
	memcpy((char *)border - 3, "\fab", 3);
	return (void *)(intptr_t)write(t.fd, (char *)border - 3, 6);
}

TEST(does_not_hold_up_unbind)
{
	pthread_t writer;
	void *written;
	int faults;

	text_start(&t, "plain", NULL);
	ASSERT_EQ(0, pthread_create(&writer, NULL, write_across, stall_map(&faults)));
	stall_await(faults);

	rig_unbind(t.lcd);
	EXPECT_TRUE(text_shows(&t, "LCD driver unloaded."));

	close(faults);
	ASSERT_EQ(0, pthread_join(writer, &written));
	EXPECT_GT(6, (intptr_t)written);
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

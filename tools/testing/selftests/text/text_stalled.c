// SPDX-License-Identifier: GPL-2.0
/* A write to /dev/lcd whose bytes never arrive, as from a dead network mount. */
#include <pthread.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include <linux/userfaultfd.h>

#include "kselftest_harness.h"
#include "lib/text.h"

static struct text t;

/* Returns the end of a page that is there, after which comes one whose fault is never served. */
static char *map_stalling_page(int *faults)
{
	size_t page = getpagesize();
	char *map = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			 -1, 0);
	struct uffdio_register range = {
		{ (uintptr_t)map + page, page }, UFFDIO_REGISTER_MODE_MISSING
	};
	struct uffdio_api api = { UFFD_API };

	*faults = syscall(SYS_userfaultfd, 0);
	if (ioctl(*faults, UFFDIO_API, &api) || ioctl(*faults, UFFDIO_REGISTER, &range))
		die("cannot make a page that stalls");

	return map + page;
}

static void *write_across(void *border)
{
	memcpy((char *)border - 3, "\fab", 3);
	return (void *)(intptr_t)write(t.fd, (char *)border - 3, 6);
}

TEST(does_not_hold_up_unbind)
{
	struct uffd_msg fault;
	pthread_t writer;
	void *written;
	int faults;

	text_start(&t, "plain", NULL);
	ASSERT_EQ(0, pthread_create(&writer, NULL, write_across, map_stalling_page(&faults)));
	ASSERT_EQ(sizeof(fault), read(faults, &fault, sizeof(fault)));

	rig_unbind(t.lcd);
	EXPECT_TRUE(text_shows(&t, "LCD driver unloaded."));

	close(faults);
	ASSERT_EQ(0, pthread_join(writer, &written));
	EXPECT_GT(6, (intptr_t)written);
	EXPECT_EQ(0, text_stop(&t));
}

TEST_HARNESS_MAIN

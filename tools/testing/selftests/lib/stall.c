// SPDX-License-Identifier: GPL-2.0
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <linux/userfaultfd.h>

#include "files.h"
#include "stall.h"

char *stall_map(int *faults)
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

void stall_await(int faults)
{
	struct uffd_msg fault;

	if (read(faults, &fault, sizeof(fault)) != sizeof(fault))
		die("nothing has stalled");
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A clock that nobody can set. */
#ifndef PARLCD_CLOCK_H
#define PARLCD_CLOCK_H

#include <time.h>

static inline long long now_ms(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000LL + time.tv_nsec / 1000000;
}

#endif

// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "meter.h"

#define MAX_PID	32768

static long long run_ns[MAX_PID];
static long long own_ns, started_at;

/* The CPU time of every other task since the last call. Tasks that have exited drop out. */
static long long others_ns(void)
{
	DIR *proc = opendir("/proc");
	struct dirent *entry;
	long long total = 0;

	while ((entry = readdir(proc))) {
		long pid = strtol(entry->d_name, NULL, 10);
		char path[64], text[64];
		FILE *file;

		snprintf(path, sizeof(path), "/proc/%ld/schedstat", pid);
		file = pid > 0 && pid < MAX_PID && pid != getpid() ? fopen(path, "r") : NULL;
		if (!file)
			continue;

		if (fgets(text, sizeof(text), file)) {
			total += strtoll(text, NULL, 10) - run_ns[pid];
			run_ns[pid] = strtoll(text, NULL, 10);
		}
		fclose(file);
	}

	closedir(proc);
	return total;
}

static long long thread_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

void meter_start(const struct rig_lcd *lcd)
{
	rig_zero_counters(lcd);
	others_ns();
	own_ns = 0;
	started_at = now_ns();
}

void meter_enter(void)
{
	own_ns -= thread_ns();
}

void meter_leave(void)
{
	own_ns += thread_ns();
}

struct cost meter_read(const struct rig_lcd *lcd)
{
	struct cost cost = { .elapsed_ns = now_ns() - started_at };

	cost.cpu_ns = own_ns + others_ns();
	cost.writes = rig_counter(lcd, "writes");
	cost.line_changes = rig_counter(lcd, "line_changes");

	errno = 0;
	if (rig_breaches(lcd))
		die("the scene breached the controller's limits");

	return cost;
}

void meter_print(const char *controller, const char *scene, struct cost cost, unsigned int count)
{
	double per_us = 1000.0 * count;

	printf("BENCH|%s|%s|%.0f|%.0f|%.1f|%.1f|%.1f|%.1f\n", controller, scene,
	       (double)cost.writes / count, (double)cost.line_changes / count, cost.bus_ns / per_us,
	       cost.cpu_ns / per_us, cost.floor_ns / per_us, cost.elapsed_ns / per_us);
	fflush(stdout);
}

void meter_print_rate(const char *controller, const char *scene, double a_second)
{
	printf("RATE|%s|%s|%.2f\n", controller, scene, a_second);
	fflush(stdout);
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "crowd.h"
#include "painter.h"

#define MAX_MEMBERS	160
/* Enough for the largest console font, and a whole number of any size of page. */
#define MEMORY_BYTES	(256 * 1024)
/* A member makes a burst of calls and then pauses, so that different ones meet each time. */
#define MAX_BURST	8
#define MAX_PAUSE_MS	200

struct member {
	const struct crowd_call *call;
	pid_t pid;
	unsigned long made;
	unsigned long succeeded;
};

struct crowd_scene scene;

/* Shared with the members, who keep their own counts. */
static struct member *members;
static unsigned int member_count;
static char *memory, *no_memory;
static sigjmp_buf lost_mapping;

uint32_t crowd_number(unsigned int limit)
{
	static const uint32_t edges[] = {
		0, 1, INT8_MAX, UINT8_MAX, INT16_MAX, UINT16_MAX, UINT16_MAX + 1, INT32_MAX,
		INT32_MIN, UINT32_MAX - 7, UINT32_MAX,
	};

	return random_below(16) ? random_below(limit) : edges[random_below(ARRAY_SIZE(edges))];
}

void *crowd_memory(void)
{
	for (int i = 0; i < 64; i++)
		memory[random_below(1 << random_below(16))] = random_below(256);

	return random_below(32) ? memory : no_memory;
}

const char *crowd_choose(const char *choices)
{
	static char choice[256];
	unsigned int count = 1;

	for (const char *at = choices; *at; at++)
		count += *at == '|';
	for (count = random_below(count); count; count--)
		choices = strchr(choices, '|') + 1;

	snprintf(choice, sizeof(choice), "%.*s", (int)strcspn(choices, "|"), choices);
	return choice;
}

bool crowd_ioctl(int fd, unsigned long request, const void *argument, size_t size)
{
	uint32_t copy[256] = {};

	memcpy(copy, argument, size);
	if (size && !random_below(4))
		copy[random_below((size + 3) / 4)] = crowd_number(256);

	return ioctl(fd, request, random_below(32) ? (void *)copy : no_memory) >= 0;
}

/* A mapping faults beyond its device's end, and may once the device has gone. */
static void on_bus_error(int number)
{
	siglongjmp(lost_mapping, 1);
}

static __noreturn void be_member(struct member *member, bool pauses)
{
	signal(SIGBUS, on_bus_error);
	sigsetjmp(lost_mapping, 1);

	for (;;) {
		if (pauses)
			sleep_ms(random_below(MAX_PAUSE_MS));
		for (unsigned int left = 1 + random_below(MAX_BURST); left; left--) {
			member->made++;
			member->succeeded += member->call->make(member->call);
		}
	}
}

static void gather(void)
{
	static const struct crowd_call *const tables[] = {
		crowd_console_calls, crowd_drm_calls, crowd_fbdev_calls, crowd_sysfs_calls,
		crowd_text_calls,
	};

	members = mmap(NULL, MAX_MEMBERS * sizeof(*members), PROT_READ | PROT_WRITE,
		       MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	memory = mmap(NULL, 2 * MEMORY_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (members == MAP_FAILED || mprotect(memory, MEMORY_BYTES, PROT_READ | PROT_WRITE))
		die("there is no memory for the crowd");
	no_memory = memory + MEMORY_BYTES;

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		for (const struct crowd_call *call = tables[i]; call->name; call++) {
			require(member_count < MAX_MEMBERS, "the crowd has room");
			members[member_count++].call = call;
		}
	}
}

/* With no calls named, this starts them all. */
static void start(unsigned int seed, const struct crowd_call *one, const struct crowd_call *other)
{
	int gate[2];
	char byte;

	if (!members)
		gather();
	if (pipe(gate))
		die("cannot make a pipe");

	for (unsigned int i = 0; i < member_count; i++) {
		const struct crowd_call *call = members[i].call;
		pid_t pid;

		if (one ? call != one && call != other : call->only_in_pair)
			continue;

		pid = fork_helper();
		if (pid) {
			members[i].pid = pid;
			continue;
		}

		/* The end of the pipe starts them together. */
		random_seed(seed * MAX_MEMBERS + i);
		close(gate[1]);
		require(!read(gate[0], &byte, 1), "the gate opens");
		be_member(&members[i], !one);
	}

	close(gate[0]);
	close(gate[1]);
}

void crowd_start(unsigned int seed)
{
	start(seed, NULL, NULL);
}

void crowd_start_pair(const struct crowd_call *one, const struct crowd_call *other)
{
	start(0, one, other);
}

bool crowd_stop(void)
{
	bool lived = true;

	for (unsigned int i = 0; i < member_count; i++)
		if (members[i].pid)
			kill(members[i].pid, SIGKILL);

	for (unsigned int i = 0; i < member_count; i++) {
		int status = 0;

		if (!members[i].pid)
			continue;

		waitpid(members[i].pid, &status, 0);
		members[i].pid = 0;
		if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL) {
			printf("# %s ended with the status %#x\n", members[i].call->name, status);
			lived = false;
		}
	}

	return lived;
}

const char *crowd_unproven_call(void)
{
	for (unsigned int i = 0; i < member_count; i++)
		if (!(members[i].call->is_refused ? members[i].made : members[i].succeeded) &&
		    !members[i].call->only_in_pair)
			return members[i].call->name;

	return NULL;
}

unsigned long crowd_calls_made(void)
{
	unsigned long made = 0;

	for (unsigned int i = 0; i < member_count; i++)
		made += members[i].made;

	return made;
}

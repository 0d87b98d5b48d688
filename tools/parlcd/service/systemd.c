// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"
#include "service/systemd.h"
#include "service/unit.h"

#define MAX_ANSWER	64
#define LOOKS		20
#define LOOK_AGAIN_US	250000

/* Returns the start of the program's first line, or NULL if it failed. */
static char *call(const char *const *words, bool shows_errors)
{
	char *answer = allocate(MAX_ANSWER + 1, 1);
	posix_spawn_file_actions_t actions;
	int ends[2], status = -1;
	pid_t child;

	if (pipe2(ends, O_CLOEXEC))
		return NULL;

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
	if (!shows_errors)
		posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	if (!posix_spawnp(&child, *words, &actions, NULL, (char **)words, environ))
		waitpid(child, &status, 0);
	posix_spawn_file_actions_destroy(&actions);

	close(ends[1]);
	if (read(ends[0], answer, MAX_ANSWER) < 0)
		status = -1;
	close(ends[0]);
	answer[strcspn(answer, "\n")] = '\0';
	return status ? NULL : answer;
}

bool systemd_is_running(void)
{
	return exists("/run/systemd", "system");
}

bool systemctl(const char *verb, const char *unit)
{
	return call((const char *[]) { "systemctl", verb, unit, NULL }, true);
}

const char *systemd_state(const char *unit)
{
	if (!systemd_is_running())
		return NULL;
	return call((const char *[]) { "systemctl", "show", "-P", "SubState", unit, NULL }, false);
}

static bool is_plugged(const char *path)
{
	return !strcmp(systemd_state(unit_of_device(path)) ?: "", "plugged");
}

/* The device may have appeared before today's rules were installed. */
bool systemd_finds_device(const char *path)
{
	if (is_plugged(path))
		return true;

	call((const char *[]) { "udevadm", "control", "--reload", NULL }, false);
	call((const char *[]) { "udevadm", "trigger", path, NULL }, false);
	for (int i = 0; i < LOOKS && !is_plugged(path); i++)
		usleep(LOOK_AGAIN_US);
	return is_plugged(path);
}

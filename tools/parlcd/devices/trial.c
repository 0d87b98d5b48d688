// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/state.h"
#include "devices/trial.h"

#define POLL_US	20000

static int pace_file;

static void end_trials(void)
{
	write_all(pace_file, "0", 1);
}

static void end_by_signal(int number)
{
	end_trials();
	signal(number, SIG_DFL);
	raise(number);
}

void trial_begin(const struct display *display)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };

	if (!exists(display->sysfs, "trial"))
		fail(EXIT_NO_DEVICE, "the driver that is loaded is too old for this; reboot");

	pace_file = open(format("%s/trial/busy_ns", display->sysfs), O_WRONLY | O_CLOEXEC);
	if (pace_file < 0)
		fail_errno("cannot tune %s", display->name);
	if (flock(pace_file, LOCK_EX | LOCK_NB))
		fail(EXIT_BUSY, "%s is being tuned already", display->name);

	atexit(end_trials);
	for (size_t i = 0; i < COUNT_OF(signals); i++)
		if (signal(signals[i], end_by_signal) == SIG_IGN)
			signal(signals[i], SIG_IGN);
}

static bool result_is(const struct display *display, const char *word)
{
	char *result = read_attribute(display->sysfs, "trial/result", NULL);
	bool same = result && !strcmp(result, word);

	free(result);
	return same;
}

bool trial_is_shown(const struct display *display)
{
	return result_is(display, "shown");
}

bool trial_holds(const struct display *display)
{
	return exists(display->sysfs, "trial") && !result_is(display, "none");
}

struct trial trial_run(const struct display *display, long long ns)
{
	const char *number = format("%lld", ns);
	struct trial trial = { .ns = ns };

	if (!write_all(pace_file, number, strlen(number))) {
		if (errno == ENODATA)
			fail(EXIT_NO_DEVICE, "%s is off; show something on it first",
			     display->name);
		fail_errno("cannot tune %s", display->name);
	}
	while (result_is(display, "pending"))
		usleep(POLL_US);

	trial.frame_ns = read_number(display->sysfs, "trial/frame_ns");
	trial.gap_ns = read_number(display->sysfs, "trial/gap_ns");
	if (result_is(display, "clean"))
		trial.result = TRIAL_CLEAN;
	else if (result_is(display, "garbled"))
		trial.result = TRIAL_GARBLED;
	else if (!trial_is_shown(display))
		fail(EXIT_NO_DEVICE, "cannot tune %s: %s", display->name,
		     display_fault(display) ?: result_is(display, "failed") ?
		     "it cannot be started; check its supply and wires" : "it was switched off");
	return trial;
}

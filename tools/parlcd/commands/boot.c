// SPDX-License-Identifier: GPL-2.0
/* parlcd boot */
#include <err.h>
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "commands/boot.h"
#include "commands/commands.h"
#include "commands/report.h"
#include "service/owners.h"
#include "service/store.h"
#include "service/systemd.h"
#include "service/unit.h"

/* Long enough for a command that cannot work to have failed. */
#define TRIAL_SECONDS	1
#define NO_RULES	"systemd does not see %s; are parlcd's udev rules installed?"

/* Where systemd has services look for programs. */
#define SERVICE_PATH	"/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"

static const char *find_program(const char *program)
{
	char *folders = format(SERVICE_PATH), *folder;

	if (strchr(program, '/')) {
		if (access(program, X_OK))
			fail(EXIT_USAGE, "cannot run %s: %m", program);
		return program;
	}

	while ((folder = strsep(&folders, ":")))
		if (!access(format("%s/%s", folder, program), X_OK))
			return format("%s/%s", folder, program);
	fail(EXIT_USAGE, "there is no program %s in %s; give its path", program, SERVICE_PATH);
}

static const struct display *check_program(const struct arguments *args)
{
	const struct display *display = check_run(args);

	find_program(*args->words);
	return display;
}

static const struct kind {
	const char *command;
	const struct display *(*check)(const struct arguments *args);
	bool is_console;
} kinds[] = {
	{ "run", check_program },
	{ "show", check_show },
	{ "text", check_text },
	{ "console", check_console, true },
};

static const struct kind *kind_of(const struct arguments *later)
{
	const struct kind *kind = kinds;

	while (strcmp(kind->command, later->command))
		if (++kind == kinds + COUNT_OF(kinds))
			fail(EXIT_USAGE, "boot takes run, show, text, console or off");

	if (later->option[OPT_OUTPUT] || later->option[OPT_SIZE])
		fail(EXIT_USAGE, "boot draws on a display, and takes no --output or --size");
	if (!later->count || (kind->check == check_show && !strcmp(*later->words, "-")))
		fail(EXIT_USAGE, "there is no standard input at boot; give %s",
		     later->count ? "a file" : "the words");
	return kind;
}

static void require_root(void)
{
	if (geteuid())
		fail(EXIT_DENIED, "only root can change what happens at boot; try sudo");
}

static const struct passwd *find_user(const struct kind *kind)
{
	const char *name = getenv("SUDO_USER"), *number = getenv("SUDO_UID");
	const struct passwd *user = kind->is_console ? getpwuid(0) :
				    name ? getpwnam(name) : getpwuid(atol(number ?: "0"));

	if (!user)
		fail(EXIT_SYSTEM, "there is no user %s", name ?: number ?: "0");
	return user;
}

static void explain_refusal(int status, void *name)
{
	if (status == EXIT_DENIED && getuid())
		warnx("the command would run as %s, who needs that right", (const char *)name);
}

/* As the user, so that a file that only root can read is refused now, and not at each boot. */
static const struct display *check_as(const struct passwd *user, const struct kind *kind,
				      const struct arguments *later)
{
	const struct group *video = getgrnam("video");
	const struct display *display;

	if (!video)
		fail(EXIT_SYSTEM, "there is no group video");
	if (initgroups(user->pw_name, video->gr_gid) || setresgid(user->pw_gid, user->pw_gid, 0) ||
	    setresuid(user->pw_uid, user->pw_uid, 0))
		fail_errno("cannot become %s", user->pw_name);

	on_exit(explain_refusal, user->pw_name);
	display = kind->check(later);
	if (setresuid(0, 0, 0) || setresgid(0, 0, 0))
		fail_errno("cannot become root again");
	return display;
}

static char **words_of(const struct arguments *later)
{
	char **words = allocate(OPTIONS + later->count + 3, sizeof(*words)), **next = words;

	*next++ = (char *)later->command;
	for (int i = 0; i < OPTIONS; i++)
		if (later->option[i] && i != OPT_DISPLAY)
			*next++ = format("--%s%s%s", options[i].name, options[i].value ? "=" : "",
					 later->option[i]);
	*next++ = "--";
	memcpy(next, later->words, later->count * sizeof(*words));
	return words;
}

/* For the places in a unit that take no escapes, or not all. */
static const char *plain_path(const char *link, const char *forbidden)
{
	char *path = realpath(link, NULL);

	if (!path)
		fail_errno("cannot read %s", link);
	for (const char *at = path; *at; at += printable_length(at))
		if (!printable_length(at) || strchr(forbidden, *at))
			fail(EXIT_USAGE, "systemd cannot take %s; use another folder", path);
	return path;
}

static struct job describe(const struct display *display, const struct passwd *user,
			   const struct kind *kind, const struct arguments *later)
{
	const char *folder = display_folder(display);

	if (!folder)
		fail(EXIT_NO_DEVICE, NO_RULES, display->name);

	return (struct job) {
		.display = last_part(folder),
		.device = format("%s/%s", folder, display_is_text(display) ? "cells" : "fb"),
		.program = plain_path("/proc/self/exe", "\"'\\"),
		.folder = plain_path(".", ""),
		.user = user->pw_name,
		.words = words_of(later),
		.removes_console = !display_is_text(display) && !kind->is_console,
		.runs_program = kind->check == check_program,
	};
}

static void warn_if_others_can_change(const char *program, const struct job *job)
{
	const char *place = open_to_others(*program == '/' ? program :
					   format("%s/%s", job->folder, program));

	if (place)
		warnx("root will run %s at each boot, and others can change %s; %s", program, place,
		      "put the program where only root can write");
}

static bool restart(const char *unit)
{
	return systemctl("daemon-reload", NULL) && systemctl("restart", unit);
}

static void remove_unit(const char *unit)
{
	if (systemd_is_running()) {
		systemctl("stop", unit);
		/* A program that is stopped reports the signal, and systemd would list that. */
		if (!strcmp(systemd_state(unit) ?: "", "failed"))
			systemctl("reset-failed", unit);
	}
	store_remove(unit);
	if (systemd_is_running())
		systemctl("daemon-reload", NULL);
}

static void install(const struct job *job)
{
	const char *unit = unit_name(job->display), *old = store_read(unit);

	store_write(unit, unit_text(job), job->device);
	if (!restart(unit)) {
		if (old) {
			store_write(unit, old, job->device);
			restart(unit);
		} else {
			remove_unit(unit);
		}
		fail(EXIT_SYSTEM, "nothing changed: it did not start; see journalctl -u '%s'",
		     unit);
	}

	printf("%s does this now and at every boot, as %s; parlcd boot off ends that\n",
	       job->display, job->user);
	sleep(TRIAL_SECONDS);
	if (after(systemd_state(unit) ?: "", "auto-restart"))
		warnx("it has failed, and will be tried again; see journalctl -u '%s'", unit);
}

/* A display that has gone is known only by its folder's name. */
static bool is_for(const char *unit, const char *name)
{
	if (!name || !strcmp(unit, unit_name(name)))
		return true;

	for (const struct display *display = display_list(); display; display = display->next)
		if (display_folder(display) && display_matches(display, name) &&
		    !strcmp(unit, unit_name(last_part(display_folder(display)))))
			return true;
	return false;
}

static void switch_off(const char *name)
{
	bool any = false;

	require_root();
	for (const char **unit = store_list(); *unit; unit++) {
		if (is_for(*unit, name)) {
			remove_unit(*unit);
			printf("removed %s\n", *unit);
			any = true;
		}
	}

	/* A name that is no display's is a slip, but a display may well have nothing to do. */
	if (!any && name)
		display_choose(ANY_DISPLAY, name);
}

int run_boot(const struct arguments *args)
{
	struct arguments later = *args->later;
	const char *name = later.option[OPT_DISPLAY] ?: args->option[OPT_DISPLAY];
	const struct passwd *user;
	const struct kind *kind;
	struct job job;

	if (!strcmp(*args->words, "off")) {
		switch_off(name);
		return 0;
	}

	kind = kind_of(&later);
	require_root();
	if (!systemd_is_running())
		fail(EXIT_SYSTEM, "this needs systemd, which is not running");

	user = find_user(kind);
	later.option[OPT_DISPLAY] = name;
	job = describe(check_as(user, kind, &later), user, kind, &later);
	if (!systemd_finds_device(job.device))
		fail(EXIT_NO_DEVICE, NO_RULES, job.device);
	install(&job);

	if (job.removes_console || !user->pw_uid)
		warn_if_others_can_change(job.program, &job);
	if (job.runs_program && !user->pw_uid)
		warn_if_others_can_change(find_program(*later.words), &job);
	return 0;
}

void report_boot(const char *name)
{
	report_list("boot");
	for (const char **unit = store_list(); *unit; unit++) {
		const char *text = store_read(*unit) ?: "";

		if (!is_for(*unit, name))
			continue;

		report_object(NULL);
		report_text("boot_command", unit_value(text, KEY_COMMAND));
		report_text("display", unit_value(text, KEY_DISPLAY));
		report_text("user", unit_value(text, KEY_USER));
		report_text("unit", *unit);
		report_text("state", systemd_state(*unit));
		report_close();
	}
	report_close();
}

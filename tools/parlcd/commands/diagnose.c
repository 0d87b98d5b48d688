// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "base/files.h"
#include "base/strings.h"
#include "catalogue/verify.h"
#include "commands/diagnose.h"

#define MAX_RECORD	8192

static const char *driver_of(const struct display *display)
{
	return format(OVERLAY_PREFIX "%s", panel_generic(display->panel->class)->name);
}

/* A failed probe logs its cause, and the driver core then adds a line without one. */
static const char *last_complaint(const struct display *display)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *source = format(";%s %s: ", driver_of(display), display->name);
	const char *cause = NULL, *verdict = NULL;
	char record[MAX_RECORD];
	ssize_t size;

	if (fd < 0)
		return "the kernel's log would say why; try sudo";

	/* EPIPE only means that old records have been overwritten. */
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		char *text;

		record[size < 0 ? 0 : size] = '\0';
		text = strstr(record, source);
		if (!text)
			continue;

		text += strlen(source);
		text = format("%.*s", (int)strcspn(text, "\n"), text);
		if (after(text, "probe with driver"))
			verdict = text;
		else
			cause = text;
	}
	close(fd);
	return cause ?: verdict;
}

static const char *why_deferred(const struct display *display)
{
	char *rest = read_attribute("/sys/kernel/debug", "devices_deferred", NULL), *row;
	const char *waiting = "it waits for its GPIO chip, backlight or supply to get a driver";

	while ((row = strsep(&rest, "\n"))) {
		const char *reason = after(row, format("%s\t", display->name));

		if (reason)
			return *reason ? format("%s: %s", waiting, reason) : waiting;
	}
	return read_number(display->sysfs, "waiting_for_supplier") == 1 ? waiting : NULL;
}

const char *diagnose_unbound(const struct display *display)
{
	const char *driver = driver_of(display);
	char *override = read_attribute(display->sysfs, "driver_override", NULL);
	struct utsname kernel;

	if (!exists("/sys/bus/platform/drivers", driver) && !uname(&kernel))
		return format("%s is not loaded; if modprobe fails, install it for Linux %s",
			      driver, kernel.release);
	if (override && *override && strcmp(override, "(null)") && strcmp(override, driver))
		return format("its driver_override is %s", override);

	return why_deferred(display) ?: last_complaint(display) ?:
	       "it was unbound, or the kernel's log no longer says why";
}

static bool changed_since_boot(const char *path)
{
	struct sysinfo system;
	struct stat status;

	return !stat(path, &status) && !sysinfo(&system) &&
	       status.st_mtime >= time(NULL) - system.uptime;
}

const char *diagnose_entry(const struct config *config, const struct entry *entry,
			   const struct display *displays)
{
	const char *problem;
	struct setup setup;

	if (!entry->panel)
		return "there is no such overlay; parlcd --help lists them";

	problem = entry->problem ?: setup_parse(&setup, entry->panel, entry->parameters) ?:
		  setup_verify(&setup);
	if (problem)
		return problem;

	for (; displays; displays = displays->next)
		if (!strcmp(displays->node, setup_node(&setup)))
			return NULL;

	if (!config_has_overlay_file(config, entry->panel))
		return format("%s.dtbo is not in %s/overlays: sudo make install", entry->name,
			      config_folder(config));
	if (changed_since_boot(entry->config->path))
		return "not loaded, and the file has changed since boot: reboot";
	if (entry->filter)
		return format("not loaded: it applies only under %s", entry->filter);
	return "the firmware did not load it; sudo vclog --msg may say why";
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "base/files.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "boot/i2c_bus.h"
#include "boot/overlay_folder.h"
#include "boot/running.h"
#include "catalogue/verify.h"
#include "commands/diagnose.h"
#include "devices/i2c.h"
#include "devices/state.h"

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

/* The kernel's driver for an MCP230xx gives up for good if the chip is silent at its start. */
static const char *why_no_expander(const struct display *display)
{
	if (display->panel->expander <= PCF8574 ||
	    (display->backpack && exists(display->backpack, "driver")))
		return NULL;
	if (!display->backpack)
		return "its I2C bus is off, or another device has its address";
	if (!exists("/sys/bus/i2c/drivers", "mcp230xx"))
		return "its expander has no driver: sudo modprobe pinctrl-mcp23s08_i2c";
	return format("%s; then reboot", backpack_silence(display));
}

static const char *why_unbound(const struct display *display)
{
	const char *driver = driver_of(display);
	char *override = read_attribute(display->sysfs, "driver_override", NULL);
	struct utsname kernel;

	if (!exists(format("%s/subsystem/drivers", display->sysfs), driver) && !uname(&kernel))
		return format("%s is not loaded; if modprobe fails, sudo make install for Linux %s",
			      driver, kernel.release);
	if (override && *override && strcmp(override, "(null)") && strcmp(override, driver))
		return format("its driver_override is %s", override);

	return why_no_expander(display) ?: why_deferred(display) ?: last_complaint(display) ?:
	       "it was unbound, or the kernel's log no longer says why";
}

/* The last driver to ask for a pin gets it, and the kernel says nothing. */
static const char *why_pin_lost(const struct display *display)
{
	const struct claim *claims = tree_running() ? claims_in_tree(tree_running()->blob) : NULL;

	for (const struct claim *own = claims; own; own = own->next) {
		if (!own->display || strcmp(own->display, display->node) ||
		    own->resource >= HEADER_GPIOS)
			continue;

		for (const struct claim *other = claims; (other = claim_on(other, own->resource));
		     other = other->next)
			if (!other->display || strcmp(other->display, display->node))
				return format("GPIO%u is also taken by %s", own->resource,
					      other->user);
	}
	return NULL;
}

static const char *join(const char *first, const char *second)
{
	return first && second ? format("%s; %s", first, second) : first ?: second;
}

const char *diagnose_display(const struct display *display)
{
	return join(display->bound ? display_fault(display) : why_unbound(display),
		    why_pin_lost(display));
}

static bool changed_since_boot(const char *path)
{
	struct sysinfo system;
	struct stat status;

	return !stat(path, &status) && !sysinfo(&system) &&
	       status.st_mtime >= time(NULL) - system.uptime;
}

static const char *why_not_loaded(const struct config *config, const struct entry *entry,
				  const struct setup *setup)
{
	const char *bus_line = bus_missing_line(setup, config, entry->line);
	const char *missing = overlay_missing(config, entry->panel) ?:
			      bus_obstacle(setup, config, entry->line);

	if (missing)
		return missing;
	/* The overlay switches the usual bus on by itself. */
	if (bus_line && setup->bus != ON_I2C1)
		return format("its bus needs the line %s before it", bus_line);
	if (changed_since_boot(entry->line->config->path))
		return "not loaded, and the file has changed since boot: reboot to apply";
	if (entry->line->filter)
		return format("not loaded: it applies only under %s",
			      filter_text(entry->line->filter));
	return "the firmware did not load it; sudo vclog --msg may say why";
}

static const char *clashes_of(const struct config *config, const struct tree *tree,
			      const struct entry *entry, const struct setup *setup)
{
	struct claim *claims = claims_at_boot(config, tree, entry->line->filter), *lasting = NULL;
	const char *clashes = NULL;

	claims_drop_display(&claims, setup);
	for (; claims; claims = claims->next)
		if (claims->source != FROM_GPIO_LINE ||
		    setup_pin_on(setup, claims->resource) == PINS)
			claim_add(&lasting, *claims, claims->resource);

	for (char **clash = claims_against(lasting, setup); *clash; clash++)
		clashes = join(clashes, *clash);
	return clashes;
}

static const char *what_changed(const struct setup *setup, const struct display *display)
{
	const char *path = after(realpath(format("%s/of_node", display->sysfs), NULL) ?: "",
				 RUNNING_TREE);
	const void *blob = path ? tree_running()->blob : NULL;
	long long busy_ns = read_number(display->sysfs, "busy_ns");
	char *names = path ? setup_differences(setup, blob, fdt_path_offset(blob, path), busy_ns) :
			     "";

	return *names ? format("the running display differs in%s: reboot to apply", names) : NULL;
}

static bool is_made_by(const struct display *display, const struct setup *setup)
{
	/* One name serves for an address on any bus. */
	return !strcmp(display->node, setup_node(setup)) &&
	       (!display->backpack ||
		!strcmp(display->backpack,
			i2c_client(i2c_adapter(parameter_name(setup->bus)), setup->value[ADDR])));
}

const struct entry *entry_of_display(const struct config *config, const struct tree *tree,
				     const struct display *display)
{
	const struct entry *found = NULL;

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		struct setup setup;

		if (!entry->panel || !filters_overlap(entry->line->filter, tree_board(tree)))
			continue;

		setup = entry_setup(entry);
		if (is_made_by(display, &setup))
			found = entry;
	}
	return found;
}

const char *diagnose_entry(const struct config *config, const struct tree *tree,
			   const struct entry *entry, const struct display *displays, bool *sound)
{
	const struct filter *filter = entry->line->filter;
	const char *problem;
	struct setup setup;

	problem = !entry->panel ? "there is no such overlay; parlcd --help lists them" :
		  entry->problem ?: setup_parse(&setup, entry->panel, entry->parameters) ?:
		  bus_locate(&setup, config, tree, filter) ?: setup_verify(&setup);

	if (!problem && !filters_overlap(filter, tree_board(tree)))
		return format("not loaded: it applies only under %s", filter_text(filter));

	if (!problem) {
		while (displays && !is_made_by(displays, &setup))
			displays = displays->next;
		problem = join(clashes_of(config, tree, entry, &setup),
			       displays ? NULL : why_not_loaded(config, entry, &setup));
	} else {
		displays = NULL;
	}

	*sound &= !problem || !filter_covers(filter, tree_board(tree));
	if (displays)
		problem = join(problem, what_changed(&setup, displays));
	return entry->panel ? join(problem, config_dev_lcd_rival(config, entry->panel, filter)) :
			      problem;
}

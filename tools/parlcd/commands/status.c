// SPDX-License-Identifier: GPL-2.0
/* parlcd status */
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdint.h>
#include <string.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "commands/commands.h"
#include "commands/diagnose.h"
#include "commands/report.h"
#include "devices/card.h"
#include "devices/console.h"

static void report_settings(const struct display *display)
{
	static const char *const live[] = { "busy_ns", "invert", "dither", "threshold" };
	static const char *const fixed[][2] = {
		{ "rotate", "rotation" },
		{ "timing", "parlcd,timing-percent" },
		{ "fps", "parlcd,max-fps" },
		{ "refresh_ms", "parlcd,refresh-ms" },
		{ "cell_width", "parlcd,cell-width" },
		{ "lower_half", "parlcd,lower-half-address" },
		{ "ram", "parlcd,ram-bytes" },
		{ "duty", "parlcd,duty" },
	};
	char *node = format("%s/of_node", display->sysfs);

	report_object("settings");
	for (size_t i = 0; i < COUNT_OF(live); i++)
		if (exists(display->sysfs, live[i]))
			report_number(live[i], read_number(display->sysfs, live[i]));

	for (size_t i = 0; i < COUNT_OF(fixed); i++) {
		size_t size = 0;
		const uint32_t *cell = (void *)read_attribute(node, fixed[i][1], &size);

		if (size == sizeof(*cell))
			report_number(fixed[i][0], be32toh(*cell));
	}
	report_flag("readable", exists(node, "parlcd,readable"));
	report_close();
}

/* They are in debugfs, which only root can read. */
static void report_counters(const struct display *display)
{
	char *folder = format("/sys/kernel/debug/parlcd/%s", display->name);
	glob_t files;

	if (glob(format("%s/*", folder), 0, NULL, &files)) {
		report_text("counters", NULL);
		return;
	}

	report_object("counters");
	for (size_t i = 0; i < files.gl_pathc; i++)
		report_number(last_part(files.gl_pathv[i]),
			      read_number(folder, last_part(files.gl_pathv[i])));
	report_close();
}

static void report_graphic(const struct display *display)
{
	struct card card;

	report_text("framebuffer", display->framebuffer);
	report_text("card", display->card);
	if (card_query(display, &card)) {
		report_number("width_mm", card.millimetres.width);
		report_number("height_mm", card.millimetres.height);
		report_flag("drm_client", card.has_master);
		report_flag("console", console_is_on(display));
	}
}

static void report_display(const struct display *display)
{
	struct size size = display_size(display);

	report_object(NULL);
	report_text("name", display->name);
	report_text("panel", display->panel->name);
	report_flag("bound", display->bound);
	report_text("problem", display->bound ? NULL : diagnose_unbound(display));
	report_text("sysfs", display->sysfs);

	if (display->bound) {
		report_number("width", size.width);
		report_number("height", size.height);
		if (display->panel->class == HD44780)
			report_text("device", TEXT_DEVICE);
		else
			report_graphic(display);
		report_settings(display);
		report_counters(display);
	}
	report_close();
}

/* Returns whether every entry that is meant for all boards is sound and loaded. */
static bool report_entries(const struct config *config, const struct display *displays)
{
	bool sound = true;

	report_list("configured");
	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		const char *problem = diagnose_entry(config, entry, displays);

		report_object(NULL);
		report_text("overlay", entry->name);
		report_text("place", entry_place(entry));
		report_text("problem", problem);
		report_close();
		sound &= !problem || entry->filter;
	}
	report_close();
	return sound;
}

int run_status(const struct arguments *args)
{
	const char *path = args->option[OPT_CONFIG] ?: config_default_path();
	const char *name = args->option[OPT_DISPLAY];
	struct display *displays = display_list();
	bool sound = true, any = false;
	struct config config = {};
	char *problem = path && !name ? config_read(&config, path) : NULL;

	if (problem) {
		if (args->option[OPT_CONFIG] && errno)
			fail_errno("%s", problem);
		warnx("%s", problem);
		sound = false;
	}

	report_start(args->option[OPT_JSON]);
	report_list("displays");
	for (const struct display *display = displays; display; display = display->next) {
		if (!display_matches(display, name))
			continue;
		report_display(display);
		sound &= display->bound;
		any = true;
	}
	report_close();
	sound &= report_entries(&config, displays);
	report_close();

	if (!any && name)
		warnx("there is no display %s", name);
	else if (!any && !config.entries)
		warnx("no display is set up; start with parlcd wiring and parlcd enable");
	return sound && any ? 0 : EXIT_NO_DEVICE;
}

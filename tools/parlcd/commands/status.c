// SPDX-License-Identifier: GPL-2.0
/* parlcd status */
#include <endian.h>
#include <err.h>
#include <glob.h>
#include <linux/fb.h>
#include <stdint.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "commands/boot.h"
#include "commands/commands.h"
#include "commands/diagnose.h"
#include "commands/report.h"
#include "devices/card.h"
#include "devices/console.h"
#include "devices/i2c.h"
#include "devices/state.h"
#include "devices/trial.h"

static void report_settings(const struct display *display)
{
	static const char *const live[] = { "busy_ns", "invert", "dither", "threshold" };
	static const enum parameter fixed[] = {
		ROTATE, TIMING, FPS, REFRESH_MS, CELL_WIDTH, LOWER_HALF, RAM, DUTY,
	};
	char *node = format("%s/of_node", display->sysfs);

	report_object("settings");
	for (size_t i = 0; i < COUNT_OF(live); i++)
		if (exists(display->sysfs, live[i]))
			report_number(live[i], read_number(display->sysfs, live[i]));

	for (size_t i = 0; i < COUNT_OF(fixed); i++) {
		size_t size = 0;
		uint32_t *cell = (void *)read_attribute(node, parameter_property(fixed[i]), &size);

		if (size == sizeof(*cell))
			report_number(parameter_name(fixed[i]), be32toh(*cell));
	}
	if (display_is_text(display)) {
		report_text("rom", read_attribute(display->sysfs, "rom", NULL));
		report_flag("dark_at_halt", exists(node, parameter_property(DARK_AT_HALT)));
	}
	report_flag("readable", exists(node, "parlcd,readable"));
	report_flag("polling", read_number(display->sysfs, "polling") == 1);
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

	/* When the last user closes a DRM device, the kernel switches its display on again. */
	if (!display_is_blanked(display) && card_query(display, &card)) {
		report_number("width_mm", card.millimetres.width);
		report_number("height_mm", card.millimetres.height);
		report_flag("drm_client", card.has_master);
	}
	if (!access(display->framebuffer ?: "/", R_OK))
		report_flag("console", console_is_on(display));
}

static void report_text_devices(const struct display *display)
{
	report_text("device", display_has_dev_lcd(display) ? TEXT_DEVICE : NULL);
	report_text("cells", display->cells ? format("%s/cells", display->cells) : NULL);
}

static void report_backpack(const struct display *display)
{
	unsigned int address;
	int adapter;

	if (i2c_place(display->backpack, &adapter, &address)) {
		report_number("i2c_bus", adapter);
		report_text("address", format("%#x", address));
	}
}

static void report_state(const struct display *display)
{
	const char *state = display_state(display);
	int light = display_backlight(display);

	report_text("state", state);
	if (state)
		report_flag("blanked", display_is_blanked(display));
	report_text("trial", !trial_holds(display) ? NULL :
		    "holds the display until parlcd tune ends, or for two minutes");
	report_text("backlight", light < 0 ? NULL : !light ? "off" : light == 100 ? "on" :
				 format("%d%%", light));
}

/* Returns whether it is sound. */
static bool report_display(const struct display *display)
{
	const char *problem = diagnose_display(display);
	struct size size = display_size(display);

	report_object(NULL);
	report_text("name", display->name);
	report_text("panel", display->panel->name);
	report_flag("bound", display->bound);
	report_text("problem", problem);
	report_text("sysfs", display->sysfs);
	report_backpack(display);

	if (display->bound) {
		report_state(display);
		report_number("width", size.width);
		report_number("height", size.height);
		if (display_is_text(display))
			report_text_devices(display);
		else
			report_graphic(display);
		report_settings(display);
		report_counters(display);
	}
	report_close();
	return !problem;
}

/* Framebuffers are numbered in the order of probing, and the console starts on the first. */
static void report_console(const struct display *displays)
{
	int number = console_framebuffer();
	const struct display *lcd = number < 0 ? NULL : display_on(displays, number);
	char *name = read_attribute(format("/sys/class/graphics/fb%d", number), "name", NULL);

	report_text("console_device", number < 0 ? NULL : format("/dev/fb%d", number));
	report_text("console_screen", lcd ? lcd->name : name);

	for (int other = 1; lcd && !number && other < FB_MAX; other++) {
		if (exists("/dev", format("fb%d", other)) && !display_on(displays, other)) {
			warnx("%s has fb0, and with it the console; %s", lcd->name,
			      "dtparam=drm_fb0_vc4 in config.txt keeps both for HDMI");
			break;
		}
	}
}

/* Returns whether every entry that is meant for this board is sound and loaded. */
static bool report_entries(const struct config *config, const struct tree *tree,
			   const struct display *displays)
{
	bool sound = true;

	report_list("configured");
	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		const char *problem = diagnose_entry(config, tree, entry, displays, &sound);

		report_object(NULL);
		report_text("overlay", entry->name);
		report_text("place", line_place(entry->line));
		report_text("problem", problem);
		report_close();
	}
	report_close();
	return sound;
}

int run_status(const struct arguments *args)
{
	const char *name = args->option[OPT_DISPLAY];
	struct display *displays = display_list();
	struct config config = {};
	bool sound = name || option_config(args, &config), any = false;
	const struct tree *tree = name ? NULL : option_tree(args, &config);

	report_start(args->option[OPT_JSON]);
	if (!name)
		report_console(displays);
	report_list("displays");
	for (const struct display *display = displays; display; display = display->next) {
		if (!display_matches(display, name))
			continue;
		sound &= report_display(display);
		any = true;
	}
	report_close();
	sound &= report_entries(&config, tree, displays);
	report_boot(name);
	report_close();

	if (!any && name)
		warnx("there is no display %s", name);
	else if (!any && !config.entries)
		warnx("no display is set up; start with parlcd wiring and parlcd enable");
	return sound && any ? 0 : EXIT_NO_DEVICE;
}

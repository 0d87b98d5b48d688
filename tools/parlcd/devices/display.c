// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/display.h"

static const struct panel *identify(const char *sysfs)
{
	size_t size = 0;
	char *list = read_attribute(sysfs, "of_node/compatible", &size);
	const struct panel *panel = list ? panel_compatible_with(list, size) : NULL;

	free(list);
	return panel;
}

static char *device_file(const char *sysfs, const char *pattern, const char *folder)
{
	char *path = find_path(sysfs, pattern);

	return path ? format("%s/%s", folder, last_part(path)) : NULL;
}

struct display *display_list(void)
{
	struct display *first = NULL, **tail = &first;
	glob_t devices = {};

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *sysfs = devices.gl_pathv[i];
		const struct panel *panel = identify(sysfs);

		if (!panel)
			continue;

		*tail = allocate(1, sizeof(**tail));
		**tail = (struct display) {
			.panel = panel,
			.name = last_part(sysfs),
			.node = last_part(realpath(format("%s/of_node", sysfs), NULL) ?: sysfs),
			.sysfs = sysfs,
			.bound = exists(sysfs, "driver"),
			.framebuffer = device_file(sysfs, "graphics/fb*", "/dev"),
			.card = device_file(sysfs, "drm/card*", "/dev/dri"),
		};
		tail = &(*tail)->next;
	}
	return first;
}

static bool names_file(const char *name, const char *path)
{
	return path && !strcmp(last_part(realpath(name, NULL) ?: name), last_part(path));
}

bool display_matches(const struct display *display, const char *name)
{
	return !name || !strcmp(name, display->name) || !strcmp(name, display->node) ||
	       panel_find(name) == display->panel || names_file(name, display->framebuffer) ||
	       names_file(name, display->card);
}

struct display *display_choose(enum display_kind kind, const char *name)
{
	static const char *const adjectives[] = { "", "graphic ", "text " };
	struct display *chosen = NULL;
	char *names = "";
	int count = 0;

	for (struct display *display = display_list(); display; display = display->next) {
		enum display_kind own = display->panel->class == HD44780 ? TEXT_DISPLAY :
									   GRAPHIC_DISPLAY;

		if (!display->bound || (kind != ANY_DISPLAY && kind != own))
			continue;

		names = format("%s %s", names, display->name);
		if (display_matches(display, name)) {
			chosen = display;
			count++;
		}
	}

	if (count > 1)
		fail(EXIT_USAGE, "choose one with --display:%s", names);
	if (!chosen && *names)
		fail(EXIT_NO_DEVICE, "there is no %sdisplay %s, only:%s", adjectives[kind], name,
		     names);
	if (!chosen)
		fail(EXIT_NO_DEVICE, "no %sdisplay is running; see parlcd status",
		     adjectives[kind]);
	if (chosen->panel->class != HD44780 && !chosen->framebuffer)
		fail(EXIT_NO_DEVICE, "%s has no framebuffer: the kernel's fbdev emulation is off",
		     chosen->name);
	return chosen;
}

struct size display_size(const struct display *display)
{
	char *connector = find_path(display->sysfs, "drm/card*/card*-*");
	char *modes = connector ? read_attribute(connector, "modes", NULL) : NULL;
	long long columns = read_number(display->sysfs, "columns");
	long long rows = read_number(display->sysfs, "rows");
	struct size size = {};

	if (columns > 0 && rows > 0)
		return (struct size) { columns, rows };
	if (!modes || sscanf(modes, "%ux%u", &size.width, &size.height) != 2)
		return (struct size) {};
	return size;
}

int display_fb_number(const struct display *display)
{
	return display->framebuffer ? atoi(after(display->framebuffer, "/dev/fb")) : -1;
}

const struct display *display_on(const struct display *displays, int framebuffer)
{
	while (displays && display_fb_number(displays) != framebuffer)
		displays = displays->next;
	return displays;
}

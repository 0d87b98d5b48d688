// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/display.h"
#include "devices/i2c.h"

#define FOLDERS			"/dev/parlcd"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"

static const struct panel *identify(const char *sysfs, const char *node)
{
	size_t size = 0;
	char *list = read_attribute(sysfs, "of_node/compatible", &size);
	const struct panel *panel = list ? panel_of_node(node, list, size) : NULL;

	free(list);
	return panel;
}

static char *device_file(const char *sysfs, const char *pattern, const char *folder)
{
	char *path = find_path(sysfs, pattern);

	return path ? format("%s/%s", folder, last_part(path)) : NULL;
}

static char *cells_folder(const char *sysfs)
{
	char *device = find_path(sysfs, "misc/*-cells");
	char *events = device ? read_attribute(device, "uevent", NULL) : NULL;
	char *path = events ? strstr(events, "DEVNAME=") : NULL;

	return path ? dirname(format("/dev/%s", strtok(path + strlen("DEVNAME="), "\n"))) : NULL;
}

/* udev's rule makes it, with a link to the card. */
static char *links_folder(const char *card)
{
	glob_t links = {};

	if (card)
		glob(FOLDERS "/*/card", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc; i++)
		if (!strcmp(realpath(links.gl_pathv[i], NULL) ?: "", card))
			return dirname(links.gl_pathv[i]);
	return NULL;
}

const char *display_follow(const struct display *display, const char *property,
			   const char *pattern)
{
	size_t size = 0, own_size = 0;
	char *phandle = read_attribute(display->sysfs, format("of_node/%s", property), &size);
	glob_t devices = {};

	if (phandle)
		glob(pattern, 0, NULL, &devices);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		char *own = read_attribute(devices.gl_pathv[i], "of_node/phandle", &own_size);

		if (own && own_size <= size && !memcmp(own, phandle, own_size))
			return devices.gl_pathv[i];
	}
	return NULL;
}

struct display *display_list(void)
{
	struct display *first = NULL, **tail = &first;
	glob_t devices = {};

	glob(PLATFORM_DEVICES "/*", 0, NULL, &devices);
	glob(I2C_CLIENTS, GLOB_APPEND, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *sysfs = devices.gl_pathv[i];
		const char *node = last_part(realpath(format("%s/of_node", sysfs), NULL) ?: sysfs);
		const struct panel *panel = identify(sysfs, node);

		if (!panel)
			continue;

		*tail = allocate(1, sizeof(**tail));
		**tail = (struct display) {
			.panel = panel,
			.name = last_part(sysfs),
			.node = node,
			.sysfs = sysfs,
			.bound = exists(sysfs, "driver"),
			.framebuffer = device_file(sysfs, "graphics/fb*", "/dev"),
			.card = device_file(sysfs, "drm/card*", "/dev/dri"),
			.cells = cells_folder(sysfs),
		};
		if (panel->expander == PCF8574)
			(*tail)->backpack = sysfs;
		else if (panel->expander)
			(*tail)->backpack = display_follow(*tail, "rs-gpios", I2C_CLIENTS);
		tail = &(*tail)->next;
	}
	return first;
}

static bool names_file(const char *name, const char *path)
{
	return path && !strcmp(last_part(realpath(name, NULL) ?: name), last_part(path));
}

/* By the folder's name, by its path, or by the path of a file in it. */
static bool names_folder(const char *name, const char *folder)
{
	const char *path = folder && strchr(name, '/') ? realpath(name, NULL) : NULL;
	const char *rest = path ? after(path, folder) : NULL;

	return (folder && !strcmp(name, last_part(folder))) || (rest && (!*rest || *rest == '/'));
}

bool display_is_text(const struct display *display)
{
	return display->panel->class == HD44780;
}

bool display_has_dev_lcd(const struct display *display)
{
	/* A driver with no such file drives only the display that has it. */
	return display_is_text(display) && display->bound &&
	       read_number(display->sysfs, "dev_lcd");
}

const char *display_folder(const struct display *display)
{
	return display->cells ?: links_folder(display->card);
}

bool display_matches(const struct display *display, const char *name)
{
	if (!name || !strcmp(name, display->name) || names_folder(name, display_folder(display)))
		return true;
	/* One display's own name wins over the panel or the node that it shares with others. */
	if (exists(FOLDERS, name) || exists(PLATFORM_DEVICES, name))
		return false;

	return !strcmp(name, display->node) || panel_find(name) == display->panel ||
	       names_file(name, display->framebuffer) || names_file(name, display->card) ||
	       (!strcmp(name, TEXT_DEVICE) && display_has_dev_lcd(display));
}

struct display *display_choose(enum display_kind kind, const char *name)
{
	static const char *const adjectives[] = { "", "graphic ", "text " };
	struct display *chosen = NULL;
	char *names = "";
	int count = 0;

	for (struct display *display = display_list(); display; display = display->next) {
		enum display_kind own = display_is_text(display) ? TEXT_DISPLAY : GRAPHIC_DISPLAY;

		if (!display->bound || (kind != ANY_DISPLAY && kind != own))
			continue;

		names = format("%s %s", names,
			       display->cells ? last_part(display->cells) : display->name);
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
	if (!display_is_text(chosen) && !chosen->framebuffer)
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

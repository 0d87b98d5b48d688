// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/state.h"

/* From a write to its first transfer: the pause that ends a burst; a frame and its rest. */
#define TEXT_DELAY_MS		40
#define GRAPHIC_DELAY_MS	150
/* A driver that reads gives up on a busy flag after 50 ms. */
#define POLL_TIMEOUT_MS		60

const char *display_state(const struct display *display)
{
	return read_attribute(display->sysfs, "state", NULL);
}

bool display_is_blanked(const struct display *display)
{
	return !strcmp(display_state(display) ?: "", "off");
}

const char *display_fault(const struct display *display)
{
	static const char *const faults[][2] = {
		{ "unreachable", "cannot reach the module; its expander or supply fails" },
		{ "stuck-busy", "the module stays busy; check its supply and wires" },
		{ "no-answer", "the module does not answer; check its supply and wires" },
	};
	const char *state = display_state(display);

	if (!state || !strcmp(state, "on") || !strcmp(state, "off"))
		return NULL;

	for (size_t i = 0; i < COUNT_OF(faults); i++)
		if (!strcmp(state, faults[i][0]))
			return faults[i][1];
	return format("the driver reports %s", state);
}

void display_confirm(const struct display *display)
{
	unsigned int ms = display_is_text(display) ? TEXT_DELAY_MS : GRAPHIC_DELAY_MS;
	const char *fault = display_fault(display);

	if (!fault) {
		if (exists(display->sysfs, "of_node/parlcd,readable"))
			ms += POLL_TIMEOUT_MS;
		usleep(ms * 1000);
		fault = display_fault(display);
	}
	if (fault)
		fail(EXIT_NO_DEVICE, "nothing will show on %s: %s", display->name, fault);
}

/* A graphic display's backlight is a device of its own, which the display's node points to. */
static const char *find_backlight(const struct display *display)
{
	size_t size = 0, own_size = 0;
	char *phandle = read_attribute(display->sysfs, "of_node/backlight", &size);
	glob_t lights = {};

	if (phandle)
		glob("/sys/class/backlight/*", 0, NULL, &lights);

	for (size_t i = 0; i < lights.gl_pathc; i++) {
		char *own = read_attribute(lights.gl_pathv[i], "device/of_node/phandle", &own_size);

		if (own && own_size == size && !memcmp(own, phandle, size))
			return lights.gl_pathv[i];
	}
	return NULL;
}

int display_backlight(const struct display *display)
{
	const char *light = find_backlight(display);

	if (!light)
		return exists(display->sysfs, "backlight") ?
		       100 * read_number(display->sysfs, "backlight") : -1;
	if (read_number(light, "bl_power"))
		return 0;
	return howmany(100 * read_number(light, "brightness"),
		       MAX(read_number(light, "max_brightness"), 1));
}

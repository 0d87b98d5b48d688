// SPDX-License-Identifier: GPL-2.0
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/i2c.h"
#include "devices/state.h"

/* From a write to its first transfer: the pause that ends a burst; a frame and its rest. */
#define TEXT_DELAY_MS		40
#define GRAPHIC_DELAY_MS	150
/* A driver that reads checks within 50 ms of a frame, and waits 50 more for a busy flag. */
#define CHECK_MS		110

char *display_state(const struct display *display)
{
	return read_attribute(display->sysfs, "state", NULL);
}

bool display_is_blanked(const struct display *display)
{
	return !strcmp(display_state(display) ?: "", "off");
}

char *backpack_silence(const struct display *display)
{
	unsigned int address;
	int adapter;

	if (!i2c_place(display->backpack, &adapter, &address))
		return NULL;
	return format("the backpack at %#x on i2c-%d does not answer; check its wires, %s %s",
		      address, adapter, "and its address with parlcd check", display->panel->name);
}

static char *explain(const struct display *display, const char *state)
{
	static const char *const faults[][2] = {
		{ "unreachable", "cannot reach the module; its expander or supply fails" },
		{ "stuck-busy", "the module stays busy; check its supply and wires" },
		{ "no-answer", "the module does not answer; check its supply and wires" },
	};

	if (!state || !strcmp(state, "on") || !strcmp(state, "off"))
		return NULL;
	if (display->backpack && !strcmp(state, "no-answer"))
		return backpack_silence(display);

	for (size_t i = 0; i < COUNT_OF(faults); i++)
		if (!strcmp(state, faults[i][0]))
			return format("%s", faults[i][1]);
	return format("the driver reports %s", state);
}

char *display_fault(const struct display *display)
{
	char *state = display_state(display), *fault = explain(display, state);

	free(state);
	return fault;
}

void display_confirm(const struct display *display)
{
	unsigned int ms = display_is_text(display) ? TEXT_DELAY_MS : GRAPHIC_DELAY_MS;
	const char *fault = display_fault(display);

	if (!fault) {
		if (exists(display->sysfs, "of_node/parlcd,readable"))
			ms += CHECK_MS;
		usleep(ms * 1000);
		fault = display_fault(display);
	}
	if (fault)
		fail(EXIT_NO_DEVICE, "nothing will show on %s: %s", display->name, fault);
}

int display_backlight(const struct display *display)
{
	/* A light may be a device of its own, which the display's node points to. */
	const char *device = display_follow(display, "backlight", "/sys/class/backlight/*/device");
	const char *light = device ? dirname(format("%s", device)) : NULL;
	long long own_switch = read_number(display->sysfs, "backlight");

	if (!light || !own_switch)
		return own_switch < 0 ? -1 : 100 * own_switch;
	if (read_number(light, "bl_power"))
		return 0;
	return howmany(100 * read_number(light, "brightness"),
		       MAX(read_number(light, "max_brightness"), 1));
}

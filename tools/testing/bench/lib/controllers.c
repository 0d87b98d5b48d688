// SPDX-License-Identifier: GPL-2.0
#include <errno.h>

#include "controllers.h"

const struct controller controllers[CONTROLLERS] = {
	{ "T6963C", "t6963", 1, 1925 },
	{ "LC7981", "lc7981", 1, 1925 },
	{ "KS0108", "ks0108", 2, 528 },
};

static long long bus_ns_at_start;

static long long bus_ns(struct display *display)
{
	return display_counter(display, "frame_ns") + display_counter(display, "refresh_ns");
}

void scene_start(struct display *display)
{
	bus_ns_at_start = bus_ns(display);
	meter_start(display->lcd);
}

void scene_rewrite(struct display *display)
{
	file_write(display->lcd->sysfs, "refresh", "1");
}

struct cost scene_cost(struct display *display, unsigned int chips)
{
	struct cost cost = meter_read(display->lcd);

	cost.bus_ns = bus_ns(display) - bus_ns_at_start;
	cost.floor_ns = cost.writes * file_number(display->lcd->sysfs, "busy_ns") / chips;
	return cost;
}

void scene_check(struct display *display, const char *scene)
{
	errno = 0;
	if (!display_shows(display))
		die("wrong picture after \"%s\"", scene);
}

// SPDX-License-Identifier: GPL-2.0
/* What limits a fast module, and what reading costs beside a write-only bus. */
#include <stdio.h>
#include <string.h>

#include "controllers.h"

/* A module that is never busy. */
#define INSTANT		"byte_clocks=0 command_clocks=0 wait_clocks=0"

static const struct controller *controller;
static struct display d;

/* Scaled from a full frame, so that the microseconds of the row are nanoseconds a write. */
static void byte_cost(void)
{
	struct cost cost;

	scene_open(&d, controller, "", NULL, INSTANT);
	file_write(d.lcd->sysfs, "busy_ns", "100");
	cost = scene_update(&d, controller, FULL_FRAME);
	scene_check(&d, "the fastest frame");
	meter_print(controller->label, "1000 writes at busy_ns=100", (struct cost) {
		.writes = 1000,
		.line_changes = 1000 * cost.line_changes / cost.writes,
		.bus_ns = 1000 * cost.bus_ns / cost.writes,
		.cpu_ns = 1000 * cost.cpu_ns / cost.writes,
	}, 1);
	scene_close(&d);
}

/* The floor of each is the same update on a write-only bus. */
static void reading(const char *link)
{
	long long write_only_ns[UPDATES] = {};

	for (int readable = 0; readable <= 1; readable++) {
		random_seed(1);
		scene_open(&d, controller, readable ? "-readable" : "", link, NULL);

		for (enum update update = 0; update < UPDATES; update++) {
			struct cost cost = scene_update(&d, controller, update);
			char scene[64];

			snprintf(scene, sizeof(scene), "read%s: %s", link ? ", Pi 5" : "",
				 update_names[update]);
			scene_check(&d, scene);
			cost.floor_ns = write_only_ns[update];
			write_only_ns[update] = cost.bus_ns;
			if (readable && update != SAME_FRAME)
				meter_print(controller->label, scene, cost, 1);
		}
		scene_close(&d);
	}
}

int main(void)
{
	for (controller = controllers; controller < controllers + CONTROLLERS; controller++) {
		/* An LC7981 takes eight clocks for a byte, whatever else is left out. */
		if (strcmp(controller->name, "lc7981"))
			byte_cost();
		reading(NULL);
		reading("pi5");
	}

	return 0;
}

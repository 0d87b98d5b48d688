// SPDX-License-Identifier: GPL-2.0
/* What updates cost on an ST7920, which is slower than its bus, and an SED1335, which is faster. */
#include "controllers.h"

#define REFRESH_MS	10000

static const struct controller others[] = {
	{ "ST7920", "st7920", 1, 1088 },
	{ "SED1335", "sed1335", 1, 9604 },
};

static const struct controller *controller;
static struct display d;

static struct cost report(const char *scene, struct cost cost)
{
	scene_check(&d, scene);
	meter_print(controller->label, scene, cost, 1);
	return cost;
}

static void full_frame(const char *scene, const char *suffix, const char *link, long long floor_ns)
{
	struct cost cost;

	scene_open(&d, controller, suffix, link, NULL);
	cost = scene_update(&d, controller, FULL_FRAME);
	cost.floor_ns = floor_ns ?:
			controller->frame_periods * file_number(d.lcd->sysfs, "busy_ns");
	report(scene, cost);
	scene_close(&d);
}

int main(void)
{
	for (controller = others; controller < others + 2; controller++) {
		struct cost costs[UPDATES];

		scene_open(&d, controller, "", NULL, NULL);
		for (enum update update = 0; update < UPDATES; update++)
			costs[update] = report(update_names[update],
					       scene_update(&d, controller, update));
		scene_close(&d);

		full_frame("full frame, Pi 5 link", "", "pi5", 0);
		full_frame("read: full frame", "-readable", NULL, costs[FULL_FRAME].bus_ns);

		scene_open(&d, controller, "-healing", NULL, NULL);
		scene_start(&d);
		sleep_ms(REFRESH_MS);
		report("background refresh, a period", scene_cost(&d, 1));
		scene_close(&d);
	}

	controller = others;
	full_frame("full frame, four lines", "-4bit", NULL, 0);
	full_frame("full frame, serial", "-serial", NULL, 0);
	return 0;
}

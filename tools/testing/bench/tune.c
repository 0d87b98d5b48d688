// SPDX-License-Identifier: GPL-2.0
/* A full frame after parlcd tune, beside the least that the module's own clock allows. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "controllers.h"
#include "lib/text.h"
#include "lib/tuner.h"

#define SECOND_NS	1000000000LL
/* Of the tuned clock, at which there must still be no breach. */
#define SLOWER_PERCENT	85

/* Each model's least clock that can still drop by 15%, its default and its most. Text is last. */
static const struct clock {
	long long hz[3];
	unsigned int byte_clocks, extra_ns;
} clocks[CONTROLLERS + 1] = {
	{ { 471000, 1970000, 5500000 }, 32 },
	{ { 118000, 500000, 2500000 }, 10, 200 },
	{ { 59000, 157500, 400000 }, 3 },
	{ { 148000, 190000, 350000 }, 10 },
};

static const char *const speeds[] = { "slowest", "default", "fastest" };
static char busy_ns[24], scene[64];
static long long hz;

static void tune(const struct rig_lcd *lcd)
{
	static struct tuner tuner;

	tuner_start(&tuner, lcd, "--no-save");
	errno = 0;
	if (tuner_finish(&tuner))
		die("%s", tuner.said);

	file_read(lcd->sysfs, "busy_ns", busy_ns, sizeof(busy_ns));
	sleep_ms(10 * FRAME_MS);
	file_write(lcd->sim, "counters", "0");
}

static void set_clock(const struct rig_lcd *lcd, unsigned int percent)
{
	char number[24];

	snprintf(number, sizeof(number), "%lld", hz * percent / 100);
	file_write(lcd->sim, "clock_hz", number);
}

static void graphic(const struct controller *controller, const char *suffix, long long byte_ns)
{
	static struct display d;
	struct cost cost;
	char name[32];

	snprintf(name, sizeof(name), "%s-small%s", controller->name, suffix);
	display_start(&d, name, NULL);
	set_clock(d.lcd, 100);
	tune(d.lcd);
	display_stop(&d);

	scene_open(&d, controller, suffix, NULL, NULL);
	file_write(d.lcd->sysfs, "busy_ns", busy_ns);
	set_clock(d.lcd, 100);
	/* A readable bus checks a new pace before it relies on it. */
	scene_update(&d, controller, PIXEL);
	cost = scene_update(&d, controller, FULL_FRAME);
	cost.floor_ns = controller->frame_periods * byte_ns;
	scene_check(&d, scene);
	meter_print(controller->label, scene, cost, 1);

	set_clock(d.lcd, SLOWER_PERCENT);
	for (enum update update = PIXEL; update < UPDATES; update++)
		scene_update(&d, controller, update);
	scene_check(&d, "the clock has dropped");
	scene_close(&d);
}

static void characters(const char *suffix, long long byte_ns)
{
	static struct text t;
	struct cost cost;
	long long began;
	char name[32];

	snprintf(name, sizeof(name), "text%s", suffix);
	text_start(&t, name, NULL);
	set_clock(t.lcd, 100);
	tune(t.lcd);

	began = text_counter(&t, "frame_ns");
	meter_start(t.lcd);
	require(text_shows_random(&t), "the text is right");
	cost = meter_read(t.lcd);
	cost.bus_ns = text_counter(&t, "frame_ns") - began;
	cost.floor_ns = t.rows * (1 + t.columns) * byte_ns;
	cost.elapsed_ns = 0;
	meter_print("ST7066U", scene, cost, 1);

	set_clock(t.lcd, SLOWER_PERCENT);
	require(text_shows_random(&t) && !text_stop(&t), "the pace holds when the clock drops");
}

int main(void)
{
	for (unsigned int i = 0; i <= CONTROLLERS; i++) {
		for (unsigned int run = 0; run < 2 * 3; run++) {
			const char *suffix = run % 2 ? "-readable" : "";
			long long byte_ns;

			hz = clocks[i].hz[run / 2];
			byte_ns = clocks[i].byte_clocks * SECOND_NS / hz + clocks[i].extra_ns;
			snprintf(scene, sizeof(scene), "tuned%s, %s clock",
				 run % 2 ? " by reading" : "", speeds[run / 2]);
			if (i < CONTROLLERS)
				graphic(&controllers[i], suffix, byte_ns);
			else
				characters(suffix, byte_ns);
		}
	}

	return 0;
}

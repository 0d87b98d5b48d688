// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>

#include "controllers.h"

const struct controller controllers[CONTROLLERS] = {
	{ "T6963C", "t6963", 1, 1925 },
	{ "LC7981", "lc7981", 1, 1925 },
	{ "KS0108", "ks0108", 2, 528 },
};

const char *const update_names[UPDATES] = {
	"full frame", "identical frame", "one pixel", "two opposite corners", "one 8x8 cell",
	"scroll by 8 rows",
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

void scene_open(struct display *display, const struct controller *controller, const char *suffix,
		const char *link, const char *sim_words)
{
	char name[32];

	snprintf(name, sizeof(name), "%s%s", controller->name, suffix);
	rig_open(&display->rig, name, sim_words);
	display->lcd = display->rig.lcd;
	if (link)
		file_write(display->rig.sim, "link", link);

	display_bind(display);
	kms_open(&display->kms, display->lcd);
	kms_show_random(&display->kms, &display->buffer, &display->picture);
	scene_check(display, "the first frame");
}

void scene_close(struct display *display)
{
	kms_unmap(&display->buffer);
	if (display_stop(display))
		die("the scene breached the controller's limits");
}

void scene_commit(struct display *display, const struct drm_clip_rect *clips, unsigned int count)
{
	meter_enter();
	if (kms_dirty(&display->kms, &display->buffer, clips, count))
		die("the dirty call failed");
	meter_leave();
}

struct cost scene_update(struct display *display, const struct controller *controller,
			 enum update update)
{
	unsigned int width = display->fb.width, height = display->fb.height;
	const struct drm_clip_rect clips[UPDATES][2] = {
		[PIXEL] = { { 77, 33, 78, 34 } },
		[CORNERS] = { { 0, 0, 1, 1 }, { width - 1, height - 1, width, height } },
		[CELL] = { { 40, 24, 48, 32 } },
	};
	unsigned int count = !!clips[update][0].x2 + !!clips[update][1].x2;
	long long frames = display_counter(display, "frames");
	struct cost cost;

	if (update == FULL_FRAME)
		picture_random(&display->picture, width, height);
	if (update == SCROLL)
		picture_scroll(&display->picture, 8);
	for (unsigned int i = 0; i < count; i++)
		picture_flip_clip(&display->picture, &clips[update][i]);
	kms_draw(&display->buffer, &display->picture);

	scene_start(display);
	scene_commit(display, count ? clips[update] : NULL, count);
	/* A slow module may need longer. */
	while (display_counter(display, "frames") == frames)
		sleep_ms(FRAME_MS);
	cost = scene_cost(display, update == CORNERS || update == SCROLL ? controller->chips : 1);
	cost.elapsed_ns = 0;
	return cost;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* The graphic controllers, and measuring them by the worker's own clock. */
#ifndef PARLCD_CONTROLLERS_H
#define PARLCD_CONTROLLERS_H

#include "lib/display.h"
#include "meter.h"

struct controller {
	const char *label;
	const char *name;		/* of its case */
	unsigned int chips;
	unsigned int frame_periods;	/* the busy periods that a full frame needs */
};

#define CONTROLLERS	3
/* Long enough for a full frame and the rest after it, so that no frame is dropped. */
#define FRAME_MS	150

enum update { FULL_FRAME, SAME_FRAME, PIXEL, CORNERS, CELL, SCROLL, UPDATES };

extern const char *const update_names[UPDATES];
extern const struct controller controllers[CONTROLLERS];

/* Has a DRM client show a random picture, on the case of the controller's name and @suffix. */
void scene_open(struct display *display, const struct controller *controller, const char *suffix,
		const char *link, const char *sim_words);
void scene_close(struct display *display);
void scene_commit(struct display *display, const struct drm_clip_rect *clips, unsigned int count);
/* Makes one update, and returns its cost. */
struct cost scene_update(struct display *display, const struct controller *controller,
			 enum update update);

void scene_start(struct display *display);
/* Has the next frame sent whole, as a driver that does not compare would. */
void scene_rewrite(struct display *display);
/* The floor is a busy period for each write, shared among @chips that work at once. */
struct cost scene_cost(struct display *display, unsigned int chips);
/* Dies unless the glass shows the display's picture. */
void scene_check(struct display *display, const char *scene);

#endif

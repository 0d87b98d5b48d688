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

extern const struct controller controllers[CONTROLLERS];

void scene_start(struct display *display);
/* Has the next frame sent whole, as a driver that does not compare would. */
void scene_rewrite(struct display *display);
/* The floor is a busy period for each write, shared among @chips that work at once. */
struct cost scene_cost(struct display *display, unsigned int chips);
/* Dies unless the glass shows the display's picture. */
void scene_check(struct display *display, const char *scene);

#endif

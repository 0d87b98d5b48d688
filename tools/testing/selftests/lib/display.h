/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic display under test, with all that a fixture needs for it. */
#ifndef PARLCD_DISPLAY_H
#define PARLCD_DISPLAY_H

#include "fbdev.h"
#include "kms.h"
#include "rig.h"

#define GRAPHIC_MODULES	"parlcd-t6963 parlcd-lc7981 parlcd-ks0108 parlcd-st7920 parlcd-sed1335"

struct display {
	struct rig rig;
	struct rig_lcd *lcd;
	struct fbdev fb;
	struct kms kms;
	struct kms_buffer buffer;
	struct picture picture;		/* what the glass should show */
};

/* Sets a case up, but binds no display. @link is the simulator's, or NULL. */
void display_open(struct display *display, const char *name, const char *link);
/* Binds the first display, opens its framebuffer, and waits until it has started. */
void display_bind(struct display *display);
/* display_open(), the case's suppliers, display_bind(). */
void display_start(struct display *display, const char *name, const char *link);
/* Closes and unbinds. Returns the breaches, plus the times that power-on RAM was seen. */
long long display_stop(struct display *display);

/* Whether the glass comes to show display->picture. */
bool display_shows(struct display *display);
/* Writes display->picture to the framebuffer, and returns whether the glass shows it. */
bool display_shows_written(struct display *display);
/* The same for a new random picture. */
bool display_shows_random(struct display *display);
/* Whether the glass comes to show nothing. */
bool display_is_clear(struct display *display);

static inline long long display_counter(const struct display *display, const char *name)
{
	return rig_driver_counter(display->lcd, name);
}

#endif

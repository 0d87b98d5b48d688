/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the running kernel knows of, from sysfs. */
#ifndef PARLCD_DISPLAY_H
#define PARLCD_DISPLAY_H

#include "catalogue/panel.h"

#define TEXT_DEVICE	"/dev/lcd"

struct display {
	struct display *next;
	const struct panel *panel;
	const char *name;		/* of the platform device or I2C client */
	const char *node;		/* in the device tree */
	const char *sysfs;
	bool bound;
	const char *framebuffer;	/* these two are paths in /dev, or NULL */
	const char *card;
	const char *backpack;		/* the sysfs folder of its I2C expander, or NULL */
	const char *cells;		/* a text display's folder in /dev/parlcd, or NULL */
};

enum display_kind { ANY_DISPLAY, GRAPHIC_DISPLAY, TEXT_DISPLAY };

struct display *display_list(void);
/* Returns the first match of @pattern whose node a property of the display's node points to. */
const char *display_follow(const struct display *display, const char *property,
			   const char *pattern);
bool display_is_text(const struct display *display);
bool display_has_dev_lcd(const struct display *display);
/* Returns its folder in /dev/parlcd, or NULL. */
const char *display_folder(const struct display *display);
bool display_matches(const struct display *display, const char *name);
/* Returns the one bound display that fits, or exits. @name may be NULL. */
struct display *display_choose(enum display_kind kind, const char *name);
/* In dots after rotation, or in characters. */
struct size display_size(const struct display *display);
int display_fb_number(const struct display *display);
/* Returns the one of @displays that has this framebuffer, or NULL. */
const struct display *display_on(const struct display *displays, int framebuffer);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* A text display, written a screenful at a time. */
#ifndef PARLCD_SCREEN_H
#define PARLCD_SCREEN_H

#include "devices/display.h"
#include "text/layout.h"

#define GLYPH_SLOTS	8

struct screen {
	int fd;
	const char *path;
	const struct display *display;	/* NULL for a file */
	struct page page;
	char32_t slots[GLYPH_SLOTS];	/* the custom glyphs that have been sent */
};

/* These exit on failure. */
struct screen screen_open(const struct display *display);
struct screen screen_open_file(const char *path, struct size size);
void screen_send(struct screen *screen);
void screen_close(struct screen *screen);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* A text display, written a page at a time. Nothing stays open in between. */
#ifndef PARLCD_SCREEN_H
#define PARLCD_SCREEN_H

#include "devices/display.h"
#include "text/codes.h"

struct screen {
	const struct display *display;	/* NULL for a file */
	const char *path;		/* of the file */
	int fd;
	const struct rom *rom;
	struct codes codes;
};

/* These exit on failure. */
struct screen screen_open(const struct display *display);
/* The file gets the bytes that /dev/lcd would need. */
struct screen screen_open_file(const char *path, struct size size);
/* @page is as wide as the display, and goes to the rows from @top on. All others are kept. */
void screen_send(struct screen *screen, const struct page *page, unsigned int top);
void screen_close(struct screen *screen);
/* Returns the display's rows in UTF-8, each with a newline. */
char *screen_read(const struct display *display);

#endif

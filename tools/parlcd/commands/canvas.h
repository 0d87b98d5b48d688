/* SPDX-License-Identifier: GPL-2.0 */
/* Where a picture goes: a display's framebuffer, which keeps it after we exit, or a file. */
#ifndef PARLCD_CANVAS_H
#define PARLCD_CANVAS_H

#include "commands/arguments.h"
#include "devices/display.h"
#include "pictures/image.h"

#define MAX_DOTS	2048

struct canvas {
	const struct display *display;	/* NULL for a file */
	const char *path;
	struct size size;
	unsigned int top, bottom;	/* a display keeps what it has outside these rows */
	bool is_shared;			/* others may draw in between, so write all rows */

	/* The rest is private. */
	struct image drawn;		/* has no pixels until the first picture */
	int fd;
	int invert;			/* the driver's setting at the last picture, or -1 */
	bool negates;
};

struct canvas canvas_choose(const struct arguments *args);
/*
 * @image has the canvas's size, and only BLACK and WHITE. The first call takes the display.
 * Later ones write just the rows that changed, and never wait.
 */
void canvas_draw(struct canvas *canvas, const struct image *image);
/* After the last picture: exits if the display cannot show it. */
void canvas_finish(const struct canvas *canvas);
/* Both, for a single picture. */
void canvas_show(struct canvas *canvas, const struct image *image);

#endif

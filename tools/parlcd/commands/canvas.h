/* SPDX-License-Identifier: GPL-2.0 */
/* Where a picture goes: a display's framebuffer, which keeps it after we exit, or a file. */
#ifndef PARLCD_CANVAS_H
#define PARLCD_CANVAS_H

#include "commands/arguments.h"
#include "devices/display.h"
#include "pictures/image.h"

struct canvas {
	const struct display *display;	/* NULL for a file */
	const char *path;
	struct size size;
};

struct canvas canvas_choose(const struct arguments *args);
/* @image has the canvas's size. */
void canvas_show(const struct canvas *canvas, const struct image *image);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Where characters go: a display of either kind or one of its rows, or a file. */
#ifndef PARLCD_SHEET_H
#define PARLCD_SHEET_H

#include "commands/canvas.h"
#include "devices/screen.h"
#include "text/render.h"

struct sheet {
	const struct display *display;	/* NULL for a file */
	struct font *font;		/* NULL on a text display */
	struct size room;		/* in dots, or with no font in characters */

	/* The rest is private. */
	unsigned int top;
	char *fault;			/* at the last look */
	struct screen screen;
	struct canvas canvas;
};

/* These exit on failure. With several displays and no --display, one of kind @preferred wins. */
struct sheet sheet_choose(const struct arguments *args, enum display_kind preferred);
/* The characters that it has room for, if each takes a whole cell. */
struct size sheet_size(const struct sheet *sheet);
void sheet_draw(struct sheet *sheet, struct page *page, enum placing placing);
/* The driver goes on trying, so a pipe or a program is still worth following. */
void sheet_warn_of_fault(struct sheet *sheet);
void sheet_finish(struct sheet *sheet);

#endif

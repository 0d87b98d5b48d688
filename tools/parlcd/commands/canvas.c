// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <unistd.h>

#include "commands/canvas.h"
#include "devices/console.h"
#include "devices/framebuffer.h"
#include "devices/state.h"

#define MAX_DOTS	2048

struct canvas canvas_choose(const struct arguments *args)
{
	struct canvas canvas = { .path = args->option[OPT_OUTPUT] };

	if (!option_preview(args, (struct size) { MAX_DOTS, MAX_DOTS }, &canvas.size)) {
		canvas.display = display_choose(GRAPHIC_DISPLAY, args->option[OPT_DISPLAY]);
		canvas.size = framebuffer_size(canvas.display);
	}
	return canvas;
}

/* A console would draw its cursor and its text over the picture. */
static void make_room(const struct display *display)
{
	if (!console_is_on(display))
		return;

	if (geteuid() || console_is_ours(display)) {
		warnx("a console will draw over the picture; sudo parlcd console off ends that");
	} else {
		console_take_off(display);
		warnx("took the console off %s; parlcd console on brings it back", display->name);
	}
}

void canvas_show(const struct canvas *canvas, const struct image *image)
{
	if (!canvas->display) {
		image_write_pbm(image, canvas->path);
		return;
	}

	framebuffer_require_visible(canvas->display);
	make_room(canvas->display);
	framebuffer_draw(canvas->display, image);
	display_confirm(canvas->display);
}

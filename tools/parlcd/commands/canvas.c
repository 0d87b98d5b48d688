// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/canvas.h"
#include "devices/console.h"
#include "devices/framebuffer.h"
#include "devices/invert.h"
#include "devices/state.h"
#include "pictures/write.h"

struct canvas canvas_choose(const struct arguments *args)
{
	struct canvas canvas = { .path = args->option[OPT_OUTPUT], .invert = -1 };

	if (!option_preview(args, (struct size) { MAX_DOTS, MAX_DOTS }, &canvas.size)) {
		canvas.display = display_choose(GRAPHIC_DISPLAY, args->option[OPT_DISPLAY]);
		canvas.size = framebuffer_size(canvas.display);
	}
	canvas.bottom = canvas.size.height;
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

/* Pictures have the sense that they would have if no console had ever changed invert. */
static void follow_invert(struct canvas *canvas)
{
	const struct display *display = canvas->display;
	int invert = invert_now(display);

	if (invert == canvas->invert)
		return;

	canvas->invert = invert;
	canvas->negates = invert != invert_at_boot(display) &&
			  (invert_is_consoles(display) || console_is_on(display));
}

static bool row_is_drawn(const struct canvas *canvas, const struct image *image, unsigned int y)
{
	return canvas->drawn.grey && !canvas->is_shared &&
	       !memcmp(image_at(&canvas->drawn, 0, y), image_at(image, 0, y), image->width);
}

static void draw_changes(struct canvas *canvas, const struct image *image)
{
	struct image next = image_copy(image);
	unsigned int top = canvas->top, bottom = canvas->bottom;

	follow_invert(canvas);
	if (canvas->negates)
		image_negate(&next);

	while (top < bottom && row_is_drawn(canvas, &next, top))
		top++;
	while (top < bottom && row_is_drawn(canvas, &next, bottom - 1))
		bottom--;
	if (top < bottom)
		framebuffer_draw(canvas->display, canvas->fd, &next, top, bottom);

	free(canvas->drawn.grey);
	canvas->drawn = next;
}

/* A file is replaced by each picture, but a pipe can take only the last. */
static bool is_stream(const char *path)
{
	struct stat status;

	return !strcmp(path, "-") || (!stat(path, &status) && !S_ISREG(status.st_mode));
}

void canvas_draw(struct canvas *canvas, const struct image *image)
{
	if (!canvas->display) {
		free(canvas->drawn.grey);
		canvas->drawn = image_copy(image);
		if (!is_stream(canvas->path))
			image_write(image, canvas->path, file_type_of(canvas->path, PBM_FILE));
	} else if (canvas->drawn.grey) {
		draw_changes(canvas, image);
	} else {
		framebuffer_require_visible(canvas->display);
		make_room(canvas->display);
		canvas->fd = framebuffer_open(canvas->display);
		draw_changes(canvas, image);
		framebuffer_unblank(canvas->display, canvas->fd);
	}
}

void canvas_finish(const struct canvas *canvas)
{
	if (canvas->display)
		display_confirm(canvas->display);
	else if (is_stream(canvas->path))
		image_write(&canvas->drawn, canvas->path, file_type_of(canvas->path, PBM_FILE));
}

void canvas_show(struct canvas *canvas, const struct image *image)
{
	canvas_draw(canvas, image);
	canvas_finish(canvas);
}

// SPDX-License-Identifier: GPL-2.0
/* parlcd show */
#include <poll.h>
#include <string.h>

#include "base/clock.h"
#include "base/fail.h"
#include "commands/canvas.h"
#include "commands/commands.h"
#include "pictures/read.h"
#include "pictures/render.h"
#include "pictures/write.h"

/* Browsers slow down frames that are this short, and so files are made to expect it. */
#define HASTY_MS	10
#define UNHURRIED_MS	100

static struct style choose_style(const struct arguments *args)
{
	const char *ground = args->option[OPT_BACKGROUND];

	if (ground && strcasecmp(ground, "black") && strcasecmp(ground, "white"))
		fail(EXIT_USAGE, "--background is %s; allowed: black, white", ground);
	if (args->option[OPT_FILL] && args->option[OPT_NO_SCALE])
		fail(EXIT_USAGE, "--fill and --no-scale do not go together");
	if (args->option[OPT_ANIMATE] && file_type_of(args->option[OPT_OUTPUT] ?: "", PBM_FILE))
		fail(EXIT_USAGE, "--animate writes a PBM for each frame, and no PNG");

	return (struct style) {
		.scaling = args->option[OPT_FILL] ? FILL :
			   args->option[OPT_NO_SCALE] ? DOT_FOR_DOT : FIT,
		.ground = !ground ? ANY_GROUND : strcasecmp(ground, "black") ? WHITE : BLACK,
		.dither = !args->option[OPT_NO_DITHER],
		.invert = args->option[OPT_INVERT],
	};
}

static struct picture prepare(const struct arguments *args, const struct style *style,
			      struct size size)
{
	struct picture picture = picture_read(args->words[0], (struct reading) {
		.size = style->scaling == DOT_FOR_DOT ? (struct size) {} : size,
		.all_frames = args->option[OPT_ANIMATE],
	});

	picture_render(&picture, size, style);
	return picture;
}

/* Returns when the next frame is due. Time that was lost is not made up for by hurrying. */
static long long wait_out(const struct frame *frame, long long began)
{
	long long end = began + (frame->ms <= HASTY_MS ? UNHURRIED_MS : frame->ms), now = now_ms();

	if (end < now)
		return now;
	poll(NULL, 0, end - now);
	return end;
}

static void play(struct canvas *canvas, const struct picture *picture)
{
	unsigned long long frames = (unsigned long long)picture->plays * picture->count;
	long long due = now_ms();

	canvas_show(canvas, &picture->frames->image);
	for (unsigned long long i = 1; picture->count > 1 && i != frames; i++) {
		due = wait_out(&picture->frames[(i - 1) % picture->count], due);
		canvas_draw(canvas, &picture->frames[i % picture->count].image);
	}
}

static void write_frames(const struct picture *picture, const char *path)
{
	FILE *file = output_open(path);

	for (unsigned int i = 0; i < picture->count; i++)
		image_put_pbm(&picture->frames[i].image, file);
	output_close(file, path);
}

const struct display *check_show(const struct arguments *args)
{
	struct style style = choose_style(args);
	struct canvas canvas = canvas_choose(args);

	prepare(args, &style, canvas.size);
	return canvas.display;
}

int run_show(const struct arguments *args)
{
	struct style style = choose_style(args);
	struct canvas canvas = canvas_choose(args);
	struct picture picture = prepare(args, &style, canvas.size);

	if (!canvas.display && picture.count > 1)
		write_frames(&picture, canvas.path);
	else
		play(&canvas, &picture);
	return 0;
}

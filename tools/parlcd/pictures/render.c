// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/fail.h"
#include "pictures/render.h"

/* Two tones that change more often than this in a dot are a printer's greys, not a drawing. */
#define HALFTONE_CHANGES	0.75
/* A QR code has a border of four squares. One is enough, with the display's blank rim beyond. */
#define SPARE_BORDER		3
/* A camera finds squares of a single dot hard to read. */
#define READABLE_SCALE		2

/* For the picture without @border pixels on each side. */
static double scale_for(const struct picture *picture, struct size size, bool fill,
			unsigned int border)
{
	struct size own = image_upright_size(&picture->frames->image);
	double wide = size.width / (own.width - 2.0 * border);
	double tall = size.height / (own.height - 2.0 * border);

	return fill ? fmax(wide, tall) : fmin(wide, tall);
}

/* Art of two tones stays sharp only if each of its squares gets the same whole number of dots. */
static double whole_scale(struct picture *picture, struct size size)
{
	double scale = scale_for(picture, size, false, 0), tight;
	unsigned int border;

	if (scale >= 1)
		return floor(scale);

	squares_reduce(picture);
	scale = scale_for(picture, size, false, 0);
	if (scale >= READABLE_SCALE)
		return floor(scale);

	border = squares_border(picture);
	tight = scale_for(picture, size, false, border ? MIN(border - 1, SPARE_BORDER) : 0);
	return tight < 1 ? scale : fmin(floor(tight), READABLE_SCALE);
}

void picture_render(struct picture *picture, struct size size, const struct style *style)
{
	unsigned char ground = style->ground == ANY_GROUND ? ground_choose(picture) : style->ground;
	bool has_two_tones, is_drawing;
	unsigned char ink;
	double scale = 1;

	if ((uint64_t)picture->count * size.width * size.height > MAX_PIXELS)
		fail(EXIT_BAD_INPUT, "%s is too long; allowed: %llu frames on %ux%u dots",
		     picture->name, MAX_PIXELS / size.width / size.height, size.width, size.height);

	ground_put_behind(picture, ground);
	has_two_tones = tones_separate(picture);
	if (style->scaling == FIT && has_two_tones)
		scale = whole_scale(picture, size);
	else if (style->scaling != DOT_FOR_DOT)
		scale = scale_for(picture, size, style->scaling == FILL, 0);

	is_drawing = has_two_tones &&
		     (scale >= 1 || tones_detail(picture) < HALFTONE_CHANGES * scale);
	ink = is_drawing ? tones_ink(picture) : BLACK;

	for (struct frame *at = picture->frames; at < picture->frames + picture->count; at++) {
		struct image dots = image_place(&at->image, size, scale, ground);

		if (is_drawing)
			image_threshold_lines(&dots, ink);
		else if (style->dither)
			image_dither(&dots);
		else
			image_threshold(&dots);
		if (style->invert)
			image_negate(&dots);

		free(at->image.grey);
		at->image = dots;
	}
}

// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <sys/param.h>

#include "base/memory.h"
#include "pictures/image.h"

#define MID_GREY	128
/* JPEG noise and off-white paper should not sprinkle dots over a plain background. */
#define SOLID_MARGIN	6
/* Less ink than this in a dot is a speck, not a line. */
#define FAINTEST_LINE	4

void image_threshold(struct image *image)
{
	for (size_t i = 0; i < image_pixels(image); i++)
		image->grey[i] = image->grey[i] < MID_GREY ? BLACK : WHITE;
}

static int ink_at(const struct image *image, unsigned int x, unsigned int y, unsigned char ink)
{
	if (x >= image->width || y >= image->height)
		return 0;
	return WHITE - abs(*image_at(image, x, y) - ink);
}

/* Whether the dot has the most ink across a line, and touches no dot that shows anyway. */
static bool is_on_line(const struct image *image, unsigned int x, unsigned int y, unsigned char ink)
{
	int left = ink_at(image, x - 1, y, ink), right = ink_at(image, x + 1, y, ink);
	int above = ink_at(image, x, y - 1, ink), below = ink_at(image, x, y + 1, ink);
	int here = ink_at(image, x, y, ink);

	if (here < FAINTEST_LINE || MAX(MAX(left, right), MAX(above, below)) >= MID_GREY)
		return false;
	if (left + right < above + below)
		return here > left && here >= right;
	return here > above && here >= below;
}

void image_threshold_lines(struct image *image, unsigned char ink)
{
	struct image greys = image_copy(image);

	image_threshold(image);
	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			if (is_on_line(&greys, x, y, ink))
				*image_at(image, x, y) = ink;
	free(greys.grey);
}

/* Floyd and Steinberg's error diffusion. Every other row goes backwards, against streaks. */
void image_dither(struct image *image)
{
	/* A spare column at each side, and a spare row below. */
	size_t stride = image->width + 2;
	float *errors = allocate(stride * (image->height + 1), sizeof(*errors));

	for (unsigned int y = 0; y < image->height; y++) {
		int ahead = y % 2 ? -1 : 1;

		for (unsigned int i = 0; i < image->width; i++) {
			unsigned int x = y % 2 ? image->width - 1 - i : i;
			float *here = errors + y * stride + x + 1, *below = here + stride;
			unsigned char *grey = image_at(image, x, y);
			bool solid = *grey <= SOLID_MARGIN || *grey >= WHITE - SOLID_MARGIN;
			float wanted = *grey + (solid ? 0 : *here), error;

			*grey = wanted < MID_GREY ? BLACK : WHITE;
			error = solid ? 0 : (wanted - *grey) / 16;
			here[ahead] += 7 * error;
			below[-ahead] += 3 * error;
			below[0] += 5 * error;
			below[ahead] += error;
		}
	}
	free(errors);
}

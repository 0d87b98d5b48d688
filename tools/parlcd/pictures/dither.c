// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "base/memory.h"
#include "pictures/image.h"

#define MID_GREY	128
/* JPEG noise and off-white paper should not sprinkle dots over a plain background. */
#define SOLID_MARGIN	6

void image_threshold(struct image *image)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->grey[i] = image->grey[i] < MID_GREY ? BLACK : WHITE;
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

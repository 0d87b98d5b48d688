// SPDX-License-Identifier: GPL-2.0
/* What lies behind the transparent parts of a picture. */
#include <stdlib.h>

#include "pictures/render.h"

/* Positive if the pixel stands out more on black than on white. */
static int preference(const struct frame *frame, size_t at)
{
	return (2 * frame->image.grey[at] - WHITE) * (WHITE - frame->clearness[at]);
}

/*
 * Only what touches the ground can be lost in it: white inside a dark outline shows on any
 * ground. So a run of light or of dark pixels counts only if the ground lies at one of its ends.
 */
static long long row_preference(const struct frame *frame, size_t first)
{
	size_t end = first + frame->image.width;
	long long sum = 0, run = 0;
	bool touches = true;

	for (size_t at = first; at < end; at++) {
		int own = preference(frame, at);

		if (frame->clearness[at]) {
			sum += run + own;
			run = 0;
			touches = true;
		} else if (run && (run > 0) != (own > 0)) {
			sum += touches ? run : 0;
			run = own;
			touches = false;
		} else {
			run += own;
		}
	}
	return sum + run;
}

unsigned char ground_choose(const struct picture *picture)
{
	long long sum = 0;

	for (unsigned int i = 0; picture->has_transparency && i < picture->count; i++) {
		const struct frame *frame = &picture->frames[i];

		for (size_t y = 0; y < frame->image.height; y++)
			sum += row_preference(frame, y * frame->image.width);
	}
	return sum > 0 ? BLACK : WHITE;
}

void ground_put_behind(struct picture *picture, unsigned char ground)
{
	for (struct frame *at = picture->frames; at < picture->frames + picture->count; at++) {
		for (size_t i = 0; picture->has_transparency && i < image_pixels(&at->image); i++)
			at->image.grey[i] = (at->image.grey[i] * (WHITE - at->clearness[i]) +
					     ground * at->clearness[i] + WHITE / 2) / WHITE;
		free(at->clearness);
		at->clearness = NULL;
	}
}

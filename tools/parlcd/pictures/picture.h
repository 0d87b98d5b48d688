/* SPDX-License-Identifier: GPL-2.0 */
/* What a picture file holds: one frame, or the frames of an animation, all of one size. */
#ifndef PARLCD_PICTURE_H
#define PARLCD_PICTURE_H

#include <stdint.h>

#include "pictures/image.h"

/* A decoder may hold a few bytes for each, and a Pi may have 512 MB. */
#define MAX_PIXELS	(8192ULL * 8192)

struct frame {
	struct image image;
	unsigned char *clearness;	/* for each pixel: 0 is opaque, and WHITE transparent */
	unsigned int ms;
};

struct picture {
	const char *name;		/* for messages */
	struct frame *frames;
	unsigned int count;
	unsigned int plays;		/* 0 is for ever */
	bool is_lossy;
	bool has_transparency;

	uint32_t first_colour;		/* of the first pixel that shows; 0 until then */
	unsigned char first_grey;
};

struct colour {
	unsigned char red, green, blue, alpha;
};

/* These two exit if a frame, or all frames together, would have too many pixels. */
void picture_check_size(const struct picture *picture, unsigned long long width,
			unsigned long long height);
/* Returns the new frame, which is black. */
struct frame *picture_add_frame(struct picture *picture, unsigned int width, unsigned int height);
/* Sets @count pixels of the last frame, from @x,@y to the right. */
void picture_put(struct picture *picture, unsigned int x, unsigned int y,
		 const struct colour *colours, unsigned int count);

#endif

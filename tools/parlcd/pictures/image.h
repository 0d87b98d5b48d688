/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures: scaling and dithering. */
#ifndef PARLCD_IMAGE_H
#define PARLCD_IMAGE_H

#include <stdbool.h>
#include <stdio.h>

#include "base/size.h"

#define BLACK		0
#define WHITE		255

struct image {
	unsigned int width, height;
	unsigned char *grey;
	unsigned int orientation;	/* EXIF's 1 to 8; anything else is upright */
};

struct image image_new(unsigned int width, unsigned int height, unsigned char grey);
struct image image_copy(const struct image *image);
void image_negate(struct image *image);

static inline unsigned char *image_at(const struct image *image, unsigned int x, unsigned int y)
{
	return image->grey + (size_t)y * image->width + x;
}

/* ITU-R BT.601, as in the driver. */
static inline unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

static inline size_t image_pixels(const struct image *image)
{
	return (size_t)image->width * image->height;
}

struct size image_upright_size(const struct image *image);
/* Upright, scaled, and centred on @ground. What does not fit is cut off. */
struct image image_place(const struct image *source, struct size size, double scale,
			 unsigned char ground);

/* These leave only BLACK and WHITE. */
void image_dither(struct image *image);
void image_threshold(struct image *image);
/* As the last, but keeps the lines of @ink that shrinking has made thinner than half a dot. */
void image_threshold_lines(struct image *image, unsigned char ink);

#endif

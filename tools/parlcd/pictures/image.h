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

/* Upright and centred on white. With @fill it is cropped, not shrunk to fit. */
struct image image_fit(const struct image *source, struct size size, bool fill);
/* Leaves only BLACK and WHITE. */
void image_dither(struct image *image);
void image_threshold(struct image *image);
void image_write_pbm(const struct image *image, const char *path);

#endif

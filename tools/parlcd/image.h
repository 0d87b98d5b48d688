/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures: reading, scaling and dithering. */
#ifndef PARLCD_IMAGE_H
#define PARLCD_IMAGE_H

#include <stdio.h>

#include "command.h"

#define BLACK		0
#define WHITE		255
/* A decoder may hold a few bytes for each, and a Pi may have 512 MB. */
#define MAX_PIXELS	(8192ULL * 8192)

struct image {
	unsigned int width, height;
	unsigned char *grey;
	unsigned int orientation;	/* EXIF's 1 to 8; anything else is upright */
};

struct image image_new(unsigned int width, unsigned int height, unsigned char grey);

static inline unsigned char *image_at(const struct image *image, unsigned int x, unsigned int y)
{
	return image->grey + (size_t)y * image->width + x;
}

/* ITU-R BT.601, as in the driver. */
static inline unsigned int luma(unsigned int red, unsigned int green, unsigned int blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

/* The path "-" is standard input. @wanted lets a decoder drop detail. Exits on failure. */
struct image image_read(const char *path, struct size wanted);
/* Upright and centred on white. With @fill it is cropped, not shrunk to fit. */
struct image image_fit(const struct image *source, struct size size, bool fill);
/* Leaves only BLACK and WHITE. */
void image_dither(struct image *image);
void image_threshold(struct image *image);
void image_write_pbm(const struct image *image, const char *path);

/* For the decoders. @name is for messages. */
struct image read_png(FILE *file, const char *name);
struct image read_jpeg(FILE *file, const char *name, struct size wanted);
struct image read_pnm(FILE *file, const char *name);
void refuse_if_huge(const char *name, unsigned long long width, unsigned long long height);
/* @tiff is an EXIF block, from its byte order mark on. */
unsigned int exif_orientation(const unsigned char *tiff, size_t size);

#endif

// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "pictures/image.h"

struct image image_new(unsigned int width, unsigned int height, unsigned char grey)
{
	struct image image = { .width = width, .height = height, .grey = allocate(width, height) };

	/* Untouched memory costs nothing, should a large file turn out to be broken. */
	if (grey)
		memset(image.grey, grey, (size_t)width * height);
	return image;
}

struct image image_copy(const struct image *image)
{
	struct image copy = image_new(image->width, image->height, BLACK);

	memcpy(copy.grey, image->grey, image_pixels(image));
	return copy;
}

void image_negate(struct image *image)
{
	for (size_t i = 0; i < image_pixels(image); i++)
		image->grey[i] = WHITE - image->grey[i];
}

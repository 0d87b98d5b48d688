// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/fail.h"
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

	memcpy(copy.grey, image->grey, (size_t)image->width * image->height);
	return copy;
}

void image_negate(struct image *image)
{
	for (size_t i = 0; i < (size_t)image->width * image->height; i++)
		image->grey[i] = WHITE - image->grey[i];
}

void image_write_pbm(const struct image *image, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wbe") : stdout;

	if (!file)
		fail_errno("cannot write %s", path);

	fprintf(file, "P4\n%u %u\n", image->width, image->height);
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x += 8) {
			unsigned int byte = 0;

			for (unsigned int bit = 0; bit < 8 && x + bit < image->width; bit++)
				byte |= *image_at(image, x + bit, y) == BLACK ? 0x80 >> bit : 0;
			putc(byte, file);
		}
	}

	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		fail_errno("cannot write %s", path);
}

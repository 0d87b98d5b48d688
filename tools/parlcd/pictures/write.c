// SPDX-License-Identifier: GPL-2.0
#include <png.h>
#include <string.h>

#include "base/fail.h"
#include "pictures/write.h"

enum file_type file_type_of(const char *path, enum file_type otherwise)
{
	const char *end = strrchr(path, '.') ?: "";

	if (!strcasecmp(end, ".png"))
		return PNG_FILE;
	return !strcasecmp(end, ".pbm") ? PBM_FILE : otherwise;
}

FILE *output_open(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "wbe") : stdout;

	if (!file)
		fail_errno("cannot write %s", path);
	return file;
}

void output_close(FILE *file, const char *path)
{
	if (fflush(file) || ferror(file) || (file != stdout && fclose(file)))
		fail_errno("cannot write %s", path);
}

void image_put_pbm(const struct image *image, FILE *file)
{
	fprintf(file, "P4\n%u %u\n", image->width, image->height);
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x += 8) {
			unsigned int byte = 0;

			for (unsigned int bit = 0; bit < 8 && x + bit < image->width; bit++)
				byte |= *image_at(image, x + bit, y) == BLACK ? 0x80 >> bit : 0;
			putc(byte, file);
		}
	}
}

static void put_png(const struct image *image, FILE *file)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	/* Closing the file reports a failed write, with its cause. */
	if (!png_image_write_to_stdio(&png, file, false, image->grey, 0, NULL) && !ferror(file))
		fail(EXIT_SYSTEM, "cannot make a PNG: %s", png.message);
}

void image_write(const struct image *image, const char *path, enum file_type type)
{
	FILE *file = output_open(path);

	if (type == PNG_FILE)
		put_png(image, file);
	else
		image_put_pbm(image, file);
	output_close(file, path);
}

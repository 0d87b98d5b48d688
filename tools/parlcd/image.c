// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <libexif/exif-data.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "util.h"

struct image image_new(unsigned int width, unsigned int height, unsigned char grey)
{
	struct image image = { .width = width, .height = height, .grey = allocate(width, height) };

	/* Untouched memory costs nothing, should a large file turn out to be broken. */
	if (grey)
		memset(image.grey, grey, (size_t)width * height);
	return image;
}

void refuse_if_huge(const char *name, unsigned long long width, unsigned long long height)
{
	if (width * height > MAX_PIXELS)
		fail(EXIT_BAD_INPUT, "%s is too large: %llux%llu; allowed: %llu million pixels",
		     name, width, height, MAX_PIXELS / 1000000);
}

unsigned int exif_orientation(const unsigned char *tiff, size_t size)
{
	static const char header[6] = "Exif";
	unsigned char *block = allocate(sizeof(header) + size, 1);
	unsigned int orientation = 0;
	ExifEntry *entry;
	ExifData *data;

	memcpy(block, header, sizeof(header));
	memcpy(block + sizeof(header), tiff, size);
	data = exif_data_new_from_data(block, sizeof(header) + size);
	entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : NULL;
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= sizeof(short))
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(data));

	exif_data_unref(data);
	free(block);
	return orientation;
}

struct image image_read(const char *path, struct size wanted)
{
	bool is_input = !strcmp(path, "-");
	const char *name = is_input ? "standard input" : path;
	FILE *file = is_input ? stdin : fopen(path, "rbe");
	int first = file ? getc(file) : EOF;

	if (!file && errno == EACCES)
		fail_errno("cannot read %s", name);
	if (!file || ferror(file))
		fail(EXIT_BAD_INPUT, "cannot read %s: %s", name, strerror(errno));

	ungetc(first, file);
	switch (first) {
	case 0x89:
		return read_png(file, name);
	case 0xff:
		return read_jpeg(file, name, wanted);
	case 'P':
		return read_pnm(file, name);
	case EOF:
		fail(EXIT_BAD_INPUT, "%s is empty", name);
	default:
		fail(EXIT_BAD_INPUT, "%s is not a PNG, JPEG, PBM, PGM or PPM picture", name);
	}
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

	if (fflush(file) || ferror(file))
		fail_errno("cannot write %s", path);
}

// SPDX-License-Identifier: GPL-2.0
#include <libexif/exif-data.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "pictures/decoding.h"

void refuse_format(const struct source *source)
{
	fail(EXIT_BAD_INPUT, "%s is not a PNG, JPEG, GIF, WebP, BMP, XBM, PBM, PGM or PPM picture",
	     source->picture->name);
}

void refuse_broken(const struct source *source, const char *why)
{
	fail(EXIT_BAD_INPUT, "%s is a broken %s: %s", source->picture->name, source->format, why);
}

void source_read(const struct source *source, void *bytes, size_t size)
{
	if (fread(bytes, 1, size, source->file) != size)
		refuse_broken(source, "it ends early");
}

int source_byte(const struct source *source)
{
	int byte = getc_unlocked(source->file);

	if (byte == EOF)
		refuse_broken(source, "it ends early");
	return byte;
}

unsigned int exif_orientation(const unsigned char *bytes, size_t size)
{
	static const char header[6] = "Exif";
	size_t start = size >= sizeof(header) && !memcmp(bytes, header, sizeof(header)) ?
		       0 : sizeof(header);
	unsigned char *block = allocate(start + size, 1);
	unsigned int orientation = 0;
	ExifEntry *entry;
	ExifData *data;

	memcpy(block, header, sizeof(header));
	memcpy(block + start, bytes, size);
	data = exif_data_new_from_data(block, start + size);
	entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : NULL;
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= sizeof(short))
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(data));

	exif_data_unref(data);
	free(block);
	return orientation;
}

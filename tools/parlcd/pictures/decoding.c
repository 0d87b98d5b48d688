// SPDX-License-Identifier: GPL-2.0
#include <libexif/exif-data.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "pictures/decoding.h"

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

/* SPDX-License-Identifier: GPL-2.0 */
/* The readers of picture files, and what they share. All of these exit on failure. */
#ifndef PARLCD_DECODING_H
#define PARLCD_DECODING_H

#include <stddef.h>

#include "base/fail.h"
#include "pictures/picture.h"
#include "pictures/read.h"

struct source {
	FILE *file;
	const char *format;		/* for messages */
	struct reading wants;
	struct picture *picture;
};

noreturn void refuse_format(const struct source *source);
noreturn void refuse_broken(const struct source *source, const char *why);
void source_read(const struct source *source, void *bytes, size_t size);
int source_byte(const struct source *source);
/* @bytes are an EXIF block, with or without "Exif" before its byte order mark. */
unsigned int exif_orientation(const unsigned char *bytes, size_t size);

void read_bmp(const struct source *source);
void read_gif(const struct source *source);
void read_jpeg(const struct source *source);
void read_png(const struct source *source);
void read_pnm(const struct source *source);
void read_webp(const struct source *source);
void read_xbm(const struct source *source);

#endif

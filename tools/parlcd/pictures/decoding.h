/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of picture files share. @name is for messages. */
#ifndef PARLCD_DECODING_H
#define PARLCD_DECODING_H

#include <stddef.h>

/* A decoder may hold a few bytes for each, and a Pi may have 512 MB. */
#define MAX_PIXELS	(8192ULL * 8192)

void refuse_if_huge(const char *name, unsigned long long width, unsigned long long height);
/* @tiff is an EXIF block, from its byte order mark on. */
unsigned int exif_orientation(const unsigned char *tiff, size_t size);

#endif

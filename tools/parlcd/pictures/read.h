/* SPDX-License-Identifier: GPL-2.0 */
/* Picture files. All of these exit on failure. */
#ifndef PARLCD_READ_H
#define PARLCD_READ_H

#include "pictures/image.h"

/* The path "-" is standard input. @wanted lets a decoder drop detail. */
struct image image_read(const char *path, struct size wanted);

/* One for each format. @name is for messages. */
struct image read_png(FILE *file, const char *name);
struct image read_jpeg(FILE *file, const char *name, struct size wanted);
struct image read_pnm(FILE *file, const char *name);

#endif

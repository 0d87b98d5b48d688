/* SPDX-License-Identifier: GPL-2.0 */
/* Saving pictures of BLACK and WHITE. */
#ifndef PARLCD_WRITE_H
#define PARLCD_WRITE_H

#include "pictures/image.h"

enum file_type { PBM_FILE, PNG_FILE };

/* Goes by the end of the name. */
enum file_type file_type_of(const char *path, enum file_type otherwise);

/* The path "-" is standard output. These exit on failure. */
FILE *output_open(const char *path);
void output_close(FILE *file, const char *path);
void image_put_pbm(const struct image *image, FILE *file);
void image_write(const struct image *image, const char *path, enum file_type type);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Picture files, told apart by what they hold. */
#ifndef PARLCD_READ_H
#define PARLCD_READ_H

#include "pictures/picture.h"

struct reading {
	struct size size;	/* lets a decoder drop detail; 0x0 keeps all */
	bool all_frames;
};

/* The path "-" is standard input. Exits on failure. */
struct picture picture_read(const char *path, struct reading wants);

#endif

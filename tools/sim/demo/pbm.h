/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_DEMO_PBM_H
#define PARLCD_DEMO_PBM_H

#include <stdbool.h>

struct pbm {
	int width;
	int height;
	unsigned char *rows;
};

/* Ends the program if @path is not a binary PBM file. */
void pbm_read(struct pbm *pbm, const char *path);
/* False outside the picture. */
bool pbm_is_dark(const struct pbm *pbm, int x, int y);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The simulator's picture of the glass. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "pbm.h"

static int row_bytes(const struct pbm *pbm)
{
	return (pbm->width + 7) / 8;
}

void pbm_read(struct pbm *pbm, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file)
		err(1, "%s", path);
	if (fscanf(file, "P4 %4d %4d%*c", &pbm->width, &pbm->height) != 2 ||
	    pbm->width < 1 || pbm->height < 1)
		errx(1, "%s is not a binary PBM file", path);

	pbm->rows = calloc(pbm->height, row_bytes(pbm));
	if (!pbm->rows)
		err(1, "%s", path);
	if (fread(pbm->rows, pbm->height * row_bytes(pbm), 1, file) != 1)
		errx(1, "%s is cut short", path);

	fclose(file);
}

bool pbm_is_dark(const struct pbm *pbm, int x, int y)
{
	if (x < 0 || x >= pbm->width || y < 0 || y >= pbm->height)
		return false;

	return pbm->rows[y * row_bytes(pbm) + x / 8] & (0x80 >> x % 8);
}

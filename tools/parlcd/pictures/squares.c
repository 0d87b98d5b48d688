// SPDX-License-Identifier: GPL-2.0
/* Dot art and QR codes are mostly saved enlarged, with a square of pixels for each dot. */
#include <stdlib.h>
#include <sys/param.h>

#include "pictures/render.h"

/* With this many across, the squares at the picture's edges may be cut, as in a screenshot. */
#define MANY_SQUARES	16

struct grid {
	unsigned int side;
	unsigned int x, y;	/* of some corner; 0 until an edge has been seen */
};

static unsigned int common_divisor(unsigned int a, unsigned int b)
{
	return b ? common_divisor(b, a % b) : a;
}

static void note_edge(struct grid *grid, unsigned int *first, unsigned int place)
{
	*first = *first ?: place;
	grid->side = common_divisor(abs((int)place - (int)*first), grid->side);
}

static void find_edges(const struct image *image, struct grid *grid)
{
	for (unsigned int y = 0; y < image->height && grid->side != 1; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			if (x && *image_at(image, x, y) != *image_at(image, x - 1, y))
				note_edge(grid, &grid->x, x);
			if (y && *image_at(image, x, y) != *image_at(image, x, y - 1))
				note_edge(grid, &grid->y, y);
		}
	}
}

static struct grid find_grid(const struct picture *picture)
{
	const struct image *first = &picture->frames->image;
	struct grid grid = {};

	for (unsigned int i = 0; i < picture->count; i++)
		find_edges(&picture->frames[i].image, &grid);

	if (!grid.side || MIN(first->width, first->height) / grid.side < MANY_SQUARES) {
		grid.side = common_divisor(grid.side, common_divisor(grid.x, grid.y));
		grid.side = common_divisor(grid.side, common_divisor(first->width, first->height));
	}
	return grid;
}

void squares_reduce(struct picture *picture)
{
	struct grid grid = find_grid(picture);
	/* What the first squares lack. */
	unsigned int left = (grid.side - grid.x % grid.side) % grid.side;
	unsigned int top = (grid.side - grid.y % grid.side) % grid.side;

	for (unsigned int i = 0; grid.side > 1 && i < picture->count; i++) {
		struct image *large = &picture->frames[i].image;
		struct image small = image_new(howmany(left + large->width, grid.side),
					       howmany(top + large->height, grid.side), BLACK);

		for (unsigned int y = 0; y < small.height; y++)
			for (unsigned int x = 0; x < small.width; x++)
				*image_at(&small, x, y) =
					*image_at(large, x ? x * grid.side - left : 0,
						  y ? y * grid.side - top : 0);

		small.orientation = large->orientation;
		free(large->grey);
		*large = small;
	}
}

unsigned int squares_border(const struct picture *picture)
{
	const struct image *first = &picture->frames->image;
	unsigned int width = first->width, height = first->height, border = MIN(width, height) / 2;

	for (unsigned int i = 0; i < picture->count; i++)
		for (unsigned int y = 0; y < height && border; y++)
			for (unsigned int x = 0; x < width; x++)
				if (*image_at(&picture->frames[i].image, x, y) != *first->grey)
					border = MIN(MIN(border, MIN(x, y)),
						     MIN(width - 1 - x, height - 1 - y));
	return border;
}

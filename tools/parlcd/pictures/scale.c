// SPDX-License-Identifier: GPL-2.0
/* Each dot becomes the mean of the area that it covers, so thin lines fade but never vanish. */
#include <math.h>

#include "pictures/image.h"

/* The picture as it is meant to be seen. */
struct view {
	const unsigned char *origin;
	long across, down;
	unsigned int width, height;
};

static struct view upright(const struct image *image)
{
	unsigned int turn = image->orientation <= 8 ? image->orientation : 1;
	bool from_right = turn == 2 || turn == 3 || turn == 7 || turn == 8;
	bool from_bottom = turn == 3 || turn == 4 || turn == 6 || turn == 7;
	const unsigned char *origin = image_at(image, from_right ? image->width - 1 : 0,
					       from_bottom ? image->height - 1 : 0);
	long next_column = from_right ? -1 : 1;
	long next_row = from_bottom ? -(long)image->width : (long)image->width;

	if (turn >= 5)
		return (struct view) { origin, next_row, next_column, image->height, image->width };
	return (struct view) { origin, next_column, next_row, image->width, image->height };
}

static double overlap(long pixel, double from, double to)
{
	return fmin(to, pixel + 1) - fmax(from, pixel);
}

static unsigned char mean(const struct view *view, double left, double top, double right,
			  double bottom)
{
	double sum = 0, area = 0;

	for (long y = top; y < bottom && y < (long)view->height; y++) {
		double tall = overlap(y, top, bottom);

		for (long x = left; x < right && x < (long)view->width; x++) {
			double weight = tall * overlap(x, left, right);

			sum += weight * view->origin[y * view->down + x * view->across];
			area += weight;
		}
	}
	return lround(sum / area);
}

struct size image_upright_size(const struct image *image)
{
	struct view view = upright(image);

	return (struct size) { view.width, view.height };
}

struct image image_place(const struct image *source, struct size size, double scale,
			 unsigned char ground)
{
	struct image image = image_new(size.width, size.height, ground);
	struct view view = upright(source);
	double width = fmax(1, round(view.width * scale));
	double height = fmax(1, round(view.height * scale));
	double left = floor((size.width - width) / 2), top = floor((size.height - height) / 2);

	for (unsigned int y = fmax(top, 0); y < fmin(top + height, size.height); y++)
		for (unsigned int x = fmax(left, 0); x < fmin(left + width, size.width); x++)
			*image_at(&image, x, y) = mean(&view, (x - left) * view.width / width,
						       (y - top) * view.height / height,
						       (x + 1 - left) * view.width / width,
						       (y + 1 - top) * view.height / height);
	return image;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* Black and white pictures, as wanted and as seen. */
#ifndef PARLCD_PICTURE_H
#define PARLCD_PICTURE_H

#include <stdbool.h>

#define PICTURE_MAX_WIDTH	640
#define PICTURE_MAX_HEIGHT	256

struct picture {
	unsigned int width;
	unsigned int height;
	bool dark[PICTURE_MAX_HEIGHT][PICTURE_MAX_WIDTH];
};

void picture_fill(struct picture *picture, unsigned int width, unsigned int height, bool dark);
/* The next number of a repeatable sequence, which every random picture draws on. */
unsigned int random_below(unsigned int limit);
void random_seed(unsigned int seed);
void picture_random(struct picture *picture, unsigned int width, unsigned int height);
void picture_flip(struct picture *picture, unsigned int x, unsigned int y, unsigned int width,
		  unsigned int height);
/* Moves the picture up, or down if @rows is negative, and brings in random rows. */
void picture_scroll(struct picture *picture, int rows);
/* Turns @from clockwise by a multiple of 90 degrees. */
void picture_turn(struct picture *to, const struct picture *from, unsigned int degrees);

bool picture_equal(const struct picture *a, const struct picture *b);
unsigned int picture_count_dark(const struct picture *picture);
/* Prints the area around the first difference as TAP comments. */
void picture_print_difference(const struct picture *seen, const struct picture *wanted);

#endif

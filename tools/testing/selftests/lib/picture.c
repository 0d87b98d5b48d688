// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "picture.h"

#define PRINTED_WIDTH	48
#define PRINTED_HEIGHT	12

static unsigned int random_state = 1;

void random_seed(unsigned int seed)
{
	random_state = seed;
}

unsigned int random_below(unsigned int limit)
{
	return rand_r(&random_state) % limit;
}

void picture_fill(struct picture *picture, unsigned int width, unsigned int height, bool dark)
{
	errno = 0;
	if (width > PICTURE_MAX_WIDTH || height > PICTURE_MAX_HEIGHT)
		die("a picture of %ux%u is too large", width, height);

	picture->width = width;
	picture->height = height;
	for (unsigned int y = 0; y < height; y++)
		memset(picture->dark[y], dark, width);
}

static void random_row(struct picture *picture, unsigned int y)
{
	unsigned int bits = 0;

	for (unsigned int x = 0; x < picture->width; x++) {
		bits = x % 16 ? bits >> 1 : random_below(1 << 16);
		picture->dark[y][x] = bits & 1;
	}
}

void picture_random(struct picture *picture, unsigned int width, unsigned int height)
{
	picture_fill(picture, width, height, false);
	for (unsigned int y = 0; y < height; y++)
		random_row(picture, y);
}

void picture_flip(struct picture *picture, unsigned int x, unsigned int y, unsigned int width,
		  unsigned int height)
{
	for (unsigned int row = y; row < y + height; row++)
		for (unsigned int column = x; column < x + width; column++)
			picture->dark[row][column] ^= 1;
}

void picture_scroll(struct picture *picture, int rows)
{
	unsigned int fresh = abs(rows);
	unsigned int kept = picture->height - fresh;

	memmove(picture->dark[rows > 0 ? 0 : fresh], picture->dark[rows > 0 ? fresh : 0],
		kept * sizeof(picture->dark[0]));
	for (unsigned int y = 0; y < fresh; y++)
		random_row(picture, rows > 0 ? kept + y : y);
}

void picture_turn(struct picture *to, const struct picture *from, unsigned int degrees)
{
	unsigned int right = from->width - 1, bottom = from->height - 1;

	if (degrees % 180)
		picture_fill(to, from->height, from->width, false);
	else
		picture_fill(to, from->width, from->height, false);

	for (unsigned int y = 0; y <= bottom; y++) {
		for (unsigned int x = 0; x <= right; x++) {
			bool dark = from->dark[y][x];

			if (degrees == 90)
				to->dark[x][bottom - y] = dark;
			else if (degrees == 180)
				to->dark[bottom - y][right - x] = dark;
			else if (degrees == 270)
				to->dark[right - x][y] = dark;
			else
				to->dark[y][x] = dark;
		}
	}
}

static unsigned int first_different_row(const struct picture *a, const struct picture *b)
{
	unsigned int y = 0;

	while (y < a->height && !memcmp(a->dark[y], b->dark[y], a->width))
		y++;

	return y;
}

bool picture_equal(const struct picture *a, const struct picture *b)
{
	return a->width == b->width && a->height == b->height &&
	       first_different_row(a, b) == a->height;
}

unsigned int picture_count_dark(const struct picture *picture)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			count += picture->dark[y][x];

	return count;
}

static void print_row(const struct picture *picture, unsigned int left, unsigned int y)
{
	for (unsigned int x = left; x < left + PRINTED_WIDTH && x < picture->width; x++)
		putchar(picture->dark[y][x] ? '#' : '.');
}

void picture_print_difference(const struct picture *seen, const struct picture *wanted)
{
	unsigned int top, left = 0;

	if (seen->width != wanted->width || seen->height != wanted->height) {
		printf("# the glass is %ux%u, not %ux%u\n", seen->width, seen->height,
		       wanted->width, wanted->height);
		return;
	}

	top = first_different_row(seen, wanted);
	if (top == seen->height)
		return;
	while (seen->dark[top][left] == wanted->dark[top][left])
		left++;

	printf("# the glass, and what was wanted, from x=%u y=%u:\n", left, top);
	for (unsigned int y = top; y < top + PRINTED_HEIGHT && y < seen->height; y++) {
		printf("# ");
		print_row(seen, left, y);
		printf("  ");
		print_row(wanted, left, y);
		putchar('\n');
	}
	fflush(stdout);
}

// SPDX-License-Identifier: GPL-2.0
/* Pictures of two tones, such as drawings, dot art and QR codes. */
#include <math.h>

#include "pictures/render.h"

/* Lossy packing smears each tone. These shares of their distance tell that from shading. */
#define MAX_SMEAR	(1.0 / 10)
#define MIDDLE		(1.0 / 2)
#define MAX_IN_MIDDLE	0.02		/* of the rarer tone's pixels */
#define MIN_DISTANCE	32

struct tone {
	double pixels, mean, smear;
};

static void count_greys(const struct picture *picture, size_t *counts)
{
	for (const struct frame *at = picture->frames; at < picture->frames + picture->count; at++)
		for (size_t i = 0, pixels = image_pixels(&at->image); i < pixels; i++)
			counts[at->image.grey[i]]++;
}

static struct tone measure(const size_t *counts, int first, int last)
{
	struct tone tone = {};

	for (int grey = first; grey <= last; grey++)
		tone.pixels += counts[grey];
	for (int grey = first; grey <= last && tone.pixels; grey++)
		tone.mean += grey * (counts[grey] / tone.pixels);
	for (int grey = first; grey <= last && tone.pixels; grey++)
		tone.smear += fabs(grey - tone.mean) * (counts[grey] / tone.pixels);
	return tone;
}

static bool are_smeared_tones(const size_t *counts, int cut)
{
	struct tone dark = measure(counts, BLACK, cut), light = measure(counts, cut + 1, WHITE);
	double distance = light.mean - dark.mean, edge = distance * (1 - MIDDLE) / 2;

	return distance >= MIN_DISTANCE && fmax(dark.smear, light.smear) <= MAX_SMEAR * distance &&
	       measure(counts, ceil(dark.mean + edge), light.mean - edge).pixels <=
	       MAX_IN_MIDDLE * fmin(dark.pixels, light.pixels);
}

bool tones_separate(struct picture *picture)
{
	int darkest = WHITE, lightest = BLACK, greys = 0, cut;
	size_t counts[WHITE + 1] = {};

	count_greys(picture, counts);
	for (int grey = BLACK; grey <= WHITE; grey++) {
		if (counts[grey]) {
			darkest = greys++ ? darkest : grey;
			lightest = grey;
		}
	}

	cut = (darkest + lightest) / 2;
	if (greys == 1)
		return darkest == BLACK || darkest == WHITE;
	if (greys > 2 && !(picture->is_lossy && are_smeared_tones(counts, cut)))
		return false;

	for (const struct frame *at = picture->frames; at < picture->frames + picture->count; at++)
		for (size_t i = 0, pixels = image_pixels(&at->image); i < pixels; i++)
			at->image.grey[i] = at->image.grey[i] <= cut ? BLACK : WHITE;
	return true;
}

unsigned char tones_ink(const struct picture *picture)
{
	size_t counts[WHITE + 1] = {};

	count_greys(picture, counts);
	return counts[WHITE] < counts[BLACK] ? WHITE : BLACK;
}

double tones_detail(const struct picture *picture)
{
	const struct image *first = &picture->frames->image;
	size_t across = 0, down = 0, pixels = image_pixels(first);

	for (unsigned int frame = 0; frame < picture->count; frame++) {
		const unsigned char *grey = picture->frames[frame].image.grey;

		for (size_t i = 1; i < pixels; i++) {
			across += grey[i] != grey[i - 1];
			down += i >= first->width && grey[i] != grey[i - first->width];
		}
	}
	return fmax(across, down) / pixels / picture->count;
}

// SPDX-License-Identifier: GPL-2.0
/* Netpbm's PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6). */
#include <ctype.h>

#include "pictures/decoding.h"

#define MAX_SIDE	100000000
#define MAX_SAMPLE	65535

struct pnm {
	const struct source *source;
	bool is_raw;
	unsigned int max;
};

static void skip_comment(const struct pnm *pnm)
{
	int byte = 0;

	while (byte != '\n' && byte != '\r')
		byte = source_byte(pnm->source);
}

static unsigned int first_digit(const struct pnm *pnm)
{
	for (;;) {
		int byte = source_byte(pnm->source);

		if (isdigit(byte))
			return byte - '0';
		if (byte == '#')
			skip_comment(pnm);
		else if (!isspace(byte))
			refuse_broken(pnm->source, "a number is missing");
	}
}

/* Also takes the one character that ends the number. */
static unsigned int next_number(const struct pnm *pnm, unsigned int max)
{
	unsigned int number = first_digit(pnm);
	int byte = 0;

	while (number <= max && isdigit(byte = getc_unlocked(pnm->source->file)))
		number = 10 * number + byte - '0';

	if (number > max)
		refuse_broken(pnm->source, "a number is too large");
	if (byte == '#')
		skip_comment(pnm);
	return number;
}

static unsigned int next_sample(const struct pnm *pnm)
{
	unsigned int sample = pnm->is_raw ? (unsigned int)source_byte(pnm->source) :
					    next_number(pnm, pnm->max);

	if (pnm->is_raw && pnm->max > 0xff)
		sample = sample << 8 | source_byte(pnm->source);
	if (sample > pnm->max)
		refuse_broken(pnm->source, "a number is too large");
	return (sample * WHITE + pnm->max / 2) / pnm->max;
}

static void read_bit_row(const struct pnm *pnm, unsigned char *row, unsigned int width)
{
	unsigned int byte = 0, bit;

	for (unsigned int x = 0; x < width; x++) {
		if (pnm->is_raw && x % 8 == 0)
			byte = source_byte(pnm->source);

		bit = pnm->is_raw ? byte >> (7 - x % 8) & 1 : first_digit(pnm);
		if (bit > 1)
			refuse_broken(pnm->source, "a number is too large");
		row[x] = bit ? BLACK : WHITE;
	}
}

static struct colour next_pixel(const struct pnm *pnm, bool has_colour)
{
	struct colour colour = { .red = next_sample(pnm), .alpha = WHITE };

	colour.green = has_colour ? next_sample(pnm) : colour.red;
	colour.blue = has_colour ? next_sample(pnm) : colour.red;
	return colour;
}

void read_pnm(const struct source *source)
{
	struct pnm pnm = { .source = source, .max = 1 };
	unsigned int width, height;
	struct image *image;
	bool has_bits;
	int kind;

	source_byte(source);
	kind = source_byte(source) - '0';
	if (kind < 1 || kind > 6)
		refuse_format(source);

	pnm.is_raw = kind > 3;
	has_bits = kind % 3 == 1;
	width = next_number(&pnm, MAX_SIDE);
	height = next_number(&pnm, MAX_SIDE);
	if (!has_bits)
		pnm.max = next_number(&pnm, MAX_SAMPLE);
	if (!width || !height || !pnm.max)
		refuse_broken(source, "its header has a 0");

	image = &picture_add_frame(source->picture, width, height)->image;
	for (unsigned int y = 0; y < height; y++) {
		if (has_bits)
			read_bit_row(&pnm, image_at(image, 0, y), width);
		for (unsigned int x = 0; !has_bits && x < width; x++) {
			struct colour colour = next_pixel(&pnm, kind % 3 == 0);

			picture_put(source->picture, x, y, &colour, 1);
		}
	}
}

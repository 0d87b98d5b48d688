// SPDX-License-Identifier: GPL-2.0
/* Netpbm's PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6). */
#include <ctype.h>

#include "base/fail.h"
#include "pictures/decoding.h"
#include "pictures/read.h"

#define MAX_SIDE	100000000
#define MAX_SAMPLE	65535

struct pnm {
	FILE *file;
	const char *name;
	bool is_raw;
	unsigned int max;
};

static noreturn void refuse(const struct pnm *pnm, const char *why)
{
	fail(EXIT_BAD_INPUT, "%s is a broken PBM, PGM or PPM: %s", pnm->name, why);
}

static int next_byte(const struct pnm *pnm)
{
	int byte = getc_unlocked(pnm->file);

	if (byte == EOF)
		refuse(pnm, "it ends early");
	return byte;
}

static void skip_comment(const struct pnm *pnm)
{
	int byte = 0;

	while (byte != '\n' && byte != '\r')
		byte = next_byte(pnm);
}

static unsigned int first_digit(const struct pnm *pnm)
{
	for (;;) {
		int byte = next_byte(pnm);

		if (isdigit(byte))
			return byte - '0';
		if (byte == '#')
			skip_comment(pnm);
		else if (!isspace(byte))
			refuse(pnm, "a number is missing");
	}
}

/* Also takes the one character that ends the number. */
static unsigned int next_number(const struct pnm *pnm, unsigned int max)
{
	unsigned int number = first_digit(pnm);
	int byte = 0;

	while (number <= max && isdigit(byte = getc_unlocked(pnm->file)))
		number = 10 * number + byte - '0';

	if (number > max)
		refuse(pnm, "a number is too large");
	if (byte == '#')
		skip_comment(pnm);
	return number;
}

static unsigned int next_sample(const struct pnm *pnm)
{
	unsigned int sample = pnm->is_raw ? (unsigned int)next_byte(pnm) :
					    next_number(pnm, pnm->max);

	if (pnm->is_raw && pnm->max > 0xff)
		sample = sample << 8 | next_byte(pnm);
	if (sample > pnm->max)
		refuse(pnm, "a number is too large");
	return (sample * WHITE + pnm->max / 2) / pnm->max;
}

static void read_bit_row(const struct pnm *pnm, unsigned char *row, unsigned int width)
{
	unsigned int byte = 0, bit;

	for (unsigned int x = 0; x < width; x++) {
		if (pnm->is_raw && x % 8 == 0)
			byte = next_byte(pnm);

		bit = pnm->is_raw ? byte >> (7 - x % 8) & 1 : first_digit(pnm);
		if (bit > 1)
			refuse(pnm, "a number is too large");
		row[x] = bit ? BLACK : WHITE;
	}
}

static void read_sample_row(const struct pnm *pnm, unsigned char *row, unsigned int width,
			    bool has_colour)
{
	for (unsigned int x = 0; x < width; x++) {
		row[x] = next_sample(pnm);
		if (has_colour) {
			unsigned int green = next_sample(pnm);

			row[x] = luma(row[x], green, next_sample(pnm));
		}
	}
}

struct image read_pnm(FILE *file, const char *name)
{
	struct pnm pnm = { .file = file, .name = name, .max = 1 };
	unsigned int width, height;
	struct image image;
	bool has_bits;
	int kind;

	next_byte(&pnm);
	kind = next_byte(&pnm) - '0';
	if (kind < 1 || kind > 6)
		fail(EXIT_BAD_INPUT, "%s is not a PNG, JPEG, PBM, PGM or PPM picture", name);

	pnm.is_raw = kind > 3;
	has_bits = kind % 3 == 1;
	width = next_number(&pnm, MAX_SIDE);
	height = next_number(&pnm, MAX_SIDE);
	if (!has_bits)
		pnm.max = next_number(&pnm, MAX_SAMPLE);
	if (!width || !height || !pnm.max)
		refuse(&pnm, "its header has a 0");
	refuse_if_huge(name, width, height);

	image = image_new(width, height, BLACK);
	for (unsigned int y = 0; y < height; y++) {
		if (has_bits)
			read_bit_row(&pnm, image_at(&image, 0, y), width);
		else
			read_sample_row(&pnm, image_at(&image, 0, y), width, kind % 3 == 0);
	}
	return image;
}

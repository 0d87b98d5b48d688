// SPDX-License-Identifier: GPL-2.0
/* The bitmaps of Windows and OS/2. Debian 12 has no small library that reads them all. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "pictures/decoding.h"

#define FILE_HEADER	14
#define PALETTE		256

/* The sizes of the second header, which say what it holds. */
#define CORE_HEADER	12
#define OS2_SHORT_HEADER 16
#define INFO_HEADER	40
#define OS2_HEADER	64
#define V5_HEADER	124

enum compression { PLAIN, RLE8, RLE4, MASKS, JPEG, PNG, MASKS_WITH_ALPHA };
enum escape { END_OF_ROW, END_OF_PICTURE, JUMP };

struct bmp {
	const struct source *source;
	uint32_t before_pixels;		/* bytes that are still to be read */
	uint32_t header_size, compression, colours, masks[4];
	unsigned int width, height, bits;
	bool top_down;
	struct colour palette[PALETTE];
};

static uint32_t little_endian(const unsigned char *bytes, unsigned int size)
{
	uint32_t number = 0;

	memcpy(&number, bytes, size);
	return le32toh(number);
}

static void read_ahead(struct bmp *bmp, void *bytes, uint32_t size)
{
	if (size > bmp->before_pixels)
		refuse_broken(bmp->source, "its pixels start inside its header");
	source_read(bmp->source, bytes, size);
	bmp->before_pixels -= size;
}

static void read_masks(struct bmp *bmp, unsigned char *masks)
{
	static const uint32_t plain[2][4] = {
		{ 0x7c00, 0x03e0, 0x001f }, { 0xff0000, 0x00ff00, 0x0000ff, 0xff000000 },
	};

	if (bmp->compression != MASKS && bmp->compression != MASKS_WITH_ALPHA) {
		memcpy(bmp->masks, plain[bmp->bits > 16], sizeof(bmp->masks));
		return;
	}

	/* Later headers hold them, and after the first they follow. */
	if (bmp->header_size == INFO_HEADER)
		read_ahead(bmp, masks, (bmp->compression == MASKS ? 3 : 4) * sizeof(*bmp->masks));
	for (size_t i = 0; i < COUNT_OF(bmp->masks); i++)
		bmp->masks[i] = little_endian(masks + 4 * i, 4);
}

static void read_headers(struct bmp *bmp)
{
	unsigned char file[FILE_HEADER], header[V5_HEADER] = {};
	long long width, height;

	source_read(bmp->source, file, 2);
	if (memcmp(file, "BM", 2))
		refuse_format(bmp->source);
	source_read(bmp->source, file + 2, FILE_HEADER - 2);
	bmp->before_pixels = MAX(little_endian(file + 10, 4), FILE_HEADER) - FILE_HEADER;

	read_ahead(bmp, header, 4);
	bmp->header_size = little_endian(header, 4);
	if (bmp->header_size != CORE_HEADER &&
	    (bmp->header_size < OS2_SHORT_HEADER || bmp->header_size > V5_HEADER))
		refuse_broken(bmp->source, "its header is of no known kind");
	read_ahead(bmp, header + 4, bmp->header_size - 4);

	if (bmp->header_size == CORE_HEADER) {
		width = little_endian(header + 4, 2);
		height = little_endian(header + 6, 2);
		bmp->bits = little_endian(header + 10, 2);
	} else {
		width = (int32_t)little_endian(header + 4, 4);
		height = (int32_t)little_endian(header + 8, 4);
		bmp->bits = little_endian(header + 14, 2);
	}
	if (width <= 0 || !height)
		refuse_broken(bmp->source, "it has no size");

	bmp->width = width;
	bmp->height = llabs(height);
	bmp->top_down = height < 0;
	bmp->compression = little_endian(header + 16, 4);
	bmp->colours = little_endian(header + 32, 4);
	read_masks(bmp, header + INFO_HEADER);
}

static bool is_known_kind(const struct bmp *bmp)
{
	/* OS/2 gives the higher numbers to packings of its own. */
	if (bmp->header_size == OS2_HEADER && bmp->compression > RLE4)
		return false;

	switch (bmp->compression) {
	case PLAIN:
		return bmp->bits == 24 || (bmp->bits && bmp->bits <= 32 && powerof2(bmp->bits));
	case RLE8:
		return bmp->bits == 8;
	case RLE4:
		return bmp->bits == 4;
	case MASKS:
	case MASKS_WITH_ALPHA:
		return bmp->bits == 16 || bmp->bits == 24 || bmp->bits == 32;
	default:
		return bmp->compression == JPEG || bmp->compression == PNG;
	}
}

/* A palette may be shorter than its header says. The colours that it lacks are black. */
static void read_palette(struct bmp *bmp)
{
	unsigned int size = bmp->header_size == CORE_HEADER ? 3 : 4;

	for (unsigned int i = 0; i < PALETTE; i++) {
		unsigned char entry[4] = {};

		if ((!bmp->colours || i < bmp->colours) && size <= bmp->before_pixels)
			read_ahead(bmp, entry, size);
		bmp->palette[i] = (struct colour) { entry[2], entry[1], entry[0], WHITE };
	}
	for (; bmp->before_pixels; bmp->before_pixels--)
		source_byte(bmp->source);
}

static void put(const struct bmp *bmp, size_t x, size_t row, struct colour colour)
{
	if (x < bmp->width && row < bmp->height)
		picture_put(bmp->source->picture, x, bmp->top_down ? row : bmp->height - 1 - row,
			    &colour, 1);
}

static unsigned char channel(uint32_t pixel, uint32_t mask, unsigned char absent)
{
	int shift = ffs(mask) - 1;

	if (!mask || mask >> shift == WHITE)
		return mask ? pixel >> shift : absent;
	return ((pixel & mask) * (uint64_t)WHITE + mask / 2) / mask;
}

static struct colour pixel_at(const struct bmp *bmp, const unsigned char *bytes, size_t x)
{
	size_t bit = x * bmp->bits;
	uint32_t pixel;

	if (bmp->bits <= 8)
		return bmp->palette[(bytes[bit / 8] << bit % 8 & 0xff) >> (8 - bmp->bits)];

	pixel = little_endian(bytes + bit / 8, bmp->bits / 8);
	return (struct colour) {
		channel(pixel, bmp->masks[0], BLACK), channel(pixel, bmp->masks[1], BLACK),
		channel(pixel, bmp->masks[2], BLACK),
		channel(pixel, bmp->bits == 24 ? 0 : bmp->masks[3], WHITE),
	};
}

static void read_rows(const struct bmp *bmp)
{
	size_t size = howmany((uint64_t)bmp->width * bmp->bits, 8);
	struct picture *picture = bmp->source->picture;
	unsigned char *bytes = allocate(size, 1), padding[4];
	bool any_shows = false;

	for (size_t row = 0; row < bmp->height; row++) {
		/* Some programs leave the last row unpadded. */
		source_read(bmp->source, padding, row ? -size % sizeof(padding) : 0);
		source_read(bmp->source, bytes, size);
		for (size_t x = 0; x < bmp->width; x++) {
			struct colour colour = pixel_at(bmp, bytes, x);

			any_shows |= colour.alpha;
			put(bmp, x, row, colour);
		}
	}
	free(bytes);

	/* A pixel's fourth byte is alpha to some programs, and others leave it 0. */
	picture->has_transparency &= any_shows;
}

static void read_runs(const struct bmp *bmp)
{
	unsigned char pair[2], bytes[UINT8_MAX + 1];
	size_t x = 0, row = 0;

	/* Pixels that are jumped over have the first colour. */
	for (size_t i = 0; i < (size_t)bmp->width * bmp->height; i++)
		put(bmp, i % bmp->width, i / bmp->width, bmp->palette[0]);

	/* Not every program marks the end. */
	while (row < bmp->height && (row + 1 < bmp->height || x < bmp->width)) {
		source_read(bmp->source, pair, sizeof(pair));
		if (pair[0]) {
			for (unsigned int i = 0; i < pair[0]; i++)
				put(bmp, x++, row, pixel_at(bmp, &pair[1], i % (8 / bmp->bits)));
		} else if (pair[1] == END_OF_ROW) {
			x = 0;
			row++;
		} else if (pair[1] == END_OF_PICTURE) {
			break;
		} else if (pair[1] == JUMP) {
			x += source_byte(bmp->source);
			row += source_byte(bmp->source);
		} else {
			source_read(bmp->source, bytes, 2 * howmany(pair[1] * bmp->bits, 16));
			for (unsigned int i = 0; i < pair[1]; i++)
				put(bmp, x++, row, pixel_at(bmp, bytes, i));
		}
	}
}

void read_bmp(const struct source *source)
{
	struct bmp bmp = { .source = source };

	read_headers(&bmp);
	if (!is_known_kind(&bmp))
		refuse_broken(source, "its depth or its packing is of no known kind");
	read_palette(&bmp);

	if (bmp.compression == JPEG || bmp.compression == PNG) {
		(bmp.compression == JPEG ? read_jpeg : read_png)(source);
		return;
	}

	picture_add_frame(source->picture, bmp.width, bmp.height);
	if (bmp.compression == RLE8 || bmp.compression == RLE4)
		read_runs(&bmp);
	else
		read_rows(&bmp);
}

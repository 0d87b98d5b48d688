// SPDX-License-Identifier: GPL-2.0
/*
 * From a client's pixels to the glass's dots. A dot depends only on its own pixel
 * and its place, so a partial update gives what a full one would.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/swab.h>

#include <asm/byteorder.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "convert.h"
#include "plan/plan.h"

#define WHITE		255
#define DITHER_SIZE	8

/* The part of the glass to convert, and where its pixels are, in the source's units. */
struct walk {
	struct drm_rect glass;
	const u8 *pixels;
	unsigned long first;	/* the pixel of its top left dot */
	long across;		/* from there to the pixel of the dot on the right */
	long down;
};

/* Bayer's order: the low bits of a place decide the high bits of its rank, 0 to 63. */
static unsigned int dither_rank(unsigned int x, unsigned int y)
{
	unsigned int bit, rank = 0;

	for (bit = 1; bit < DITHER_SIZE; bit <<= 1)
		rank = rank << 2 | ((x ^ y) & bit ? 2 : 0) | (y & bit ? 1 : 0);

	return rank;
}

/* The least brightness that clears a dot. Dithering keeps black and white solid. */
static u8 cut_at(const struct parlcd_look *look, unsigned int x, unsigned int y)
{
	unsigned int level, threshold = look->threshold;

	if (!look->dither)
		return threshold;

	/* Spread the ranks evenly, then bend them so that their middle is the threshold. */
	level = 4 * dither_rank(x, y) + 2;
	if (level < PARLCD_MID_GREY)
		level = level * threshold / PARLCD_MID_GREY;
	else
		level = threshold +
			(level - PARLCD_MID_GREY) * (WHITE + 1 - threshold) / PARLCD_MID_GREY;

	return clamp_t(unsigned int, level, 1, WHITE);
}

static __always_inline u32 load(const u8 *pixels, unsigned long offset, u32 format)
{
	__le32 wide;
	__le16 narrow;

	if (format == DRM_FORMAT_R1)
		return pixels[offset / 8] >> (7 - offset % 8) & 1;

	/* A client may choose any offset and pitch, so pixels need not be aligned. */
	if (format == DRM_FORMAT_RGB565) {
		memcpy(&narrow, pixels + offset, sizeof(narrow));
		return le16_to_cpu(narrow);
	}

	memcpy(&wide, pixels + offset, sizeof(wide));
	return le32_to_cpu(wide);
}

static __always_inline u8 brightness(u32 pixel, u32 format)
{
	u32 rgb = pixel;

	if (format == DRM_FORMAT_R1)
		return pixel ? WHITE : 0;

	if (format == DRM_FORMAT_RGB565) {
		rgb = (pixel & 0xf800) << 8 | (pixel & 0x07e0) << 5 | (pixel & 0x001f) << 3;
		rgb |= (rgb & 0xe000e0) >> 5 | (rgb & 0x00c000) >> 6;
	} else if (format == DRM_FORMAT_XBGR8888) {
		rgb = swab32(pixel) >> 8;
	}

	return parlcd_luma(rgb >> 16, rgb >> 8, rgb);
}

static __always_inline void convert_row(u8 *row, unsigned long pixel, const struct walk *walk,
					const u8 *cuts, u8 invert, u32 format)
{
	const u8 *pixels = walk->pixels;
	unsigned int x = walk->glass.x1;
	u32 previous = 0, level = 0;

	while (x < walk->glass.x2) {
		unsigned int first = x % 8;
		unsigned int end = min_t(unsigned int, 8, first + walk->glass.x2 - x);
		u8 mask = GENMASK(7 - first, 8 - end);
		unsigned int dot, dots = 0;

		for (dot = first; dot < end; dot++, pixel += walk->across) {
			u32 value = load(pixels, pixel, format);

			if (value != previous)
				level = brightness(value, format);
			previous = value;
			/* The sign says whether it is below the cut, more cheaply than a test. */
			dots = dots << 1 | (level - cuts[dot]) >> 31;
		}

		row[x / 8] = (row[x / 8] & ~mask) | (((dots << (8 - end)) ^ invert) & mask);
		x += end - first;
	}
}

static struct walk plan_walk(const struct parlcd_layout *layout, const struct parlcd_source *source,
			     const struct drm_rect *damage)
{
	int width = drm_rect_width(damage), height = drm_rect_height(damage);
	int left = damage->x1, right = damage->x2 - 1;
	int top = damage->y1, bottom = damage->y2 - 1;
	long pitch = source->pitch, step = source->step;
	struct walk walk = { .pixels = source->pixels };

	switch (source->rotation) {
	case 90:
		drm_rect_init(&walk.glass, layout->width - damage->y2, left, height, width);
		walk.first = source->first + bottom * pitch + left * step;
		walk.across = -pitch;
		walk.down = step;
		break;
	case 180:
		drm_rect_init(&walk.glass, layout->width - damage->x2, layout->height - damage->y2,
			      width, height);
		walk.first = source->first + bottom * pitch + right * step;
		walk.across = -step;
		walk.down = -pitch;
		break;
	case 270:
		drm_rect_init(&walk.glass, top, layout->height - damage->x2, height, width);
		walk.first = source->first + top * pitch + right * step;
		walk.across = pitch;
		walk.down = -step;
		break;
	default:
		walk.glass = *damage;
		walk.first = source->first + top * pitch + left * step;
		walk.across = step;
		walk.down = pitch;
	}

	return walk;
}

/* Converts @damage, a part of @source that is not empty and lies within the glass. */
void parlcd_convert(u8 *bitmap, const struct parlcd_layout *layout,
		    const struct parlcd_source *source, const struct parlcd_look *look,
		    const struct drm_rect *damage)
{
	struct walk walk = plan_walk(layout, source, damage);
	u8 invert = look->invert ? 0xff : 0;
	u8 cuts[DITHER_SIZE][DITHER_SIZE];
	unsigned long pixel = walk.first;
	unsigned int x, y;

	for (y = 0; y < DITHER_SIZE; y++)
		for (x = 0; x < DITHER_SIZE; x++)
			cuts[y][x] = cut_at(look, x, y);

	for (y = walk.glass.y1; y < walk.glass.y2; y++, pixel += walk.down) {
		u8 *row = bitmap + y * parlcd_bitmap_stride(layout);
		const u8 *row_cuts = cuts[y % DITHER_SIZE];

		/* With a constant, each layout of a pixel gets a loop of its own. */
		switch (source->format) {
		case DRM_FORMAT_R1:
			convert_row(row, pixel, &walk, row_cuts, invert, DRM_FORMAT_R1);
			break;
		case DRM_FORMAT_RGB565:
			convert_row(row, pixel, &walk, row_cuts, invert, DRM_FORMAT_RGB565);
			break;
		case DRM_FORMAT_XBGR8888:
		case DRM_FORMAT_ABGR8888:
			convert_row(row, pixel, &walk, row_cuts, invert, DRM_FORMAT_XBGR8888);
			break;
		default:
			convert_row(row, pixel, &walk, row_cuts, invert, DRM_FORMAT_XRGB8888);
		}
	}
}

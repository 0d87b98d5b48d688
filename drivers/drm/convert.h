/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_CONVERT_H
#define PARLCD_CONVERT_H

#include <linux/types.h>

#define PARLCD_MID_GREY	128

struct drm_rect;
struct parlcd_layout;

/* How colours become dots. */
struct parlcd_look {
	u32 threshold;		/* the least brightness of a clear dot */
	u32 dither;
	u32 invert;
};

/*
 * A picture as its client sees it, which is the glass turned by @rotation. Distances are in
 * bytes, or in bits if a pixel is smaller.
 */
struct parlcd_source {
	const u8 *pixels;
	unsigned long first;	/* from there to its top left corner */
	unsigned long pitch;	/* from a row to the next */
	unsigned int step;	/* and from a pixel to the next; both are 0 for a plain colour */
	u32 format;		/* one of the plane's */
	u32 rotation;		/* degrees that it turns clockwise to lie on the glass */
};

/* ITU-R BT.601. The weights add up to 256, so a grey keeps its value. */
static inline u8 parlcd_luma(u8 red, u8 green, u8 blue)
{
	return (77 * red + 150 * green + 29 * blue) >> 8;
}

void parlcd_convert(u8 *bitmap, const struct parlcd_layout *layout,
		    const struct parlcd_source *source, const struct parlcd_look *look,
		    const struct drm_rect *damage);

#endif

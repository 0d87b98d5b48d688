/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing through a display's /dev/fbN. */
#ifndef PARLCD_FBDEV_H
#define PARLCD_FBDEV_H

#include <stdint.h>

#include "rig.h"

#define BLACK	0x000000
#define WHITE	0xffffff

/* Uses no ioctl, so that it cannot set a mode as a side effect. */
struct fbdev {
	int fd;
	unsigned int index;
	unsigned int width;
	unsigned int height;
};

/* The N of the node /sys/.../@folder/@prefixN, or -1 if the display has none. */
int node_index(const struct rig_lcd *lcd, const char *folder, const char *prefix);

void fbdev_open(struct fbdev *fb, const struct rig_lcd *lcd);
void fbdev_close(struct fbdev *fb);
/* Writes @count XRGB8888 pixels from a place on, in a single write(). */
void fbdev_write_pixels(const struct fbdev *fb, unsigned int x, unsigned int y,
			const uint32_t *pixels, unsigned int count);
void fbdev_write(const struct fbdev *fb, const struct picture *picture);
/* Draws a random picture, and returns it in @picture. */
void fbdev_write_random(const struct fbdev *fb, struct picture *picture);
void fbdev_blank(const struct fbdev *fb, bool blank);

void picture_to_pixels(const struct picture *picture, void *pixels, unsigned int pitch);

#endif

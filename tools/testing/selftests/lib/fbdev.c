// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "fbdev.h"

int node_index(const struct rig_lcd *lcd, const char *folder, const char *prefix)
{
	char pattern[PATH_MAX];
	glob_t found;
	int index;

	snprintf(pattern, sizeof(pattern), "%s/%s/%s*", lcd->sysfs, folder, prefix);
	if (glob(pattern, 0, NULL, &found))
		return -1;

	index = strtol(found.gl_pathv[0] + strlen(pattern) - 1, NULL, 10);
	globfree(&found);
	return index;
}

void fbdev_open(struct fbdev *fb, const struct rig_lcd *lcd)
{
	char path[64], size[32];
	char *rest;

	fb->index = node_index(lcd, "graphics", "fb");
	snprintf(path, sizeof(path), "/dev/fb%d", fb->index);
	fb->fd = open(path, O_RDWR | O_CLOEXEC);
	if (fb->fd < 0)
		die("cannot open the framebuffer of %s", lcd->device);

	snprintf(path, sizeof(path), "/sys/class/graphics/fb%u", fb->index);
	file_read(path, "virtual_size", size, sizeof(size));
	fb->width = strtoul(size, &rest, 10);
	fb->height = strtoul(rest + 1, NULL, 10);

	errno = 0;
	if (file_number(path, "stride") != fb->width * 4)
		die("%s is not packed 32-bit pixels", path);
}

void fbdev_close(struct fbdev *fb)
{
	if (fb->fd > 0)
		close(fb->fd);
	fb->fd = -1;
}

void fbdev_write_pixels(const struct fbdev *fb, unsigned int x, unsigned int y,
			const uint32_t *pixels, unsigned int count)
{
	if (pwrite(fb->fd, pixels, count * 4, (y * fb->width + x) * 4) != (ssize_t)count * 4)
		die("cannot write to /dev/fb%u", fb->index);
}

void picture_to_pixels(const struct picture *picture, void *pixels, unsigned int pitch)
{
	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int x = 0; x < picture->width; x++) {
			uint32_t pixel = picture->dark[y][x] ? BLACK : WHITE;

			memcpy((char *)pixels + y * pitch + x * 4, &pixel, 4);
		}
	}
}

void fbdev_write(const struct fbdev *fb, const struct picture *picture)
{
	static uint32_t pixels[PICTURE_MAX_WIDTH * PICTURE_MAX_HEIGHT];

	picture_to_pixels(picture, pixels, fb->width * 4);
	fbdev_write_pixels(fb, 0, 0, pixels, fb->width * fb->height);
}

void fbdev_write_random(const struct fbdev *fb, struct picture *picture)
{
	picture_random(picture, fb->width, fb->height);
	fbdev_write(fb, picture);
}

void fbdev_blank(const struct fbdev *fb, bool blank)
{
	if (ioctl(fb->fd, FBIOBLANK, blank ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK))
		die("cannot blank or unblank /dev/fb%u", fb->index);
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../drivers/include/parlcd/uapi.h"
#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "devices/card.h"
#include "devices/framebuffer.h"

int framebuffer_open(const struct display *display)
{
	int fd = open(display->framebuffer, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		fail_errno("cannot open %s", display->framebuffer);
	return fd;
}

static struct fb_var_screeninfo read_mode(const struct display *display, int fd)
{
	struct fb_var_screeninfo mode;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &mode))
		fail_errno("cannot read the mode of %s", display->framebuffer);
	return mode;
}

struct size framebuffer_size(const struct display *display)
{
	int fd = framebuffer_open(display);
	struct fb_var_screeninfo mode = read_mode(display, fd);

	close(fd);
	return (struct size) { mode.xres, mode.yres };
}

void framebuffer_require_visible(const struct display *display)
{
	struct card card;

	if (card_query(display, &card) && card.has_master)
		fail(EXIT_BUSY, "another program is drawing on %s, through %s", display->name,
		     display->card);
}

void framebuffer_draw(const struct display *display, int fd, const struct image *image,
		      unsigned int top, unsigned int bottom)
{
	struct fb_var_screeninfo mode = read_mode(display, fd);
	unsigned int bytes = mode.bits_per_pixel / 8;
	struct fb_fix_screeninfo layout;
	unsigned char *frame;

	if (ioctl(fd, FBIOGET_FSCREENINFO, &layout))
		fail_errno("cannot read the layout of %s", display->framebuffer);

	/* In any RGB format, black has every bit clear and white every bit set. */
	frame = allocate(bottom - top, layout.line_length);
	for (unsigned int y = top; y < bottom; y++) {
		const unsigned char *grey = image_at(image, 0, y), *end = grey + image->width;
		unsigned char *pixel = frame + (y - top) * layout.line_length;

		for (pixel += mode.xoffset * bytes; grey < end; ) {
			const unsigned char *next = memchr(grey, WHITE - *grey, end - grey) ?: end;

			memset(pixel, *grey, (next - grey) * bytes);
			pixel += (next - grey) * bytes;
			grey = next;
		}
	}

	/* One write, so that the glass never shows half of it. */
	if (lseek(fd, (off_t)(mode.yoffset + top) * layout.line_length, SEEK_SET) < 0 ||
	    !write_all(fd, frame, (size_t)(bottom - top) * layout.line_length))
		fail_errno("cannot draw on %s", display->framebuffer);
	free(frame);
}

void framebuffer_unblank(const struct display *display, int fd)
{
	if (ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK))
		fail_errno("cannot switch %s on", display->framebuffer);
}

void framebuffer_fill(const struct display *display, unsigned char grey)
{
	struct size size = framebuffer_size(display);
	struct image image = image_new(size.width, size.height, grey);
	int fd = framebuffer_open(display);

	framebuffer_draw(display, fd, &image, 0, size.height);
	framebuffer_unblank(display, fd);
	close(fd);
	free(image.grey);
}

static noreturn void explain_no_snapshot(const struct display *display)
{
	if (errno == ENOTTY)
		fail(EXIT_SYSTEM, "the driver in use is too old for this; reboot to renew it");
	if (errno == EACCES)
		fail_errno("cannot read what another program draws through %s", display->card);
	fail_errno("cannot read the picture of %s", display->name);
}

struct image framebuffer_snapshot(const struct display *display)
{
	/* For each quarter turn clockwise, the EXIF orientation that undoes it. */
	static const unsigned char orientations[] = { 1, 8, 3, 6 };
	int fd = open(display->framebuffer, O_RDONLY | O_CLOEXEC);
	struct parlcd_snapshot snapshot = {};
	struct fb_var_screeninfo mode;
	unsigned char *bits;
	struct image dots;

	if (fd < 0)
		fail_errno("cannot open %s", display->framebuffer);

	mode = read_mode(display, fd);
	snapshot.size = (mode.xres + 7) * (mode.yres + 7) / 8;
	bits = allocate(snapshot.size, 1);
	snapshot.bitmap = (uintptr_t)bits;
	/* This brings in what programs have drawn in mapped memory. */
	fsync(fd);
	if (ioctl(fd, PARLCD_FBIO_SNAPSHOT, &snapshot))
		explain_no_snapshot(display);
	close(fd);

	dots = image_new(snapshot.width, snapshot.height, WHITE);
	dots.orientation = orientations[snapshot.rotation / 90];
	for (unsigned int y = 0; y < dots.height; y++, bits += (dots.width + 7) / 8)
		for (unsigned int x = 0; x < dots.width; x++)
			if (bits[x / 8] << x % 8 & 0x80)
				*image_at(&dots, x, y) = BLACK;
	return image_place(&dots, image_upright_size(&dots), 1, WHITE);
}

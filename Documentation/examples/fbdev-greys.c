// SPDX-License-Identifier: GPL-2.0
/*
 * Maps the framebuffer, the file that holds the screen's pixels, into memory.
 * Then draws greys in it, from black on the left to white on the right.
 *
 *   cc -o fbdev-greys fbdev-greys.c
 *   ./fbdev-greys /dev/fb0
 */
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

int main(int argc, char **argv)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	__u32 *pixels;
	int fd;

	if (argc != 2)
		errx(2, "usage: fbdev-greys FRAMEBUFFER");

	fd = open(argv[1], O_RDWR);
	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", argv[1]);
	if (var.bits_per_pixel != 32)
		errx(1, "%s has %u bits a pixel, not 32", argv[1], var.bits_per_pixel);

	pixels = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(1, "mmap");

	for (__u32 y = 0; y < var.yres; y++)
		for (__u32 x = 0; x < var.xres; x++)
			pixels[y * fix.line_length / 4 + x] = 0x010101 * (x * 256 / var.xres);

	/* The kernel notices the new pixels by itself, even after the program has ended. */
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* The file operations and ioctls of the kernel's fb_chrdev.c, and those that it passes on. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <linux/fb.h>

#include "../../../../../drivers/include/parlcd/uapi.h"
#include "crowd.h"

#define FB		(scene.display.fb)
#define FB_BYTES	(FB.width * FB.height * 4)
/* Any page size divides this, and the framebuffer is smaller. */
#define MAP_BYTES	(128 * 1024)

static bool fb_open_and_close(const struct crowd_call *call)
{
	int fd = open(crowd_choose("/dev/fb0|/dev/fb1"), O_RDWR);
	bool written = pwrite(fd, crowd_memory(), 64, 0) > 0;

	close(fd);
	return written;
}

static bool fb_read(const struct crowd_call *call)
{
	return pread(FB.fd, crowd_memory(), crowd_number(FB_BYTES), crowd_number(FB_BYTES)) > 0;
}

static bool fb_write(const struct crowd_call *call)
{
	return pwrite(FB.fd, crowd_memory(), crowd_number(FB_BYTES), crowd_number(FB_BYTES)) > 0;
}

/* The kernel also faults on the mapping, as the buffer of the device's own calls. */
static bool fb_mmap(const struct crowd_call *call)
{
	static char *map = MAP_FAILED;
	struct parlcd_snapshot snapshot = { .size = FB_BYTES };
	unsigned int place = random_below(FB_BYTES + FB_BYTES / 8);

	if (map == MAP_FAILED || !random_below(8)) {
		munmap(map, MAP_BYTES);
		map = mmap(NULL, MAP_BYTES, PROT_READ | PROT_WRITE,
			   random_below(8) ? MAP_SHARED : MAP_PRIVATE, FB.fd,
			   random_below(4) ? 0 : (off_t)crowd_number(4) * getpagesize());
	}
	if (map == MAP_FAILED)
		return false;

	snapshot.bitmap = (uintptr_t)map;
	switch (random_below(6)) {
	case 0:
		return pread(FB.fd, map, place, 4) > 0;
	case 1:
		return pwrite(FB.fd, map, place, 4) > 0;
	case 2:
		return !ioctl(FB.fd, PARLCD_FBIO_SNAPSHOT, &snapshot);
	case 3:
		return !msync(map, MAP_BYTES, MS_SYNC) &&
		       !madvise(map, MAP_BYTES, MADV_DONTNEED);
	default:
		map[place] = ~map[random_below(FB_BYTES)];
		return true;
	}
}

static bool fb_fsync(const struct crowd_call *call)
{
	return !fsync(FB.fd);
}

static bool fb_query(const struct crowd_call *call)
{
	return !ioctl(FB.fd, call->request, crowd_memory());
}

static bool fb_var(const struct crowd_call *call)
{
	static const uint32_t activations[] = {
		FB_ACTIVATE_NOW, FB_ACTIVATE_TEST, FB_ACTIVATE_FORCE, FB_ACTIVATE_INV_MODE,
		FB_ACTIVATE_ALL | FB_ACTIVATE_FORCE,
	};
	struct fb_var_screeninfo var = {};

	ioctl(FB.fd, FBIOGET_VSCREENINFO, &var);
	var.activate = activations[random_below(ARRAY_SIZE(activations))];
	var.yoffset = crowd_number(FB.height / 2 + 4);
	if (!random_below(4)) {
		var.xres = crowd_number(FB.width + 4);
		var.yres = crowd_number(FB.height + 4);
		var.xoffset = crowd_number(4);
	}

	return crowd_ioctl(FB.fd, call->request, &var, sizeof(var));
}

static bool fb_cmap(const struct crowd_call *call)
{
	struct fb_cmap map = {
		.start = random_below(2) ? 0 : crowd_number(18),
		.red = crowd_memory(),
		.green = crowd_memory(),
		.blue = crowd_memory(),
		.transp = random_below(4) ? NULL : crowd_memory(),
	};

	map.len = random_below(2) ? 16 - map.start : crowd_number(18);
	return crowd_ioctl(FB.fd, call->request, &map, sizeof(map));
}

/* A framebuffer that does not exist has the kernel look for a module, which takes long. */
static bool fb_console_map(const struct crowd_call *call)
{
	struct fb_con2fbmap map = { crowd_number(4), random_below(16) ? random_below(2) : FB_MAX };

	/* fbcon crashes if this falls within the unregistering of any driver's framebuffer. */
	if (call->request == FBIOPUT_CON2FBMAP && scene.graphic_will_go)
		return false;

	return !ioctl(FB.fd, call->request, &map);
}

static bool fb_blank(const struct crowd_call *call)
{
	return !ioctl(FB.fd, FBIOBLANK, random_below(8) ? FB_BLANK_UNBLANK : crowd_number(6));
}

static bool fb_snapshot(const struct crowd_call *call)
{
	struct parlcd_snapshot snapshot = { (uintptr_t)crowd_memory(), crowd_number(4096) };

	return crowd_ioctl(FB.fd, call->request, &snapshot, sizeof(snapshot));
}

const struct crowd_call crowd_fbdev_calls[] = {
	{ "open and close of /dev/fb*", fb_open_and_close },
	{ "read of /dev/fb*", fb_read },
	{ "write to /dev/fb*", fb_write },
	{ "mmap of /dev/fb*", fb_mmap },
	{ "fsync of /dev/fb*", fb_fsync },
	CROWD_IOCTL(FBIOGET_VSCREENINFO, fb_query),
	CROWD_IOCTL(FBIOPUT_VSCREENINFO, fb_var),
	CROWD_IOCTL(FBIOGET_FSCREENINFO, fb_query),
	CROWD_IOCTL(FBIOGETCMAP, fb_cmap),
	CROWD_IOCTL(FBIOPUTCMAP, fb_cmap),
	CROWD_IOCTL(FBIOPAN_DISPLAY, fb_var),
	CROWD_IOCTL(FBIOGET_CON2FBMAP, fb_console_map),
	CROWD_IOCTL(FBIOPUT_CON2FBMAP, fb_console_map),
	CROWD_IOCTL(FBIOBLANK, fb_blank),
	CROWD_IOCTL(FBIO_WAITFORVSYNC, fb_query),
	CROWD_IOCTL(PARLCD_FBIO_SNAPSHOT, fb_snapshot),
	CROWD_IOCTL(FBIO_CURSOR, fb_query, .is_refused = true),
	CROWD_IOCTL(FBIOGET_VBLANK, fb_query, .is_refused = true),
	{ }
};

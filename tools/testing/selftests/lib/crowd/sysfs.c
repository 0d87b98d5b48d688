// SPDX-License-Identifier: GPL-2.0
/* The files that a display has in sysfs: the driver's, and those of fbdev, fbcon and DRM. */
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "crowd.h"

#define DRIVERS		"/sys/bus/*/drivers/parlcd-*/"
#define DISPLAYS	DRIVERS "*[-@]*/"
#define FRAMEBUFFERS	"/sys/class/graphics/fb[0-9]/"
#define FBCON		"/sys/class/graphics/fbcon/"
#define NONSENSE	"-1|4294967296|x|\n"

/* The paths are kept for the process's life, so they come and go with their device. */
static const char *some_path(const char *pattern)
{
	static glob_t found;

	if (!found.gl_pathc && glob(pattern, GLOB_BRACE, NULL, &found))
		return "";
	return found.gl_pathv[random_below(found.gl_pathc)];
}

static bool sysfs_read(const struct crowd_call *call)
{
	int fd = open(some_path(call->name), O_RDONLY);
	bool got = read(fd, crowd_memory(), 4096) > 0;

	close(fd);
	return got;
}

static bool sysfs_write(const struct crowd_call *call)
{
	return !file_try_write("", some_path(call->name),
			       crowd_choose(random_below(8) ? call->values : NONSENSE));
}

#define READ(pattern)		{ pattern, sysfs_read }
#define WRITE(pattern, choices)	{ pattern, sysfs_write, .values = choices }

/* No pace is quicker than a chip's own, since that would be a breach by request. */
const struct crowd_call crowd_sysfs_calls[] = {
	READ(DISPLAYS "{*,trial/*}"),
	READ(FRAMEBUFFERS "*"),
	READ("/sys/class/drm/card*-*/*"),
	READ("/sys/class/backlight/*/*"),
	WRITE(DISPLAYS "invert", "0|1"),
	WRITE(DISPLAYS "dither", "0|1"),
	WRITE(DISPLAYS "threshold", "0|90|128|255"),
	WRITE(DISPLAYS "refresh", "1"),
	WRITE(DISPLAYS "busy_ns", "65000|70000"),
	WRITE(DISPLAYS "trial/busy_ns", "0|0|0|0|0|0|0|70000"),
	WRITE(FRAMEBUFFERS "blank", "0|0|0|0|0|1|4"),
	WRITE(FRAMEBUFFERS "pan", "0,0|0,7|0,16|0,32|1,0|0,1000"),
	WRITE(FRAMEBUFFERS "state", "0|0|0|0|0|0|0|1"),
	WRITE(FRAMEBUFFERS "{bits_per_pixel,rotate,virtual_size,mode}",
	      "1|16|32|128,64|8,8|U:128x32p-0\n"),
	WRITE(FBCON "cursor_blink", "0|1"),
	/* In Linux 6.12, fbcon reads past its turned copy of a font that has since changed. */
	{ FBCON "{rotate,rotate_all}", sysfs_write, .values = "0|1|2|3", .only_in_pair = true },
	WRITE("/sys/class/drm/card*-*/status", "detect|on"),
	WRITE("/sys/class/backlight/*/{brightness,bl_power}", "0|1|4"),
	{ }
};

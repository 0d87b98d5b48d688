/* SPDX-License-Identifier: GPL-2.0 */
/* A process for each call that a program can make on a display, all running at once. */
#ifndef PARLCD_CROWD_H
#define PARLCD_CROWD_H

#include <stdint.h>

#include "display.h"
#include "kselftest.h"
#include "text.h"

/* What the processes inherit. All of them share these open files. */
struct crowd_scene {
	struct display display;
	struct text text;
	int tty;
	bool stays_master;	/* or else the DRM file is not at first, and that may change */
	bool graphic_will_go;	/* the graphic display is to be unbound meanwhile */
};

extern struct crowd_scene scene;

struct crowd_call {
	const char *name;		/* of the call, or a pattern for its files */
	/* Makes the call once, with random arguments. Returns whether it succeeded. */
	bool (*make)(const struct crowd_call *call);
	unsigned long request;		/* of an ioctl */
	const char *values;		/* what to write, parted by | */
	bool is_refused;		/* it need never succeed */
	bool only_in_pair;		/* it is no member of the whole crowd */
};

#define CROWD_IOCTL(code, function, ...) { #code, function, code, __VA_ARGS__ }

/* Each ends with a call that has no name. The console's first prints text. */
extern const struct crowd_call crowd_console_calls[], crowd_drm_calls[], crowd_fbdev_calls[],
			       crowd_sysfs_calls[], crowd_text_calls[];

void crowd_start(unsigned int seed);
/* Starts only these two, and with no pauses, so that they meet far more often. */
void crowd_start_pair(const struct crowd_call *one, const struct crowd_call *other);
/* Kills them in the midst of their calls. Returns whether all had lived until then. */
bool crowd_stop(void);
/* The name of a call that has not yet succeeded, or been made if it need not; or NULL. */
const char *crowd_unproven_call(void);
unsigned long crowd_calls_made(void);

/* Mostly a number below @limit, and now and then one at the edge of an integer's range. */
uint32_t crowd_number(unsigned int limit);
/* Random bytes that the kernel may read and write. Nothing of value lies in reach of them. */
void *crowd_memory(void);
/* One of @choices, which are parted by |, until the next call. */
const char *crowd_choose(const char *choices);
/* An ioctl on a copy of @argument, in which a word may be spoilt. Or on a bad address. */
bool crowd_ioctl(int fd, unsigned long request, const void *argument, size_t size);

#endif

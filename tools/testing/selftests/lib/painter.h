/* SPDX-License-Identifier: GPL-2.0 */
/* Processes that hold a display open and keep drawing on it, whatever happens to it. */
#ifndef PARLCD_PAINTER_H
#define PARLCD_PAINTER_H

#include <sys/types.h>

#include "rig.h"

enum painter_kind {
	PAINT_CONSOLE,
	PAINT_FBDEV,	/* by write() and through a mapping */
	PAINT_DRM,	/* by page flips and dirty calls */
	PAINTER_KINDS
};

struct painters {
	pid_t pid[PAINTER_KINDS];
};

/* Forks a process that dies with the test, and that painter_stop() can end. */
pid_t fork_helper(void);
/* Returns once the painter has drawn. */
pid_t painter_start(enum painter_kind kind, const struct rig_lcd *lcd);
/* Asks it to exit, and returns whether it had survived and now did. */
bool painter_stop(pid_t painter);

/* The same for one of each kind, which draw for a while after the start and before the stop. */
void painters_start(struct painters *painters, const struct rig_lcd *lcd);
bool painters_stop(const struct painters *painters);

/* Suspends all devices and resumes them. */
void suspend_and_resume(void);

#endif

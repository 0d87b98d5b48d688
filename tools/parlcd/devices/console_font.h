/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual terminal's font. */
#ifndef PARLCD_CONSOLE_FONT_H
#define PARLCD_CONSOLE_FONT_H

#include "text/font.h"

struct vt_font {
	const char *built_in;	/* the kernel's name for it; else @own counts */
	struct font *own;
};

/* These two exit on failure. The arguments are font_choose()'s, but @name may be 8x8 or 8x16. */
struct vt_font console_font_choose(const char *name, unsigned int height, struct size display);
void console_font_apply(const struct vt_font *font, int tty);
/* Back to the kernel's choice for the terminal's screen, if it can be done. */
void console_font_reset(int tty);

#endif

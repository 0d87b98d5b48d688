/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's text console on a graphic display. */
#ifndef PARLCD_CONSOLE_H
#define PARLCD_CONSOLE_H

#include "devices/console_font.h"
#include "devices/display.h"

/* Returns the number of the framebuffer that the terminal in front is on, or -1. */
int console_framebuffer(void);
bool console_is_on(const struct display *display);
/* Whether this program was started from a terminal on that display. */
bool console_is_ours(const struct display *display);

/* The rest exit on failure. A terminal that shows a desktop counts as one. */
unsigned int console_front_terminal(void);
/* Returns the terminal's size in characters. */
struct size console_put_on(const struct display *display, unsigned int vt,
			   const struct vt_font *font, bool invert);
void console_take_off(const struct display *display);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The first virtual terminal, which fbcon puts on the first framebuffer. */
#ifndef PARLCD_CONSOLE_H
#define PARLCD_CONSOLE_H

#include "rig.h"

/* Opens the terminal, resets it, and hides the cursor. */
int console_open(void);
__printf(2, 3) void console_print(int tty, const char *format, ...);
/* Draws the terminal's characters in its font, clear on dark, without looking at any pixel. */
void console_render(int tty, struct picture *picture, unsigned int width, unsigned int height);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* A virtual terminal's font. */
#ifndef PARLCD_CONSOLE_FONT_H
#define PARLCD_CONSOLE_FONT_H

#include "text/font.h"

/* Exits on failure. */
void font_apply(const struct font *font, int tty);
/* Back to the kernel's choice for the terminal's screen, if it can be done. */
void font_reset(int tty);

#endif

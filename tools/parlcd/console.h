/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's text console on a graphic display. */
#ifndef PARLCD_CONSOLE_H
#define PARLCD_CONSOLE_H

#include "display.h"

bool console_is_on(const struct display *display);
/* Whether this program was started from a terminal on that display. */
bool console_is_ours(const struct display *display);
/* Exits on failure. */
void console_take_off(const struct display *display);

#endif

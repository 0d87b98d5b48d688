/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic display's invert setting, which a console borrows. */
#ifndef PARLCD_INVERT_H
#define PARLCD_INVERT_H

#include "devices/display.h"

bool invert_now(const struct display *display);
bool invert_at_boot(const struct display *display);
/* Whether it was set for a console, and has not been restored since. */
bool invert_is_consoles(const struct display *display);

/* These need root, and exit on failure. */
void invert_set_for_console(const struct display *display, bool invert);
void invert_restore(const struct display *display);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* How a bound display is doing, as its driver says in sysfs. */
#ifndef PARLCD_STATE_H
#define PARLCD_STATE_H

#include "devices/display.h"

/* Returns the driver's word for it, or NULL from a driver that is too old to have one. */
char *display_state(const struct display *display);
bool display_is_blanked(const struct display *display);
/* Says that its backpack does not answer. Returns NULL if it has none. */
char *backpack_silence(const struct display *display);
/* Returns why nothing reaches the module, or NULL. */
char *display_fault(const struct display *display);
/* After drawing: gives the driver time to send it, and exits if it could not. */
void display_confirm(const struct display *display);
/* In percent, or -1 if the driver has no backlight to switch. */
int display_backlight(const struct display *display);

#endif

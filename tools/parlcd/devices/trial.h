/* SPDX-License-Identifier: GPL-2.0 */
/* Having the driver send its test card at a pace, which changes nothing that lasts. */
#ifndef PARLCD_TRIAL_H
#define PARLCD_TRIAL_H

#include "devices/display.h"

struct trial {
	long long ns;
	long long frame_ns;
	long long gap_ns;	/* the least between two bytes */
	enum { TRIAL_SHOWN, TRIAL_CLEAN, TRIAL_GARBLED } result;
};

/* Keeps other runs out, and has the picture put back however the program ends. */
void trial_begin(const struct display *display);
struct trial trial_run(const struct display *display, long long ns);
bool trial_is_shown(const struct display *display);
/* Whether anybody's trial keeps the wanted picture off the display. */
bool trial_holds(const struct display *display);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* What a display's DRM device has to say. */
#ifndef PARLCD_CARD_H
#define PARLCD_CARD_H

#include "devices/display.h"

struct card {
	bool has_master;	/* a program such as a compositor, which hides the framebuffer */
	struct size millimetres;
};

/* Returns false if the device cannot be opened. */
bool card_query(const struct display *display, struct card *card);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_TERMINAL_H
#define PARLCD_TERMINAL_H

#include "flush.h"

struct parlcd_terminal {
	const struct parlcd_geometry *geometry;
	struct parlcd_text_flush *flush;
	struct charlcd *lcd;
	/* These two need no lock: devnode.c lets one caller at a time into charlcd. */
	struct parlcd_screen screen;
	bool rewrite;
};

int parlcd_terminal_init(struct parlcd_terminal *terminal, const struct parlcd_geometry *geometry,
			 struct parlcd_text_flush *flush, struct device *dev);

#endif

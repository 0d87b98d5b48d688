/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_TERMINAL_H
#define PARLCD_TERMINAL_H

#include "screen.h"

struct parlcd_worker;

struct parlcd_terminal {
	const struct parlcd_geometry *geometry;
	struct parlcd_worker *worker;
	struct charlcd *lcd;
	/* Needs no lock: devnode.c lets one caller at a time into charlcd. */
	struct parlcd_screen screen;
	bool lit;
};

int parlcd_terminal_init(struct parlcd_terminal *terminal, const struct parlcd_geometry *geometry,
			 struct parlcd_worker *worker, struct device *dev);

#endif

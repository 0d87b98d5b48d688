/* SPDX-License-Identifier: GPL-2.0 */
/* A bound text display. */
#ifndef PARLCD_TEXT_H
#define PARLCD_TEXT_H

#include "terminal.h"

struct parlcd_text {
	struct parlcd_text_panel panel;
	struct parlcd_text_flush flush;
	struct parlcd_terminal terminal;	/* unused unless the display has /dev/lcd */
};

extern const struct attribute_group *parlcd_text_groups[];

struct device *parlcd_cells_register(struct parlcd_text_flush *flush);
int parlcd_backlight_register(struct parlcd_text_flush *flush, struct device *parent);

#endif

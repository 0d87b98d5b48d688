/* SPDX-License-Identifier: GPL-2.0 */
/* A text module's hardware. It has one user at a time. */
#ifndef PARLCD_TEXT_PANEL_H
#define PARLCD_TEXT_PANEL_H

#include <parlcd/worker.h>

#include "screen.h"
#include "st7066.h"

/* A compatible's match data. The size is 0 if the device tree must give it. */
struct parlcd_text_part {
	const struct parlcd_text_chip *chip;
	u32 columns;
	u32 rows;
};

/* What the chips are believed to hold; negative where that is not known. */
struct parlcd_held {
	s16 cells[TEXT_MAX_CHIPS][TEXT_LINES][TEXT_LINE_CELLS];
	s16 glyphs[TEXT_GLYPH_BYTES];
	s16 address[TEXT_MAX_CHIPS];	/* these three as the command that would set them */
	s16 control[TEXT_MAX_CHIPS];
	s16 function;
};

struct parlcd_text_panel {
	const struct parlcd_text_chip *chip;
	const struct parlcd_rom *rom;
	struct parlcd_geometry geometry;
	struct parlcd_bus *bus;

	struct parlcd_frame frame;	/* the last one shown */
	struct parlcd_held held;
	unsigned int next_place;	/* of the background refresh */

	u64 starts;
};

int parlcd_text_panel_probe(struct parlcd_text_panel *panel, struct device *dev);
int parlcd_text_panel_show(struct parlcd_text_panel *panel, const struct parlcd_screen *screen,
			   bool lit, enum parlcd_send how);
int parlcd_text_panel_refresh(struct parlcd_text_panel *panel, const bool *update_waits,
			      unsigned int *round);
int parlcd_text_panel_check(struct parlcd_text_panel *panel, bool whole);
void parlcd_text_panel_off(struct parlcd_text_panel *panel);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_TEXT_FLUSH_H
#define PARLCD_TEXT_FLUSH_H

#include "panel.h"

struct parlcd_text_flush {
	struct parlcd_worker worker;
	struct parlcd_text_panel *panel;

	/* Under the worker's lock. */
	struct parlcd_screen wanted;
	bool wanted_lit;
	u64 gather_until;

	/* The copy that is being sent. */
	struct parlcd_screen screen;
	bool lit;
};

int parlcd_text_flush_init(struct parlcd_text_flush *flush, struct parlcd_text_panel *panel);
void parlcd_text_flush_submit(struct parlcd_text_flush *flush, const struct parlcd_screen *screen,
			      bool rewrite);
void parlcd_text_flush_light(struct parlcd_text_flush *flush, bool lit);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_TEXT_FLUSH_H
#define PARLCD_TEXT_FLUSH_H

#include "panel.h"

struct parlcd_text_flush {
	struct parlcd_worker worker;
	struct parlcd_text_panel *panel;
	struct delayed_work flash_end;
	bool dark_at_halt;

	/* Under the worker's lock. */
	struct parlcd_screen wanted;
	bool shows_banner;		/* that of charlcd, which no program has written over */
	bool light;
	bool light_is_set;		/* in this edit, so @light_entry is yet to be told */
	bool flashing;			/* the light is on for now, whatever is wanted */
	bool halting;			/* nothing may change any more */
	struct backlight_device *light_entry;
	u64 gather_until;

	/* The copy that is being sent. */
	struct parlcd_screen screen;
	bool lit;
};

int parlcd_text_flush_init(struct parlcd_text_flush *flush, struct parlcd_text_panel *panel);
void parlcd_text_flush_freeze(struct parlcd_text_flush *flush);
void parlcd_text_flush_halt(struct parlcd_text_flush *flush);

/* These take and drop the lock, and what changes between them reaches the panel together. */
static inline void parlcd_text_edit(struct parlcd_text_flush *flush)
{
	mutex_lock(&flush->worker.lock);
}

void parlcd_text_commit(struct parlcd_text_flush *flush);

/* These are changes too. */
void parlcd_text_light(struct parlcd_text_flush *flush, bool on);
void parlcd_text_flash(struct parlcd_text_flush *flush);

#endif

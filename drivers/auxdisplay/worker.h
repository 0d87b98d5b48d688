/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_WORKER_H
#define PARLCD_WORKER_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "screen.h"

struct parlcd_text_panel;

struct parlcd_worker {
	/* Belongs to the queue while enabled, and else to whoever disabled it. */
	struct parlcd_text_panel *panel;
	struct workqueue_struct *queue;
	struct delayed_work update_work;
	struct delayed_work refresh_work;
	u32 refresh_ms;
	u64 next_refresh_at;

	struct mutex lock;		/* guards the rest; never held across a transfer */
	struct parlcd_screen wanted;
	bool lit;
	bool rewrite;
	bool enabled;
	bool pending;			/* update_work is queued */
	bool retrying;			/* it is queued because of a failure */
	unsigned long gather_until;

	u64 commits;
	u64 frames;
	u64 frame_ns;
	u64 refresh_slices;
	u64 refresh_ns;
};

int parlcd_worker_init(struct parlcd_worker *worker, struct parlcd_text_panel *panel,
		       struct device *dev);
void parlcd_worker_submit(struct parlcd_worker *worker, const struct parlcd_screen *screen);
void parlcd_worker_light(struct parlcd_worker *worker, bool lit);
void parlcd_worker_rewrite(struct parlcd_worker *worker);
void parlcd_worker_enable(struct parlcd_worker *worker);
void parlcd_worker_disable(struct parlcd_worker *worker);
void parlcd_worker_drain(struct parlcd_worker *worker);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_FLUSH_H
#define PARLCD_FLUSH_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

struct drm_device;
struct drm_pending_vblank_event;
struct parlcd_panel;

/*
 * Carries the wanted picture to the panel at a pace that suits both. Commits may
 * go on calling in after unbind; they then find it disabled for good.
 */
struct parlcd_flush {
	struct parlcd_panel *panel;
	struct drm_device *drm;
	u32 max_fps;
	u32 refresh_ms;

	/* Orders enabling and disabling, which use the panel once the works have stopped. */
	struct mutex power_lock;
	bool retired;

	/* Guards what commits and the works share, down to the next gap. Never held for I/O. */
	struct mutex lock;
	bool enabled;
	u8 *wanted;
	bool scheduled;			/* a frame is due that has not yet taken its copy */
	bool sending;
	bool rewrite;
	u64 next_frame_at;
	struct drm_pending_vblank_event *event;
	bool event_is_in_frame;

	/* The queue is ordered, so only one work at a time uses the panel and these. */
	struct workqueue_struct *queue;
	struct hrtimer frame_timer;
	struct work_struct frame_work;
	struct delayed_work refresh_work;
	u8 *frame;
	u64 next_refresh_at;
	u64 unrested_ns;

	struct delayed_work event_timeout;

	u64 commits;
	u64 frames;
	u64 frame_ns;
	u64 refresh_slices;
	u64 refresh_ns;
};

int parlcd_flush_init(struct parlcd_flush *flush, struct parlcd_panel *panel,
		      struct drm_device *drm);
void parlcd_flush_enable(struct parlcd_flush *flush);
void parlcd_flush_disable(struct parlcd_flush *flush);
void parlcd_flush_retire(struct parlcd_flush *flush);

u8 *parlcd_flush_begin_drawing(struct parlcd_flush *flush);
void parlcd_flush_end_drawing(struct parlcd_flush *flush);
bool parlcd_flush_submit(struct parlcd_flush *flush, struct drm_pending_vblank_event *event);
void parlcd_flush_rewrite(struct parlcd_flush *flush);
void parlcd_flush_throttle(struct parlcd_flush *flush);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_FLUSH_H
#define PARLCD_FLUSH_H

#include <parlcd/worker.h>

struct drm_device;
struct drm_pending_vblank_event;
struct parlcd_panel;

/*
 * Carries the wanted picture to the panel at a pace that suits both. Commits may
 * go on calling in after unbind; they then find it disabled for good.
 */
struct parlcd_flush {
	struct parlcd_worker worker;
	struct parlcd_panel *panel;
	struct drm_device *drm;
	struct delayed_work event_timeout;
	u32 max_fps;

	/* Orders enabling and disabling, which use the panel once the worker has stopped. */
	struct mutex power_lock;
	bool retired;

	/* Under the worker's lock. */
	u8 *wanted;
	u8 *frame;			/* the copy that is being sent */
	struct drm_pending_vblank_event *event;
	bool event_is_in_frame;
	u64 rested_refresh_ns;		/* the worker's refresh_ns at the last rest */
};

int parlcd_flush_init(struct parlcd_flush *flush, struct parlcd_panel *panel,
		      struct drm_device *drm);
void parlcd_flush_enable(struct parlcd_flush *flush);
void parlcd_flush_disable(struct parlcd_flush *flush);
void parlcd_flush_retire(struct parlcd_flush *flush);

u8 *parlcd_flush_begin_drawing(struct parlcd_flush *flush);
void parlcd_flush_end_drawing(struct parlcd_flush *flush);
bool parlcd_flush_submit(struct parlcd_flush *flush, struct drm_pending_vblank_event *event);
void parlcd_flush_throttle(struct parlcd_flush *flush);

#endif

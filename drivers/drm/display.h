/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_DISPLAY_H
#define PARLCD_DISPLAY_H

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#define PARLCD_COMPAT_DRM
#include <compat.h>
#include <parlcd/uapi.h>

#include "convert.h"
#include "flush.h"
#include "panel.h"
#include "workarounds/workarounds.h"

/* Lives until the last client has gone. What @panel points to goes at unbind. */
struct parlcd_display {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct drm_display_mode mode;
	u32 rotation;
	u64 first_vblank;		/* ns on CLOCK_MONOTONIC */

	/* Under the flush's drawing lock. */
	struct parlcd_look look;
	bool all_damaged;
	bool shows_client;		/* the bitmap is of another buffer than fbdev's */

	struct parlcd_panel panel;
	struct parlcd_flush flush;
	struct hrtimer vblank_timer;
	work_func_t fbdev_damage_work;
	struct drm_gem_object_funcs fbdev_buffer_funcs;
	struct parlcd_console console;
};

static inline struct parlcd_display *to_parlcd_display(struct drm_device *drm)
{
	return container_of(drm, struct parlcd_display, drm);
}

/* kms.c */
int parlcd_kms_init(struct parlcd_display *display);

/* plane.c */
int parlcd_plane_init(struct parlcd_display *display);
void parlcd_plane_draw_background(struct parlcd_display *display);
int parlcd_plane_redraw(struct parlcd_display *display);

/* fbdev.c */
void parlcd_fbdev_setup(struct parlcd_display *display);

/* snapshot.c */
int parlcd_snapshot(struct drm_fb_helper *helper, struct parlcd_snapshot __user *argument);

/* sysfs.c */
int parlcd_look_probe(struct parlcd_look *look, struct device *dev);

#endif

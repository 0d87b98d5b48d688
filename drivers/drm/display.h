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

#include "convert.h"
#include "flush.h"
#include "panel.h"

struct parlcd_fbdev;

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
	struct hrtimer vblank_timer;
	struct parlcd_fbdev *fbdev;
	const struct drm_framebuffer *fbdev_fb;	/* only to compare with */

	/* Under the flush's drawing lock. */
	struct parlcd_look look;
	bool all_damaged;
	bool shows_client;		/* the bitmap is of another buffer than fbdev's */

	struct parlcd_panel panel;
	struct parlcd_flush flush;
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

/* fbdev/device.c */
void parlcd_fbdev_setup(struct parlcd_display *display);
int parlcd_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);

/* sysfs.c */
int parlcd_look_probe(struct parlcd_look *look, struct device *dev);

#endif

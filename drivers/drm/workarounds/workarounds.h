/* SPDX-License-Identifier: GPL-2.0 */
/* Patches to other layers, one to a file. "All" kernels are those from 6.1 to 7.3, at least. */
#ifndef PARLCD_WORKAROUNDS_H
#define PARLCD_WORKAROUNDS_H

#include <linux/fb.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_gem.h>

/* Stands between fbcon and the fbdev emulation's drawing. Other patches add to its @ops. */
struct parlcd_console {
	struct fb_ops ops;
	const struct fb_ops *wrapped_ops;
	u32 palette[16 + 2];	/* the console's colours, then black and white */
};

void parlcd_console_attach(struct parlcd_console *console, struct fb_info *info);
void parlcd_hook_damage(struct drm_fb_helper *helper);
void parlcd_commit_damage(struct drm_fb_helper *helper);
void parlcd_damage_later_pages(struct drm_fb_helper *helper, struct drm_clip_rect *clip);
void parlcd_hook_pan(struct parlcd_console *console);
void parlcd_wait_for_vsync(struct drm_crtc *crtc);
void parlcd_guard_pages(struct drm_gem_object_funcs *funcs, struct drm_fb_helper *helper);
void parlcd_init_idle_polling(struct drm_device *drm);
int parlcd_pin_module(struct drm_device *drm);
int parlcd_release_node_on_removal(struct drm_device *drm);
int parlcd_drm_dev_register(struct drm_device *drm);

void parlcd_timer_init(struct drm_crtc *crtc);
int parlcd_timer_start(struct drm_crtc *crtc);
void parlcd_timer_stop(struct drm_crtc *crtc);
void parlcd_timer_drain(struct drm_crtc *crtc);

#endif

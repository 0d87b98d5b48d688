// SPDX-License-Identifier: GPL-2.0
/* The primary plane: a commit converts its damage into the wanted bitmap, and no more. */

#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "display.h"

/* Alpha is premultiplied and the background is black, so blending would change nothing. */
static const u32 formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_XBGR8888,
	DRM_FORMAT_ABGR8888,
	DRM_FORMAT_R1,
};

static const u64 modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	DRM_FORMAT_MOD_INVALID,
};

static int plane_atomic_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;
	int err;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, new->crtc);

	/* The plane cannot be moved, but may keep its framebuffer while the CRTC is off. */
	err = drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						  DRM_PLANE_NO_SCALING, false, true);
	if (err)
		return err;

	/* The helper lets a plane pass that lies wholly off the screen. */
	return crtc_state && crtc_state->enable && !new->visible ? -EINVAL : 0;
}

static void convert_damage(struct parlcd_display *display, struct drm_plane_state *old,
			   struct drm_plane_state *new)
{
	const struct parlcd_layout *layout = &display->panel.chips.layout;
	struct drm_rect screen = DRM_RECT_INIT(0, 0, display->mode.hdisplay,
					       display->mode.vdisplay);
	int left = new->src.x1 >> 16, top = new->src.y1 >> 16;
	const struct drm_framebuffer *fb = new->fb;
	/* A block is the pixels that share their bytes: eight in R1, and else one. */
	unsigned long block_pixels = drm_format_info_block_width(fb->format, 0);
	struct parlcd_source source = {
		.pixels = to_drm_shadow_plane_state(new)->data[0].vaddr + top * fb->pitches[0],
		.first = left * fb->format->char_per_block[0],
		.pitch = fb->pitches[0] * block_pixels,
		.step = fb->format->char_per_block[0],
		.format = fb->format->format,
		.rotation = display->rotation,
	};
	int budget = drm_rect_width(&screen) * drm_rect_height(&screen);
	u8 *bitmap = parlcd_flush_begin_drawing(&display->flush);
	struct drm_atomic_helper_damage_iter iter;
	bool is_client = fb != READ_ONCE(display->fbdev_fb);
	/* Nothing of a client's picture may stay in one that anybody can have a snapshot of. */
	bool whole = display->all_damaged || (display->shows_client && !is_client);
	struct drm_rect damage;

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	while (!whole && drm_atomic_helper_damage_iter_next(&iter, &damage)) {
		/* A fractional pan makes the damage a pixel larger than the screen. */
		drm_rect_translate(&damage, -left, -top);
		if (!drm_rect_intersect(&damage, &screen))
			continue;

		/* Clips may overlap, and there may be millions. */
		budget -= drm_rect_width(&damage) * drm_rect_height(&damage);
		whole = budget < 0;
		if (!whole)
			parlcd_convert(bitmap, layout, &source, &display->look, &damage);
	}

	if (whole)
		parlcd_convert(bitmap, layout, &source, &display->look, &screen);
	display->all_damaged = false;
	display->shows_client = is_client;

	parlcd_flush_end_drawing(&display->flush);
}

/* The next commit converts everything, whatever its clips say. */
static void damage_all(struct parlcd_display *display)
{
	parlcd_flush_begin_drawing(&display->flush);
	display->all_damaged = true;
	parlcd_flush_end_drawing(&display->flush);
}

static void plane_atomic_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct parlcd_display *display = to_parlcd_display(plane->dev);
	int idx;

	/* Unblanking is a mode set, which damages everything. */
	if (!new->visible || !drm_atomic_get_new_crtc_state(state, new->crtc)->active)
		return;

	if (!drm_dev_enter(plane->dev, &idx))
		return;

	if (to_drm_shadow_plane_state(new)->data[0].is_iomem) {
		dev_warn_once(plane->dev->dev, "cannot show a buffer in another device's memory\n");
	} else if (drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE)) {
		/* No later clip need cover what could not be read. */
		damage_all(display);
	} else {
		convert_damage(display, drm_atomic_get_old_plane_state(state, plane), new);
		drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
	}

	drm_dev_exit(idx);
}

/* Draws what a CRTC shows while its plane is off, which DRM defines as black. */
void parlcd_plane_draw_background(struct parlcd_display *display)
{
	static const u8 black[4];
	struct drm_rect screen = DRM_RECT_INIT(0, 0, display->mode.hdisplay,
					       display->mode.vdisplay);
	struct parlcd_source source = {
		.pixels = black,
		.format = DRM_FORMAT_XRGB8888,
		.rotation = display->rotation,
	};
	u8 *bitmap = parlcd_flush_begin_drawing(&display->flush);

	parlcd_convert(bitmap, &display->panel.chips.layout, &source, &display->look, &screen);
	display->shows_client = false;
	parlcd_flush_end_drawing(&display->flush);
	damage_all(display);
}

/* Converts all that is on show once more, and has it sent. */
int parlcd_plane_redraw(struct parlcd_display *display)
{
	struct drm_framebuffer *fb;
	int err;

	damage_all(display);

	drm_modeset_lock(&display->plane.mutex, NULL);
	fb = display->plane.state->fb;
	if (fb) {
		drm_framebuffer_get(fb);
	} else {
		parlcd_plane_draw_background(display);
		parlcd_flush_submit(&display->flush, NULL);
	}
	drm_modeset_unlock(&display->plane.mutex);

	if (!fb)
		return 0;

	err = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);
	return err;
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = plane_atomic_check,
	.atomic_update = plane_atomic_update,
};

static const struct drm_plane_funcs plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

int parlcd_plane_init(struct parlcd_display *display)
{
	struct drm_plane *plane = &display->plane;
	int err;

	err = drm_universal_plane_init(&display->drm, plane, 0, &plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (err)
		return err;

	drm_plane_helper_add(plane, &plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(plane);
	return 0;
}

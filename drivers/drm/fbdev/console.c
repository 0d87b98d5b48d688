// SPDX-License-Identifier: GPL-2.0
/*
 * fbcon's drawing. Most of its colours are below mid grey and would all show as black, so it is
 * drawn in two shades: a background takes the nearer one, and text the other.
 */

#include "fbdev.h"

/* A console whose font is larger than the screen keeps its old size, and fbcon draws all of it. */
static bool parlcd_fbdev_contains(struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	const struct drm_framebuffer *fb = to_parlcd_fbdev(info)->buffer->fb;

	return x + width <= fb->width && y + height <= fb->height;
}

/* FBIOPUTCMAP may be changing the colour meanwhile, and then either shade will do. */
static enum parlcd_shade parlcd_fbdev_shade(struct fb_info *info, u32 colour)
{
	const struct fb_cmap *map = &info->cmap;
	u8 luma;

	if (colour >= map->len)
		return PARLCD_BLACK;

	luma = parlcd_luma(map->red[colour] >> 8, map->green[colour] >> 8, map->blue[colour] >> 8);
	return luma < PARLCD_MID_GREY ? PARLCD_BLACK : PARLCD_WHITE;
}

void parlcd_fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect shaded = *rect;

	if (!parlcd_fbdev_contains(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	shaded.color = parlcd_fbdev_shade(info, rect->color);
	sys_fillrect(info, &shaded);
	parlcd_fbdev_damage_area(to_parlcd_fbdev(info),
				 &DRM_RECT_INIT(rect->dx, rect->dy, rect->width, rect->height));
}

void parlcd_fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	if (!parlcd_fbdev_contains(info, area->sx, area->sy, area->width, area->height) ||
	    !parlcd_fbdev_contains(info, area->dx, area->dy, area->width, area->height))
		return;

	sys_copyarea(info, area);
	parlcd_fbdev_damage_area(to_parlcd_fbdev(info),
				 &DRM_RECT_INIT(area->dx, area->dy, area->width, area->height));
}

void parlcd_fbdev_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image shaded = *image;

	if (!parlcd_fbdev_contains(info, image->dx, image->dy, image->width, image->height))
		return;

	/* Anything deeper is the boot logo, which keeps its colours. */
	if (image->depth == 1) {
		shaded.bg_color = parlcd_fbdev_shade(info, image->bg_color);
		shaded.fg_color = shaded.bg_color == PARLCD_BLACK ? PARLCD_WHITE : PARLCD_BLACK;
		if (image->fg_color == image->bg_color)
			shaded.fg_color = shaded.bg_color;
	}

	sys_imageblit(info, &shaded);
	parlcd_fbdev_damage_area(to_parlcd_fbdev(info),
				 &DRM_RECT_INIT(image->dx, image->dy, image->width, image->height));
}

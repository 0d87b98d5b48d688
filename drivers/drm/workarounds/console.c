// SPDX-License-Identifier: GPL-2.0
/*
 * Faults: fbcon cannot be told that the glass has two shades, and most of its colours are below
 * mid grey. And a console that arrives with a font larger than the glass keeps the size that it
 * had on its last screen, so fbcon draws past the end of the buffer.
 * Kernels: all. Later ones clip the text, but not the areas that they clear.
 * Tests: console, every_colour_is_plain_text and arrives_with_a_font_taller_than_the_glass.
 */

#include <linux/bits.h>
#include <linux/console.h>
#include <linux/minmax.h>

#include "../convert.h"
#include "workarounds.h"

/* Their entries follow the 16 colours, where FBIOPUTCMAP cannot reach. */
enum shade { DARK = 16, LIGHT };

static struct parlcd_console *console_of(struct fb_info *info)
{
	return container_of(info->fbops, struct parlcd_console, ops);
}

static bool fits(struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	return x + width <= info->var.xres_virtual && y + height <= info->var.yres_virtual;
}

static enum shade shade_of(struct fb_info *info, u32 colour)
{
	const struct fb_cmap *map = &info->cmap;

	if (colour >= map->len)
		return DARK;

	return parlcd_luma(map->red[colour] >> 8, map->green[colour] >> 8,
			   map->blue[colour] >> 8) < PARLCD_MID_GREY ? DARK : LIGHT;
}

static void fill(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct fb_fillrect shaded = *rect;

	if (!fits(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	shaded.color = shade_of(info, rect->color);
	console_of(info)->wrapped_ops->fb_fillrect(info, &shaded);
}

static void copy(struct fb_info *info, const struct fb_copyarea *area)
{
	if (fits(info, max(area->sx, area->dx), max(area->sy, area->dy), area->width, area->height))
		console_of(info)->wrapped_ops->fb_copyarea(info, area);
}

/* Most of the console's colours are below mid grey, so text takes the shade that will show. */
static void blit_text(struct fb_info *info, const struct fb_image *text)
{
	struct fb_image shaded = *text;

	shaded.bg_color = shade_of(info, text->bg_color);
	shaded.fg_color = shaded.bg_color;
	if (text->fg_color != text->bg_color)
		shaded.fg_color = shaded.bg_color == DARK ? LIGHT : DARK;
	console_of(info)->wrapped_ops->fb_imageblit(info, &shaded);
}

static void blit(struct fb_info *info, const struct fb_image *image)
{
	if (!fits(info, image->dx, image->dy, image->width, image->height))
		return;

	if (image->depth == 1)
		blit_text(info, image);
	else
		console_of(info)->wrapped_ops->fb_imageblit(info, image);
}

/* @console must last as long as @info, which is registered and of 16 or 32 bits a pixel. */
void parlcd_console_attach(struct parlcd_console *console, struct fb_info *info)
{
	console->palette[LIGHT] = info->var.bits_per_pixel == 16 ? GENMASK(15, 0) : GENMASK(23, 0);
	console->wrapped_ops = info->fbops;
	console->ops = *info->fbops;
	console->ops.fb_fillrect = fill;
	console->ops.fb_copyarea = copy;
	console->ops.fb_imageblit = blit;

	/* fbcon may have drawn already. Resuming has it draw everything again. */
	console_lock();
	lock_fb_info(info);
	fb_set_suspend(info, 1);
	memcpy(console->palette, info->pseudo_palette, DARK * sizeof(u32));
	info->pseudo_palette = console->palette;
	/* The device may be open, and its users must see the table whole. */
	smp_store_release(&info->fbops, &console->ops);
	fb_set_suspend(info, 0);
	unlock_fb_info(info);
	console_unlock();
}

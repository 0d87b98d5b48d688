// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: the fbdev emulation cuts the damage of write() and mmap() off at the end of the first
 * page, so what is drawn on a later one does not show.
 * Kernels: all.
 * Test: panning, drawing_on_the_second_page_shows.
 *
 * Fault: programs draw in a copy of the framebuffer, and a pan does not bring the real one up to
 * date. The page first shows as it was when it was last seen.
 * Kernels: before 6.11, which has 150f431a0831 ("drm/fbdev: Add fbdev-shmem").
 * Test: panning, a_pan_shows_no_stale_picture.
 */

#include <drm/drm_framebuffer.h>

#include "../display.h"

/* The top of @clip has been cut off too, which only makes it larger. */
void parlcd_damage_later_pages(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	if (helper->fb->height > parlcd_fb_helper_info(helper)->var.yres) {
		clip->x1 = 0;
		clip->x2 = helper->fb->width;
		clip->y2 = helper->fb->height;
	}
}

static int update_and_pan(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	if (var->yoffset != info->var.yoffset && !oops_in_progress) {
		spin_lock_irq(&helper->damage_lock);
		helper->damage_clip.y1 = 0;
		spin_unlock_irq(&helper->damage_lock);
		parlcd_commit_damage(helper);
	}

	return drm_fb_helper_pan_display(var, info);
}

void parlcd_hook_pan(struct parlcd_console *console)
{
	if (!PARLCD_KERNEL_SINCE(6, 11))
		WRITE_ONCE(console->ops.fb_pan_display, update_and_pan);
}

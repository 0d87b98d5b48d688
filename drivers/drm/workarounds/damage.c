// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: the fbdev emulation works out an empty width for a write that stays within one row and
 * reaches its end, and drops it.
 * Kernels: before 7.1, which has
 * c28c22c8cfbd ("drm/fb-helper: Fix clipping when damage area spans a single scanline").
 * Test: framebuffers, writes_that_end_with_a_row.
 *
 * Fault: it commits each line that a busy console prints, which is converted only for the frame
 * to be dropped. Or it waits for a vblank first, which delays every write, starts the timer for
 * each blink of the cursor, and warns if the display goes off meanwhile.
 * Kernels: all. They wait from 6.19 on, which has
 * d8c4bddcd8bc ("drm/fb-helper: Synchronize dirty worker with vblank").
 * Tests: "10,000 console lines" in make bench; vblank, drawing_does_not_start_the_timer.
 */

#include <drm/drm_framebuffer.h>

#include "../display.h"

/* Whole rows are always right, and cost no bus time. */
static void widen(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	if (!PARLCD_KERNEL_SINCE(7, 1)) {
		clip->x1 = 0;
		clip->x2 = helper->fb->width;
	}
	parlcd_damage_later_pages(helper, clip);
}

/* fb_dirty came with f231af498c29 ("drm/fb-helper: Disconnect damage worker from update logic"). */
#if PARLCD_KERNEL_SINCE(6, 2)
static struct drm_clip_rect exchange_damage(struct drm_fb_helper *helper, struct drm_clip_rect clip)
{
	spin_lock_irq(&helper->damage_lock);
	swap(clip, helper->damage_clip);
	spin_unlock_irq(&helper->damage_lock);

	return clip;
}

void parlcd_commit_damage(struct drm_fb_helper *helper)
{
	struct drm_clip_rect all = { .x2 = helper->fb->width, .y2 = helper->fb->height };
	struct drm_clip_rect none = { .x1 = USHRT_MAX, .y1 = USHRT_MAX };
	struct drm_clip_rect clip = exchange_damage(helper, none);

	widen(helper, &clip);
	if (helper->funcs->fb_dirty(helper, &clip))
		exchange_damage(helper, all);
}
#else
void parlcd_commit_damage(struct drm_fb_helper *helper)
{
	spin_lock_irq(&helper->damage_lock);
	widen(helper, &helper->damage_clip);
	spin_unlock_irq(&helper->damage_lock);
	to_parlcd_display(helper->dev)->fbdev_damage_work(&helper->damage_work);
}
#endif

/* Nobody waits for the damage worker, and damage is merged while it sleeps. */
static void commit_and_hold_back(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);

	parlcd_commit_damage(helper);
	parlcd_flush_throttle(&to_parlcd_display(helper->dev)->flush);
}

void parlcd_hook_damage(struct drm_fb_helper *helper)
{
	to_parlcd_display(helper->dev)->fbdev_damage_work = helper->damage_work.func;
	/* The damage worker may be running, and must see the hook whole. */
	smp_store_release(&helper->damage_work.func, commit_and_hold_back);
}

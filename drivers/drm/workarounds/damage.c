// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: the fbdev emulation works out an empty width for a write that stays within one row and
 * reaches its end, and drops it.
 * Kernels: before 7.1, which has
 * c28c22c8cfbd ("drm/fb-helper: Fix clipping when damage area spans a single scanline").
 * Test: framebuffers, writes_that_end_with_a_row.
 *
 * Fault: with no vblanks to wait for, it commits each line that a busy console prints, which is
 * converted only for the frame to be dropped.
 * Kernels: all.
 * Test: "10,000 console lines" in make bench.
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
}

/* Nobody waits for the damage worker, and damage is merged while it sleeps. */
static void hold_back(struct drm_fb_helper *helper)
{
	parlcd_flush_throttle(&to_parlcd_display(helper->dev)->flush);
}

/* fb_dirty came with f231af498c29 ("drm/fb-helper: Disconnect damage worker from update logic"). */
#if PARLCD_KERNEL_SINCE(6, 2)
static int commit_damage(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	int err;

	widen(helper, clip);
	err = to_parlcd_display(helper->dev)->damage_hook.wrapped_funcs->fb_dirty(helper, clip);
	hold_back(helper);
	return err;
}

void parlcd_hook_damage(struct parlcd_damage_hook *hook, struct drm_fb_helper *helper)
{
	hook->wrapped_funcs = helper->funcs;
	hook->funcs = *helper->funcs;
	hook->funcs.fb_dirty = commit_damage;
	/* The damage worker may be running, and must see the hook whole. */
	smp_store_release(&helper->funcs, &hook->funcs);
}
#else
static void commit_damage(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);

	spin_lock_irq(&helper->damage_lock);
	widen(helper, &helper->damage_clip);
	spin_unlock_irq(&helper->damage_lock);
	to_parlcd_display(helper->dev)->damage_hook.wrapped_work(work);
	hold_back(helper);
}

void parlcd_hook_damage(struct parlcd_damage_hook *hook, struct drm_fb_helper *helper)
{
	hook->wrapped_work = helper->damage_work.func;
	/* The damage worker may be running, and must see the hook whole. */
	smp_store_release(&helper->damage_work.func, commit_damage);
}
#endif

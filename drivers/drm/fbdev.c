// SPDX-License-Identifier: GPL-2.0
/* The kernel's fbdev emulation, and the little that these panels need on top of it. */

#include <linux/fb.h>

#include <drm/drm_client.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>

#include "display.h"

#ifdef CONFIG_DRM_FBDEV_EMULATION

/*
 * The emulation works out an empty width for a write that stays within one row and
 * reaches its end, and drops it. Whole rows are always right, and cost no bus time.
 */
static void widen_damage(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	clip->x1 = 0;
	clip->x2 = helper->fb->width;
}

/*
 * A busy console would have every line that it prints converted, only for the
 * frame to be dropped. The emulation commits from a worker that nobody waits
 * for, and merges damage meanwhile, so that worker is held back.
 */
static void hold_back(struct drm_fb_helper *helper)
{
	parlcd_flush_throttle(&to_parlcd_display(helper->dev)->flush);
}

void parlcd_fbdev_setup(struct parlcd_display *display)
{
	struct drm_fb_helper *helper;

	parlcd_fbdev_emulation_setup(&display->drm);

	helper = display->drm.fb_helper;
	if (!helper || !helper->fb || !parlcd_fb_helper_info(helper))
		return;

	display->fbdev_hook = (struct parlcd_fbdev_hook) {
		.funcs = *helper->funcs,
		.wrapped_funcs = helper->funcs,
		.before = widen_damage,
		.after = hold_back,
	};
	parlcd_fbdev_hook_arm(&display->fbdev_hook, helper);
	parlcd_fbdev_guard_pages(&display->fbdev_hook, helper);
	parlcd_console_attach(&display->console, parlcd_fb_helper_info(helper));

	/* Without a console nobody would set the mode, and a write to the device show nothing. */
	drm_client_modeset_commit(&helper->client);
}

#else

void parlcd_fbdev_setup(struct parlcd_display *display)
{
}

#endif

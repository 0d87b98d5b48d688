// SPDX-License-Identifier: GPL-2.0
/* The kernel's fbdev emulation, and the little that these panels need on top of it. */

#include <drm/drm_client.h>

#include "display.h"

void parlcd_fbdev_setup(struct parlcd_display *display)
{
	struct drm_fb_helper *helper;

	if (!IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		return;

	parlcd_fbdev_emulation_setup(&display->drm);

	helper = display->drm.fb_helper;
	if (!helper || !helper->fb || !parlcd_fb_helper_info(helper))
		return;

	parlcd_hook_damage(helper);
	parlcd_guard_pages(&display->fbdev_buffer_funcs, helper);
	parlcd_console_attach(&display->console, parlcd_fb_helper_info(helper));
	parlcd_hook_pan(&display->console);
	parlcd_hook_vsync(&display->console);

	/* Without a console nobody would set the mode, and a write to the device show nothing. */
	drm_client_modeset_commit(&helper->client);
}

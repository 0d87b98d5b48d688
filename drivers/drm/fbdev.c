// SPDX-License-Identifier: GPL-2.0
/* The kernel's fbdev emulation, and the little that these panels need on top of it. */

#include <linux/compat.h>

#include <drm/drm_client.h>

#include "display.h"

static int handle_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	struct drm_fb_helper *helper = info->par;

	switch (command) {
	case FBIO_WAITFORVSYNC:
		parlcd_wait_for_vsync(&to_parlcd_display(helper->dev)->crtc);
		return 0;
	case PARLCD_FBIO_SNAPSHOT:
		return parlcd_snapshot(helper, (void __user *)argument);
	default:
		return drm_fb_helper_ioctl(info, command, argument);
	}
}

static int handle_compat_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	if (command != PARLCD_FBIO_SNAPSHOT)
		return -ENOIOCTLCMD;

	return parlcd_snapshot(info->par, compat_ptr(argument));
}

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
	WRITE_ONCE(display->console.ops.fb_ioctl, handle_ioctl);
	WRITE_ONCE(display->console.ops.fb_compat_ioctl, handle_compat_ioctl);

	/* Without a console nobody would set the mode, and a write to the device show nothing. */
	drm_client_modeset_commit(&helper->client);
}

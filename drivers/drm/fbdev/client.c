// SPDX-License-Identifier: GPL-2.0
/* The DRM client that owns the fb helper: the kernel's, or before Linux 6.13 one of our own. */

#include <linux/slab.h>

#include <drm/drm_client.h>
#include <drm/drm_print.h>

#include "fbdev.h"

/* This may free the display. */
void parlcd_fbdev_client_release(struct drm_fb_helper *helper)
{
	drm_client_release(&helper->client);
#ifndef PARLCD_HAS_CLIENT_FREE
	drm_fb_helper_unprepare(helper);
	kfree(helper);
#endif
}

#if PARLCD_HAS_FBDEV_PROBE
void parlcd_fbdev_client_setup(struct drm_device *drm)
{
	drm_client_setup(drm, NULL);
}
#else
#define BITS_PER_PIXEL	32

/* A framebuffer device releases the client itself, once its last file is closed. */
static void parlcd_fbdev_client_unregister(struct drm_client_dev *client)
{
	struct drm_fb_helper *helper = drm_fb_helper_from_client(client);
	struct fb_info *info = parlcd_fb_helper_info(helper);

	if (info)
		unregister_framebuffer(info);
	else
		parlcd_fbdev_client_release(helper);
}

/* Called when the last DRM file is closed. These kernels never force it. */
static int parlcd_fbdev_client_restore(PARLCD_CLIENT_RESTORE_ARGS)
{
	struct drm_fb_helper *helper = drm_fb_helper_from_client(client);

	if (parlcd_fb_helper_info(helper)) {
		mutex_lock(&helper->lock);
		drm_client_modeset_commit(client);
		mutex_unlock(&helper->lock);
	}

	return 0;
}

/* There is no hotplug, since the connector never changes. */
static const struct drm_client_funcs parlcd_fbdev_client_funcs = {
	.unregister = parlcd_fbdev_client_unregister,
	.restore = parlcd_fbdev_client_restore,
};

void parlcd_fbdev_client_setup(struct drm_device *drm)
{
	struct drm_fb_helper *helper = kzalloc(sizeof(*helper), GFP_KERNEL);
	int err;

	if (!helper)
		return;

	err = drm_client_init(drm, &helper->client, "fbdev", &parlcd_fbdev_client_funcs);
	if (err) {
		kfree(helper);
		goto report;
	}

	err = parlcd_fb_helper_start(drm, helper, BITS_PER_PIXEL, &parlcd_fbdev_helper_funcs);
	if (err)
		drm_fb_helper_fini(helper);

	/* Even after a failure, so that unbind releases it. */
	drm_client_register(&helper->client);
report:
	if (err)
		drm_warn(drm, "cannot make a framebuffer device (%pe)\n", ERR_PTR(err));
}
#endif

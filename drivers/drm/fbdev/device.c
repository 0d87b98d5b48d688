// SPDX-License-Identifier: GPL-2.0
/* The life of the framebuffer device, which is complete before the fb helper registers it. */

#include <linux/mm.h>
#include <linux/module.h>
#include <linux/rcupdate.h>
#include <linux/vmalloc.h>

#include <drm/drm_client.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_managed.h>

#include "fbdev.h"

static void parlcd_fbdev_free_buffers(struct parlcd_display *display)
{
	struct parlcd_fbdev *fbdev = display->fbdev;
	size_t offset;

	/* Before Linux 6.15, deferred I/O leaves its mark on pages that were only read. */
	for (offset = 0; fbdev->shadow && offset < fbdev->size; offset += PAGE_SIZE)
		page_folio(vmalloc_to_page(fbdev->shadow + offset))->mapping = NULL;
	vfree(fbdev->shadow);
	fbdev->shadow = NULL;

	WRITE_ONCE(display->fbdev_fb, NULL);
	drm_client_buffer_delete(fbdev->buffer);
	fbdev->buffer = NULL;
}

static int parlcd_fbdev_alloc_buffers(struct parlcd_display *display,
				      const struct drm_fb_helper_surface_size *sizes)
{
	/* The kernel's video= option may ask for 16 bits, and drm_fbdev_overalloc for too few rows. */
	u32 format = sizes->surface_bpp == 16 ? DRM_FORMAT_RGB565 : DRM_FORMAT_XRGB8888;
	u32 height = max(sizes->surface_height, sizes->fb_height);
	struct parlcd_fbdev *fbdev = display->fbdev;
	struct drm_client_buffer *buffer;

	buffer = drm_client_buffer_create_dumb(&fbdev->helper->client, sizes->fb_width, height,
					       format);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);
	fbdev->buffer = buffer;
	WRITE_ONCE(display->fbdev_fb, buffer->fb);

	fbdev->size = height * buffer->fb->pitches[0];
	fbdev->shadow = vzalloc(fbdev->size);
	if (!fbdev->shadow)
		return -ENOMEM;

	return drm_client_buffer_vmap(buffer, &fbdev->map);
}

/* The last close lets go of the module and only then calls fb_destroy, which needs it too. */
static int parlcd_fbdev_open(struct fb_info *info, int user)
{
	struct parlcd_fbdev *fbdev = to_parlcd_fbdev(info);

	if (user && !fbdev->holds_module) {
		__module_get(THIS_MODULE);
		fbdev->holds_module = true;
	}

	return 0;
}

static void parlcd_fbdev_destroy(struct fb_info *info)
{
	struct parlcd_fbdev *fbdev = to_parlcd_fbdev(info);
	struct drm_fb_helper *helper = fbdev->helper;
	bool holds_module = fbdev->holds_module;

	fb_deferred_io_cleanup(info);
	cancel_work_sync(&fbdev->damage_work);
	drm_fb_helper_fini(helper);
	parlcd_fbdev_free_buffers(to_parlcd_display(helper->dev));
	parlcd_fbdev_client_release(helper);

	if (holds_module)
		module_put(THIS_MODULE);
}

static void __exit parlcd_fbdev_exit(void)
{
	/* A task may have been preempted on its way out of parlcd_fbdev_destroy(). */
	synchronize_rcu_tasks();
}
module_exit(parlcd_fbdev_exit);

/* Any size that fits becomes the screen's. Each other one would be kept as a mode, for ever. */
static int parlcd_fbdev_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	if (var->xres > info->var.xres_virtual || var->yres > info->var.yres_virtual)
		return -EINVAL;

	var->xres = info->var.xres;
	var->yres = info->var.yres;
	return drm_fb_helper_check_var(var, info);
}

static const struct fb_ops parlcd_fbdev_ops = {
	.owner = THIS_MODULE,
	.fb_open = parlcd_fbdev_open,
	.fb_destroy = parlcd_fbdev_destroy,
	.fb_read = fb_sys_read,
	.fb_write = parlcd_fbdev_write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_check_var = parlcd_fbdev_check_var,
	.fb_set_par = drm_fb_helper_set_par,
	.fb_setcmap = drm_fb_helper_setcmap,
	.fb_blank = drm_fb_helper_blank,
	.fb_pan_display = parlcd_fbdev_pan_display,
	.fb_fillrect = parlcd_fbdev_fillrect,
	.fb_copyarea = parlcd_fbdev_copyarea,
	.fb_imageblit = parlcd_fbdev_imageblit,
	.fb_ioctl = parlcd_fbdev_ioctl,
	.fb_compat_ioctl = parlcd_fbdev_compat_ioctl,
};

const struct drm_fb_helper_funcs parlcd_fbdev_helper_funcs = {
#if !PARLCD_HAS_FBDEV_PROBE
	.fb_probe = parlcd_fbdev_probe,
#endif
};

/* If this fails, the fb helper frees the fb_info and parlcd_fbdev_setup() the buffers. */
int parlcd_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
	struct parlcd_display *display = to_parlcd_display(helper->dev);
	struct parlcd_fbdev *fbdev = display->fbdev;
	struct fb_info *info = parlcd_fb_helper_new_info(helper);
	int err;

	if (IS_ERR(info))
		return PTR_ERR(info);

	fbdev->helper = helper;
	err = parlcd_fbdev_alloc_buffers(display, sizes);
	if (err)
		return err;

	helper->funcs = &parlcd_fbdev_helper_funcs;
	helper->fb = fbdev->buffer->fb;
	drm_fb_helper_fill_info(info, helper, sizes);

	fbdev->palette[PARLCD_WHITE] = GENMASK(helper->fb->format->depth - 1, 0);
	info->pseudo_palette = fbdev->palette;
	info->fbops = &parlcd_fbdev_ops;
	info->flags |= FBINFO_VIRTFB | FBINFO_READS_FAST;
	info->screen_buffer = fbdev->shadow;
	info->screen_size = fbdev->size;
	info->fix.smem_len = fbdev->size;
	info->fbdefio = &fbdev->deferred_io;
	return fb_deferred_io_init(info);
}

/* A display works without a framebuffer device, so no failure here fails its probe. */
void parlcd_fbdev_setup(struct parlcd_display *display)
{
	struct drm_device *drm = &display->drm;

	display->fbdev = drmm_kzalloc(drm, sizeof(*display->fbdev), GFP_KERNEL);
	if (!display->fbdev)
		return;

	parlcd_fbdev_damage_init(display->fbdev);
	parlcd_fbdev_client_setup(drm);

	if (!drm->fb_helper || !parlcd_fb_helper_info(drm->fb_helper)) {
		parlcd_fbdev_free_buffers(display);
		return;
	}

	/* Without a console nobody would set the mode, and a write to the device show nothing. */
	drm_client_modeset_commit(&drm->fb_helper->client);
}

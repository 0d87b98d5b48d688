// SPDX-License-Identifier: GPL-2.0
/* The life of the framebuffer device, which is complete before the fb helper registers it. */

#include <linux/mm.h>
#include <linux/module.h>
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

	WRITE_ONCE(display->fbdev_fb, NULL);
	if (iosys_map_is_set(&fbdev->map))
		drm_client_buffer_vunmap(fbdev->buffer);
	drm_client_buffer_delete(fbdev->buffer);
	fbdev->shadow = NULL;
	fbdev->buffer = NULL;
	iosys_map_clear(&fbdev->map);
}

static int parlcd_fbdev_alloc_buffers(struct parlcd_display *display,
				      const struct drm_fb_helper_surface_size *sizes)
{
	/* The video= option may ask for 16 bits, and drm_fbdev_overalloc for too few rows. */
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

static void parlcd_fbdev_destroy(struct fb_info *info)
{
	struct parlcd_fbdev *fbdev = to_parlcd_fbdev(info);
	struct drm_fb_helper *helper = fbdev->helper;

	/* Only the DRM device may be left holding the module, and this can free it. */
	__module_get(THIS_MODULE);
	fb_deferred_io_cleanup(info);
	cancel_work_sync(&fbdev->damage_work);
	drm_fb_helper_fini(helper);
	parlcd_fbdev_free_buffers(to_parlcd_display(helper->dev));
	parlcd_fbdev_client_release(helper);
	module_put(THIS_MODULE);
}

/* Whatever fits becomes the one real mode. The kernel would keep each other one for ever. */
static int parlcd_fbdev_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct fb_var_screeninfo real = info->var;
	int err = drm_fb_helper_check_var(var, info);

	if (err)
		return err;
	if (var->xoffset || var->yoffset > real.yres_virtual - real.yres)
		return -EINVAL;

	real.activate = var->activate;
	real.yoffset = var->yoffset;
	*var = real;
	return 0;
}

static const struct fb_ops parlcd_fbdev_ops = {
	.owner = THIS_MODULE,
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

/* If this fails, the fb helper frees the fb_info. */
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
		goto free_buffers;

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
	err = fb_deferred_io_init(info);
	if (!err)
		return 0;

	helper->fb = NULL;
free_buffers:
	parlcd_fbdev_free_buffers(display);
	return err;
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

	/* Without a console nobody would set the mode, and a write to the device show nothing. */
	if (drm->fb_helper && parlcd_fb_helper_info(drm->fb_helper))
		drm_client_modeset_commit(&drm->fb_helper->client);
}

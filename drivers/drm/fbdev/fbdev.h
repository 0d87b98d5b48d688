/* SPDX-License-Identifier: GPL-2.0 */
/*
 * /dev/fb* and the console draw in a shadow buffer. A work copies their damage to a DRM
 * framebuffer and commits it, as any other client would.
 */
#ifndef PARLCD_FBDEV_H
#define PARLCD_FBDEV_H

#include <linux/fb.h>
#include <linux/iosys-map.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_rect.h>

#include "../display.h"

/* The palette's last entries. They follow the 16 colours, where FBIOPUTCMAP cannot reach. */
enum parlcd_shade { PARLCD_BLACK = 16, PARLCD_WHITE };

/* Lives as long as the DRM device. What it points to goes with the last user of the fb_info. */
struct parlcd_fbdev {
	struct drm_fb_helper *helper;
	struct drm_client_buffer *buffer;
	struct iosys_map map;		/* of @buffer; written under the helper's lock */
	void *shadow;
	size_t size;			/* of either */
	u32 palette[PARLCD_WHITE + 1];
	struct fb_deferred_io deferred_io;

	struct work_struct damage_work;
	/* Guards @damage, which printk() may add to from any context. */
	spinlock_t damage_lock;
	struct drm_rect damage;
};

static inline struct parlcd_fbdev *to_parlcd_fbdev(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_parlcd_display(helper->dev)->fbdev;
}

/* client.c */
void parlcd_fbdev_client_setup(struct drm_device *drm);
void parlcd_fbdev_client_release(struct drm_fb_helper *helper);

/* console.c */
void parlcd_fbdev_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void parlcd_fbdev_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void parlcd_fbdev_imageblit(struct fb_info *info, const struct fb_image *image);

/* damage.c */
void parlcd_fbdev_damage_init(struct parlcd_fbdev *fbdev);
void parlcd_fbdev_damage_area(struct parlcd_fbdev *fbdev, const struct drm_rect *area);
ssize_t parlcd_fbdev_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos);
int parlcd_fbdev_pan_display(struct fb_var_screeninfo *var, struct fb_info *info);

/* device.c */
extern const struct drm_fb_helper_funcs parlcd_fbdev_helper_funcs;

/* ioctl.c */
int parlcd_fbdev_ioctl(struct fb_info *info, unsigned int command, unsigned long argument);
int parlcd_fbdev_compat_ioctl(struct fb_info *info, unsigned int command, unsigned long argument);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * A copy of the wanted bitmap, for screenshots. It is asked for through /dev/fb*, so whoever gets
 * it can read the framebuffer too. A DRM client's picture needs what DRM_IOCTL_MODE_GETFB needs.
 */

#include <linux/capability.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "display.h"

static void *copy_bitmap(struct parlcd_display *display, size_t size)
{
	const u8 *bitmap = parlcd_flush_begin_drawing(&display->flush);
	void *copy = ERR_PTR(-EACCES);

	if (!display->shows_client || capable(CAP_SYS_ADMIN))
		copy = kmemdup(bitmap, size, GFP_KERNEL) ?: ERR_PTR(-ENOMEM);
	parlcd_flush_end_drawing(&display->flush);

	return copy;
}

int parlcd_snapshot(struct drm_fb_helper *helper, struct parlcd_snapshot __user *argument)
{
	struct parlcd_display *display = to_parlcd_display(helper->dev);
	const struct parlcd_layout *layout = &display->panel.chips.layout;
	size_t size = parlcd_bitmap_size(layout);
	struct parlcd_snapshot snapshot;
	void *bitmap;
	int err = 0;

	if (copy_from_user(&snapshot, argument, sizeof(snapshot)))
		return -EFAULT;
	if (snapshot.size < size)
		return -EINVAL;

	snapshot.size = size;
	snapshot.width = layout->width;
	snapshot.height = layout->height;
	snapshot.rotation = display->rotation;

	/* A write() that has returned belongs in the picture. */
	flush_work(&helper->damage_work);
	bitmap = copy_bitmap(display, size);
	if (IS_ERR(bitmap))
		return PTR_ERR(bitmap);

	if (copy_to_user(u64_to_user_ptr(snapshot.bitmap), bitmap, size) ||
	    copy_to_user(argument, &snapshot, sizeof(snapshot)))
		err = -EFAULT;
	kfree(bitmap);

	return err;
}

// SPDX-License-Identifier: GPL-2.0
/* The ioctls that the fbdev core leaves to the driver. */

#include <linux/capability.h>
#include <linux/compat.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include <parlcd/uapi.h>

#include "../vblank.h"
#include "fbdev.h"

/* Whoever asks can read the framebuffer too. A DRM client's picture needs what GETFB needs. */
static void *parlcd_snapshot_copy(struct parlcd_display *display, size_t size)
{
	const u8 *bitmap = parlcd_flush_begin_drawing(&display->flush);
	void *copy = ERR_PTR(-EACCES);

	if (!display->shows_client || capable(CAP_SYS_ADMIN))
		copy = kmemdup(bitmap, size, GFP_KERNEL) ?: ERR_PTR(-ENOMEM);
	parlcd_flush_end_drawing(&display->flush);

	return copy;
}

static int parlcd_snapshot(struct parlcd_display *display, struct parlcd_snapshot __user *argument)
{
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
	flush_work(&display->fbdev->damage_work);
	bitmap = parlcd_snapshot_copy(display, size);
	if (IS_ERR(bitmap))
		return PTR_ERR(bitmap);

	if (copy_to_user(u64_to_user_ptr(snapshot.bitmap), bitmap, size) ||
	    copy_to_user(argument, &snapshot, sizeof(snapshot)))
		err = -EFAULT;
	kfree(bitmap);

	return err;
}

/* The open file keeps @info, and that the display, even after unbind. */
static int parlcd_fbdev_unlocked_ioctl(struct fb_info *info, unsigned int command,
				       void __user *argument)
{
	struct parlcd_display *display = to_parlcd_display(to_parlcd_fbdev(info)->helper->dev);

	switch (command) {
	case FBIO_WAITFORVSYNC:
		return parlcd_vblank_wait(&display->crtc);
	case PARLCD_FBIO_SNAPSHOT:
		return parlcd_snapshot(display, argument);
	default:
		return -ENOTTY;
	}
}

/*
 * The core calls this with a lock that others wait for while they hold the console's. A page
 * of user memory may take for ever to come, and a vblank a second, so the lock is let go.
 */
int parlcd_fbdev_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	int err;

	lockdep_assert_held(&info->lock);

	unlock_fb_info(info);
	err = parlcd_fbdev_unlocked_ioctl(info, command, (void __user *)argument);
	lock_fb_info(info);

	return err;
}

/* The core takes no lock for this one. */
int parlcd_fbdev_compat_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	return parlcd_fbdev_unlocked_ioctl(info, command, compat_ptr(argument));
}

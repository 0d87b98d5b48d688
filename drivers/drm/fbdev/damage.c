// SPDX-License-Identifier: GPL-2.0
/*
 * From the shadow buffer to a commit. The fb helper's own damage work does not suit: it forgets
 * every page but the first, and commits each line of a busy console or waits for a vblank.
 */

#include <linux/minmax.h>

#include <drm/drm_client.h>
#include <drm/drm_damage_helper.h>

#include "fbdev.h"

/* How long changes to mapped memory are gathered, as for any DRM driver's framebuffer. */
#define MMAP_GATHER_MS	50

static void parlcd_fbdev_merge_damage(struct parlcd_fbdev *fbdev, const struct drm_rect *area)
{
	struct drm_rect *damage = &fbdev->damage;
	unsigned long flags;

	spin_lock_irqsave(&fbdev->damage_lock, flags);
	if (!drm_rect_visible(damage))
		*damage = *area;
	damage->x1 = min(damage->x1, area->x1);
	damage->y1 = min(damage->y1, area->y1);
	damage->x2 = max(damage->x2, area->x2);
	damage->y2 = max(damage->y2, area->y2);
	spin_unlock_irqrestore(&fbdev->damage_lock, flags);
}

/* @area lies within the framebuffer. */
void parlcd_fbdev_damage_area(struct parlcd_fbdev *fbdev, const struct drm_rect *area)
{
	/* An oops may have come from under the locks that this takes. */
	if (oops_in_progress)
		return;

	parlcd_fbdev_merge_damage(fbdev, area);
	schedule_work(&fbdev->damage_work);
}

/* Whole rows cost no bus time, since only what differs is sent. */
static void parlcd_fbdev_damage_range(struct parlcd_fbdev *fbdev, size_t start, size_t count)
{
	const struct drm_framebuffer *fb = fbdev->buffer->fb;
	struct drm_rect rows = {
		.x2 = fb->width,
		.y1 = start / fb->pitches[0],
		.y2 = DIV_ROUND_UP(min(start + count, fbdev->size), fb->pitches[0]),
	};

	parlcd_fbdev_damage_area(fbdev, &rows);
}

ssize_t parlcd_fbdev_write(struct fb_info *info, const char __user *buf, size_t count, loff_t *pos)
{
	struct parlcd_fbdev *fbdev = to_parlcd_fbdev(info);
	loff_t start = *pos;
	ssize_t ret;

	if (start > fbdev->size)
		return -EFBIG;
	if (start == fbdev->size)
		return count ? -ENOSPC : 0;

	/* Older kernels would fail a write that is too long, and not cut it short. */
	count = min_t(size_t, count, fbdev->size - start);
	ret = fb_sys_write(info, buf, count, pos);

	/* A write that fails has changed the buffer too. */
	parlcd_fbdev_damage_range(fbdev, start, count);
	return ret;
}

static void parlcd_fbdev_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;

	list_for_each_entry(page, pages, list)
		parlcd_fbdev_damage_range(to_parlcd_fbdev(info), page->offset, PAGE_SIZE);
}

static void parlcd_fbdev_copy_rows(struct parlcd_fbdev *fbdev, u32 top, u32 rows)
{
	size_t pitch = fbdev->buffer->fb->pitches[0];

	lockdep_assert_held(&fbdev->helper->lock);
	iosys_map_memcpy_to(&fbdev->map, top * pitch, fbdev->shadow + top * pitch, rows * pitch);
}

static void parlcd_fbdev_damage_work(struct work_struct *work)
{
	struct parlcd_fbdev *fbdev = container_of(work, struct parlcd_fbdev, damage_work);
	struct drm_framebuffer *fb = fbdev->buffer->fb;
	struct drm_rect damage = { };
	struct drm_clip_rect clip;

	spin_lock_irq(&fbdev->damage_lock);
	swap(damage, fbdev->damage);
	spin_unlock_irq(&fbdev->damage_lock);
	if (!drm_rect_visible(&damage))
		return;

	mutex_lock(&fbdev->helper->lock);
	parlcd_fbdev_copy_rows(fbdev, damage.y1, drm_rect_height(&damage));
	mutex_unlock(&fbdev->helper->lock);

	clip = (struct drm_clip_rect) { damage.x1, damage.y1, damage.x2, damage.y2 };
	if (drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, &clip, 1))
		parlcd_fbdev_merge_damage(fbdev, &damage);

	/* Damage is merged meanwhile, so a busy console is converted about once a frame. */
	parlcd_flush_throttle(&to_parlcd_display(fb->dev)->flush);
}

/* Returns the row that it was. */
static u32 parlcd_fbdev_set_top_row(struct drm_client_dev *client, u32 row)
{
	mutex_lock(&client->modeset_mutex);
	swap(client->modesets->y, row);
	mutex_unlock(&client->modeset_mutex);

	return row;
}

/* The fbdev core has checked that the page lies within the buffer, which is one screen wide. */
int parlcd_fbdev_pan_display(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct parlcd_fbdev *fbdev = to_parlcd_fbdev(info);
	struct drm_fb_helper *helper = fbdev->helper;
	u32 old_row;
	int err;

	if (oops_in_progress)
		return -EBUSY;

	mutex_lock(&helper->lock);
	/* The damage of what was drawn last may be yet to come. */
	parlcd_fbdev_copy_rows(fbdev, var->yoffset, info->var.yres);
	old_row = parlcd_fbdev_set_top_row(&helper->client, var->yoffset);
	err = drm_client_modeset_commit(&helper->client);
	if (err)
		parlcd_fbdev_set_top_row(&helper->client, old_row);
	mutex_unlock(&helper->lock);

	return err;
}

void parlcd_fbdev_damage_init(struct parlcd_fbdev *fbdev)
{
	spin_lock_init(&fbdev->damage_lock);
	INIT_WORK(&fbdev->damage_work, parlcd_fbdev_damage_work);
	fbdev->deferred_io.delay = msecs_to_jiffies(MMAP_GATHER_MS);
	fbdev->deferred_io.deferred_io = parlcd_fbdev_deferred_io;
}

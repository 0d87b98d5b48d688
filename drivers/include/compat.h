/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What differs between kernels, from 6.1 on. A feature is tested where one
 * shows, since stable series take changes at different points; else a version.
 * The paths that only 6.6 takes are untested.
 */
#ifndef PARLCD_COMPAT_H
#define PARLCD_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/version.h>

#define PARLCD_KERNEL_SINCE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL >= (major) * 1000 + (minor))

/* hex_to_bin() has moved here from kernel.h. Debian 12's sparse cannot test for a header. */
#if PARLCD_KERNEL_SINCE(6, 12)
#include <linux/hex.h>
#endif

#if PARLCD_KERNEL_SINCE(6, 7)
static inline bool parlcd_gpio_controller_exists(struct fwnode_handle *fwnode)
{
	struct gpio_device *gdev = gpio_device_find_by_fwnode(fwnode);

	if (gdev)
		gpio_device_put(gdev);

	return gdev;
}
#else
static inline int parlcd_gpio_chip_has_node(struct gpio_chip *chip, void *fwnode)
{
	return chip->fwnode == fwnode || (chip->parent && dev_fwnode(chip->parent) == fwnode);
}

static inline bool parlcd_gpio_controller_exists(struct fwnode_handle *fwnode)
{
	return gpiochip_find(fwnode, parlcd_gpio_chip_has_node);
}
#endif

/* Where the tree names a line twice, gpiolib may now give each user a vote on its level. */
static inline bool parlcd_gpio_is_shared(const struct gpio_desc *desc)
{
#ifdef CONFIG_GPIO_SHARED
	return gpiod_is_shared(desc);
#else
	return false;
#endif
}

/* A timer on CLOCK_MONOTONIC that is started with absolute times. */
static inline void parlcd_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *))
{
#if PARLCD_KERNEL_SINCE(6, 13)
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

/* The parameters of a class interface's add_dev() and remove_dev(). */
#if PARLCD_KERNEL_SINCE(6, 4)
#define PARLCD_CLASS_INTERFACE_ARGS	struct device *dev
#else
#define PARLCD_CLASS_INTERFACE_ARGS	struct device *dev, struct class_interface *interface
#endif

#ifdef PARLCD_COMPAT_DRM

#include <drm/drm_atomic.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_shmem_helper.h>

#if PARLCD_KERNEL_SINCE(6, 11)
#include <drm/drm_fbdev_shmem.h>
#elif PARLCD_KERNEL_SINCE(6, 2)
#include <drm/drm_fbdev_generic.h>
#endif

/* Later 6.12 kernels have drm_client_setup() too, but not for shmem drivers. */
#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#if __has_include("drm/clients/drm_client_setup.h")
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define parlcd_fbdev_emulation_setup(drm)	drm_client_setup(drm, NULL)
#define PARLCD_FBDEV_DRIVER_OPS			DRM_FBDEV_SHMEM_DRIVER_OPS
#else
#if PARLCD_KERNEL_SINCE(6, 11)
#define parlcd_fbdev_emulation_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define parlcd_fbdev_emulation_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif
/* Before 6.11 the version ioctl needs a date. */
#define PARLCD_FBDEV_DRIVER_OPS			.date = "0"
#endif

static inline struct fb_info *parlcd_fb_helper_info(const struct drm_fb_helper *helper)
{
#if PARLCD_KERNEL_SINCE(6, 2)
	return helper->info;
#else
	return helper->fbdev;
#endif
}

/* Calls @before and @after around each commit of the fbdev emulation's damage. */
struct parlcd_fbdev_hook {
	struct drm_fb_helper_funcs funcs;
	const struct drm_fb_helper_funcs *wrapped_funcs;
	work_func_t wrapped_work;
	struct drm_gem_object_funcs buffer_funcs;
	void (*before)(struct drm_fb_helper *helper, struct drm_clip_rect *clip);
	void (*after)(struct drm_fb_helper *helper);
};

static inline struct parlcd_fbdev_hook *parlcd_fbdev_hook_of(struct drm_fb_helper *helper)
{
	return container_of(helper->funcs, struct parlcd_fbdev_hook, funcs);
}

#if PARLCD_KERNEL_SINCE(6, 2)
static inline int parlcd_fbdev_hook_run(struct drm_fb_helper *helper, struct drm_clip_rect *clip)
{
	struct parlcd_fbdev_hook *hook = parlcd_fbdev_hook_of(helper);
	int err;

	hook->before(helper, clip);
	err = hook->wrapped_funcs->fb_dirty(helper, clip);
	hook->after(helper);
	return err;
}

static inline void parlcd_fbdev_hook_arm(struct parlcd_fbdev_hook *hook,
					 struct drm_fb_helper *helper)
{
	hook->funcs.fb_dirty = parlcd_fbdev_hook_run;
	/* The damage worker may be running, and must see the hook whole. */
	smp_store_release(&helper->funcs, &hook->funcs);
}
#else
/* There is no fb_dirty yet, so the damage worker itself is wrapped. */
static inline void parlcd_fbdev_hook_run(struct work_struct *work)
{
	struct drm_fb_helper *helper = container_of(work, struct drm_fb_helper, damage_work);
	struct parlcd_fbdev_hook *hook = parlcd_fbdev_hook_of(helper);

	spin_lock_irq(&helper->damage_lock);
	hook->before(helper, &helper->damage_clip);
	spin_unlock_irq(&helper->damage_lock);
	hook->wrapped_work(work);
	hook->after(helper);
}

static inline void parlcd_fbdev_hook_arm(struct parlcd_fbdev_hook *hook,
					 struct drm_fb_helper *helper)
{
	hook->wrapped_work = helper->damage_work.func;
	helper->funcs = &hook->funcs;
	/* The damage worker may be running, and must see the hook whole. */
	smp_store_release(&helper->damage_work.func, parlcd_fbdev_hook_run);
}
#endif

#if PARLCD_KERNEL_SINCE(6, 11) && !PARLCD_KERNEL_SINCE(6, 14)
/*
 * Deferred I/O makes /dev/fb* the owner of each page that is mapped, and never hands
 * it back. Freeing the buffer would then loop for ever in shmem_undo_range().
 */
static inline void parlcd_fbdev_buffer_vunmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(obj);
	unsigned long i;

	if (shmem->vmap_use_count == 1)
		for (i = 0; i < obj->size >> PAGE_SHIFT; i++)
			page_folio(shmem->pages[i])->mapping = obj->filp->f_mapping;

	drm_gem_shmem_object_vunmap(obj, map);
}

static inline void parlcd_fbdev_guard_pages(struct parlcd_fbdev_hook *hook,
					    struct drm_fb_helper *helper)
{
	struct drm_gem_object *obj = helper->buffer->gem;

	hook->buffer_funcs = *obj->funcs;
	hook->buffer_funcs.vunmap = parlcd_fbdev_buffer_vunmap;
	/* A commit may be using the object, and must see the table whole. */
	smp_store_release(&obj->funcs, &hook->buffer_funcs);
}
#else
static inline void parlcd_fbdev_guard_pages(struct parlcd_fbdev_hook *hook,
					    struct drm_fb_helper *helper)
{
}
#endif

#if PARLCD_KERNEL_SINCE(7, 2)
#define drm_atomic_state drm_atomic_commit
#endif

#endif /* PARLCD_COMPAT_DRM */

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What kernels spell differently, from 6.1 on, each with the commit that changed it. A feature
 * is tested where one shows, since stable series take changes at different points; else a version.
 */
#ifndef PARLCD_COMPAT_H
#define PARLCD_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/version.h>

#define PARLCD_KERNEL_SINCE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL >= (major) * 1000 + (minor))

/*
 * 890a3ee3ce41 ("kernel.h: split the hexadecimal related helpers to hex.h"). Debian 12's sparse
 * cannot test for a header.
 */
#if PARLCD_KERNEL_SINCE(6, 4)
#include <linux/hex.h>
#endif

/* 2c92ca849fcc ("tracing/treewide: Remove second parameter of __assign_str()") */
#if PARLCD_KERNEL_SINCE(6, 10)
#define parlcd_assign_str(field, ...) __assign_str(field)
#else
#define parlcd_assign_str(field, string) __assign_str(field, string)
#endif

/* 668706b10c9b ("gpiolib: provide gpio_device_find_by_fwnode()") */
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

/*
 * Where the tree names a line twice, gpiolib may give each user a vote on its level:
 * eb374f764a70 ("gpio: provide gpiod_is_shared()").
 */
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
	/* 908a1d775422 ("hrtimers: Introduce hrtimer_setup() to replace hrtimer_init()") */
#if PARLCD_KERNEL_SINCE(6, 13)
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#endif
}

/*
 * The parameters of a class interface's add_dev() and remove_dev():
 * 2243acd50ac4 ("driver core: class: remove struct class_interface * from callbacks").
 */
#if PARLCD_KERNEL_SINCE(6, 4)
#define PARLCD_CLASS_INTERFACE_ARGS	struct device *dev
#else
#define PARLCD_CLASS_INTERFACE_ARGS	struct device *dev, struct class_interface *interface
#endif

/* 03c835f498b5 ("i2c: Switch .probe() to not take an id parameter") */
#if PARLCD_KERNEL_SINCE(6, 3)
#define PARLCD_I2C_PROBE	probe
#else
#define PARLCD_I2C_PROBE	probe_new
#endif

/* A kernel without I2C does not even declare these. */
#if IS_ENABLED(CONFIG_I2C)
#define parlcd_i2c_add_driver(driver)	i2c_add_driver(driver)
#define parlcd_i2c_del_driver(driver)	i2c_del_driver(driver)
#else
#define parlcd_i2c_add_driver(driver)	((void)(driver), 0)
#define parlcd_i2c_del_driver(driver)	((void)(driver))
#endif

#ifdef PARLCD_COMPAT_DRM

#include <drm/drm_atomic.h>
#include <drm/drm_fb_helper.h>

/*
 * Whether the kernel's own client calls a driver's fbdev_probe. Later 6.12 kernels have that
 * client too, but only if another driver has selected it.
 */
#define PARLCD_HAS_FBDEV_PROBE	PARLCD_KERNEL_SINCE(6, 13)

/* b86711c6d6e2 ("drm/client: Move public client header to clients/ subdirectory") */
#if PARLCD_KERNEL_SINCE(6, 14)
#include <drm/clients/drm_client_setup.h>
#elif PARLCD_HAS_FBDEV_PROBE
#include <drm/drm_client_setup.h>
#endif

/* drm/Kbuild finds the other PARLCD_HAS_ features in the kernel's headers. */
#ifdef PARLCD_HAS_RESTORE_FORCE
#define PARLCD_CLIENT_RESTORE_ARGS	struct drm_client_dev *client, bool force
#else
#define PARLCD_CLIENT_RESTORE_ARGS	struct drm_client_dev *client
#endif

#ifndef PARLCD_HAS_CREATE_DUMB
#define drm_client_buffer_create_dumb	drm_client_framebuffer_create
#define drm_client_buffer_delete	drm_client_framebuffer_delete
#endif

#ifdef CONFIG_DRM_FBDEV_EMULATION
/* Linux 6.3 moved the depth from the last of these calls to the first, and added unprepare. */
static inline int parlcd_fb_helper_start(struct drm_device *drm, struct drm_fb_helper *helper,
					 unsigned int bpp, const struct drm_fb_helper_funcs *funcs)
{
#if PARLCD_KERNEL_SINCE(6, 3)
	drm_fb_helper_prepare(drm, helper, bpp, funcs);
	return drm_fb_helper_init(drm, helper) ?: drm_fb_helper_initial_config(helper);
#else
	drm_fb_helper_prepare(drm, helper, funcs);
	return drm_fb_helper_init(drm, helper) ?: drm_fb_helper_initial_config(helper, bpp);
#endif
}

#if !PARLCD_KERNEL_SINCE(6, 3)
static inline void drm_fb_helper_unprepare(struct drm_fb_helper *helper)
{
}
#endif

/* The fb_info for a driver's probe to fill in, which the latest helpers have made already. */
static inline struct fb_info *parlcd_fb_helper_new_info(struct drm_fb_helper *helper)
{
#if !PARLCD_KERNEL_SINCE(6, 2)
	return drm_fb_helper_alloc_fbi(helper);
#elif defined(PARLCD_HAS_ALLOC_INFO)
	return drm_fb_helper_alloc_info(helper);
#else
	return helper->info;
#endif
}
#endif /* CONFIG_DRM_FBDEV_EMULATION */

static inline struct fb_info *parlcd_fb_helper_info(const struct drm_fb_helper *helper)
{
	/* 9877d8f6bc37 ("drm/fb_helper: Rename field fbdev to info in struct drm_fb_helper") */
#if PARLCD_KERNEL_SINCE(6, 2)
	return helper->info;
#else
	return helper->fbdev;
#endif
}

/* 5164f7e7ff8e ("drm: Rename struct drm_atomic_state to drm_atomic_commit") */
#if PARLCD_KERNEL_SINCE(7, 2)
#define drm_atomic_state drm_atomic_commit
#endif

#endif /* PARLCD_COMPAT_DRM */

#endif

// SPDX-License-Identifier: GPL-2.0
/* The life of a DRM device: probe, suspend, shutdown and unbind. */

#include <linux/module.h>
#include <linux/pm.h>
#include <linux/rcupdate.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>

#include "display.h"
#include "vblank.h"

DEFINE_DRM_GEM_FOPS(parlcd_fops);

static const struct drm_driver parlcd_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
#if PARLCD_HAS_FBDEV_PROBE && defined(CONFIG_DRM_FBDEV_EMULATION)
	.fbdev_probe = parlcd_fbdev_probe,
#endif
#if !PARLCD_KERNEL_SINCE(6, 11)
	/* The version ioctl needs this before 7fb8af6798e8 ("drm: deprecate driver date"). */
	.date = "0",
#endif
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &parlcd_fops,
	.name = "parlcd",
	.desc = "Parallel LCD modules on GPIO lines",
	.major = 1,
};

static void unpin_module(struct drm_device *drm, void *unused)
{
	module_put(THIS_MODULE);
}

/*
 * The fbdev core calls this module both before it holds it and after it has let go, and so
 * does a commit that outlives its file. Each of them holds the device, though.
 */
static int pin_module(struct drm_device *drm)
{
	__module_get(THIS_MODULE);
	return drmm_add_action_or_reset(drm, unpin_module, NULL);
}

static void switch_off(struct parlcd_display *display)
{
	/* First, so that the commit has no slow frame or vblank to wait for. */
	parlcd_vblank_off(&display->crtc);
	parlcd_flush_retire(&display->flush);
	drm_atomic_helper_shutdown(&display->drm);
}

static void unplug(void *data)
{
	struct parlcd_display *display = data;

	drm_dev_unplug(&display->drm);
	switch_off(display);
}

int parlcd_drm_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct parlcd_display *display;
	int err;

	display = devm_drm_dev_alloc(dev, &parlcd_drm_driver, struct parlcd_display, drm);
	if (IS_ERR(display))
		return PTR_ERR(display);
	platform_set_drvdata(pdev, display);

	err = parlcd_look_probe(&display->look, dev) ?:
	      pin_module(&display->drm) ?:
	      parlcd_panel_probe(&display->panel, dev) ?:
	      parlcd_flush_init(&display->flush, &display->panel, &display->drm) ?:
	      parlcd_kms_init(display) ?:
	      parlcd_panel_detect(&display->panel) ?:
	      drm_dev_register(&display->drm, 0) ?:
	      devm_add_action_or_reset(dev, unplug, display);
	if (err)
		return err;

	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION))
		parlcd_fbdev_setup(display);

	return 0;
}
EXPORT_SYMBOL_GPL(parlcd_drm_probe);

void parlcd_drm_shutdown(struct platform_device *pdev)
{
	switch_off(platform_get_drvdata(pdev));
}
EXPORT_SYMBOL_GPL(parlcd_drm_shutdown);

static int parlcd_drm_suspend(struct device *dev)
{
	struct parlcd_display *display = dev_get_drvdata(dev);

	return drm_mode_config_helper_suspend(&display->drm);
}

static int parlcd_drm_resume(struct device *dev)
{
	struct parlcd_display *display = dev_get_drvdata(dev);

	return drm_mode_config_helper_resume(&display->drm);
}

const struct dev_pm_ops parlcd_drm_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(parlcd_drm_suspend, parlcd_drm_resume)
};
EXPORT_SYMBOL_GPL(parlcd_drm_pm_ops);

static void __exit parlcd_drm_exit(void)
{
	/* A task may have been preempted on its way out from the last module_put(). */
	synchronize_rcu_tasks();
}
module_exit(parlcd_drm_exit);

MODULE_DESCRIPTION("DRM core for parallel LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

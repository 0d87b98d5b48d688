// SPDX-License-Identifier: GPL-2.0
/* A DRM device lives on after unbind, until its last client goes. What it may hold till then. */

#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/rcupdate.h>

#include <drm/drm_managed.h>

#include "display.h"

struct removal_watch {
	struct notifier_block block;
	struct device *dev;
};

static void unpin_module(struct drm_device *drm, void *unused)
{
	module_put(THIS_MODULE);
}

/* The last close of /dev/fb* lets go of this module first, and of the DRM device after. */
static int pin_module(struct drm_device *drm)
{
	__module_get(THIS_MODULE);
	return drmm_add_action_or_reset(drm, unpin_module, NULL);
}

static void __exit parlcd_drm_exit(void)
{
	/* A task may have been preempted on its way out of unpin_module(). */
	synchronize_rcu_tasks();
}
module_exit(parlcd_drm_exit);

/*
 * The DRM device holds its parent, and the parent its node. An overlay that is removed
 * would find the node still in use, log an error and leak it.
 */
static int release_node(struct notifier_block *block, unsigned long action, void *data)
{
	struct device *dev = container_of(block, struct removal_watch, block)->dev;
	struct device_node *node = dev->of_node;

	if (action == BUS_NOTIFY_REMOVED_DEVICE && data == dev) {
		device_set_node(dev, NULL);
		of_node_put(node);
	}

	return NOTIFY_DONE;
}

static void stop_watching(struct drm_device *drm, void *block)
{
	bus_unregister_notifier(&platform_bus_type, block);
}

static int watch_for_removal(struct drm_device *drm)
{
	struct removal_watch *watch = drmm_kzalloc(drm, sizeof(*watch), GFP_KERNEL);

	if (!watch)
		return -ENOMEM;

	watch->block.notifier_call = release_node;
	watch->dev = drm->dev;
	return bus_register_notifier(&platform_bus_type, &watch->block) ?:
	       drmm_add_action_or_reset(drm, stop_watching, &watch->block);
}

int parlcd_lifetime_init(struct drm_device *drm)
{
	return pin_module(drm) ?: watch_for_removal(drm);
}

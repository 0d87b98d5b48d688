// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: a DRM device lives on until its last client goes, and holds its parent, which holds its
 * node. An overlay that is removed meanwhile finds the node in use, logs an error and leaks it.
 * Kernels: all that can remove an overlay.
 * Test: debug/overlay.
 */

#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include <drm/drm_managed.h>

#include "workarounds.h"

struct removal_watch {
	struct notifier_block block;
	struct device *dev;
};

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

int parlcd_release_node_on_removal(struct drm_device *drm)
{
	struct removal_watch *watch = drmm_kzalloc(drm, sizeof(*watch), GFP_KERNEL);

	if (!watch)
		return -ENOMEM;

	watch->block.notifier_call = release_node;
	watch->dev = drm->dev;
	return bus_register_notifier(&platform_bus_type, &watch->block) ?:
	       drmm_add_action_or_reset(drm, stop_watching, &watch->block);
}

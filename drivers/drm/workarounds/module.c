// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: the last close of /dev/fb* lets go of this module first, and only then frees the DRM
 * device, which runs this module's code. An rmmod can come in between.
 * Kernels: all.
 * Test: none wins that race. lifetime, a_device_holds_the_module, shows that it is ruled out.
 */

#include <linux/module.h>
#include <linux/rcupdate.h>

#include <drm/drm_managed.h>

#include "workarounds.h"

static void unpin_module(struct drm_device *drm, void *unused)
{
	module_put(THIS_MODULE);
}

int parlcd_pin_module(struct drm_device *drm)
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

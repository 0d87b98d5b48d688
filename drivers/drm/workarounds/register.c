// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: a late failure of drm_dev_register() leaves the device marked as registered, and
 * freeing each KMS object then warns.
 * Kernels: all.
 * Test: debug/probe.
 */

#include <drm/drm_drv.h>

#include "workarounds.h"

int parlcd_drm_dev_register(struct drm_device *drm)
{
	int err = drm_dev_register(drm, 0);

	if (err)
		drm->registered = false;

	return err;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: the suspend helper cancels the work that polls connectors, and warns if the driver
 * polls none and so never set it up.
 * Kernels: before 6.9, unless their stable series took
 * "drm: Check output polling initialized before disabling".
 * Test: lifetime, suspend.
 */

#include "../display.h"

static void never_queued(struct work_struct *work)
{
}

void parlcd_init_idle_polling(struct drm_device *drm)
{
	if (!PARLCD_KERNEL_SINCE(6, 9))
		INIT_DELAYED_WORK(&drm->mode_config.output_poll_work, never_queued);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: FBIO_WAITFORVSYNC gives up and warns if the display is switched off meanwhile, or if a
 * frame is longer than 100 ms (a second in later kernels). It also holds a lock that the console
 * needs.
 * Kernels: all.
 * Tests: vblank, a_slow_mode_is_waited_for and sleepers_wake_when_the_display_goes_off.
 */

#include <drm/drm_vblank.h>

#include "../display.h"

/* Like the kernel's own, this returns at once if the display is off. */
void parlcd_wait_for_vsync(struct drm_crtc *crtc)
{
	struct drm_vblank_crtc *vblank = crtc->dev->vblank;
	u64 count;

	if (drm_crtc_vblank_get(crtc))
		return;

	count = drm_crtc_vblank_count(crtc);
	wait_event(vblank->queue,
		   drm_crtc_vblank_count(crtc) != count || !READ_ONCE(vblank->enabled));
	drm_crtc_vblank_put(crtc);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Fault: DRM's vblank timer first ticks a whole frame after it is started, so the vblanks slip
 * each time that it has stopped. And starting it spins, under a lock that a tick takes, until
 * any earlier tick has ended; so one that is left over from before a mode set would deadlock.
 * Kernels: from 6.19 on, which has 74afeb812850 ("drm/vblank: Add vblank timer").
 *
 * Fault: DRM has no vblank timer.
 * Kernels: before 6.19.
 *
 * Test: vblank, the_count_goes_on_while_the_timer_is_stopped.
 */

#include <drm/drm_vblank.h>

#include "../display.h"
#include "../vblank.h"

#if PARLCD_KERNEL_SINCE(6, 19)
void parlcd_timer_init(struct drm_crtc *crtc)
{
}

int parlcd_timer_start(struct drm_crtc *crtc)
{
	int err = drm_crtc_vblank_start_timer(crtc);

	if (!err)
		hrtimer_start(&crtc->dev->vblank->vblank_timer.timer, parlcd_vblank_next(crtc),
			      HRTIMER_MODE_ABS);

	return err;
}

void parlcd_timer_stop(struct drm_crtc *crtc)
{
	drm_crtc_vblank_cancel_timer(crtc);
}

void parlcd_timer_drain(struct drm_crtc *crtc)
{
	struct drm_vblank_crtc_timer *timer = &crtc->dev->vblank->vblank_timer;

	/* It is set up when it is first started. */
	if (timer->crtc)
		hrtimer_cancel(&timer->timer);
}
#else
static struct hrtimer *timer_of(struct drm_crtc *crtc)
{
	return &to_parlcd_display(crtc->dev)->vblank_timer;
}

/* Another CPU may start the timer meanwhile, which hrtimer_forward() would not allow. */
static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct drm_crtc *crtc = &container_of(timer, struct parlcd_display, vblank_timer)->crtc;
	u64 next = parlcd_vblank_next(crtc);

	if (drm_crtc_handle_vblank(crtc) && READ_ONCE(crtc->dev->vblank->enabled))
		hrtimer_start(timer, next, HRTIMER_MODE_ABS);

	return HRTIMER_NORESTART;
}

void parlcd_timer_init(struct drm_crtc *crtc)
{
	parlcd_hrtimer_setup(timer_of(crtc), tick);
}

int parlcd_timer_start(struct drm_crtc *crtc)
{
	hrtimer_start(timer_of(crtc), parlcd_vblank_next(crtc), HRTIMER_MODE_ABS);
	return 0;
}

/* The caller holds a lock that a tick takes, or is the tick, so this cannot wait for one. */
void parlcd_timer_stop(struct drm_crtc *crtc)
{
	hrtimer_try_to_cancel(timer_of(crtc));
}

void parlcd_timer_drain(struct drm_crtc *crtc)
{
	hrtimer_cancel(timer_of(crtc));
}
#endif

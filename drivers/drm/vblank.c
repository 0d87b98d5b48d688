// SPDX-License-Identifier: GPL-2.0
/*
 * The modules give no frame signal, so vblanks are made up: one at the moment when the CRTC
 * comes on, and then one in each frame of the mode. DRM counts them from their times, so the
 * timer needs to run only while somebody waits. The timer that DRM has from Linux 6.19 on
 * would shift the vblanks each time that it starts.
 */

#include <linux/math64.h>

#include <drm/drm_drv.h>
#include <drm/drm_vblank.h>

#include "display.h"
#include "vblank.h"

/* The last moment, up to @moment, that is a whole number of steps after the first vblank. */
u64 parlcd_vblank_round_down(struct drm_crtc *crtc, u64 moment, u32 step_ns)
{
	u32 past;

	div_u64_rem(moment - to_parlcd_display(crtc->dev)->first_vblank, step_ns, &past);
	return moment - past;
}

static u64 last_vblank(struct drm_crtc *crtc)
{
	return parlcd_vblank_round_down(crtc, ktime_get_ns(), crtc->dev->vblank->framedur_ns);
}

static u64 next_vblank(struct drm_crtc *crtc)
{
	return last_vblank(crtc) + crtc->dev->vblank->framedur_ns;
}

/* Another CPU may start the timer meanwhile, which hrtimer_forward() would not allow. */
static enum hrtimer_restart parlcd_vblank_tick(struct hrtimer *timer)
{
	struct drm_crtc *crtc = &container_of(timer, struct parlcd_display, vblank_timer)->crtc;
	u64 next = next_vblank(crtc);

	if (drm_crtc_handle_vblank(crtc) && READ_ONCE(crtc->dev->vblank->enabled))
		hrtimer_start(timer, next, HRTIMER_MODE_ABS);

	return HRTIMER_NORESTART;
}

int parlcd_vblank_start_timer(struct drm_crtc *crtc)
{
	hrtimer_start(&to_parlcd_display(crtc->dev)->vblank_timer, next_vblank(crtc),
		      HRTIMER_MODE_ABS);
	return 0;
}

/* The caller holds a lock that a tick takes, or is the tick, so this cannot wait for one. */
void parlcd_vblank_stop_timer(struct drm_crtc *crtc)
{
	hrtimer_try_to_cancel(&to_parlcd_display(crtc->dev)->vblank_timer);
}

bool parlcd_vblank_get_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				 bool in_vblank_irq)
{
	*time = last_vblank(crtc);
	*max_error = 0;
	return true;
}

/* Sends @event at the next vblank, or at once if none will come. */
void parlcd_vblank_send_event(struct drm_crtc *crtc, struct drm_pending_vblank_event *event)
{
	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, event);
	else
		drm_crtc_arm_vblank_event(crtc, event);
	spin_unlock_irq(&crtc->dev->event_lock);
}

/*
 * Returns at the next vblank, at a signal, or as soon as the display is off. DRM's own wait
 * warns of that, and of a frame that is longer than 100 ms.
 */
int parlcd_vblank_wait(struct drm_crtc *crtc)
{
	struct drm_vblank_crtc *vblank = crtc->dev->vblank;
	u64 count;
	int err;

	if (drm_crtc_vblank_get(crtc))
		return 0;

	count = drm_crtc_vblank_count(crtc);
	err = wait_event_interruptible(vblank->queue, drm_crtc_vblank_count(crtc) != count ||
				       !READ_ONCE(vblank->enabled));
	drm_crtc_vblank_put(crtc);

	return err;
}

void parlcd_vblank_on(struct drm_crtc *crtc)
{
	int idx;

	/* A commit may still come after unbind, and nothing would stop its timer. */
	if (!drm_dev_enter(crtc->dev, &idx))
		return;

	to_parlcd_display(crtc->dev)->first_vblank = ktime_get_ns();
	drm_crtc_vblank_on(crtc);
	drm_dev_exit(idx);
}

/* Wakes all who wait, and returns with the timer at rest. */
void parlcd_vblank_off(struct drm_crtc *crtc)
{
	drm_crtc_vblank_off(crtc);
	hrtimer_cancel(&to_parlcd_display(crtc->dev)->vblank_timer);
}

int parlcd_vblank_init(struct drm_crtc *crtc)
{
	/* The default is to tick on for five seconds after the last wait. */
	crtc->dev->vblank_disable_immediate = true;
	parlcd_hrtimer_setup(&to_parlcd_display(crtc->dev)->vblank_timer, parlcd_vblank_tick);
	return drm_vblank_init(crtc->dev, 1);
}

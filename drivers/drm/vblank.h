/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_VBLANK_H
#define PARLCD_VBLANK_H

#include <linux/ktime.h>

struct drm_crtc;
struct drm_pending_vblank_event;

int parlcd_vblank_init(struct drm_crtc *crtc);
void parlcd_vblank_on(struct drm_crtc *crtc);
void parlcd_vblank_off(struct drm_crtc *crtc);
int parlcd_vblank_start_timer(struct drm_crtc *crtc);
void parlcd_vblank_stop_timer(struct drm_crtc *crtc);

u64 parlcd_vblank_round_down(struct drm_crtc *crtc, u64 moment, u32 step_ns);
bool parlcd_vblank_get_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				 bool in_vblank_irq);
void parlcd_vblank_send_event(struct drm_crtc *crtc, struct drm_pending_vblank_event *event);
int parlcd_vblank_wait(struct drm_crtc *crtc);

#endif

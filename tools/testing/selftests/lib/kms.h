/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing through a display's DRM node, with bare ioctls so that tests link statically. */
#ifndef PARLCD_KMS_H
#define PARLCD_KMS_H

#include <stdint.h>

#include <drm/drm.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_mode.h>

#include "rig.h"

struct kms {
	int fd;
	uint32_t crtc;
	uint32_t connector;
	uint32_t plane;
	uint32_t width_mm;
	uint32_t height_mm;
	uint32_t commit_flags;	/* for the atomic commits */
	struct drm_mode_modeinfo mode;
	struct drm_event_vblank event;	/* the last that kms_wait_event() read */
};

struct kms_buffer {
	uint32_t fb;
	uint32_t pitch;
	uint8_t *pixels;	/* the top left one */
	void *map;
	size_t size;
};

void kms_open(struct kms *kms, const struct rig_lcd *lcd);
void kms_close(struct kms *kms);

/* These return 0 or a negative errno. */
int kms_add_buffer(struct kms *kms, struct kms_buffer *buffer, uint32_t format, uint32_t width,
		   uint32_t height, uint32_t pitch, uint32_t offset);
int kms_set_crtc(struct kms *kms, const struct kms_buffer *buffer, uint32_t x, uint32_t y);
int kms_switch_off(struct kms *kms);
/* Blanks or unblanks, with a blocking atomic commit that keeps the mode and the plane. */
int kms_set_active(struct kms *kms, bool active);
/* Sets or removes the mode, with a blocking atomic commit that leaves the plane as it is. */
int kms_set_enabled(struct kms *kms, bool enabled);
int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct drm_clip_rect *clips,
	      unsigned int count);
/* Asks for a page flip with an event, and does not wait for it. */
int kms_flip(struct kms *kms, const struct kms_buffer *buffer);
/* A blocking atomic commit of the plane. The source's corner is in 16.16 fixed point. */
int kms_commit(struct kms *kms, const struct kms_buffer *buffer, uint32_t src_x, uint32_t src_y,
	       const struct drm_mode_rect *clips, unsigned int count);

bool kms_wait_event(struct kms *kms, unsigned int ms);
/* Returns 0 or a negative errno. */
int kms_wait_vblanks(struct kms *kms, unsigned int count, struct drm_wait_vblank_reply *reply);

/* Makes an XRGB8888 buffer of the mode's size. */
void kms_screen_buffer(struct kms *kms, struct kms_buffer *buffer);
/* The same, and shows it with a random picture, which is returned in @picture. */
void kms_show_random(struct kms *kms, struct kms_buffer *buffer, struct picture *picture);
void kms_draw(const struct kms_buffer *buffer, const struct picture *picture);
void kms_unmap(struct kms_buffer *buffer);

void picture_flip_clip(struct picture *picture, const struct drm_clip_rect *clip);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The display's one mode, and the CRTC, encoder and connector that carry it. */

#include <linux/math.h>
#include <linux/units.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include <parlcd/property.h>

#include "display.h"
#include "vblank.h"

/* What the mode says when parlcd,max-fps sets no cap. */
#define UNCAPPED_HZ	60
#define MAX_SIZE_MM	1000
/* The rates that parlcd,max-fps can give. A flip waits for a vblank, and each is an interrupt. */
#define MIN_HZ		1
#define MAX_HZ		1000
/* With MIN_HZ, this keeps a frame's dots within the int in which DRM counts them. */
#define MAX_CLOCK_KHZ	1000000

static enum drm_mode_status crtc_mode_valid(struct drm_crtc *crtc,
					    const struct drm_display_mode *mode)
{
	u64 dots_a_second = (u64)mode->clock * HZ_PER_KHZ;
	u64 dots_a_frame = (u64)mode->htotal * mode->vtotal;

	/* The glass shows one picture, and each of its rows once. DRM checks the sync positions. */
	if (mode->flags & (DRM_MODE_FLAG_3D_MASK | DRM_MODE_FLAG_DBLSCAN | DRM_MODE_FLAG_INTERLACE))
		return MODE_BAD;
	if (mode->vscan > 1)
		return MODE_NO_VSCAN;

	if (dots_a_second < dots_a_frame * MIN_HZ)
		return MODE_CLOCK_LOW;
	if (dots_a_second > dots_a_frame * MAX_HZ || mode->clock > MAX_CLOCK_KHZ)
		return MODE_CLOCK_HIGH;

	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_parlcd_display(crtc->dev)->mode);
}

/* Has the helpers complete any event that submit() leaves, without waiting for a vblank. */
static int crtc_atomic_check(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	drm_atomic_get_new_crtc_state(state, crtc)->no_vblank = true;
	return 0;
}

static bool client_awaits_event(const struct drm_crtc_state *new)
{
	return new->event && (new->event->base.event || new->event->base.fence);
}

/*
 * An event that a client waits for is held until the vblank after its frame is on the
 * glass, which paces the client. Neither the console nor a dirty call has such an event.
 */
static void submit(struct drm_crtc_state *new, bool with_event)
{
	struct parlcd_flush *flush = &to_parlcd_display(new->crtc->dev)->flush;

	if (parlcd_flush_submit(flush, with_event ? new->event : NULL) && with_event)
		new->event = NULL;
}

static void crtc_atomic_flush(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	if (new->active && !new->plane_mask)
		parlcd_plane_draw_background(to_parlcd_display(crtc->dev));

	/* In a mode set, vblanks have yet to start. */
	submit(new, client_awaits_event(new) && !drm_atomic_crtc_needs_modeset(new));
}

static void crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	parlcd_vblank_on(crtc);
	parlcd_flush_enable(&to_parlcd_display(crtc->dev)->flush);
	if (client_awaits_event(new))
		submit(new, true);
}

static void crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	parlcd_vblank_off(crtc);

	/* A change of mode is only one of made-up timings, and no reason to flicker. */
	if (!new->active)
		parlcd_flush_disable(&to_parlcd_display(crtc->dev)->flush);
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = crtc_mode_valid,
	.atomic_check = crtc_atomic_check,
	.atomic_flush = crtc_atomic_flush,
	.atomic_enable = crtc_atomic_enable,
	.atomic_disable = crtc_atomic_disable,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = parlcd_vblank_start_timer,
	.disable_vblank = parlcd_vblank_stop_timer,
	.get_vblank_timestamp = parlcd_vblank_get_timestamp,
};

static int crtc_init(struct parlcd_display *display)
{
	drm_crtc_helper_add(&display->crtc, &crtc_helper_funcs);
	return drm_crtc_init_with_planes(&display->drm, &display->crtc, &display->plane, NULL,
					 &crtc_funcs, NULL) ?:
	       parlcd_vblank_init(&display->crtc);
}

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int encoder_init(struct parlcd_display *display)
{
	display->encoder.possible_crtcs = drm_crtc_mask(&display->crtc);
	return drm_encoder_init(&display->drm, &display->encoder, &encoder_funcs,
				DRM_MODE_ENCODER_NONE, NULL);
}

static int connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector,
						    &to_parlcd_display(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static int connector_init(struct parlcd_display *display)
{
	struct drm_connector *connector = &display->connector;

	drm_connector_helper_add(connector, &connector_helper_funcs);
	return drm_connector_init(&display->drm, connector, &connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown) ?:
	       drm_connector_attach_encoder(connector, &display->encoder);
}

/*
 * Compositors pace themselves by the mode's rate, so it is the frame cap. The
 * blanking is made up: it brings a frame to a whole number of kilopixels, so that
 * a clock in kHz gives the rate exactly.
 */
static void fill_mode(struct drm_display_mode *mode, u32 width, u32 height, u32 hz)
{
	mode->type = DRM_MODE_TYPE_DRIVER;
	mode->hdisplay = width;
	mode->hsync_start = width;
	mode->hsync_end = width;
	mode->htotal = roundup(width, 40);
	mode->vdisplay = height;
	mode->vsync_start = height;
	mode->vsync_end = height;
	mode->vtotal = roundup(height, 25);
	mode->clock = mode->htotal * mode->vtotal / 1000 * hz;
}

static int mode_init(struct parlcd_display *display)
{
	const struct parlcd_chips *chips = &display->panel.chips;
	u32 width = chips->layout.width, height = chips->layout.height;
	u32 width_mm = DIV_ROUND_CLOSEST(width * chips->module->dot_pitch_um, 1000);
	u32 height_mm = DIV_ROUND_CLOSEST(height * chips->module->dot_pitch_um, 1000);
	int err;

	err = parlcd_optional_choice(chips->dev, "rotation", 0, 270, 90, &display->rotation) ?:
	      parlcd_optional_u32(chips->dev, "width-mm", 1, MAX_SIZE_MM, &width_mm) ?:
	      parlcd_optional_u32(chips->dev, "height-mm", 1, MAX_SIZE_MM, &height_mm);
	if (err)
		return err;

	/* The conversion turns the picture, so clients see an upright screen. */
	if (display->rotation % 180) {
		swap(width, height);
		swap(width_mm, height_mm);
	}

	fill_mode(&display->mode, width, height, display->flush.max_fps ?: UNCAPPED_HZ);
	display->mode.width_mm = width_mm;
	display->mode.height_mm = height_mm;
	return 0;
}

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * The helper's own tail waits for a vblank instead of the event. That would hold up the
 * console and dirty calls, and let a blocking commit return before its event.
 */
static void commit_tail(struct drm_atomic_state *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_fake_vblank(state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = commit_tail,
};

int parlcd_kms_init(struct parlcd_display *display)
{
	struct drm_mode_config *config = &display->drm.mode_config;
	int err;

	err = mode_init(display) ?: drmm_mode_config_init(&display->drm);
	if (err)
		return err;

	config->min_width = 1;
	config->min_height = 1;
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	config->preferred_depth = 24;
	config->funcs = &mode_config_funcs;
	config->helper_private = &mode_config_helper_funcs;

	err = parlcd_plane_init(display) ?: crtc_init(display) ?: encoder_init(display) ?:
	      connector_init(display);
	if (err)
		return err;

	drm_mode_config_reset(&display->drm);

	/* The reset reports nothing, and a missing state would be dereferenced later. */
	if (!display->plane.state || !display->crtc.state || !display->connector.state)
		return -ENOMEM;

	return 0;
}

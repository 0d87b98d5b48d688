// SPDX-License-Identifier: GPL-2.0
/*
 * From commits to the bus's worker. Commits only change the wanted bitmap; the worker
 * sends the latest one and rests, so frames in between are dropped:
 *
 *   |<------------ at least 1 / max-fps ------------>|
 *   | send |<---- at least twice as long ---->|gather| send |
 *          ^ the page-flip event comes at the next vblank
 *
 * Slices of the background refresh fit into the gaps.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>

#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_managed.h>

#include <parlcd/property.h>

#include "flush.h"
#include "panel.h"
#include "vblank.h"

/* The glass takes 150 to 300 ms to follow, so more would only cost CPU time. */
#define DEFAULT_MAX_FPS		25
#define MAX_MAX_FPS		1000
/* fbcon scrolls in many small steps; waiting this long sees them as one picture. */
#define GATHER_NS		(2 * NSEC_PER_MSEC)
/* The longest that parlcd_flush_throttle() sleeps: a quarter of a default frame. */
#define THROTTLE_NS		(10 * NSEC_PER_MSEC)
/* However slow the bus, an event must beat the 10 s after which DRM reports a hang. */
#define EVENT_TIMEOUT_MS	3000
/* A page of paged RAM. */
#define STRIPE_ROWS		8

#define flush_of(ptr)		container_of(ptr, struct parlcd_flush, worker)

static void send_event(struct parlcd_flush *flush)
{
	lockdep_assert_held(&flush->worker.lock);

	if (!flush->event)
		return;

	parlcd_vblank_send_event(drm_crtc_from_index(flush->drm, 0), flush->event);
	flush->event = NULL;
	flush->event_is_in_frame = false;
	cancel_delayed_work(&flush->event_timeout);
}

static void event_timed_out(struct work_struct *work)
{
	struct parlcd_flush *flush = container_of(work, struct parlcd_flush, event_timeout.work);

	mutex_lock(&flush->worker.lock);
	send_event(flush);
	mutex_unlock(&flush->worker.lock);
}

static void take_frame(struct parlcd_worker *worker)
{
	struct parlcd_flush *flush = flush_of(worker);

	memcpy(flush->frame, flush->wanted, parlcd_bitmap_size(&flush->panel->chips.layout));
	flush->event_is_in_frame = flush->event;
}

static int send_frame(struct parlcd_worker *worker, enum parlcd_send how)
{
	return parlcd_panel_show(flush_of(worker)->panel, flush_of(worker)->frame, how);
}

/* Returns the end of the rest. */
static u64 frame_sent(struct parlcd_worker *worker, u64 began, u64 ended)
{
	struct parlcd_flush *flush = flush_of(worker);
	bool is_flip = flush->event_is_in_frame;
	u64 worked = ended - began;
	u32 period;

	if (is_flip)
		send_event(flush);
	if (!flush->max_fps)
		return ended;

	/* Counted from each other, flips would drift against the vblanks until they missed one. */
	period = NSEC_PER_SEC / flush->max_fps;
	if (is_flip)
		began = parlcd_vblank_round_down(drm_crtc_from_index(flush->drm, 0), began, period);

	/* Slices since the last frame count too, unless the bus has long been idle. */
	worked += min(worker->refresh_ns - flush->rested_refresh_ns, worked);
	flush->rested_refresh_ns = worker->refresh_ns;

	return max(began + period, ended + PARLCD_REST_FACTOR * worked + GATHER_NS);
}

static int refresh(struct parlcd_worker *worker, unsigned int *round)
{
	return parlcd_panel_refresh(flush_of(worker)->panel, round);
}

static int check(struct parlcd_worker *worker, bool whole)
{
	return parlcd_panel_check(flush_of(worker)->panel, whole);
}

/*
 * Even stripes over single dots. Runs of equal bytes move the fewest lines and reach all
 * chips at once, so no picture is sent faster.
 */
static void take_card(struct parlcd_worker *worker, bool ground)
{
	struct parlcd_flush *flush = flush_of(worker);
	const struct parlcd_layout *layout = &flush->panel->chips.layout;
	unsigned int y, stride = parlcd_bitmap_stride(layout);
	u8 *row = flush->frame;

	for (y = 0; y < layout->height; y++, row += stride) {
		if (ground)
			memset(row, y % 2 ? 0x55 : 0xaa, stride);
		else
			memset(row, y / STRIPE_ROWS % 2 ? 0 : 0xff, stride);
		row[stride - 1] &= 0xff << (8 * stride - layout->width);
	}
}

static const struct parlcd_worker_ops worker_ops = {
	.take = take_frame,
	.send = send_frame,
	.sent = frame_sent,
	.refresh = refresh,
	.check = check,
	.take_card = take_card,
};

/* Returns the wanted bitmap, which is the caller's until parlcd_flush_end_drawing(). */
u8 *parlcd_flush_begin_drawing(struct parlcd_flush *flush)
{
	mutex_lock(&flush->worker.lock);
	return flush->wanted;
}

void parlcd_flush_end_drawing(struct parlcd_flush *flush)
{
	mutex_unlock(&flush->worker.lock);
}

/**
 * parlcd_flush_submit() - have the wanted bitmap sent
 * @flush: the display's flush
 * @event: to be sent at a vblank once the picture has been sent or has failed, or NULL
 *
 * Return: whether the worker is enabled, and so has taken over @event.
 */
bool parlcd_flush_submit(struct parlcd_flush *flush, struct drm_pending_vblank_event *event)
{
	bool enabled;

	mutex_lock(&flush->worker.lock);
	enabled = flush->worker.enabled;
	flush->worker.commits++;

	if (enabled && event) {
		send_event(flush);
		flush->event = event;
		schedule_delayed_work(&flush->event_timeout, msecs_to_jiffies(EVENT_TIMEOUT_MS));
	}

	/* A client that asks for an event has finished its picture. */
	if (!flush->worker.pending)
		parlcd_worker_request(&flush->worker, event ? 0 : ktime_get_ns() + GATHER_NS);
	mutex_unlock(&flush->worker.lock);

	return enabled;
}

/* Sleeps a little if a commit made now would be overtaken before it could be sent. */
void parlcd_flush_throttle(struct parlcd_flush *flush)
{
	s64 ns = THROTTLE_NS;

	mutex_lock(&flush->worker.lock);
	if (flush->worker.enabled)
		ns = min_t(s64, ns, flush->worker.next_frame_at - GATHER_NS - ktime_get_ns());
	mutex_unlock(&flush->worker.lock);

	if (ns > 0) {
		unsigned long us = (u32)ns / NSEC_PER_USEC;

		usleep_range(us, us + GATHER_NS / NSEC_PER_USEC / 4);
	}
}

/* Returns at once. The worker starts the panel, with the wanted bitmap as its first picture. */
void parlcd_flush_enable(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	if (!flush->retired && !flush->worker.enabled)
		parlcd_worker_enable(&flush->worker);
	mutex_unlock(&flush->power_lock);
}

/* Abandons any frame under way, and returns with the panel off. */
void parlcd_flush_disable(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	if (flush->worker.enabled) {
		parlcd_bus_cancel(flush->worker.bus, true);
		parlcd_worker_disable(&flush->worker);
		parlcd_bus_cancel(flush->worker.bus, false);

		/* No frame will come for an event that is still held, so it times out at once. */
		flush_delayed_work(&flush->event_timeout);
		parlcd_panel_off(flush->panel);
	}
	mutex_unlock(&flush->power_lock);
}

/* Disables for good: after this, nothing touches the panel. */
void parlcd_flush_retire(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	flush->retired = true;
	mutex_unlock(&flush->power_lock);
	parlcd_flush_disable(flush);
}

static void retire(void *flush)
{
	parlcd_flush_retire(flush);
}

/* The bitmaps last as long as the DRM device, and the worker runs until unbind. */
int parlcd_flush_init(struct parlcd_flush *flush, struct parlcd_panel *panel,
		      struct drm_device *drm)
{
	size_t size = parlcd_bitmap_size(&panel->chips.layout);
	struct device *dev = panel->chips.dev;
	int err;

	flush->panel = panel;
	flush->drm = drm;
	flush->max_fps = DEFAULT_MAX_FPS;

	err = parlcd_optional_u32(dev, "parlcd,max-fps", 0, MAX_MAX_FPS, &flush->max_fps);
	if (err)
		return err;

	flush->wanted = drmm_kzalloc(drm, size, GFP_KERNEL);
	flush->frame = drmm_kzalloc(drm, size, GFP_KERNEL);
	if (!flush->wanted || !flush->frame)
		return -ENOMEM;

	mutex_init(&flush->power_lock);
	INIT_DELAYED_WORK(&flush->event_timeout, event_timed_out);
	debugfs_create_u64("scrolls", 0444, panel->chips.bus->debugfs, &panel->scrolls);

	return devm_parlcd_worker_init(&flush->worker, panel->chips.bus, &worker_ops) ?:
	       devm_add_action_or_reset(dev, retire, flush);
}

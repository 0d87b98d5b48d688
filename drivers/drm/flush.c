// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is written to. Commits only change the wanted bitmap; a worker
 * sends the latest one and rests, so frames in between are dropped:
 *
 *   |<------------ at least 1 / max-fps ------------>|
 *   | send |<---- at least twice as long ---->|gather| send |
 *          ^ the page-flip event
 *
 * Slices of the background refresh fit into the gaps.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/math64.h>

#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include <compat.h>
#include <parlcd/property.h>

#include "flush.h"
#include "panel.h"

/* The glass takes 150 to 300 ms to follow, so more would only cost CPU time. */
#define DEFAULT_MAX_FPS		25
#define MAX_MAX_FPS		1000
#define REST_FACTOR		2
/* fbcon scrolls in many small steps; waiting this long sees them as one picture. */
#define GATHER_NS		(2 * NSEC_PER_MSEC)
/* The longest that parlcd_flush_throttle() sleeps: a quarter of a default frame. */
#define THROTTLE_NS		(10 * NSEC_PER_MSEC)
/* Between attempts to start a panel that has failed. */
#define RETRY_NS		NSEC_PER_SEC
/* However slow the bus, an event must beat the 10 s after which DRM reports a hang. */
#define EVENT_TIMEOUT_MS	3000

static void schedule_frame(struct parlcd_flush *flush, u64 earliest)
{
	lockdep_assert_held(&flush->lock);

	if (!flush->enabled || flush->scheduled)
		return;

	flush->scheduled = true;
	if (!flush->sending)
		hrtimer_start(&flush->frame_timer, max(earliest, flush->next_frame_at),
			      HRTIMER_MODE_ABS);
}

static enum hrtimer_restart frame_is_due(struct hrtimer *timer)
{
	struct parlcd_flush *flush = container_of(timer, struct parlcd_flush, frame_timer);

	queue_work(flush->queue, &flush->frame_work);
	return HRTIMER_NORESTART;
}

static void send_event(struct parlcd_flush *flush)
{
	lockdep_assert_held(&flush->lock);

	if (!flush->event)
		return;

	spin_lock_irq(&flush->drm->event_lock);
	drm_crtc_send_vblank_event(drm_crtc_from_index(flush->drm, 0), flush->event);
	spin_unlock_irq(&flush->drm->event_lock);

	flush->event = NULL;
	flush->event_is_in_frame = false;
	cancel_delayed_work(&flush->event_timeout);
}

static void event_timed_out(struct work_struct *work)
{
	struct parlcd_flush *flush = container_of(work, struct parlcd_flush, event_timeout.work);

	mutex_lock(&flush->lock);
	send_event(flush);
	mutex_unlock(&flush->lock);
}

static u64 end_of_rest(struct parlcd_flush *flush, u64 began, u64 ended)
{
	u64 worked = ended - began;

	if (!flush->max_fps)
		return ended;

	/* Slices since the last frame count too, unless the bus has long been idle. */
	worked += min(flush->unrested_ns, worked);
	flush->unrested_ns = 0;

	return max(began + NSEC_PER_SEC / flush->max_fps, ended + REST_FACTOR * worked + GATHER_NS);
}

static void send_frame(struct work_struct *work)
{
	struct parlcd_flush *flush = container_of(work, struct parlcd_flush, frame_work);
	bool starting = !flush->panel->running;
	u64 began = ktime_get_ns();
	bool rewrite, again;
	u64 ended;
	int err;

	mutex_lock(&flush->lock);
	memcpy(flush->frame, flush->wanted, parlcd_bitmap_size(&flush->panel->chips.layout));
	rewrite = flush->rewrite;
	flush->rewrite = false;
	flush->event_is_in_frame = flush->event;
	flush->scheduled = false;
	flush->sending = true;
	mutex_unlock(&flush->lock);

	err = parlcd_panel_show(flush->panel, flush->frame, rewrite);
	ended = ktime_get_ns();
	flush->frames++;
	flush->frame_ns += ended - began;

	/* Starting is mostly asleep, waiting for the supply and reset, and earns no rest. */
	if (starting)
		began = ended;

	mutex_lock(&flush->lock);
	if (flush->event_is_in_frame)
		send_event(flush);

	flush->next_frame_at = err ? ended + RETRY_NS : end_of_rest(flush, began, ended);
	again = flush->scheduled || err;
	flush->scheduled = false;
	flush->sending = false;
	if (again)
		schedule_frame(flush, 0);
	mutex_unlock(&flush->lock);
}

/* Slices keep to a timetable, since each timer may be late, but do not make up for a stall. */
static void schedule_refresh(struct parlcd_flush *flush, u64 interval, u64 rest)
{
	u64 now = ktime_get_ns();

	lockdep_assert_held(&flush->lock);

	if (!flush->enabled || !flush->refresh_ms)
		return;

	flush->next_refresh_at += interval;
	if (flush->next_refresh_at + (u64)flush->refresh_ms * NSEC_PER_MSEC / 4 < now)
		flush->next_refresh_at = now;

	queue_delayed_work(flush->queue, &flush->refresh_work,
			   nsecs_to_jiffies(max(flush->next_refresh_at, now + rest) - now) + 1);
}

static void refresh_slice(struct work_struct *work)
{
	struct parlcd_flush *flush = container_of(work, struct parlcd_flush, refresh_work.work);
	struct parlcd_panel *panel = flush->panel;
	u64 interval = RETRY_NS;
	u64 worked = 0;
	int places = 0;

	if (panel->running) {
		u64 began = ktime_get_ns();

		places = parlcd_panel_refresh(panel);
		worked = ktime_get_ns() - began;
		flush->refresh_slices++;
		flush->refresh_ns += worked;
		flush->unrested_ns += worked;
	}

	if (places > 0)
		interval = div_u64((u64)flush->refresh_ms * NSEC_PER_MSEC * places,
				   parlcd_planner_places(&panel->planner));

	mutex_lock(&flush->lock);
	if (places < 0)
		schedule_frame(flush, ktime_get_ns() + RETRY_NS);
	schedule_refresh(flush, interval, REST_FACTOR * worked);
	mutex_unlock(&flush->lock);
}

/* Returns the wanted bitmap, which is the caller's until parlcd_flush_end_drawing(). */
u8 *parlcd_flush_begin_drawing(struct parlcd_flush *flush)
{
	mutex_lock(&flush->lock);
	return flush->wanted;
}

void parlcd_flush_end_drawing(struct parlcd_flush *flush)
{
	mutex_unlock(&flush->lock);
}

/**
 * parlcd_flush_submit() - have the wanted bitmap sent
 * @flush: the worker
 * @event: to be sent once the picture is on the glass, or NULL
 *
 * Return: whether the worker is enabled, and so has taken over @event.
 */
bool parlcd_flush_submit(struct parlcd_flush *flush, struct drm_pending_vblank_event *event)
{
	bool enabled;

	mutex_lock(&flush->lock);
	enabled = flush->enabled;
	flush->commits++;

	if (enabled && event) {
		send_event(flush);
		flush->event = event;
		schedule_delayed_work(&flush->event_timeout, msecs_to_jiffies(EVENT_TIMEOUT_MS));
	}

	/* A client that asks for an event has finished its picture. */
	schedule_frame(flush, event ? 0 : ktime_get_ns() + GATHER_NS);
	mutex_unlock(&flush->lock);

	return enabled;
}

/* Has registers and RAM sent again, whether or not they seem to differ. */
void parlcd_flush_rewrite(struct parlcd_flush *flush)
{
	mutex_lock(&flush->lock);
	flush->rewrite = true;
	schedule_frame(flush, 0);
	mutex_unlock(&flush->lock);
}

/* Sleeps a little if a commit made now would be overtaken before it could be sent. */
void parlcd_flush_throttle(struct parlcd_flush *flush)
{
	s64 ns = THROTTLE_NS;

	mutex_lock(&flush->lock);
	if (flush->enabled && !flush->sending)
		ns = min_t(s64, ns, flush->next_frame_at - GATHER_NS - ktime_get_ns());
	mutex_unlock(&flush->lock);

	if (ns > 0) {
		unsigned long us = (u32)ns / NSEC_PER_USEC;

		usleep_range(us, us + GATHER_NS / NSEC_PER_USEC / 4);
	}
}

/* Returns at once. The worker starts the panel, with the wanted bitmap as its first picture. */
void parlcd_flush_enable(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	mutex_lock(&flush->lock);

	if (!flush->retired && !flush->enabled) {
		flush->enabled = true;
		parlcd_bus_set_on(flush->panel->chips.bus, true);
		flush->scheduled = false;
		flush->next_frame_at = 0;
		flush->next_refresh_at = ktime_get_ns();
		schedule_frame(flush, 0);
		schedule_refresh(flush, 0, 0);
	}

	mutex_unlock(&flush->lock);
	mutex_unlock(&flush->power_lock);
}

static void stop(struct parlcd_flush *flush)
{
	lockdep_assert_held(&flush->power_lock);

	if (!flush->enabled)
		return;

	mutex_lock(&flush->lock);
	flush->enabled = false;
	parlcd_bus_set_on(flush->panel->chips.bus, false);
	send_event(flush);
	mutex_unlock(&flush->lock);

	parlcd_bus_cancel(flush->panel->chips.bus, true);
	hrtimer_cancel(&flush->frame_timer);
	cancel_work_sync(&flush->frame_work);
	cancel_delayed_work_sync(&flush->refresh_work);
	cancel_delayed_work_sync(&flush->event_timeout);
	parlcd_bus_cancel(flush->panel->chips.bus, false);

	parlcd_panel_off(flush->panel);
}

/* Abandons any frame under way, and returns with the panel off. */
void parlcd_flush_disable(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	stop(flush);
	mutex_unlock(&flush->power_lock);
}

/* Disables for good: after this, nothing touches the panel. */
void parlcd_flush_retire(struct parlcd_flush *flush)
{
	mutex_lock(&flush->power_lock);
	flush->retired = true;
	stop(flush);
	mutex_unlock(&flush->power_lock);
}

static void destroy_queue(void *data)
{
	struct parlcd_flush *flush = data;

	parlcd_flush_retire(flush);
	destroy_workqueue(flush->queue);
}

static void add_counters(struct parlcd_flush *flush)
{
	struct dentry *dir = parlcd_bus_debugfs(flush->panel->chips.bus);

	debugfs_create_u64("commits", 0444, dir, &flush->commits);
	debugfs_create_u64("frames", 0444, dir, &flush->frames);
	debugfs_create_u64("frame_ns", 0444, dir, &flush->frame_ns);
	debugfs_create_u64("scrolls", 0444, dir, &flush->panel->scrolls);
	debugfs_create_u64("refresh_slices", 0444, dir, &flush->refresh_slices);
	debugfs_create_u64("refresh_ns", 0444, dir, &flush->refresh_ns);
}

/* The bitmaps last as long as the DRM device, and the queue until unbind. */
int parlcd_flush_init(struct parlcd_flush *flush, struct parlcd_panel *panel,
		      struct drm_device *drm)
{
	size_t size = parlcd_bitmap_size(&panel->chips.layout);
	struct device *dev = panel->chips.dev;
	int err;

	flush->panel = panel;
	flush->drm = drm;
	flush->max_fps = DEFAULT_MAX_FPS;

	err = parlcd_optional_u32(dev, "parlcd,max-fps", 0, MAX_MAX_FPS, &flush->max_fps) ?:
	      parlcd_refresh_period(dev, &flush->refresh_ms);
	if (err)
		return err;

	flush->wanted = drmm_kzalloc(drm, size, GFP_KERNEL);
	flush->frame = drmm_kzalloc(drm, size, GFP_KERNEL);
	if (!flush->wanted || !flush->frame)
		return -ENOMEM;

	mutex_init(&flush->power_lock);
	mutex_init(&flush->lock);
	parlcd_hrtimer_setup(&flush->frame_timer, frame_is_due);
	INIT_WORK(&flush->frame_work, send_frame);
	INIT_DELAYED_WORK(&flush->refresh_work, refresh_slice);
	INIT_DELAYED_WORK(&flush->event_timeout, event_timed_out);
	add_counters(flush);

	flush->queue = alloc_ordered_workqueue("parlcd", 0);
	if (!flush->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, destroy_queue, flush);
}

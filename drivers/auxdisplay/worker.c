// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is written to. Writers only change the wanted screen. Once
 * they pause it is sent, so a clear and a reprint arrive as their difference.
 * Slices of the background refresh fit into the gaps.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include <parlcd/bus.h>
#include <parlcd/property.h>

#include "panel.h"
#include "worker.h"

/* A pause that ends a burst, and the longest burst. The glass takes 150 ms to follow anyway. */
#define PAUSE_MS	10
#define BURST_MS	50
/* Between attempts to start a panel that has failed. */
#define RETRY_MS	1000
/* However short its period, the background refresh rests twice as long as it works. */
#define REST_FACTOR	2

static void schedule_update(struct parlcd_worker *worker)
{
	/* One more, since the current jiffy is partly over. */
	unsigned long pause = msecs_to_jiffies(PAUSE_MS) + 1;

	lockdep_assert_held(&worker->lock);

	if (!worker->enabled || worker->retrying)
		return;

	if (!worker->pending)
		worker->gather_until = jiffies + msecs_to_jiffies(BURST_MS);
	else if (time_after(jiffies + pause, worker->gather_until))
		return;

	WRITE_ONCE(worker->pending, true);
	mod_delayed_work(worker->queue, &worker->update_work, pause);
}

static void schedule_retry(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	if (worker->enabled) {
		worker->retrying = true;
		mod_delayed_work(worker->queue, &worker->update_work, msecs_to_jiffies(RETRY_MS));
	}
	mutex_unlock(&worker->lock);
}

/* Slices keep to a timetable, since each timer may be late, but do not make up for a stall. */
static void schedule_refresh(struct parlcd_worker *worker, unsigned int places, u64 rest)
{
	u64 period = (u64)worker->refresh_ms * NSEC_PER_MSEC;
	unsigned int round = parlcd_text_panel_places(worker->panel);
	u64 now = ktime_get_ns();
	u64 delay;

	worker->next_refresh_at += div_u64(period * places, round);
	if (worker->next_refresh_at + period / 4 < now)
		worker->next_refresh_at = now;
	delay = max(worker->next_refresh_at, now + rest) - now;

	mutex_lock(&worker->lock);
	if (worker->enabled && period)
		mod_delayed_work(worker->queue, &worker->refresh_work, nsecs_to_jiffies(delay) + 1);
	mutex_unlock(&worker->lock);
}

static int send_wanted(struct parlcd_worker *worker)
{
	u64 began = ktime_get_ns();
	struct parlcd_screen screen;
	bool lit, rewrite;
	int err;

	mutex_lock(&worker->lock);
	screen = worker->wanted;
	lit = worker->lit;
	rewrite = worker->rewrite;
	worker->rewrite = false;
	worker->retrying = false;
	WRITE_ONCE(worker->pending, false);
	mutex_unlock(&worker->lock);

	err = parlcd_text_panel_show(worker->panel, &screen, lit, rewrite);
	worker->frames++;
	worker->frame_ns += ktime_get_ns() - began;
	return err;
}

static void update(struct work_struct *work)
{
	struct parlcd_worker *worker = container_of(work, struct parlcd_worker, update_work.work);
	bool was_running = worker->panel->running;

	if (send_wanted(worker)) {
		schedule_retry(worker);
	} else if (worker->panel->running && !was_running) {
		worker->next_refresh_at = ktime_get_ns();
		schedule_refresh(worker, 1, 0);
	}
}

/* Lapses while the panel is blank or has failed. The update that starts it brings this back. */
static void refresh_slice(struct work_struct *work)
{
	struct parlcd_worker *worker = container_of(work, struct parlcd_worker, refresh_work.work);
	u64 began = ktime_get_ns();
	u64 worked;
	int places;

	if (!worker->panel->running)
		return;

	places = parlcd_text_panel_refresh(worker->panel, &worker->pending);
	worked = ktime_get_ns() - began;
	worker->refresh_slices++;
	worker->refresh_ns += worked;

	if (places < 0)
		schedule_retry(worker);
	else
		schedule_refresh(worker, places, REST_FACTOR * worked);
}

/* Copies @screen, and returns without waiting for the bus. */
void parlcd_worker_submit(struct parlcd_worker *worker, const struct parlcd_screen *screen)
{
	mutex_lock(&worker->lock);
	worker->wanted = *screen;
	worker->commits++;
	parlcd_bus_set_on(worker->panel->bus, screen->on);
	schedule_update(worker);
	mutex_unlock(&worker->lock);
}

void parlcd_worker_light(struct parlcd_worker *worker, bool lit)
{
	mutex_lock(&worker->lock);
	worker->lit = lit;
	schedule_update(worker);
	mutex_unlock(&worker->lock);
}

/* Has registers and RAM sent again, whether or not they seem to differ. */
void parlcd_worker_rewrite(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->rewrite = true;
	schedule_update(worker);
	mutex_unlock(&worker->lock);
}

void parlcd_worker_enable(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->enabled = true;
	worker->retrying = false;
	WRITE_ONCE(worker->pending, false);
	schedule_update(worker);
	mutex_unlock(&worker->lock);
}

/* Waits for a transfer under way, and leaves the panel to the caller. */
void parlcd_worker_disable(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->enabled = false;
	mutex_unlock(&worker->lock);

	cancel_delayed_work_sync(&worker->update_work);
	cancel_delayed_work_sync(&worker->refresh_work);
}

/* Disables the worker, and makes one attempt at sending the last words. */
void parlcd_worker_drain(struct parlcd_worker *worker)
{
	parlcd_worker_disable(worker);
	send_wanted(worker);
}

static void retire(void *data)
{
	struct parlcd_worker *worker = data;

	parlcd_worker_drain(worker);
	destroy_workqueue(worker->queue);
	parlcd_text_panel_release(worker->panel);
}

static void add_counters(struct parlcd_worker *worker)
{
	struct dentry *dir = parlcd_bus_debugfs(worker->panel->bus);

	debugfs_create_u64("commits", 0444, dir, &worker->commits);
	debugfs_create_u64("frames", 0444, dir, &worker->frames);
	debugfs_create_u64("frame_ns", 0444, dir, &worker->frame_ns);
	debugfs_create_u64("starts", 0444, dir, &worker->panel->starts);
	debugfs_create_u64("refresh_slices", 0444, dir, &worker->refresh_slices);
	debugfs_create_u64("refresh_ns", 0444, dir, &worker->refresh_ns);
}

/* The worker runs until unbind. It leaves the panel alone until a screen is submitted. */
int parlcd_worker_init(struct parlcd_worker *worker, struct parlcd_text_panel *panel,
		       struct device *dev)
{
	int err = parlcd_refresh_period(dev, &worker->refresh_ms);

	if (err)
		return err;

	worker->queue = alloc_ordered_workqueue("parlcd-text", 0);
	if (!worker->queue)
		return -ENOMEM;

	worker->panel = panel;
	worker->enabled = true;
	mutex_init(&worker->lock);
	INIT_DELAYED_WORK(&worker->update_work, update);
	INIT_DELAYED_WORK(&worker->refresh_work, refresh_slice);
	add_counters(worker);

	return devm_add_action_or_reset(dev, retire, worker);
}

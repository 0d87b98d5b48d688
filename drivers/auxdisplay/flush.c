// SPDX-License-Identifier: GPL-2.0
/*
 * From the wanted screen to the bus's worker. Writers only change that screen. Once
 * they pause it is sent, so a clear and a reprint arrive as their difference.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "flush.h"

/* A pause that ends a burst, and the longest burst. The glass takes 150 ms to follow anyway. */
#define PAUSE_NS	(10 * NSEC_PER_MSEC)
#define BURST_NS	(50 * NSEC_PER_MSEC)

#define flush_of(ptr)	container_of(ptr, struct parlcd_text_flush, worker)

static void take_screen(struct parlcd_worker *worker)
{
	struct parlcd_text_flush *flush = flush_of(worker);

	flush->screen = flush->wanted;
	flush->lit = flush->wanted_lit;
}

static int send_screen(struct parlcd_worker *worker, enum parlcd_send how)
{
	struct parlcd_text_flush *flush = flush_of(worker);

	return parlcd_text_panel_show(flush->panel, &flush->screen, flush->lit, how);
}

static int refresh(struct parlcd_worker *worker, unsigned int *round)
{
	return parlcd_text_panel_refresh(flush_of(worker)->panel, &worker->pending, round);
}

static const struct parlcd_worker_ops worker_ops = {
	.take = take_screen,
	.send = send_screen,
	.refresh = refresh,
};

static void gather(struct parlcd_text_flush *flush)
{
	u64 now = ktime_get_ns();

	if (!flush->worker.pending)
		flush->gather_until = now + BURST_NS;
	parlcd_worker_request(&flush->worker, min(now + PAUSE_NS, flush->gather_until));
}

/* Copies @screen, and returns without waiting for the bus. With @rewrite, all of it is sent. */
void parlcd_text_flush_submit(struct parlcd_text_flush *flush, const struct parlcd_screen *screen,
			      bool rewrite)
{
	mutex_lock(&flush->worker.lock);
	flush->wanted = *screen;
	flush->worker.blank = !screen->on;
	flush->worker.rewrite |= rewrite;
	flush->worker.commits++;
	gather(flush);
	mutex_unlock(&flush->worker.lock);
}

void parlcd_text_flush_light(struct parlcd_text_flush *flush, bool lit)
{
	mutex_lock(&flush->worker.lock);
	WRITE_ONCE(flush->wanted_lit, lit);
	gather(flush);
	mutex_unlock(&flush->worker.lock);
}

/* Sends the last words and lets go of the panel. Its text stays, unless we switch its supply. */
static void retire(void *data)
{
	struct parlcd_text_flush *flush = data;

	parlcd_worker_drain(&flush->worker);
	parlcd_bus_light(flush->panel->bus, false);
	parlcd_bus_power_off(flush->panel->bus);
}

/* Leaves the worker disabled. */
int parlcd_text_flush_init(struct parlcd_text_flush *flush, struct parlcd_text_panel *panel)
{
	flush->panel = panel;
	debugfs_create_u64("starts", 0444, panel->bus->debugfs, &panel->starts);

	return devm_parlcd_worker_init(&flush->worker, panel->bus, &worker_ops) ?:
	       devm_add_action_or_reset(panel->bus->dev, retire, flush);
}

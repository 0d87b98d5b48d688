// SPDX-License-Identifier: GPL-2.0
/*
 * From the wanted screen to the bus's worker. Writers only change that screen. Once
 * they pause it is sent, so a clear and a reprint arrive as their difference.
 */

#include <linux/backlight.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include <parlcd/property.h>

#include "flush.h"

/* A pause that ends a burst, and the longest burst. The glass takes 150 ms to follow anyway. */
#define PAUSE_NS	(10 * NSEC_PER_MSEC)
#define BURST_NS	(50 * NSEC_PER_MSEC)
/* As long as charlcd's own flash. */
#define FLASH_MS	4000

#define flush_of(ptr)	container_of(ptr, struct parlcd_text_flush, worker)

static void take_screen(struct parlcd_worker *worker)
{
	struct parlcd_text_flush *flush = flush_of(worker);

	flush->screen = flush->wanted;
	flush->lit = flush->light || flush->flashing;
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

static int check(struct parlcd_worker *worker, bool whole)
{
	return parlcd_text_panel_check(flush_of(worker)->panel, whole);
}

/* Each row counts 0123456789 again and again. */
static void take_card(struct parlcd_worker *worker, bool ground)
{
	struct parlcd_text_flush *flush = flush_of(worker);
	const struct parlcd_geometry *geometry = &flush->panel->geometry;
	unsigned int place;

	flush->screen = (struct parlcd_screen) { .on = true, .two_lines = geometry->rows > 1 };
	flush->lit = true;
	for (place = 0; place < geometry->rows * geometry->columns; place++)
		*parlcd_screen_cell(&flush->screen, geometry, place) =
			ground ? '#' : '0' + place % geometry->columns % 10;
}

static const struct parlcd_worker_ops worker_ops = {
	.take = take_screen,
	.send = send_screen,
	.refresh = refresh,
	.check = check,
	.take_card = take_card,
};

/* The class offers no call that sets both properties. An entry that has gone has no ops left. */
static void set_light_entry(struct backlight_device *entry, bool on)
{
	mutex_lock(&entry->ops_lock);
	entry->props.brightness = on;
	entry->props.power = 0;
	backlight_update_status(entry);
	mutex_unlock(&entry->ops_lock);
}

void parlcd_text_commit(struct parlcd_text_flush *flush)
{
	struct backlight_device *entry = flush->light_is_set ? flush->light_entry : NULL;
	u64 now = ktime_get_ns();
	bool light = flush->light;

	if (!flush->worker.pending)
		flush->gather_until = now + BURST_NS;

	flush->worker.blank = !flush->wanted.on;
	flush->worker.commits++;
	parlcd_worker_request(&flush->worker, min(now + PAUSE_NS, flush->gather_until));

	flush->light_is_set = false;
	if (entry)
		get_device(&entry->dev);
	mutex_unlock(&flush->worker.lock);

	/* The entry's locks come before ours. */
	if (entry) {
		set_light_entry(entry, light);
		put_device(&entry->dev);
	}
}

void parlcd_text_light(struct parlcd_text_flush *flush, bool on)
{
	flush->light = on;
	flush->light_is_set = true;
}

void parlcd_text_flash(struct parlcd_text_flush *flush)
{
	flush->flashing = true;
	cancel_delayed_work(&flush->flash_end);
	schedule_delayed_work(&flush->flash_end, msecs_to_jiffies(FLASH_MS));
}

static void end_flash(struct work_struct *work)
{
	struct parlcd_text_flush *flush =
		container_of(to_delayed_work(work), struct parlcd_text_flush, flash_end);

	/* Another flash may have begun while this waited for the lock. */
	parlcd_text_edit(flush);
	flush->flashing = delayed_work_pending(&flush->flash_end);
	parlcd_text_commit(flush);
}

/* From here on the wanted screen is the caller's, without a lock. */
void parlcd_text_flush_freeze(struct parlcd_text_flush *flush)
{
	mutex_lock(&flush->worker.lock);
	flush->halting = true;
	mutex_unlock(&flush->worker.lock);
	parlcd_worker_disable(&flush->worker);
}

/* Unless it is to be dark, the panel keeps its supply and light, for its last words to be read. */
void parlcd_text_flush_halt(struct parlcd_text_flush *flush)
{
	parlcd_text_flush_freeze(flush);
	if (flush->dark_at_halt)
		parlcd_text_panel_off(flush->panel);
	else
		parlcd_worker_drain(&flush->worker);
}

/* Sends the last words and lets go of the panel. Its text stays, unless we switch its supply. */
static void retire(void *data)
{
	struct parlcd_text_flush *flush = data;

	cancel_delayed_work_sync(&flush->flash_end);
	parlcd_worker_drain(&flush->worker);
	parlcd_bus_light(flush->panel->bus, false);
	parlcd_bus_power_off(flush->panel->bus);
}

/* Leaves the worker disabled. */
int parlcd_text_flush_init(struct parlcd_text_flush *flush, struct parlcd_text_panel *panel)
{
	struct device *dev = panel->bus->dev;

	flush->panel = panel;
	parlcd_screen_clear(&flush->wanted);
	flush->wanted.on = true;
	flush->wanted.two_lines = panel->geometry.rows > 1;
	flush->light = true;
	INIT_DELAYED_WORK(&flush->flash_end, end_flash);
	debugfs_create_u64("starts", 0444, panel->bus->debugfs, &panel->starts);

	return parlcd_optional_flag(dev, "parlcd,dark-at-halt", &flush->dark_at_halt) ?:
	       devm_parlcd_worker_init(&flush->worker, panel->bus, &worker_ops) ?:
	       devm_add_action_or_reset(dev, retire, flush);
}

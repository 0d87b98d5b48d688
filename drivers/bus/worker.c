// SPDX-License-Identifier: GPL-2.0
/*
 * When a panel is written to. One timer wakes one work, which sends whichever is
 * due first: a frame with the latest that is wanted, a slice of the background refresh,
 * or a check of the chips. It judges that by the clock, so waking it needlessly does no harm.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include <compat.h>
#include <parlcd/property.h>
#include <parlcd/trace.h>
#include <parlcd/worker.h>

#include "internal.h"

#define DEFAULT_REFRESH_MS	10000
#define MAX_REFRESH_MS		3600000
/* A start sends everything, so the first slice can wait for this fraction of a period. */
#define FIRST_SLICE_DIVISOR	32
/* Between attempts to start a panel that has failed. */
#define RETRY_NS		NSEC_PER_SEC
/* Checks take about 1 ms at most, so this holds them to 2% of the bus. */
#define CHECK_INTERVAL_NS	(50 * NSEC_PER_MSEC)

static u64 frame_at(const struct parlcd_worker *worker)
{
	return worker->pending ? max(worker->due_at, worker->next_frame_at) : KTIME_MAX;
}

static u64 slice_at(const struct parlcd_worker *worker)
{
	return worker->running && worker->refresh_period ? worker->next_slice_at : KTIME_MAX;
}

static u64 check_at(const struct parlcd_worker *worker)
{
	return worker->running && worker->unchecked ? worker->next_check_at : KTIME_MAX;
}

static u64 next_job_at(const struct parlcd_worker *worker)
{
	if (!worker->enabled)
		return KTIME_MAX;
	if (worker->trial.state == PARLCD_TRIAL_WAITING)
		return 0;

	return min3(frame_at(worker), slice_at(worker), check_at(worker));
}

static void set_timer(struct parlcd_worker *worker)
{
	u64 moment = next_job_at(worker);

	if (moment != KTIME_MAX)
		hrtimer_start(&worker->timer, moment, HRTIMER_MODE_ABS);
}

static enum hrtimer_restart wake_work(struct hrtimer *timer)
{
	struct parlcd_worker *worker = container_of(timer, struct parlcd_worker, timer);

	queue_work(worker->queue, &worker->work);
	return HRTIMER_NORESTART;
}

static void log_fault(struct parlcd_bus *bus, int err)
{
	if (err == ERR_STUCK_BUSY)
		dev_err_ratelimited(bus->dev, "the panel stays busy; will keep trying\n");
	else if (err == ERR_NO_ANSWER && bus->far_end)
		dev_err_ratelimited(bus->dev, "the %s does not answer; will keep trying\n",
				    bus->far_end);
	else if (err == ERR_NO_ANSWER)
		dev_err_ratelimited(bus->dev,
				    "the panel does not answer (chip %u); will keep trying\n",
				    bus->silent_chip);
	else
		dev_err_ratelimited(bus->dev, "cannot reach the panel (%pe); will keep trying\n",
				    ERR_PTR(err));
}

/* Has the panel started afresh in a while. Only the first of a run of failures is logged. */
static void fail(struct parlcd_worker *worker, int err, u64 now)
{
	worker->running = false;
	worker->next_frame_at = now + RETRY_NS;
	WRITE_ONCE(worker->pending, true);
	if (err == -ECANCELED)
		return;

	trace_parlcd_fault(worker->bus, parlcd_fault_name(err), err);
	if (!worker->fault)
		log_fault(worker->bus, err);
	worker->fault = err;
	worker->errors++;
}

/* Each job is called with the lock, and drops it between these two. */
static u64 take_bus(struct parlcd_worker *worker, const char *job)
{
	struct parlcd_bus *bus = worker->bus;
	u32 ns = READ_ONCE(bus->busy_ns);

	mutex_unlock(&worker->lock);
	parlcd_bus_set_pace(bus, ns, parlcd_must_poll(bus, ns));
	trace_parlcd_job_begin(bus, job, ns);
	return ktime_get_ns();
}

/* Whoever uses the bus next without the worker cannot know the state of the chips. */
static u64 leave_bus(struct parlcd_worker *worker)
{
	u64 now = ktime_get_ns();

	trace_parlcd_job_end(worker->bus);
	worker->bus->polling = true;
	mutex_lock(&worker->lock);
	return now;
}

/* Takes the result of parlcd_check_chips(). */
static void checked(struct parlcd_worker *worker, int result, u64 now)
{
	worker->unchecked = false;
	worker->next_check_at = now + CHECK_INTERVAL_NS;
	if (result < 0) {
		fail(worker, result, now);
	} else if (result) {
		worker->rewrite = true;
		parlcd_worker_request(worker, 0);
	}
}

static void check(struct parlcd_worker *worker)
{
	u64 began = take_bus(worker, "check");
	int result = parlcd_check_chips(worker);
	u64 ended = leave_bus(worker);

	worker->checks++;
	worker->check_ns += ended - began;
	checked(worker, result, ended);
}

static void send_frame(struct parlcd_worker *worker)
{
	static const char *const jobs[] = {
		[PARLCD_SEND_CHANGES] = "frame",
		[PARLCD_SEND_ALL] = "rewrite",
		[PARLCD_SEND_START] = "start",
	};
	enum parlcd_send how = worker->rewrite ? PARLCD_SEND_ALL : PARLCD_SEND_CHANGES;
	bool blank = worker->blank;
	u64 began, ended;
	int err;

	/* A fault may have come from too quick a pace, so a start polls until it is checked. */
	if (!worker->running) {
		how = PARLCD_SEND_START;
		WRITE_ONCE(worker->bus->proven_ns, NOT_PROVEN);
	}
	worker->trial = (struct parlcd_trial) { };
	worker->rewrite = false;
	worker->next_frame_at = KTIME_MAX;
	WRITE_ONCE(worker->pending, false);
	worker->ops->take(worker);

	began = take_bus(worker, blank ? "blank" : jobs[how]);
	err = worker->ops->send(worker, how);
	/* A fault is over only once the chips have answered. This polled, so it lost no bytes. */
	if (!err && how == PARLCD_SEND_START && !blank && worker->bus->readable)
		err = parlcd_check_chips(worker);
	ended = leave_bus(worker);

	worker->frames++;
	worker->frame_ns += ended - began;
	worker->running = !blank;
	worker->unchecked = worker->bus->readable && how != PARLCD_SEND_START;
	worker->next_check_at = max(worker->next_check_at, began);

	if (how == PARLCD_SEND_START) {
		/* A start mostly sleeps, waiting for the supply and reset, and earns no rest. */
		began = ended;
		worker->timetable = ended + worker->refresh_period / FIRST_SLICE_DIVISOR;
		worker->next_slice_at = worker->timetable;
	}
	worker->next_frame_at = worker->ops->sent ? worker->ops->sent(worker, began, ended) : 0;

	/* A module that is switched off is not asked whether it answers, so that proves nothing. */
	if (err)
		fail(worker, err, ended);
	else if (!blank || !worker->bus->readable)
		worker->fault = 0;
}

static void refresh_slice(struct parlcd_worker *worker)
{
	unsigned int round;
	u64 began, ended;
	int places, result;

	began = take_bus(worker, "slice");
	places = worker->ops->refresh(worker, &round);
	result = places >= 0 && worker->bus->readable ? parlcd_check_chips(worker) : min(places, 0);
	ended = leave_bus(worker);

	worker->refresh_slices++;
	worker->refresh_ns += ended - began;
	checked(worker, result, ended);
	if (result < 0)
		return;

	/* Slices keep to a timetable, since each may be late, but do not make up for a stall. */
	worker->timetable += div_u64(worker->refresh_period * places, round);
	if (worker->timetable + worker->refresh_period / 4 < ended)
		worker->timetable = ended;
	worker->next_slice_at = max(worker->timetable,
				    ended + PARLCD_REST_FACTOR * (ended - began));
}

static void do_job(struct work_struct *work)
{
	struct parlcd_worker *worker = container_of(work, struct parlcd_worker, work);
	u64 moment;

	mutex_lock(&worker->lock);
	moment = next_job_at(worker);
	if (moment <= ktime_get_ns()) {
		if (worker->trial.state == PARLCD_TRIAL_WAITING)
			parlcd_trial_run(worker);
		else if (moment == frame_at(worker))
			send_frame(worker);
		else if (moment == slice_at(worker))
			refresh_slice(worker);
		else
			check(worker);
	}
	set_timer(worker);
	mutex_unlock(&worker->lock);
}

/* Asks for a frame at @moment, or moves the pending one there. Harmless after unbind. */
void parlcd_worker_request(struct parlcd_worker *worker, u64 moment)
{
	lockdep_assert_held(&worker->lock);

	WRITE_ONCE(worker->pending, true);
	worker->due_at = moment;
	set_timer(worker);
}
EXPORT_SYMBOL_GPL(parlcd_worker_request);

/* Returns at once. The worker, which must have been disabled, then starts the panel. */
void parlcd_worker_enable(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->enabled = true;
	worker->running = false;
	worker->next_frame_at = 0;
	parlcd_worker_request(worker, 0);
	mutex_unlock(&worker->lock);
}
EXPORT_SYMBOL_GPL(parlcd_worker_enable);

/* Waits for a job under way, which parlcd_bus_cancel() can cut short. */
void parlcd_worker_disable(struct parlcd_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->enabled = false;
	worker->trial = (struct parlcd_trial) { };
	mutex_unlock(&worker->lock);

	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}
EXPORT_SYMBOL_GPL(parlcd_worker_disable);

/* Disables the worker, and makes one attempt at sending a last frame. */
void parlcd_worker_drain(struct parlcd_worker *worker)
{
	parlcd_worker_disable(worker);

	mutex_lock(&worker->lock);
	send_frame(worker);
	mutex_unlock(&worker->lock);
}
EXPORT_SYMBOL_GPL(parlcd_worker_drain);

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

/* @worker is zeroed and outlives @bus. It starts disabled, and must be so again by unbind. */
int devm_parlcd_worker_init(struct parlcd_worker *worker, struct parlcd_bus *bus,
			    const struct parlcd_worker_ops *ops)
{
	u32 refresh_ms = DEFAULT_REFRESH_MS;
	int err;

	err = parlcd_optional_u32(bus->dev, "parlcd,refresh-ms", 0, MAX_REFRESH_MS, &refresh_ms);
	if (err)
		return err;

	bus->worker = worker;
	worker->bus = bus;
	worker->ops = ops;
	worker->refresh_period = (u64)refresh_ms * NSEC_PER_MSEC;
	mutex_init(&worker->lock);
	INIT_WORK(&worker->work, do_job);
	parlcd_hrtimer_setup(&worker->timer, wake_work);

	debugfs_create_u64("commits", 0444, bus->debugfs, &worker->commits);
	debugfs_create_u64("frames", 0444, bus->debugfs, &worker->frames);
	debugfs_create_u64("frame_ns", 0444, bus->debugfs, &worker->frame_ns);
	debugfs_create_u64("refresh_slices", 0444, bus->debugfs, &worker->refresh_slices);
	debugfs_create_u64("refresh_ns", 0444, bus->debugfs, &worker->refresh_ns);
	debugfs_create_u64("checks", 0444, bus->debugfs, &worker->checks);
	debugfs_create_u64("check_ns", 0444, bus->debugfs, &worker->check_ns);
	debugfs_create_u64("errors", 0444, bus->debugfs, &worker->errors);

	worker->queue = alloc_ordered_workqueue("parlcd", 0);
	if (!worker->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(bus->dev, destroy_queue, worker->queue);
}
EXPORT_SYMBOL_GPL(devm_parlcd_worker_init);

// SPDX-License-Identifier: GPL-2.0
/*
 * Trying a pace, for user space to find a module's own. The driver's pace and the wanted
 * picture are never touched, and the card leaves by itself, so no caller can do harm by
 * dying. See Documentation/ABI/testing/sysfs-driver-parlcd-trial.
 */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include <parlcd/property.h>
#include <parlcd/trace.h>
#include <parlcd/worker.h>

#include "internal.h"

/* Long enough for someone to look at the card and answer. */
#define HOLD_NS		(120ULL * NSEC_PER_SEC)

/* The card goes over a ground that differs in every byte, so that each lost byte shows. */
static enum parlcd_trial_state try_pace(struct parlcd_worker *worker, struct parlcd_trial *trial)
{
	struct parlcd_bus *bus = worker->bus;
	u32 safe_ns = max(trial->busy_ns, READ_ONCE(bus->busy_ns));
	u64 began;
	int err;

	parlcd_bus_set_pace(bus, safe_ns, true);
	worker->ops->take_card(worker, true);
	if (worker->ops->send(worker, PARLCD_SEND_START))
		return PARLCD_TRIAL_FAILED;

	parlcd_bus_set_pace(bus, trial->busy_ns, false);
	worker->ops->take_card(worker, false);
	bus->least_gap = U64_MAX;
	began = ktime_get_ns();
	err = worker->ops->send(worker, PARLCD_SEND_CHANGES);
	trial->frame_ns = ktime_get_ns() - began;
	trial->gap_ns = bus->least_gap;
	bus->least_gap = 0;

	parlcd_bus_set_pace(bus, safe_ns, true);
	if (!bus->readable)
		return err ? PARLCD_TRIAL_FAILED : PARLCD_TRIAL_SHOWN;

	return err || worker->ops->check(worker, true) ? PARLCD_TRIAL_GARBLED : PARLCD_TRIAL_CLEAN;
}

/* Called with the worker's lock, which it drops while it uses the bus. */
void parlcd_trial_run(struct parlcd_worker *worker)
{
	struct parlcd_trial trial = { .busy_ns = worker->trial.busy_ns };

	worker->trial.state = PARLCD_TRIAL_RUNNING;
	mutex_unlock(&worker->lock);
	trace_parlcd_job_begin(worker->bus, "trial", trial.busy_ns);
	trial.state = try_pace(worker, &trial);
	trace_parlcd_job_end(worker->bus);
	mutex_lock(&worker->lock);

	/* The chips may be in any state, so the next frame starts them afresh. */
	worker->running = false;
	WRITE_ONCE(worker->pending, true);
	worker->next_frame_at = 0;
	if (worker->trial.state == PARLCD_TRIAL_RUNNING) {
		worker->trial = trial;
		worker->next_frame_at = ktime_get_ns() + HOLD_NS;
	}
}

static ssize_t busy_ns_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct parlcd_worker *worker = parlcd_bus_of(dev)->worker;
	u32 ns;
	int err = parlcd_sysfs_u32(dev, "trial/busy_ns", buf, 0, MAX_BUSY_NS, &ns);

	if (err)
		return err;

	mutex_lock(&worker->lock);
	if (ns && (!worker->enabled || worker->blank)) {
		err = -ENODATA;
	} else if (ns || worker->trial.state != PARLCD_TRIAL_NONE) {
		worker->trial = (struct parlcd_trial) {
			.state = ns ? PARLCD_TRIAL_WAITING : PARLCD_TRIAL_NONE,
			.busy_ns = ns,
		};
		if (!ns && !worker->running)
			worker->next_frame_at = 0;
		parlcd_worker_request(worker, 0);
	}
	mutex_unlock(&worker->lock);

	return err ?: count;
}
static DEVICE_ATTR_WO(busy_ns);

static struct parlcd_trial trial_of(struct device *dev)
{
	struct parlcd_worker *worker = parlcd_bus_of(dev)->worker;
	struct parlcd_trial trial;

	mutex_lock(&worker->lock);
	trial = worker->trial;
	mutex_unlock(&worker->lock);
	return trial;
}

static ssize_t result_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const words[] = {
		[PARLCD_TRIAL_NONE] = "none",
		[PARLCD_TRIAL_WAITING] = "pending",
		[PARLCD_TRIAL_RUNNING] = "pending",
		[PARLCD_TRIAL_SHOWN] = "shown",
		[PARLCD_TRIAL_CLEAN] = "clean",
		[PARLCD_TRIAL_GARBLED] = "garbled",
		[PARLCD_TRIAL_FAILED] = "failed",
	};

	return sysfs_emit(buf, "%s\n", words[trial_of(dev).state]);
}
static DEVICE_ATTR_RO(result);

static ssize_t frame_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", trial_of(dev).frame_ns);
}
static DEVICE_ATTR_RO(frame_ns);

static ssize_t gap_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u64 ns = trial_of(dev).gap_ns;

	return sysfs_emit(buf, "%llu\n", ns == U64_MAX ? 0 : ns);
}
static DEVICE_ATTR_RO(gap_ns);

static struct attribute *trial_attrs[] = {
	&dev_attr_busy_ns.attr,
	&dev_attr_result.attr,
	&dev_attr_frame_ns.attr,
	&dev_attr_gap_ns.attr,
	NULL
};

const struct attribute_group parlcd_trial_group = {
	.name = "trial",
	.attrs = trial_attrs,
};
EXPORT_SYMBOL_GPL(parlcd_trial_group);

/* SPDX-License-Identifier: GPL-2.0 */
/* The task that uses a display's bus. It decides when; what is sent is its user's business. */
#ifndef PARLCD_WORKER_H
#define PARLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <parlcd/bus.h>

/* The bus rests this many times as long as it has worked. */
#define PARLCD_REST_FACTOR	2

enum parlcd_send {
	PARLCD_SEND_CHANGES,
	PARLCD_SEND_ALL,	/* registers and RAM, whether or not they seem to differ */
	PARLCD_SEND_START,	/* the same from power-on, since nothing about the panel is known */
};

/**
 * struct parlcd_worker_ops - the user's half of a worker
 * @take: under the lock; copies what is wanted
 * @send: sends that copy, and returns the result of parlcd_bus_finish()
 * @sent: optional, under the lock; returns the earliest moment for the next frame
 * @refresh: sends a slice again; returns how many of a @round's places, or an error
 * @check: on a readable bus; fails unless each chip reads back a sample of its RAM, or
 *	with @whole all of it. That goes through parlcd_bus_fetch(), and is not seen.
 * @take_card: without the lock; has @send show the test card next, or with @ground a
 *	picture that differs from it in every byte
 */
struct parlcd_worker_ops {
	void (*take)(struct parlcd_worker *worker);
	int (*send)(struct parlcd_worker *worker, enum parlcd_send how);
	u64 (*sent)(struct parlcd_worker *worker, u64 began, u64 ended);
	int (*refresh)(struct parlcd_worker *worker, unsigned int *round);
	int (*check)(struct parlcd_worker *worker, bool whole);
	void (*take_card)(struct parlcd_worker *worker, bool ground);
};

struct parlcd_trial {
	enum parlcd_trial_state {
		PARLCD_TRIAL_NONE,
		PARLCD_TRIAL_WAITING,
		PARLCD_TRIAL_RUNNING,
		PARLCD_TRIAL_SHOWN,
		PARLCD_TRIAL_CLEAN,
		PARLCD_TRIAL_GARBLED,
		PARLCD_TRIAL_FAILED,
	} state;
	u32 busy_ns;
	u64 frame_ns;
	u64 gap_ns;
};

/* Moments are ns on CLOCK_MONOTONIC. While it is disabled, the panel is the user's. */
struct parlcd_worker {
	const struct parlcd_worker_ops *ops;
	struct parlcd_bus *bus;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;
	u64 refresh_period;

	/* Guards the rest, and what the user wants shown. Never held for I/O. */
	struct mutex lock;
	bool rewrite;			/* the user sets these two, and counts commits */
	bool blank;
	bool enabled;
	bool running;			/* started and not blank, with no failure since */
	bool pending;			/* a frame is due that has not yet taken its copy */
	int fault;
	u64 due_at;
	u64 next_frame_at;		/* the earliest; KTIME_MAX while one is being sent */
	u64 next_slice_at;
	u64 timetable;			/* when that slice would be if none were ever late */
	bool unchecked;			/* a frame has been sent since the last check */
	u64 next_check_at;		/* the earliest */
	struct parlcd_trial trial;

	u64 commits;
	u64 frames;
	u64 frame_ns;
	u64 refresh_slices;
	u64 refresh_ns;
	u64 checks;
	u64 check_ns;
	u64 errors;
};

int devm_parlcd_worker_init(struct parlcd_worker *worker, struct parlcd_bus *bus,
			    const struct parlcd_worker_ops *ops);
void parlcd_worker_request(struct parlcd_worker *worker, u64 moment);
void parlcd_worker_enable(struct parlcd_worker *worker);
void parlcd_worker_disable(struct parlcd_worker *worker);
void parlcd_worker_drain(struct parlcd_worker *worker);

#endif

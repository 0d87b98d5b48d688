// SPDX-License-Identifier: GPL-2.0
/* parlcd tune */
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/strings.h"
#include "boot/edit.h"
#include "boot/replace.h"
#include "commands/commands.h"
#include "commands/diagnose.h"
#include "devices/trial.h"

/* A result is rounded up to this. */
#define STEP_NS		100
/* The search ends when a clean pace and a garbled one are this close. */
#define PRECISION	1.06
/* An RC oscillator may run 15% slower with heat or a low supply, which takes 18% more time. */
#define MARGIN		1.2
/* An LC7981 at 100 kHz, with that margin. A wire that is slower leaves nothing to tune. */
#define SLOWEST_CHIP_NS	121000
/* The driver's own work lengthens each wait. More than this may be a sleep, which varies. */
#define MAX_TRIM_NS	1000

static bool ask(const struct display *display, long long ns)
{
	char answer[16];

	for (;;) {
		printf("At %lld ns, is the card clean? [y/n] ", ns);
		fflush(stdout);
		if (!fgets(answer, sizeof(answer), stdin))
			fail(EXIT_USAGE, "no answer; without readable, tune needs someone to look");

		answer[strcspn(answer, " \r\n")] = '\0';
		if (!trial_is_shown(display))
			fail(EXIT_BUSY, "the card had gone before the answer came; start again");
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

static bool is_clean(const struct display *display, const struct trial *trial)
{
	return trial->result == TRIAL_SHOWN ? ask(display, trial->ns) :
					      trial->result == TRIAL_CLEAN;
}

/* Returns the shortest gap between two bytes that the module was seen to take. */
static long long find_gap(const struct display *display, struct trial good, struct trial bad)
{
	/* A wire may send bytes only so often, so a new pace need not be a new question. */
	long long quickest_gap = bad.gap_ns, bad_gap = 0;

	/* Low enough that the search can come to the quickest gap. */
	bad.ns = quickest_gap / (PRECISION * PRECISION);
	while (!is_clean(display, &good)) {
		if (good.ns == MAX_BUSY_NS)
			fail(EXIT_NO_DEVICE, "no pace gives a clean card, so check the wires; %s",
			     "parlcd pattern helps with that");
		bad = good;
		bad_gap = bad.gap_ns;
		good = trial_run(display, MIN(2 * MAX(good.ns, quickest_gap), MAX_BUSY_NS));
	}

	while (good.ns > bad.ns * PRECISION) {
		struct trial next = trial_run(display, sqrt(good.ns * bad.ns));

		if (next.gap_ns >= good.gap_ns) {
			good.ns = next.ns;
		} else if (next.gap_ns > bad_gap && is_clean(display, &next)) {
			good = next;
		} else {
			bad = next;
			bad_gap = bad.gap_ns;
		}
	}
	return good.gap_ns;
}

/* Returns a trial of the quickest pace that keeps bytes @gap_ns apart. */
static struct trial settle_on(const struct display *display, long long gap_ns)
{
	long long ns = MIN(roundup(gap_ns, STEP_NS), MAX_BUSY_NS);
	struct trial plain = trial_run(display, ns), trimmed;

	ns -= MIN(plain.gap_ns - gap_ns, MAX_TRIM_NS);
	trimmed = trial_run(display, MIN(roundup(ns, STEP_NS), plain.ns));
	if (plain.result == TRIAL_GARBLED || trimmed.result == TRIAL_GARBLED)
		fail(EXIT_NO_DEVICE, "%s took a quicker pace, but not %lld ns; %s", display->name,
		     trimmed.ns, "check its wires and supply");

	return trimmed.gap_ns >= gap_ns ? trimmed : plain;
}

static const struct entry *find_entry(struct config *config, const struct arguments *args,
				      const struct display *display)
{
	const struct entry *entry;

	config_open(config, args->option[OPT_CONFIG], "see --config and --no-save");
	entry = entry_of_display(config, option_tree(args, config), display);
	if (!entry)
		fail(EXIT_BAD_INPUT, "%s has no line for %s; see --config and --no-save",
		     config->path, display->name);
	if (entry->problem)
		fail(EXIT_BAD_INPUT, "%s: %s", line_place(entry->line), entry->problem);
	return entry;
}

/* The file is read again, since someone may have changed it while the questions were asked. */
static void save(const struct arguments *args, const struct display *display, long long ns)
{
	struct config config;
	const struct entry *entry = find_entry(&config, args, display);
	const char *path = entry->line->config->path;

	entry_set(entry, BUSY_NS, ns);
	if (config_save(entry->line->config, ""))
		printf("Saved in %s; the old one is %s" BACKUP_SUFFIX ".\n", path, path);
}

static void describe_card(const struct display *display)
{
	puts(display_is_text(display) ?
	     "A clean card has 0123456789 again and again in every row, and nothing else." :
	     "A clean card has even stripes from edge to edge, with no step, gap or stray dot.");
	puts("Look closely, at the ends of the rows too. If in doubt, answer n.");
}

int run_tune(const struct arguments *args)
{
	const struct display *display = display_choose(ANY_DISPLAY, args->option[OPT_DISPLAY]);
	struct trial quickest, before, after;
	struct config config;
	sigset_t all;
	long long ns;

	if (display->panel->class == SED1335)
		fail(EXIT_USAGE, "an SED1335 has nothing to tune: %s",
		     "its pace follows from its crystal, which the parameter clock gives");
	if (exists(display->sysfs, "of_node/parlcd,always-poll"))
		fail(EXIT_USAGE, "with always_poll, %s sets the pace itself", display->name);

	trial_begin(display);
	if (!args->option[OPT_NO_SAVE]) {
		find_entry(&config, args, display);
		unlock_folder();
	}

	quickest = trial_run(display, MIN_BUSY_NS);
	before = trial_run(display, read_number(display->sysfs, "busy_ns"));
	if (quickest.gap_ns >= SLOWEST_CHIP_NS) {
		printf("The wire sets the pace, not the module: a full frame takes %.1f ms.\n",
		       before.frame_ns / 1e6);
		return 0;
	}

	if (before.result == TRIAL_SHOWN)
		describe_card(display);
	after = settle_on(display, find_gap(display, before, quickest) * MARGIN);
	ns = after.ns;

	/* From here on, both are changed or neither. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	if (!args->option[OPT_NO_SAVE])
		save(args, display, ns);
	if (!write_attribute(display->sysfs, "busy_ns", format("%lld", ns)))
		fail_errno("cannot set the busy_ns of %s", display->name);

	printf("busy_ns was %lld and is %lld. A full frame took %.1f ms and takes %.1f ms.\n",
	       before.ns, ns, before.frame_ns / 1e6, after.frame_ns / 1e6);
	if (after.gap_ns > before.gap_ns && ns > before.ns)
		puts("That is slower, to be sure of a margin for heat or a low supply.");
	return 0;
}

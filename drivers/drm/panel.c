// SPDX-License-Identifier: GPL-2.0
/* What is sent to a panel, in which order: to start it, show a frame, heal it and stop it. */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "panel.h"

/* How long a slice of the background refresh may keep a real update waiting. */
#define SLICE_NS		(2 * NSEC_PER_MSEC)
/* Below this, a slice would be mostly its own address. */
#define MIN_SLICE_WRITES	8U
/* A slice that the end of RAM cut this short is still worth timing. */
#define MIN_TIMED_BYTES		16U
#define MAX_READ_BYTES		64U
/* A restart darkens the display for a few bytes, so it is in only one round of this many. */
#define ROUNDS_PER_RESTART	6

/* Unlike any command that precedes a read, which floating lines might repeat. */
static const u8 test_words[][PARLCD_MAX_WORD_BYTES] = { { 0xa5, 0x5a }, { 0x5a, 0xa5 } };

/* Returns how many bytes went to RAM. */
static unsigned int run_plan(struct parlcd_panel *panel)
{
	const struct parlcd_step *step = panel->planner.steps;
	unsigned int bytes = 0;

	for (; step < panel->planner.steps + panel->planner.step_count; step++) {
		panel->controller->run_step(&panel->chips, step);
		bytes += step->bytes ? step->value : 0;
	}

	return bytes;
}

static void resync(struct parlcd_panel *panel)
{
	if (panel->controller->resync)
		panel->controller->resync(&panel->chips);
}

static void configure(struct parlcd_panel *panel)
{
	if (panel->controller->configure)
		panel->controller->configure(&panel->chips);
}

static void set_display(struct parlcd_panel *panel, bool on)
{
	unsigned int chip;

	for (chip = 0; chip < panel->chips.layout.chips; chip++)
		panel->controller->set_display(&panel->chips, chip, on);
}

/* Takes control from any state. The display is then off, or with @on as it was. */
static void restart(struct parlcd_panel *panel, bool on)
{
	if (panel->controller->restart)
		panel->controller->restart(&panel->chips);
	resync(panel);
	if (panel->controller->restart || !on)
		set_display(panel, on);

	/* This comes last, so that a live picture is not dark meanwhile. */
	if (panel->controller->restart_us)
		fsleep(panel->controller->restart_us);
}

/* Fails the sequence unless a chip has these bytes from a place on. */
static void verify(struct parlcd_panel *panel, unsigned int chip, unsigned int place,
		   const u8 *bytes, unsigned int count)
{
	u8 found[MAX_READ_BYTES];

	parlcd_plan_seek(&panel->planner, chip, place);
	run_plan(panel);
	panel->controller->read(&panel->chips, chip, found, count);
	parlcd_bus_expect(panel->chips.bus, chip, !memcmp(found, bytes, count));
}

static void store_and_verify(struct parlcd_panel *panel, unsigned int chip, unsigned int place,
			     const u8 *word)
{
	unsigned int size = panel->chips.layout.word_bytes;
	struct parlcd_step store = { PARLCD_STEP_RUN, BIT(chip), size, word };

	parlcd_plan_seek(&panel->planner, chip, place);
	run_plan(panel);
	panel->controller->run_step(&panel->chips, &store);
	verify(panel, chip, place, word, size);
}

/*
 * Lines that float low pass for a ready status and for clear dots, so this takes a word
 * with a dark dot. A chip that has none looks the same switched off, and is lent one meanwhile.
 */
static void check_sample(struct parlcd_panel *panel, unsigned int chip, const u8 *ram)
{
	const u8 *dark = memchr_inv(ram, 0, panel->planner.places);

	if (dark) {
		unsigned int place = round_down(dark - ram, panel->chips.layout.word_bytes);

		store_and_verify(panel, chip, place, ram + place);
		return;
	}

	panel->controller->set_display(&panel->chips, chip, false);
	store_and_verify(panel, chip, 0, test_words[0]);
	store_and_verify(panel, chip, 0, ram);
	panel->controller->set_display(&panel->chips, chip, true);
}

static void check_all(struct parlcd_panel *panel, unsigned int chip, const u8 *ram)
{
	unsigned int place, count, row = parlcd_plan_row_places(&panel->planner);

	for (place = 0; place < panel->planner.places && !panel->chips.bus->err; place += count) {
		count = min(row - place % row, MAX_READ_BYTES);
		verify(panel, chip, place, ram + place, count);
	}
}

/* Checks, unseen, that each chip of a running panel is there, or with @whole that all is right. */
int parlcd_panel_check(struct parlcd_panel *panel, bool whole)
{
	unsigned int chip;

	resync(panel);
	for (chip = 0; chip < panel->chips.layout.chips; chip++) {
		const u8 *ram = panel->planner.ram + chip * panel->planner.places;

		if (whole)
			check_all(panel, chip, ram);
		else
			check_sample(panel, chip, ram);
	}

	return parlcd_bus_finish(panel->chips.bus);
}

/* Without a reset line the display may be on, and it must not show RAM yet. */
static void start(struct parlcd_panel *panel)
{
	unsigned int chip;

	panel->chips.starting = true;
	parlcd_bus_power_on(panel->chips.bus);
	restart(panel, false);
	configure(panel);
	if (!panel->chips.bus->readable)
		return;

	for (chip = 0; chip < panel->chips.layout.chips; chip++) {
		store_and_verify(panel, chip, 0, test_words[0]);
		store_and_verify(panel, chip, 0, test_words[1]);
	}

	/* A module that was plugged in just before that test has missed the first time. */
	restart(panel, false);
	configure(panel);
}

/* Puts a bitmap on the glass, and returns the result of parlcd_bus_finish(). */
int parlcd_panel_show(struct parlcd_panel *panel, const u8 *bitmap, enum parlcd_send how)
{
	int old_start = panel->planner.start;
	int err;

	if (how == PARLCD_SEND_START) {
		start(panel);
	} else if (how == PARLCD_SEND_ALL) {
		parlcd_bus_redrive(panel->chips.bus);
		restart(panel, true);
		configure(panel);
	}

	if (how != PARLCD_SEND_CHANGES)
		parlcd_planner_forget(&panel->planner);

	parlcd_plan_frame(&panel->planner, bitmap);
	if (!panel->planner.step_count)
		return 0;

	run_plan(panel);
	if (how != PARLCD_SEND_CHANGES)
		set_display(panel, true);
	else
		panel->scrolls += panel->planner.start != old_start;

	err = parlcd_bus_finish(panel->chips.bus);
	if (how == PARLCD_SEND_START && !err) {
		panel->chips.starting = false;
		parlcd_bus_light(panel->chips.bus, true);
	}

	return err;
}

static void refresh_registers(struct parlcd_panel *panel)
{
	parlcd_bus_redrive(panel->chips.bus);

	/* Where the bus can be read, a check finds out whether a power cut has made it needed. */
	if (!panel->chips.bus->readable && ++panel->rounds % ROUNDS_PER_RESTART == 0)
		restart(panel, true);

	configure(panel);
	parlcd_plan_start(&panel->planner);
	run_plan(panel);
	set_display(panel, true);
}

/**
 * parlcd_panel_refresh() - send the next slice of RAM again; once a round, the registers too
 * @panel: a running panel
 * @round: set to how many places there are
 *
 * A slice counts on no earlier one, so a fault cannot spoil those after it.
 *
 * Return: the places covered, or an error.
 */
int parlcd_panel_refresh(struct parlcd_panel *panel, unsigned int *round)
{
	unsigned int writes = max_t(u32, SLICE_NS / panel->write_ns, MIN_SLICE_WRITES);
	unsigned int places = parlcd_plan_refresh(&panel->planner, writes);
	u64 began = ktime_get_ns();
	u32 write_ns = panel->write_ns;
	unsigned int bytes;
	int err;

	resync(panel);
	bytes = run_plan(panel);

	/* Expanders and stretched timings make a byte take many times its busy period. */
	if (bytes >= min(writes / 2, MIN_TIMED_BYTES))
		write_ns = clamp_t(u64, div_u64(ktime_get_ns() - began, bytes), 1, SLICE_NS);

	*round = panel->planner.places;
	panel->refreshed += places;
	if (panel->refreshed >= *round) {
		panel->refreshed -= *round;
		refresh_registers(panel);
	}

	/* After a failure the writes took no time, and say nothing of the pace. */
	err = parlcd_bus_finish(panel->chips.bus);
	if (err)
		return err;

	panel->write_ns = write_ns;
	return places;
}

/* Switches off the backlight, the display and the supply, whatever state a failure left. */
void parlcd_panel_off(struct parlcd_panel *panel)
{
	parlcd_bus_light(panel->chips.bus, false);

	if (panel->chips.bus->awake)
		restart(panel, false);

	parlcd_bus_power_off(panel->chips.bus);
}

/* On a readable bus, checks that each chip stores what it is sent. Leaves the panel off. */
int parlcd_panel_detect(struct parlcd_panel *panel)
{
	if (!panel->chips.bus->readable)
		return 0;

	start(panel);
	return parlcd_bus_end_probe(panel->chips.bus);
}

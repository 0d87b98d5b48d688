// SPDX-License-Identifier: GPL-2.0
/* What the simulator shows and counts. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define DRIVER_COUNTERS	"/sys/kernel/debug/parlcd"
#define POLL_MS		20
#define SHOW_MS		10000
/* Longer than the rest after a full frame, shorter than the gap between refresh slices. */
#define QUIET_MS	150
#define SETTLE_MS	5000

long long rig_counter(const struct rig_lcd *lcd, const char *name)
{
	return file_row(lcd->sim, "counters", name);
}

long long rig_state(const struct rig_lcd *lcd, const char *name)
{
	return file_row(lcd->sim, "state", name);
}

bool rig_state_becomes(const struct rig_lcd *lcd, const char *name, long long value)
{
	for (unsigned int ms = 0; ms < SHOW_MS && rig_state(lcd, name) != value; ms += POLL_MS)
		sleep_ms(POLL_MS);

	return rig_state(lcd, name) == value;
}

void rig_zero_counters(const struct rig_lcd *lcd)
{
	long long breaches = rig_breaches(lcd);

	/* Zeroing must not hide one. */
	errno = 0;
	if (breaches)
		die("%lld breaches before the counters were zeroed", breaches);

	file_write(lcd->sim, "counters", "0");
}

long long rig_breaches(const struct rig_lcd *lcd)
{
	long long count = rig_counter(lcd, "breaches");
	char text[1024];
	char *rest = text;
	char *line;

	if (!count)
		return 0;

	file_read(lcd->sim, "breaches", text, sizeof(text));
	while ((line = strsep(&rest, "\n")) && *line)
		printf("# breach: %s\n", line);
	fflush(stdout);
	return count;
}

void rig_fault(const struct rig_lcd *lcd, const char *fault)
{
	file_write(lcd->sim, "fault", fault);
}

struct rig_line rig_line(const struct rig *rig, unsigned int pin)
{
	struct rig_line line;
	char text[4096];
	char *rest = text;
	char *row;

	file_read(rig->sim, "lines", text, sizeof(text));
	while ((row = strsep(&rest, "\n")) && *row) {
		if (strtoul(row, &row, 10) != pin)
			continue;

		line.output = !strncmp(row, " out", 4);
		line.level = strtol(strchr(row + 1, ' '), &row, 10);
		line.changes = strtoll(row, &row, 10);
		line.times_made_input = strtoll(row, &row, 10);
		return line;
	}

	errno = 0;
	die("the chip has no line %u", pin);
}

void rig_glass(const struct rig_lcd *lcd, struct picture *glass)
{
	static char pbm[PICTURE_MAX_WIDTH * PICTURE_MAX_HEIGHT / 8 + 32];
	size_t length = file_read(lcd->sim, "glass", pbm, sizeof(pbm));
	unsigned int width, height, stride;
	char *bits;

	width = strtoul(pbm + 2, &bits, 10);
	height = strtoul(bits, &bits, 10);
	stride = (width + 7) / 8;
	bits++;

	errno = 0;
	if (strncmp(pbm, "P4", 2) || bits + stride * height != pbm + length)
		die("%s/glass is not a PBM file", lcd->sim);

	picture_fill(glass, width, height, false);
	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			glass->dark[y][x] = bits[y * stride + x / 8] & (0x80 >> x % 8);
}

bool rig_shows_within(const struct rig_lcd *lcd, const struct picture *wanted, unsigned int ms)
{
	long long deadline = now_ns() + ms * 1000000LL;
	static struct picture glass;
	long long writes = -1;

	for (;;) {
		bool last = now_ns() >= deadline;
		long long before = writes;

		/* Reading the glass is slow, and only a write can have changed it. */
		writes = rig_counter(lcd, "writes");
		if (writes != before || last) {
			rig_glass(lcd, &glass);
			if (picture_equal(&glass, wanted))
				return true;
		}
		if (last)
			break;
		sleep_ms(POLL_MS);
	}

	picture_print_difference(&glass, wanted);
	return false;
}

bool rig_shows(const struct rig_lcd *lcd, const struct picture *wanted)
{
	if (!rig_shows_within(lcd, wanted, SHOW_MS * slowdown()))
		return false;

	rig_settle(lcd);
	return rig_shows_within(lcd, wanted, 0);
}

long long rig_driver_counter(const struct rig_lcd *lcd, const char *name)
{
	char folder[160];

	snprintf(folder, sizeof(folder), DRIVER_COUNTERS "/%s", lcd->device);
	return file_number(folder, name);
}

struct activity {
	long long writes;
	long long frames;
	long long slices;
};

/* The kernel's own drivers have no counters, nor has one that is unbound. */
static struct activity activity_of(const struct rig_lcd *lcd)
{
	struct activity activity = { rig_counter(lcd, "writes") };
	char path[160];

	snprintf(path, sizeof(path), DRIVER_COUNTERS "/%s/frames", lcd->device);
	if (!access(path, F_OK)) {
		activity.slices = rig_driver_counter(lcd, "refresh_slices");
		activity.frames = rig_driver_counter(lcd, "frames");
	}

	return activity;
}

void rig_settle(const struct rig_lcd *lcd)
{
	struct activity before, after = activity_of(lcd), at_frame = after;

	for (unsigned int ms = 0; ms < SETTLE_MS * slowdown(); ms += QUIET_MS) {
		before = after;
		sleep_ms(QUIET_MS);
		after = activity_of(lcd);
		if (after.frames != at_frame.frames)
			at_frame = after;

		/* A quick background refresh never pauses that long, but makes way for a frame. */
		if (after.writes == before.writes || after.slices > at_frame.slices + 1)
			return;
	}

	errno = 0;
	die("the bus of %s does not settle", lcd->device);
}

// SPDX-License-Identifier: GPL-2.0
/* What a repaint of a 24x2 text module on four lines costs, beside the kernel's hd44780. */
#include <errno.h>

#include "lib/text.h"
#include "meter.h"

/* Long enough for the driver to gather a burst and send it. */
#define UPDATE_MS	50
#define REFRESH_MS	10000
/* charlcd's first backlight flash is no part of any scene. */
#define FLASH_MS	5000
/* The default pace, which both drivers' floor is counted in. */
#define BYTE_NS		61000
#define NIBBLES		2

static struct text t;

static void start(const char *name)
{
	text_open(&t, name, NULL);
	/* The kernel's driver allows less time from power-on than the datasheet asks. */
	sleep_ms(100);
	text_bind(&t);
	errno = 0;
	if (!text_shows_random(&t))
		die("the first text is wrong");
	sleep_ms(FLASH_MS);
}

static void check(const char *scene)
{
	errno = 0;
	if (!text_shows_wanted(&t))
		die("wrong text after \"%s\"", scene);
}

/* The bus time runs from the first latch until the controller has digested the last. */
static void repaint(const char *label, const char *scene, unsigned int least_bytes)
{
	struct cost cost;

	meter_start(t.lcd);
	meter_enter();
	text_repaint(&t);
	meter_leave();
	sleep_ms(UPDATE_MS);
	cost = meter_read(t.lcd);

	if (cost.writes)
		cost.bus_ns = rig_counter(t.lcd, "last_write_ns") + BYTE_NS -
			      rig_counter(t.lcd, "first_write_ns");
	cost.floor_ns = least_bytes * BYTE_NS;
	cost.elapsed_ns = 0;
	check(scene);
	meter_print(label, scene, cost, 1);
}

static void repaints(const char *label, const char *name)
{
	start(name);
	text_want_random(&t);
	repaint(label, "full change", t.rows * (1 + t.columns));
	t.wanted[t.columns + 6] = ' ';
	repaint(label, "reprint, one character changed", 2);
	repaint(label, "identical repaint", 0);
	text_stop(&t);
}

static void background_refresh(const char *label)
{
	long long slices, bus_ns;
	struct cost cost;

	start("healing");
	slices = text_counter(&t, "refresh_slices");
	bus_ns = text_counter(&t, "refresh_ns");
	meter_start(t.lcd);
	sleep_ms(REFRESH_MS);
	cost = meter_read(t.lcd);

	slices = text_counter(&t, "refresh_slices") - slices;
	cost.bus_ns = text_counter(&t, "refresh_ns") - bus_ns;
	cost.floor_ns = cost.writes / NIBBLES * BYTE_NS;
	check("background refresh");
	meter_print(label, "background refresh, a period", cost, 1);
	cost.elapsed_ns = 0;
	meter_print(label, "background refresh, a slice", cost, slices);
	text_stop(&t);
}

int main(void)
{
	repaints("ST7066U", "ours");
	background_refresh("ST7066U");
	repaints("mainline", "mainline");
	return 0;
}

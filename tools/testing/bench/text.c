// SPDX-License-Identifier: GPL-2.0
/* What a repaint costs, beside the kernel's hd44780: a 24x2 on four lines, and a 20x4 on I2C. */
#include <errno.h>
#include <string.h>
#include <sys/param.h>

#include "lib/adapter.h"
#include "lib/text.h"
#include "meter.h"

/* Long enough for the driver to gather a burst and send it. */
#define UPDATE_MS	50
#define REFRESH_MS	10000
/* The first backlight flash of the kernel's driver is no part of any scene. */
#define FLASH_MS	5000
/* The default pace, which both drivers' floor is counted in. */
#define BYTE_NS		61000
#define NIBBLES		2
/* On a backpack: four port bytes, of nine clocks each. */
#define BYTE_CLOCKS	36

static struct text t;

static void start(const char *name)
{
	text_open(&t, name, NULL);
	/* The kernel's driver allows less time from power-on than the datasheet asks. */
	sleep_ms(100);
	rig_bind_suppliers(&t.rig);
	text_bind(&t);
	errno = 0;
	if (!text_shows_random(&t))
		die("the first text is wrong");
	/* On a backpack, the kernel's driver begins with contention. */
	if (strstr(name, "mainline"))
		file_write(t.lcd->sim, "counters", "0");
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

/* The floor of each is the same update on a write-only bus. */
static void reading(const char *label)
{
	long long write_only_ns[2] = {};

	for (int readable = 0; readable <= 1; readable++) {
		random_seed(1);
		start(readable ? "readable" : "ours");

		for (int small = 0; small <= 1; small++) {
			long long began = text_counter(&t, "frame_ns");
			struct cost cost;

			if (small)
				t.wanted[t.columns + 6] = ' ';
			else
				text_want_random(&t);
			meter_start(t.lcd);
			text_repaint(&t);
			sleep_ms(2 * UPDATE_MS);
			cost = meter_read(t.lcd);
			check("reading");

			cost.bus_ns = text_counter(&t, "frame_ns") - began;
			cost.floor_ns = write_only_ns[small];
			cost.elapsed_ns = 0;
			write_only_ns[small] = cost.bus_ns;
			if (readable)
				meter_print(label, small ? "read: one character changed" :
							   "read: full change", cost, 1);
		}
		text_stop(&t);
	}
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

/* The bus time is that of the driver's whole update, or of the kernel's write(). */
static void backpack(const char *label, const char *name, const char *scene, long long hz)
{
	bool ours = !strstr(name, "mainline");
	long long began;
	struct cost cost;

	start(name);
	text_want_random(&t);
	meter_start(t.lcd);
	began = ours ? text_counter(&t, "frame_ns") : now_ns();
	meter_enter();
	text_repaint(&t);
	meter_leave();
	if (!ours)
		began = now_ns() - began;
	sleep_ms(UPDATE_MS);

	cost = meter_read(t.lcd);
	cost.bus_ns = ours ? text_counter(&t, "frame_ns") - began : began;
	cost.floor_ns = t.rows * t.columns * MAX(BYTE_CLOCKS * 1000000000LL / hz, BYTE_NS);
	cost.elapsed_ns = 0;
	check(scene);
	meter_print(label, scene, cost, 1);
	text_stop(&t);
}

static void backpack_refresh(const char *label)
{
	struct cost cost;

	start("i2c-healing");
	adapter_zero_counters(&t.rig);
	meter_start(t.lcd);
	sleep_ms(REFRESH_MS);
	cost = meter_read(t.lcd);
	cost.bus_ns = adapter_counter(&t.rig, "bus_ns");
	check("background refresh");
	meter_print(label, "background refresh, a period", cost, 1);
	text_stop(&t);
}

int main(void)
{
	repaints("ST7066U", "ours");
	background_refresh("ST7066U");
	reading("ST7066U");
	repaints("mainline", "mainline");
	backpack("PCF8574", "i2c-100", "full change, 100 kHz", 100000);
	backpack("PCF8574", "i2c-400", "full change, 400 kHz", 400000);
	backpack_refresh("PCF8574");
	backpack("mainline", "i2c-100-mainline", "full change on PCF8574, 100 kHz", 100000);
	backpack("mainline", "i2c-400-mainline", "full change on PCF8574, 400 kHz", 400000);
	return 0;
}

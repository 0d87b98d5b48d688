// SPDX-License-Identifier: GPL-2.0
/* What console output costs on each graphic controller. */
#include <stdio.h>
#include <unistd.h>

#include "controllers.h"
#include "lib/console.h"

#define LINE_MS		150
/* Twice round the spare RAM, so that going back to its start is counted. */
#define SCROLLED_LINES	20
#define FLOOD_LINES	10000

static const struct controller *controller;
static struct display d;
static int tty;

static void print_line(void)
{
	char text[PICTURE_MAX_WIDTH / 8];
	unsigned int length = d.fb.width / 8 - 1;

	for (unsigned int i = 0; i < length; i++)
		text[i] = 'a' + random_below(26);
	console_print(tty, "\r\n%.*s", length, text);
}

static void check(const char *scene)
{
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	scene_check(&d, scene);
}

static void scroll(const char *scene, bool whole)
{
	struct cost cost;

	scene_start(&d);
	for (int line = 0; line < SCROLLED_LINES; line++) {
		print_line();
		if (whole)
			scene_rewrite(&d);
		sleep_ms(LINE_MS);
	}

	cost = scene_cost(&d, controller->chips);
	cost.elapsed_ns = 0;
	check(scene);
	meter_print(controller->label, scene, cost, SCROLLED_LINES);
}

static struct cost flood(void)
{
	scene_start(&d);
	for (int line = 0; line < FLOOD_LINES; line++)
		print_line();

	return scene_cost(&d, controller->chips);
}

/* Its "bus time" is how long the lines took, and its floor the same with the panel blanked. */
static void flood_against_blanked(void)
{
	struct cost cost = flood();

	check("the flood");
	fbdev_blank(&d.fb, true);
	cost.floor_ns = flood().elapsed_ns;
	cost.bus_ns = cost.elapsed_ns;
	cost.elapsed_ns = 0;
	fbdev_blank(&d.fb, false);
	meter_print(controller->label, "10,000 console lines", cost, 1);
}

int main(void)
{
	for (controller = controllers; controller < controllers + CONTROLLERS; controller++) {
		display_start(&d, controller->name, NULL);
		tty = console_open();
		for (int line = 0; line < 8; line++)
			print_line();
		check("the first lines");

		scroll("console scroll", false);
		scroll("console scroll, whole frames", true);
		flood_against_blanked();

		close(tty);
		if (display_stop(&d))
			die("the scene breached the controller's limits");
	}

	return 0;
}

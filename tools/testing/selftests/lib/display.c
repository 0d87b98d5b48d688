// SPDX-License-Identifier: GPL-2.0
#include <errno.h>

#include "display.h"

#define START_POLL_MS	20
#define START_MS	10000

void display_open(struct display *display, const char *name, const char *link)
{
	rig_open(&display->rig, name, NULL);
	display->lcd = display->rig.lcd;
	if (link)
		file_write(display->rig.sim, "link", link);
}

void display_bind(struct display *display)
{
	unsigned int ms = 0;

	errno = 0;
	if (!rig_bind(display->lcd))
		die("%s did not bind", display->lcd->device);

	fbdev_open(&display->fb, display->lcd);
	while (!display_counter(display, "frames")) {
		errno = 0;
		if (ms++ > START_MS / START_POLL_MS)
			die("%s did not start", display->lcd->device);
		sleep_ms(START_POLL_MS);
	}
}

void display_start(struct display *display, const char *name, const char *link)
{
	display_open(display, name, link);
	rig_bind_suppliers(&display->rig);
	display_bind(display);
}

long long display_stop(struct display *display)
{
	long long faults = 0;

	/* Unbinding first saves the frame that would bring the framebuffer's picture back. */
	for (unsigned int i = 0; i < display->rig.count; i++) {
		const struct rig_lcd *lcd = &display->rig.lcd[i];

		rig_unbind(lcd);
		if (lcd->sim[0])
			faults += rig_breaches(lcd) + rig_counter(lcd, "random_shown");
	}

	fbdev_close(&display->fb);
	kms_close(&display->kms);
	rig_close(&display->rig);
	return faults;
}

bool display_shows(struct display *display)
{
	return rig_shows(display->lcd, &display->picture);
}

bool display_shows_written(struct display *display)
{
	fbdev_write(&display->fb, &display->picture);
	return display_shows(display);
}

bool display_shows_random(struct display *display)
{
	fbdev_write_random(&display->fb, &display->picture);
	return display_shows(display);
}

bool display_is_clear(struct display *display)
{
	static struct picture clear;

	rig_glass(display->lcd, &clear);
	picture_fill(&clear, clear.width, clear.height, false);
	return rig_shows(display->lcd, &clear);
}

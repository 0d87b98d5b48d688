// SPDX-License-Identifier: GPL-2.0
/* What a DRM client's updates cost on each graphic controller. */
#include <stdio.h>
#include <stdlib.h>

#include "controllers.h"

#define FRAMES		10
#define REFRESH_MS	10000
#define IDLE_S		60
#define FLIPS		100

static const struct controller *controller;
static struct display d;
static bool dithered;

static void start(const char *suffix, const char *link)
{
	scene_open(&d, controller, suffix, link, NULL);
}

static void report(const char *scene, struct cost cost, unsigned int count)
{
	scene_check(&d, scene);
	meter_print(controller->label, scene, cost, count);
}

static void full_frame(const char *scene)
{
	struct cost cost = scene_update(&d, controller, FULL_FRAME);

	cost.floor_ns = controller->frame_periods * file_number(d.lcd->sysfs, "busy_ns");
	report(scene, cost, 1);
}

static void single_updates(void)
{
	full_frame(update_names[FULL_FRAME]);
	for (enum update update = FULL_FRAME + 1; update < UPDATES; update++)
		report(update_names[update], scene_update(&d, controller, update), 1);
}

/* Bayer's matrix, by its definition: each size is four of the one below. */
static unsigned int bayer_rank(unsigned int x, unsigned int y, unsigned int size)
{
	static const unsigned int quarters[2][2] = { { 0, 2 }, { 3, 1 } };

	return size < 2 ? 0 : 4 * bayer_rank(x % (size / 2), y % (size / 2), size / 2) +
			      quarters[y / (size / 2)][x / (size / 2)];
}

static void set_grey(unsigned int x, unsigned int y, unsigned int grey)
{
	((uint32_t *)(d.buffer.pixels + y * d.buffer.pitch))[x] = grey * 0x010101;
	d.picture.dark[y][x] = grey < (dithered ? 4 * bayer_rank(x % 8, y % 8, 8) + 2 : 128);
}

/* Random dots stand for a digit, which is the dearer of the two. */
static void draw_digit(unsigned int left, unsigned int top)
{
	for (unsigned int i = 0; i < 8 * 16; i++)
		set_grey(left + i % 8, top + i / 8, 255 * random_below(2));
}

/* Two readings, and a bar that moves by a few dots. */
static void draw_dashboard(unsigned int frame)
{
	for (unsigned int digit = 0; digit < 2; digit++) {
		draw_digit(24 + 8 * digit, 8);
		draw_digit(88 + 8 * digit, 8);
	}

	for (unsigned int y = 48; y < 56; y++)
		for (unsigned int x = 0; x < d.fb.width; x++)
			set_grey(x, y, x < 40 + frame * 5 ? 0 : 255);
}

/* A shaded ball crosses a gradient. */
static void draw_animation(unsigned int frame)
{
	for (int y = 0; y < (int)d.fb.height; y++) {
		for (int x = 0; x < (int)d.fb.width; x++) {
			int across = x - 30 - 6 * (int)frame, down = y - 26 - (int)frame;
			int distance = across * across + down * down;

			set_grey(x, y, distance < 512 ? 255 - distance / 2 : y * 4);
		}
	}
}

static void run_frames(const char *scene, void (*draw)(unsigned int frame), bool whole)
{
	struct cost cost;
	char label[64];

	draw(0);
	scene_commit(&d, NULL, 0);
	sleep_ms(FRAME_MS);

	scene_start(&d);
	for (unsigned int frame = 1; frame <= FRAMES; frame++) {
		draw(frame);
		scene_commit(&d, NULL, 0);
		if (whole)
			scene_rewrite(&d);
		sleep_ms(FRAME_MS);
	}

	cost = scene_cost(&d, controller->chips);
	cost.elapsed_ns = 0;
	snprintf(label, sizeof(label), "%s%s", scene, whole ? ", whole frames" : "");
	report(label, cost, FRAMES);
}

/* The buffer then holds the picture as it showed, with no greys that would change. */
static void set_dither(bool on)
{
	dithered = on;
	kms_draw(&d.buffer, &d.picture);
	file_write(d.lcd->sysfs, "dither", on ? "1" : "0");
}

static void sustained_scenes(void)
{
	run_frames("dashboard", draw_dashboard, false);
	run_frames("dashboard", draw_dashboard, true);
	run_frames("thresholded animation", draw_animation, false);
	set_dither(true);
	run_frames("dithered animation", draw_animation, false);
	run_frames("dithered animation", draw_animation, true);
	set_dither(false);
}

static void clock_scene(void)
{
	static const struct drm_clip_rect digits = { 72, 24, 96, 40 };

	sleep_ms(FRAME_MS);
	scene_start(&d);
	for (unsigned int second = 0; second < FRAMES; second++) {
		for (unsigned int left = digits.x1; left < digits.x2; left += 8)
			draw_digit(left, digits.y1);
		scene_commit(&d, &digits, 1);
		sleep_ms(1000);
	}

	report("clock, 3 digits a second", scene_cost(&d, 1), FRAMES);
}

static void flip(const struct kms_buffer *buffer)
{
	meter_enter();
	if (kms_flip(&d.kms, buffer) || !kms_wait_event(&d.kms, 5000))
		die("the page did not turn");
	meter_leave();
}

static void nonstop_frames(void)
{
	struct kms_buffer back;

	kms_screen_buffer(&d.kms, &back);
	picture_random(&d.picture, d.fb.width, d.fb.height);
	kms_draw(&back, &d.picture);

	/* From the end of one frame to the end of another, with nothing to wait for between. */
	flip(&back);
	scene_start(&d);
	for (unsigned int frame = 0; frame < FRAMES; frame++)
		flip(frame % 2 ? &back : &d.buffer);

	report("nonstop full frames", scene_cost(&d, controller->chips), FRAMES);
	kms_unmap(&back);
}

/* A square of 8x8 dots moves by a dot in each frame. */
static void small_animation(void)
{
	struct kms_buffer pages[2];
	long long began = 0;

	kms_screen_buffer(&d.kms, &pages[0]);
	kms_screen_buffer(&d.kms, &pages[1]);
	for (int frame = -FRAMES; frame < FLIPS; frame++) {
		if (!frame)
			began = now_ns();
		picture_fill(&d.picture, d.fb.width, d.fb.height, false);
		picture_flip(&d.picture, FRAMES + frame, 28, 8, 8);
		kms_draw(&pages[frame & 1], &d.picture);
		flip(&pages[frame & 1]);
	}

	meter_print_rate(controller->label, "flips of a small animation",
			 FLIPS * 1e9 / (now_ns() - began));
	scene_check(&d, "the small animation");
	kms_draw(&d.buffer, &d.picture);
	kms_unmap(&pages[0]);
	kms_unmap(&pages[1]);
}

static double interrupts_a_second(void)
{
	long long before = file_row("/proc", "stat", "intr");

	sleep_ms(IDLE_S * 1000);
	return (double)(file_row("/proc", "stat", "intr") - before) / IDLE_S;
}

/* Counts from just after a flip, and takes off what the machine does with no display. */
static void idle_and_stop(const char *scene)
{
	double rate;

	flip(&d.buffer);
	sleep_ms(FRAME_MS);
	rate = interrupts_a_second();
	scene_check(&d, scene);
	scene_close(&d);

	sleep_ms(REFRESH_MS);
	meter_print_rate(controller->label, scene, rate - interrupts_a_second());
}

static void background_refresh(void)
{
	long long slices;
	struct cost cost;

	scene_start(&d);
	slices = display_counter(&d, "refresh_slices");
	sleep_ms(3 * REFRESH_MS);
	cost = scene_cost(&d, controller->chips);
	slices = display_counter(&d, "refresh_slices") - slices;

	report("background refresh, a period", cost, 3);
	cost.elapsed_ns = 0;
	meter_print(controller->label, "background refresh, a slice", cost, slices);
}

int main(void)
{
	for (controller = controllers; controller < controllers + CONTROLLERS; controller++) {
		start("", "pi5");
		full_frame("full frame, Pi 5 link");
		scene_close(&d);

		start("", NULL);
		single_updates();
		sustained_scenes();
		clock_scene();
		idle_and_stop("idle wake-ups, refresh off");

		start("-healing", NULL);
		background_refresh();
		nonstop_frames();
		small_animation();
		idle_and_stop("idle wake-ups");
	}

	return 0;
}

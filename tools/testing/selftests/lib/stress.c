// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "display.h"
#include "kselftest.h"
#include "painter.h"
#include "stress.h"
#include "text.h"

#define MEDDLE_MS	40
#define HEAL_MS		30000
/* After this long, the driver sends an event whose frame is still under way. */
#define EVENT_TIMEOUT_NS	3000000000LL
/* The framebuffer is this much larger than the mode, for panning. */
#define MARGIN		16
#define ROUNDS_PER_SERIAL	40

static struct display d;
static bool faulted;
/* The default busy_ns, and a longer one. */
static char paces[2][24];

/* Keeps changing the settings, also while the display goes away. */
static pid_t meddler_start(void)
{
	const char *const settings[][2] = {
		{ "invert", "1" }, { "invert", "0" }, { "dither", "1" }, { "dither", "0" },
		{ "threshold", "90" }, { "busy_ns", paces[0] }, { "busy_ns", paces[1] },
		{ "refresh", "1" },
	};
	pid_t pid = fork_helper();

	while (!pid) {
		const char *const *setting = settings[random_below(ARRAY_SIZE(settings))];

		file_try_write(d.lcd->sysfs, setting[0], setting[1]);
		sleep_ms(random_below(MEDDLE_MS));
	}

	return pid;
}

static void pan_with_odd_damage(void)
{
	struct drm_mode_rect clip;
	int err;

	clip.x1 = (int)random_below(d.fb.width) - MARGIN;
	clip.y1 = (int)random_below(d.fb.height) - MARGIN / 4;
	clip.x2 = clip.x1 + random_below(d.fb.width);
	clip.y2 = clip.y1 + random_below(d.fb.height);
	err = kms_commit(&d.kms, &d.buffer, random_below(MARGIN << 16), random_below(MARGIN << 16),
			 &clip, 1);
	require(!err || err == -EINVAL, "an odd commit works or is refused");
}

static void inject_fault(void)
{
	static const char *const faults[] = {
		"scramble", "power-cut", "stray-strobe", "lose-strobe 3",
	};

	require(faulted || !rig_breaches(d.lcd), "there is no breach before a fault");
	require(faulted || !rig_counter(d.lcd, "random_shown"), "nor has power-on RAM shown");
	faulted = true;
	if (strstr(d.rig.name, "expander") && random_below(2)) {
		file_write(d.rig.sim, "fail", "1");
		sleep_ms(MEDDLE_MS);
		file_write(d.rig.sim, "fail", "0");
	} else {
		rig_fault(d.lcd, faults[random_below(ARRAY_SIZE(faults))]);
	}
}

static void switch_off_and_on(void)
{
	require(!kms_switch_off(&d.kms) && !kms_set_crtc(&d.kms, &d.buffer, 0, 0),
		"the display goes off and on");
}

static void disturb(bool with_faults)
{
	unsigned int dice = random_below(200);

	if (dice < 8)
		pan_with_odd_damage();
	else if (dice < 16 && with_faults)
		inject_fault();
	else if (dice == 16)
		switch_off_and_on();
	else if (dice == 17)
		suspend_and_resume();
}

static void draw_frame(void)
{
	long long frames = display_counter(&d, "frames"), began = now_ns();

	if (random_below(8))
		picture_flip(&d.picture, random_below(d.fb.width - 8),
			     random_below(d.fb.height - 8), 8, 8);
	else
		picture_scroll(&d.picture, (int)random_below(17) - 8);

	kms_draw(&d.buffer, &d.picture);
	require(!kms_flip(&d.kms, &d.buffer) && kms_wait_event(&d.kms, HEAL_MS), "a page turns");
	require(display_counter(&d, "frames") > frames || now_ns() - began > EVENT_TIMEOUT_NS,
		"a flip's event follows a frame");
}

static void open_client(void)
{
	unsigned int width = d.fb.width + MARGIN, height = d.fb.height + MARGIN;

	kms_open(&d.kms, d.lcd);
	require(!kms_add_buffer(&d.kms, &d.buffer, DRM_FORMAT_XRGB8888, width, height,
				width * 4 + random_below(9), random_below(9)) &&
		!kms_set_crtc(&d.kms, &d.buffer, 0, 0), "an odd framebuffer is shown");
	picture_random(&d.picture, d.fb.width, d.fb.height);
}

/* Nothing here asks for a refresh: after a fault, the glass must heal by itself. */
static void require_exact_glass(void)
{
	file_write(d.lcd->sysfs, "invert", "0");
	require(!kms_set_crtc(&d.kms, &d.buffer, 0, 0), "the pan is undone");
	rig_fault(d.lcd, "mend");
	require(rig_shows_within(d.lcd, &d.picture, HEAL_MS), "the glass is exact");
}

/* What a fault provokes until it is healed is not the driver's breach. All else is. */
static void forgive_faults(void)
{
	if (!faulted)
		return;

	file_write(d.lcd->sysfs, "refresh", "1");
	rig_settle(d.lcd);
	file_write(d.lcd->sim, "counters", "0");
	faulted = false;
}

static void draw(unsigned int frames)
{
	pid_t console = painter_start(PAINT_CONSOLE, d.lcd), meddler = meddler_start();
	bool with_faults = random_below(2);

	open_client();
	while (display_counter(&d, "frames") < frames) {
		disturb(with_faults && display_counter(&d, "frames") > frames / 2);
		draw_frame();
	}

	require(painter_stop(meddler) && painter_stop(console), "the others survive");
	require_exact_glass();
	forgive_faults();
	kms_unmap(&d.buffer);
	kms_close(&d.kms);
}

static void take_away(void)
{
	pid_t meddler = meddler_start();
	bool unload = !random_below(8);
	struct painters painters;

	painters_start(&painters, d.lcd);
	if (unload)
		must_run("rmmod " GRAPHIC_MODULES);
	rig_unbind(d.lcd);
	require(rig_is_at_rest(d.lcd), "the panel is off and parked");

	require(painter_stop(meddler) && painters_stop(&painters), "the clients survive");
	if (unload)
		must_run("rmmod parlcd-drm && modprobe -a " GRAPHIC_MODULES);
}

/* Under the kernel's checkers a serial round takes as long as seven others, so it has few turns. */
static const char *case_for(unsigned int seed)
{
	static const char *const cases[] = {
		"t6963", "lc7981", "ks0108", "readable", "expander", "st7920", "sed1335",
	};

	if (seed % ROUNDS_PER_SERIAL == ARRAY_SIZE(cases) + 1)
		return "serial";
	return cases[seed % ARRAY_SIZE(cases)];
}

/* The cases' second display is a text one, and their third has a bad property. */
long long stress_round(unsigned int seed, unsigned int frames)
{
	static const char *const links[] = { NULL, "pi5" };
	static struct text text;
	pid_t writer;

	random_seed(seed);
	display_start(&d, case_for(seed), links[random_below(2)]);
	fbdev_close(&d.fb);
	for (int i = 0; i < 2; i++)
		snprintf(paces[i], sizeof(paces[i]), "%lld",
			 file_number(d.lcd->sysfs, "busy_ns") + 4000 * i);
	require(!rig_bind(&d.rig.lcd[2]), "a bad property is refused");

	text = (struct text){ .lcd = &d.rig.lcd[1], .fd = -1, .columns = 8, .rows = 2 };
	text_bind(&text);
	writer = text_writer_start(&text, "\fone\ntwo");

	draw(frames);

	text_want(&text, "one\ntwo");
	require(text_shows_wanted(&text), "the text is exact");
	rig_unbind(text.lcd);
	take_away();
	require(text_writer_stop(writer), "the text's writer survives");
	text_close(&text);

	return display_stop(&d);
}

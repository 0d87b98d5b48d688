// SPDX-License-Identifier: GPL-2.0
/*
 * Every call on the displays at once, on two CPUs, and also against unbind. The launcher
 * watches the kernel's log. After each round, every kind of picture must come out exact.
 */
#include <fcntl.h>
#include <sys/ioctl.h>

#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>

#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/crowd/crowd.h"

#define RUN_S		15
/* A kernel with checkers is there to watch for longer. */
#define DEBUG_RUN_S	600
/* However slow the machine, every call must have succeeded after this many more rounds. */
#define SPARE_ROUNDS	40
#define PART_MS		700
#define PAIR_MS		200
/* The DRM buffer is this much larger than the mode, for panning. */
#define MARGIN		8
#define FBCON		"/sys/class/graphics/fbcon"

static struct display *const d = &scene.display;
static struct text *const t = &scene.text;

static void open_files(bool as_master)
{
	unsigned int width, height;

	scene.stays_master = as_master;
	scene.tty = console_open();
	fbdev_open(&d->fb, d->lcd);
	text_bind(t);

	kms_open(&d->kms, d->lcd);
	width = d->kms.mode.hdisplay + MARGIN;
	height = d->kms.mode.vdisplay + MARGIN;
	require(!kms_add_buffer(&d->kms, &d->buffer, DRM_FORMAT_XRGB8888, width, height,
				width * 4, 0), "a buffer is made");
	require(as_master || !ioctl(d->kms.fd, DRM_IOCTL_DROP_MASTER, 0), "the master is dropped");
}

/* The crowd's copies are then the last, and are closed in a race too. */
static void close_files(void)
{
	close(scene.tty);
	fbdev_close(&d->fb);
	text_close(t);
	kms_unmap(&d->buffer);
	kms_close(&d->kms);
}

static void rebind(struct rig_lcd *lcd)
{
	rig_unbind(lcd);
	sleep_ms(random_below(PART_MS / 4));
	require(rig_bind(lcd), "a display binds amid the crowd");
}

static void run_crowd(unsigned int round)
{
	scene.graphic_will_go = round % 4 >= 2;
	open_files(round % 2);
	crowd_start(round);
	close_files();

	sleep_ms(PART_MS * slowdown());
	if (scene.graphic_will_go)
		rebind(d->lcd);
	if (round % 3 == 2)
		rebind(t->lcd);
	sleep_ms(PART_MS);

	require(crowd_stop(), "the crowd survives");
}

/* Undoes what the crowd has asked for, as a user could. Nothing here asks for a refresh. */
static void restore_graphic_settings(void)
{
	struct console_font_op font = { KD_FONT_OP_SET_DEFAULT };
	char fb[64], unblank = TIOCL_UNBLANKSCREEN;
	int tty = console_open();
	struct fb_con2fbmap map;
	struct winsize size;

	fbdev_open(&d->fb, d->lcd);
	map = (struct fb_con2fbmap){ 1, d->fb.index };
	size = (struct winsize){ d->fb.height / 2 / 8, d->fb.width / 8 };
	snprintf(fb, sizeof(fb), "/sys/class/graphics/fb%u", d->fb.index);
	file_write(d->lcd->sysfs, "trial/busy_ns", "0");
	file_write(d->lcd->sysfs, "invert", "0");
	file_write(d->lcd->sysfs, "threshold", "128");
	file_write(fb, "state", "0");
	require(!ioctl(tty, KDSETMODE, KD_TEXT) && !ioctl(tty, VT_ACTIVATE, 1) &&
		!ioctl(tty, VT_WAITACTIVE, 1) && !ioctl(tty, TIOCLINUX, &unblank) &&
		!ioctl(d->fb.fd, FBIOPUT_CON2FBMAP, &map), "the first terminal comes back");
	/* fbcon stops drawing on a display from which a terminal in graphics mode was switched. */
	require(!ioctl(tty, KDSETMODE, KD_GRAPHICS) && !ioctl(tty, KDSETMODE, KD_TEXT),
		"so does its mode");
	file_write(FBCON, "rotate_all", "0");
	require(!ioctl(tty, KDFONTOP, &font) && !ioctl(tty, TIOCSWINSZ, &size),
		"and its font and its size");
	file_write(fb, "pan", "0,0");
	fbdev_blank(&d->fb, false);
	console_print(tty, "\033c\033[?25l\033]P0000000\033]P7aaaaaa\033[2J");
	fbdev_close(&d->fb);
	close(tty);
}

static void check_graphic_display(unsigned int round)
{
	int tty;

	require(!rig_breaches(d->lcd), "there is no breach");
	restore_graphic_settings();
	tty = console_open();
	fbdev_open(&d->fb, d->lcd);
	picture_random(&d->picture, d->fb.width, d->fb.height / 2);
	require(display_shows_written(d), "a written picture is exact");

	console_print(tty, "\033[2Jround %u", round);
	console_render(tty, &d->picture, d->fb.width, d->fb.height / 2);
	require(display_shows(d), "the console is exact");
	fbdev_close(&d->fb);
	close(tty);
}

static void check_text_display(void)
{
	char entry[160];

	snprintf(entry, sizeof(entry), "/sys/class/backlight/%s", t->lcd->device);
	require(file_number("", text_path(t, "backlight")) ==
		(file_number(entry, "brightness") && !file_number(entry, "bl_power")),
		"the light's two files agree");

	file_write(t->lcd->sysfs, "trial/busy_ns", "0");
	t->fd = open(TEXT_NODE, O_WRONLY);
	text_print(t, "\n" LCD "I");
	require(text_shows_random(t) && text_cells_show_random(t), "the text is exact");
	text_close(t);
}

FIXTURE(crowd) {};

FIXTURE_SETUP(crowd)
{
	rig_start(&d->rig, "three", NULL);
	d->lcd = &d->rig.lcd[0];
	text_choose(t, &d->rig.lcd[2]);
}

FIXTURE_TEARDOWN(crowd)
{
	EXPECT_EQ(0, display_stop(d));
}

TEST_F_TIMEOUT(crowd, cannot_hurt_the_kernel, 3600)
{
	long long end = now_ns() + (slowdown() > 1 ? DEBUG_RUN_S : RUN_S) * 1000000000LL;
	unsigned int round = 0, spare = SPARE_ROUNDS;

	do {
		run_crowd(round);
		check_graphic_display(round++);
		check_text_display();
	} while (now_ns() < end || round < 4 || (crowd_unproven_call() && spare--));

	TH_LOG("%lu calls in %u rounds", crowd_calls_made(), round);
	EXPECT_EQ(NULL, crowd_unproven_call())
		TH_LOG("%s never succeeded", crowd_unproven_call());
}

static void pair_with_console(const struct crowd_call *call, bool as_master)
{
	for (; call->name; call++) {
		open_files(as_master);
		crowd_start_pair(call, crowd_console_calls);
		sleep_ms(PAIR_MS * slowdown());
		require(crowd_stop(), "the pair survives");

		close_files();
		restore_graphic_settings();
	}
}

/* In the crowd the console mostly waits for its lock. It takes no other to draw, though. */
TEST_F_TIMEOUT(crowd, each_call_alone_beside_a_busy_console, 3600)
{
	pair_with_console(crowd_fbdev_calls, false);
	pair_with_console(crowd_console_calls, false);
	pair_with_console(crowd_sysfs_calls, false);
	pair_with_console(crowd_drm_calls, true);
	check_graphic_display(0);
}

TEST_HARNESS_MAIN

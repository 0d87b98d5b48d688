// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "console.h"
#include "fbdev.h"
#include "kms.h"
#include "painter.h"

#define PAUSE_MS	15
#define WHILE_MS	200

static sigjmp_buf lost_mapping;

struct easel {
	int tty;
	struct fbdev fb;
	uint32_t *pixels;
	struct kms kms;
	struct kms_buffer buffer;
};

static void set_up(struct easel *easel, enum painter_kind kind, const struct rig_lcd *lcd)
{
	static struct picture picture;

	if (kind == PAINT_CONSOLE) {
		easel->tty = console_open();
	} else if (kind == PAINT_FBDEV) {
		fbdev_open(&easel->fb, lcd);
		easel->pixels = mmap(NULL, easel->fb.width * easel->fb.height * 4,
				     PROT_READ | PROT_WRITE, MAP_SHARED, easel->fb.fd, 0);
		if (easel->pixels == MAP_FAILED)
			die("cannot map the framebuffer");
	} else {
		kms_open(&easel->kms, lcd);
		kms_show_random(&easel->kms, &easel->buffer, &picture);
	}
}

/* Errors are expected here, once the device has gone. */
static void paint(struct easel *easel, enum painter_kind kind)
{
	uint32_t colour = random_below(2) ? WHITE : BLACK;

	if (kind == PAINT_CONSOLE) {
		dprintf(easel->tty, "%u%s", random_below(100000), colour ? "\r\n" : " ");
	} else if (kind == PAINT_FBDEV) {
		unsigned int count = easel->fb.width * easel->fb.height;

		easel->pixels[random_below(count)] = colour;
		errno = pwrite(easel->fb.fd, &colour, 4, random_below(count) * 4) == 4 ? 0 : errno;
	} else {
		memset(easel->buffer.pixels + random_below(easel->buffer.size - 32), colour, 32);
		if (colour && !kms_flip(&easel->kms, &easel->buffer))
			kms_wait_event(&easel->kms, 1000);
		else
			kms_dirty(&easel->kms, &easel->buffer, NULL, 0);
	}
}

static void on_signal(int number)
{
	if (number == SIGBUS)
		siglongjmp(lost_mapping, 1);
	_exit(0);
}

pid_t fork_helper(void)
{
	sighandler_t old = signal(SIGTERM, on_signal);
	pid_t pid;

	fflush(stdout);
	pid = fork();
	if (pid < 0)
		die("cannot fork");

	if (pid)
		signal(SIGTERM, old);
	else
		prctl(PR_SET_PDEATHSIG, SIGKILL);

	return pid;
}

pid_t painter_start(enum painter_kind kind, const struct rig_lcd *lcd)
{
	static struct easel easel;
	char byte = 0;
	int ready[2];
	pid_t pid;

	if (pipe(ready))
		die("cannot start a painter");

	pid = fork_helper();
	if (pid) {
		close(ready[1]);
		if (read(ready[0], &byte, 1) != 1)
			die("the painter could not draw");
		close(ready[0]);
		return pid;
	}

	set_up(&easel, kind, lcd);
	paint(&easel, kind);

	/* A mapping may fault once its device is unplugged. */
	signal(SIGBUS, on_signal);
	if (write(ready[1], &byte, 1) != 1)
		die("the test has gone");
	sigsetjmp(lost_mapping, 1);

	for (;;) {
		sleep_ms(PAUSE_MS);
		paint(&easel, kind);
	}
}

bool painter_stop(pid_t painter)
{
	int status;

	kill(painter, SIGTERM);
	return waitpid(painter, &status, 0) == painter && !status;
}

void painters_start(struct painters *painters, const struct rig_lcd *lcd)
{
	for (int kind = 0; kind < PAINTER_KINDS; kind++)
		painters->pid[kind] = painter_start(kind, lcd);
	sleep_ms(WHILE_MS);
}

bool painters_stop(const struct painters *painters)
{
	bool survived = true;

	sleep_ms(WHILE_MS);
	for (int kind = 0; kind < PAINTER_KINDS; kind++)
		survived &= painter_stop(painters->pid[kind]);

	return survived;
}

void suspend_and_resume(void)
{
	/* Not every kernel lets the five seconds of this test mode be shortened. */
	file_try_write("/sys/module/suspend/parameters", "pm_test_delay", "1");
	file_write("/sys/power", "pm_test", "devices");
	file_write("/sys/power", "state", "freeze");
}

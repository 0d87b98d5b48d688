// SPDX-License-Identifier: GPL-2.0
/* parlcd check */
#include <glob.h>
#include <gpiod.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/signals.h"
#include "commands/commands.h"
#include "devices/display.h"
#include "devices/gpio.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define MAX_STEP_MS	600000

/* The chip that the overlays mean by &gpio. Its number differs between boards and kernels. */
static char *find_header_chip(void)
{
	char *node = read_attribute(DEVICE_TREE, "__symbols__/gpio", NULL);
	glob_t chips = {};

	if (node)
		glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);

	for (size_t i = 0; i < chips.gl_pathc; i++) {
		char *own = realpath(format("%s/of_node", chips.gl_pathv[i]), NULL);

		if (own && !strcmp(own, format(DEVICE_TREE "%s", node)))
			return format("/dev/%s", last_part(chips.gl_pathv[i]));
	}

	fail(EXIT_NO_DEVICE, "found no Raspberry Pi GPIO header; name a chip with --chip");
}

static struct gpiod_chip *open_chip(const char *name)
{
	const char *path = !name ? find_header_chip() :
			   strchr(name, '/') ? name : format("/dev/%s", name);
	struct gpiod_chip *chip;

	if (access(path, F_OK))
		fail(EXIT_NO_DEVICE, "there is no GPIO chip %s", path);

	chip = gpiod_chip_open(path);
	if (!chip)
		fail_errno("cannot open %s as a GPIO chip", path);

	printf("%s (%s)\n", path, gpio_chip_label(chip));
	return chip;
}

static void print_wire(const struct setup *setup, enum parameter pin)
{
	const char *signal = signal_name(setup, pin);

	printf("%-7s GPIO%-3lld header pin %-3u module pin %-3s ", signal, setup->value[pin],
	       header_pin(setup->value[pin]), module_pin(setup->panel, signal));
}

/* Returns how many lines are taken. */
static int list_users(struct gpiod_chip *chip, const struct setup *setup)
{
	int taken = 0;

	for (int pin = 0; pin < PINS; pin++) {
		const char *user, *use = header_other_use(setup->value[pin]);

		if (setup->value[pin] == UNWIRED)
			continue;
		if (!gpio_user(chip, setup->value[pin], &user))
			fail_errno("cannot ask about GPIO%lld", setup->value[pin]);

		print_wire(setup, pin);
		if (user)
			printf("taken by %s\n", *user ? user : use ?: "the kernel");
		else
			printf("free%s\n", use ? format(", unless %s is on", use) : "");
		taken += !!user;
	}
	return taken;
}

/* A Pi goes on driving a line that has been released, so a signal must not end us mid-step. */
static int catch_signals(void)
{
	static const int caught[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (size_t i = 0; i < COUNT_OF(caught); i++)
		sigaddset(&set, caught[i]);

	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &set, NULL))
		fail_errno("cannot catch signals");
	return fd;
}

/* Waits for Enter, or for @step_ms. Returns false on a signal or at the end of the input. */
static bool await_next(int signals, unsigned int step_ms)
{
	struct pollfd fds[] = { { signals, POLLIN }, { step_ms ? -1 : STDIN_FILENO, POLLIN } };
	char key = 0;

	fflush(stdout);
	while (key != '\n') {
		int ready = poll(fds, COUNT_OF(fds), step_ms ? (int)step_ms : -1);

		if (!ready)
			return true;
		if (ready < 0 || fds[0].revents || read(STDIN_FILENO, &key, 1) != 1)
			return false;
	}
	return true;
}

static void drive(struct gpio_output *output, bool high)
{
	if (!gpio_set(output, high))
		fail_errno("cannot set a line");
}

static const char *level_name(bool high)
{
	return high ? "HIGH" : "LOW";
}

static int step_through(struct gpiod_chip *chip, const struct setup *setup, unsigned int step_ms)
{
	struct gpio_output *outputs[PINS] = {};
	int signals = catch_signals();
	bool going = true;

	for (int pin = 0; pin < PINS; pin++) {
		if (setup->value[pin] == UNWIRED)
			continue;
		outputs[pin] = gpio_take(chip, setup->value[pin], signal_is_active_low(setup, pin));
		if (!outputs[pin])
			fail_errno("cannot take GPIO%lld", setup->value[pin]);
	}

	printf("\nOne line at a time leaves its idle level. Measure at the module's pin.\n%s",
	       step_ms ? "" : "Enter moves on, Ctrl-C stops.\n");

	for (int pin = 0; pin < PINS && going; pin++) {
		bool idle = signal_is_active_low(setup, pin);

		if (!outputs[pin])
			continue;

		/* Not even while the strobe is idle: the strobe may be the wire that is wrong. */
		if (!signal_can_start_read(pin))
			drive(outputs[pin], !idle);

		print_wire(setup, pin);
		if (signal_can_start_read(pin))
			printf("stays %s, or the module would drive\n", level_name(idle));
		else
			printf("is now %s\n", level_name(!idle));

		going = await_next(signals, step_ms);
		drive(outputs[pin], idle);
	}

	printf("%s; every line is idle.\n", going ? "Done" : "Stopped early");
	return going ? 0 : EXIT_SYSTEM;
}

/* The drivers label a line only with its role, such as "data". */
static void name_running_displays(void)
{
	for (const struct display *display = display_list(); display; display = display->next)
		if (display->bound)
			printf("%s is running; to stop it: echo %s | sudo tee %s/driver/unbind\n",
			       display->name, display->name, display->sysfs);
}

int run_check(const struct arguments *args)
{
	unsigned int step_ms = option_number(args, OPT_STEP, MAX_STEP_MS);
	struct gpiod_chip *chip;
	struct setup setup;

	setup_require(&setup, args);
	chip = open_chip(args->option[OPT_CHIP]);
	if (list_users(chip, &setup)) {
		name_running_displays();
		fflush(stdout);
		fail(EXIT_BUSY, "some lines are taken: stop what holds them, or choose other pins");
	}

	return args->option[OPT_LIST] ? 0 : step_through(chip, &setup, step_ms);
}

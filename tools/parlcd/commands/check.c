// SPDX-License-Identifier: GPL-2.0
/* parlcd check */
#include <err.h>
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
#include "base/memory.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "catalogue/circuit.h"
#include "catalogue/signals.h"
#include "commands/check_backpack.h"
#include "commands/commands.h"
#include "devices/display.h"
#include "devices/gpio.h"

#define MAX_STEP_MS	600000

/* Returns NULL if there is none. Its number differs between boards and kernels. */
static const char *find_header_chip(void)
{
	const struct tree *tree = tree_running();
	int header = tree ? tree_header(tree->blob) : -1;
	glob_t chips = {};

	if (header >= 0)
		glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);

	for (size_t i = 0; i < chips.gl_pathc; i++) {
		char *own = realpath(format("%s/of_node", chips.gl_pathv[i]), NULL);

		if (own && !strcmp(own, format(RUNNING_TREE "%s", tree_path(tree->blob, header))))
			return format("/dev/%s", last_part(chips.gl_pathv[i]));
	}
	return NULL;
}

static const char *choose_chip(const char *name)
{
	const char *path = !name ? find_header_chip() :
			   strchr(name, '/') ? name : format("/dev/%s", name);

	if (!path)
		fail(EXIT_NO_DEVICE, "found no Raspberry Pi GPIO header; name a chip with --chip");
	return path;
}

/* A pin that is switched to I2S or SPI looks free to most kernels, so the tree is asked too. */
static struct claim *find_claims(const struct arguments *args, const char *chip)
{
	struct claim *claims = NULL;
	const struct tree *tree;
	struct config config;

	if (!args->option[OPT_TREE] && !args->option[OPT_CONFIG] &&
	    strcmp(realpath(chip, NULL) ?: chip, find_header_chip() ?: ""))
		return NULL;

	option_config(args, &config);
	tree = option_tree(args, &config);

	/* A display of ours holds its lines only while it is bound, and then the chip says so. */
	for (struct claim *claim = claims_at_boot(&config, tree, NULL); claim; claim = claim->next)
		if (!claim->display)
			claim_add(&claims, *claim, claim->resource);
	return claims;
}

static struct gpiod_chip *open_chip(const char *path)
{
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
	const struct lead *lead = circuit_leads(setup);

	while (lead->tie != TO_GPIO || lead->pin != pin)
		lead++;
	printf("%-7s GPIO%-3lld header pin %-3u module pin %-3s ", lead->signal, setup->value[pin],
	       header_pin(setup->value[pin]), lead->number ?: "-");
}

/* Returns how many lines are taken. */
static int list_users(struct gpiod_chip *chip, const struct setup *setup,
		      const struct claim *claims)
{
	int taken = 0;

	for (int pin = 0; pin < PINS; pin++) {
		const char *user, *use = header_other_use(setup->value[pin]);
		const struct claim *claim = claim_on(claims, setup->value[pin]);

		if (setup->value[pin] == UNWIRED)
			continue;
		if (!gpio_user(chip, setup->value[pin], &user))
			fail_errno("cannot ask about GPIO%lld", setup->value[pin]);

		if (claim && claim->source == FROM_TREE)
			user = claim->user;

		print_wire(setup, pin);
		if (user)
			printf("taken by %s\n", *user ? user : use ?: "the kernel");
		else if (claim)
			printf("free, but wanted by %s\n", claim->user);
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

	printf("\nEach wire in turn changes its level. Measure at the module's pin.\n%s",
	       step_ms ? "" : "Enter moves on, Ctrl-C stops.\n");

	for (int pin = 0; pin < PINS && going; pin++) {
		bool idle = signal_is_active_low(setup, pin);

		if (!outputs[pin])
			continue;

		/* Not even while the strobe is idle: the strobe may be the wire that is wrong. */
		if (!signal_can_start_read(setup, pin))
			drive(outputs[pin], !idle);

		print_wire(setup, pin);
		if (signal_can_start_read(setup, pin))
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
		if (display->bound && !display->backpack)
			printf("%s is running; to stop it: echo %s | sudo tee %s/driver/unbind\n",
			       display->name, display->name, display->sysfs);
}

int run_check(const struct arguments *args)
{
	unsigned int step_ms = option_number(args, OPT_STEP, MAX_STEP_MS);
	const struct claim *claims;
	struct gpiod_chip *chip;
	struct setup setup;
	const char *path;
	int taken;

	setup_require(&setup, args);
	if (setup.panel->expander)
		return check_backpack(args, &setup);

	path = choose_chip(args->option[OPT_CHIP]);
	claims = find_claims(args, path);
	chip = open_chip(path);
	taken = list_users(chip, &setup, claims);

	fflush(stdout);
	for (char **clash = claims_against(claims, &setup); *clash; clash++)
		warnx("%s", *clash);
	if (taken) {
		name_running_displays();
		fflush(stdout);
		fail(EXIT_BUSY, "some lines are taken: stop what holds them, or choose other pins");
	}

	return args->option[OPT_LIST] ? 0 : step_through(chip, &setup, step_ms);
}

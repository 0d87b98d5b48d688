// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "boot/i2c_bus.h"
#include "catalogue/signals.h"
#include "commands/check_backpack.h"
#include "devices/i2c.h"
#include "devices/state.h"

static void warn_of_neighbours(const struct arguments *args, struct setup *setup)
{
	const struct tree *tree;
	struct claim *claims;
	struct config config;
	char *problem;

	option_config(args, &config);
	tree = option_tree(args, &config);
	problem = bus_locate(setup, &config, tree, NULL);
	if (problem)
		fail(EXIT_USAGE, "%s", problem);

	claims = claims_at_boot(&config, tree, NULL);
	claims_drop_display(&claims, setup);
	for (char **clash = claims_against(claims, setup); *clash; clash++)
		warnx("%s", *clash);
}

static const struct display *display_at(const char *client)
{
	const struct display *display = display_list();

	while (display && !(display->bound && !strcmp(display->backpack ?: "", client)))
		display = display->next;
	return display;
}

/* Prints a row unless nobody is there. At a display of ours, its driver knows the answer. */
static enum i2c_answer examine(int fd, int adapter, unsigned int address, bool *is_running)
{
	enum i2c_answer answer = i2c_ask(fd, address);
	const char *client = i2c_client(adapter, address);
	const struct display *display = answer == I2C_HELD ? display_at(client) : NULL;

	*is_running = display;
	if (display) {
		answer = display_fault(display) ? I2C_SILENT : I2C_ANSWERS;
		printf("%#x  %s, as the running display %s reports\n", address,
		       answer == I2C_SILENT ? "does not answer" : "answers", display->name);
	} else if (answer == I2C_HELD) {
		printf("%#x  was not asked: the driver %s has it\n", address,
		       last_part(realpath(format("%s/driver", client), NULL) ?: "of a device"));
	} else if (answer == I2C_ANSWERS) {
		printf("%#x  answers\n", address);
	}
	return answer;
}

static void print_bus(const struct setup *setup, int adapter)
{
	printf("/dev/i2c-%d (%s)\n", adapter, parameter_name(setup->bus));
	for (int pin = PIN_SDA; pin <= PIN_SCL; pin++)
		if (setup->value[pin] != UNWIRED)
			printf("%-5s GPIO%-3lld header pin %u\n", signal_name(setup, pin),
			       setup->value[pin], header_pin(setup->value[pin]));
}

int check_backpack(const struct arguments *args, struct setup *setup)
{
	int adapter = i2c_adapter(parameter_name(setup->bus)), fd;
	unsigned int wanted = setup->value[ADDR];
	enum i2c_answer own = I2C_SILENT;
	const char *others = "";

	if (args->option[OPT_CHIP] || args->option[OPT_STEP])
		fail(EXIT_USAGE, "--chip and --step have no use with a backpack");

	warn_of_neighbours(args, setup);
	if (adapter < 0)
		fail(EXIT_NO_DEVICE, "the bus %s is off; parlcd enable and a reboot switch it on",
		     parameter_name(setup->bus));

	fd = i2c_open(adapter);
	print_bus(setup, adapter);
	for (unsigned int address = 0; address < I2C_ADDRESSES; address++) {
		enum i2c_answer answer;
		bool is_running;

		if (!backpack_can_have(setup->panel, address))
			continue;

		answer = examine(fd, adapter, address, &is_running);
		if (address == wanted)
			own = answer;
		else if (answer == I2C_ANSWERS && !is_running)
			others = format("%s%saddr=%#x", others, *others ? " or " : "", address);
	}

	fflush(stdout);
	if (own == I2C_HELD)
		fail(EXIT_BUSY, "another driver has %#x", wanted);
	if (own == I2C_SILENT)
		fail(EXIT_NO_DEVICE, "nothing answers at %#x; %s", wanted,
		     *others ? format("if the backpack is what does, give %s", others) :
			       "check the supply, and that SDA and SCL are not crossed");
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * replay CHIP COMMAND..: reads writes to a BCM2835's GPIO registers, "OFFSET VALUE" in hex,
 * and does the same to a GPIO chip. Then runs the command, with the lines left as they are.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* BCM2835 ARM Peripherals, section 6.1. */
#define GPFSEL2			0x08
#define GPSET0			0x1c
#define GPCLR0			0x28
#define PINS_PER_FSEL		10
#define FSEL_BITS		3
#define FSEL_MASK		7
#define FSEL_OUTPUT		1
#define HEADER_PINS		28

/* A trace has no times, so these outlast the slowest controller's start-up and command. */
#define POWER_ON_US		200000
#define AFTER_EACH_WRITE_US	10000

struct pin {
	bool level;
	int line;	/* a descriptor while the pin is an output, else 0 */
};

static struct pin pins[HEADER_PINS];
static int chip;

static void make_output(unsigned int number)
{
	struct gpio_v2_line_request request = {
		.offsets = { number },
		.num_lines = 1,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0] = {
			.attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
			.attr.values = pins[number].level,
			.mask = 1,
		},
	};

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) || fcntl(request.fd, F_SETFD, 0))
		err(1, "cannot take line %u", number);

	pins[number].line = request.fd;
}

static void make_input(unsigned int number)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT };

	if (ioctl(pins[number].line, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
		err(1, "cannot release line %u", number);

	close(pins[number].line);
	pins[number].line = 0;
}

static void select_functions(unsigned int first, unsigned int functions)
{
	for (unsigned int pin = first; pin < first + PINS_PER_FSEL && pin < HEADER_PINS; pin++) {
		bool output = (functions & FSEL_MASK) == FSEL_OUTPUT;

		if (output && !pins[pin].line)
			make_output(pin);
		else if (!output && pins[pin].line)
			make_input(pin);
		functions >>= FSEL_BITS;
	}
}

static void set_levels(unsigned int mask, bool level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	for (unsigned int pin = 0; pin < HEADER_PINS; pin++) {
		if (!(mask >> pin & 1))
			continue;

		pins[pin].level = level;
		if (pins[pin].line && ioctl(pins[pin].line, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
			err(1, "cannot set line %u", pin);
	}
}

int main(int argc, char **argv)
{
	unsigned int offset, value;

	if (argc < 3)
		errx(2, "usage: replay CHIP COMMAND.. <WRITES");

	chip = open(argv[1], O_RDWR | O_CLOEXEC);
	if (chip < 0)
		err(1, "%s", argv[1]);

	usleep(POWER_ON_US);
	while (scanf("%x %x", &offset, &value) == 2) {
		if (offset <= GPFSEL2)
			select_functions(offset / 4 * PINS_PER_FSEL, value);
		else if (offset == GPSET0 || offset == GPCLR0)
			set_levels(value, offset == GPSET0);
		usleep(AFTER_EACH_WRITE_US);
	}
	if (!feof(stdin))
		errx(1, "a line is not OFFSET VALUE");

	execvp(argv[2], argv + 2);
	err(1, "%s", argv[2]);
}

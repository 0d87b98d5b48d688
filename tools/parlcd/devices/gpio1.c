// SPDX-License-Identifier: GPL-2.0
#include <gpiod.h>

#include "base/memory.h"
#include "devices/gpio.h"

struct gpio_output {
	struct gpiod_line *line;
};

struct gpio_output *gpio_take(struct gpiod_chip *chip, unsigned int line, bool high)
{
	struct gpiod_line *handle = gpiod_chip_get_line(chip, line);
	struct gpio_output *output;

	if (!handle || gpiod_line_request_output(handle, "parlcd check", high))
		return NULL;

	output = allocate(1, sizeof(*output));
	output->line = handle;
	return output;
}

bool gpio_set(struct gpio_output *output, bool high)
{
	return !gpiod_line_set_value(output->line, high);
}

bool gpio_user(struct gpiod_chip *chip, unsigned int line, const char **user)
{
	struct gpiod_line *handle = gpiod_chip_get_line(chip, line);

	if (handle)
		*user = gpiod_line_is_used(handle) ? gpiod_line_consumer(handle) ?: "" : NULL;
	return handle;
}

const char *gpio_chip_label(struct gpiod_chip *chip)
{
	return gpiod_chip_label(chip);
}

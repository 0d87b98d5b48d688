// SPDX-License-Identifier: GPL-2.0
#include <gpiod.h>

#include "base/memory.h"
#include "base/strings.h"
#include "devices/gpio.h"

struct gpio_output {
	struct gpiod_line_request *request;
	unsigned int line;
};

static enum gpiod_line_value value_of(bool high)
{
	return high ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

struct gpio_output *gpio_take(struct gpiod_chip *chip, unsigned int line, bool high)
{
	struct gpiod_request_config *consumer = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *lines = gpiod_line_config_new();
	struct gpiod_line_request *request = NULL;
	struct gpio_output *output;

	if (consumer && settings && lines &&
	    !gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT) &&
	    !gpiod_line_settings_set_output_value(settings, value_of(high)) &&
	    !gpiod_line_config_add_line_settings(lines, &line, 1, settings)) {
		gpiod_request_config_set_consumer(consumer, "parlcd check");
		request = gpiod_chip_request_lines(chip, consumer, lines);
	}

	gpiod_line_config_free(lines);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(consumer);
	if (!request)
		return NULL;

	output = allocate(1, sizeof(*output));
	*output = (struct gpio_output) { request, line };
	return output;
}

bool gpio_set(struct gpio_output *output, bool high)
{
	return !gpiod_line_request_set_value(output->request, output->line, value_of(high));
}

bool gpio_user(struct gpiod_chip *chip, unsigned int line, const char **user)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, line);

	if (!info)
		return false;

	*user = NULL;
	if (gpiod_line_info_is_used(info))
		*user = format("%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return true;
}

const char *gpio_chip_label(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	const char *label = format("%s", info ? gpiod_chip_info_get_label(info) : "");

	gpiod_chip_info_free(info);
	return label;
}

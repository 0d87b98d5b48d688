// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/strings.h"
#include "boot/running.h"
#include "boot/tree.h"

/* A line is a phandle, a number and flags. */
#define LINE_CELLS	3

static long long line_of(const void *blob, int node, const char *property, int index)
{
	return index < 0 ? UNWIRED : tree_cell(blob, node, property, LINE_CELLS * index + 1);
}

static long long running_pin(const void *blob, int node, enum parameter pin,
			     const struct panel *panel)
{
	const char *property = parameter_property(pin);
	int light = tree_follow(blob, node, "backlight"), first = pin;

	if (pin == PWM_BL)
		return line_of(blob, tree_follow(blob, light, "pwms"), "gpios", 0);
	if (pin == PIN_BL && light >= 0)
		return line_of(blob, light, "gpios", 0);

	/* The pins of one property are in its order. Four data lines start at DB4. */
	while (first && parameter_applies(panel, first - 1) &&
	       !strcmp(parameter_property(first - 1), property))
		first--;
	if (first == PIN_D0 && line_of(blob, node, property, PIN_D7 - PIN_D0) == UNWIRED)
		first = PIN_D4;
	return line_of(blob, node, property, (int)pin - first);
}

static long long running_codes(const void *blob, int node)
{
	int size = 0;
	const unsigned char *bytes = fdt_getprop(blob, node, parameter_property(CS_CODES), &size);
	long long codes = !!bytes;

	for (int i = 0; i < size && i < MAX_CHIPS; i++)
		codes = codes << 8 | bytes[i];
	return codes;
}

static bool has_low_flag(const void *blob, int node, const char *property)
{
	return tree_cell(blob, node, property, LINE_CELLS - 1) > 0;
}

static bool light_is_low(const void *blob, int node)
{
	int light = tree_follow(blob, node, "backlight");

	return fdt_getprop(blob, node, parameter_property(BL_LOW), NULL) ||
	       has_low_flag(blob, node, "backlight-gpios") || has_low_flag(blob, light, "gpios") ||
	       has_low_flag(blob, tree_follow(blob, light, "pwms"), "gpios");
}

static long long running_bit(const void *blob, int node, enum parameter bit)
{
	long long cell = tree_cell(blob, node, parameter_property(bit),
				   bit >= BIT_D4 && bit <= BIT_D7 ? bit - BIT_D4 : 0);

	return cell < 0 ? parameter_default(bit) : cell;
}

static bool is_running(const struct setup *setup, const void *blob, int node,
		       enum parameter parameter)
{
	const char *property = parameter_property(parameter);
	long long value = setup->value[parameter], cell;

	if (parameter < PINS)
		return value == running_pin(blob, node, parameter, setup->panel);
	if (parameter == CS_LOW)
		return value == has_low_flag(blob, node, "cs-gpios");
	if (parameter == BL_LOW)
		return value == light_is_low(blob, node);
	if (parameter >= BIT_RS && parameter <= BIT_BL)
		return value == running_bit(blob, node, parameter);
	if (parameter == WS0010)
		return value == !!strstr(tree_string(blob, node, "compatible"), "ws0010");
	if (parameter == ROM)
		return !strcmp(rom_name(value),
			       fdt_stringlist_get(blob, node, property, 0, NULL) ?: rom_name(0));
	if (parameter == CS_CODES)
		return value == running_codes(blob, node);
	/* What has no property of its own shows in the pins, the bits or the place. */
	if (!property)
		return true;
	if (parameter_is_flag(parameter))
		return value == !!fdt_getprop(blob, node, property, NULL);

	cell = tree_cell(blob, node, property, 0);
	if (parameter == WIDTH || parameter == DISPLAY_WIDTH)
		return setup->size.width == (cell < 0 ? setup->panel->size.width : cell);
	if (parameter == HEIGHT || parameter == DISPLAY_HEIGHT)
		return setup->size.height == (cell < 0 ? setup->panel->size.height : cell);
	return cell == (setup->word[parameter] ? value : -1);
}

char *setup_differences(const struct setup *setup, const void *blob, int node, long long busy_ns)
{
	char *names = "";

	for (int i = 0; i < PARAMETERS; i++)
		if (parameter_applies(setup->panel, i) && !is_running(setup, blob, node, i) &&
		    !(i == BUSY_NS && setup->value[i] == busy_ns))
			names = format("%s %s", names, parameter_name(i));
	return names;
}

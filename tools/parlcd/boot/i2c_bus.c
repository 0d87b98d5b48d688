// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "base/strings.h"
#include "boot/i2c_bus.h"
#include "boot/settings.h"
#include "catalogue/backpack.h"

/* Whether the setting belongs to the Pi's own overlay for the bus. */
static bool sets_up(const struct setting *setting, enum parameter bus)
{
	return setting->overlay &&
	       matches(bus == ON_I2C_GPIO ? "i2c-gpio" : format("%s?(-pi5)", parameter_name(bus)),
		       line_overlay(setting->overlay));
}

static bool switches(const struct setting *setting, enum parameter bus)
{
	const struct interface *interface = interface_of(setting);

	return interface && matches(interface->names, parameter_name(bus));
}

static void move(struct setup *setup, enum parameter pin, long long gpio)
{
	setup->value[pin] = gpio >= 0 && gpio < HEADER_GPIOS ? gpio : UNWIRED;
}

char *bus_locate(struct setup *setup, const struct config *config, const struct tree *tree,
		 const struct filter *filter)
{
	const struct filter *board = tree_board(tree);
	int sda, scl;

	if (!setup->panel->expander)
		return NULL;

	if (board && filters_overlap(board, filter)) {
		filter = filter_both(filter, board);
		sda = bus_sda(setup->bus, tree_soc(tree));
		if (sda == UNWIRED)
			return format("%s: this board has no such bus on its header; %s",
				      parameter_name(setup->bus), "i2c_gpio works on any two pins");
		move(setup, PIN_SDA, sda);
		move(setup, PIN_SCL, sda + 1);
	}

	for (struct setting *setting = read_settings(config, filter); setting;
	     setting = setting->next) {
		if (!sets_up(setting, setup->bus))
			continue;

		if (is_on(setting) && sscanf(setting->name, "pins_%2d_%2d", &sda, &scl) == 2) {
			move(setup, PIN_SDA, sda);
			move(setup, PIN_SCL, scl);
		} else if (!strcmp(setting->name, "i2c_gpio_sda")) {
			move(setup, PIN_SDA, whole_number(setting->value));
		} else if (!strcmp(setting->name, "i2c_gpio_scl")) {
			move(setup, PIN_SCL, whole_number(setting->value));
		}
	}
	return NULL;
}

const char *bus_missing_line(const struct setup *setup, const struct config *config,
			     const struct config_line *place)
{
	/* The others need no more than the backpack's overlay does to them. */
	static const char *const lines[PARAMETERS] = {
		[ON_I2C0] = "dtparam=i2c_vc=on",
		[ON_I2C1] = "dtparam=i2c_arm=on",
		[ON_I2C_GPIO] = "dtoverlay=i2c-gpio",
	};
	const struct filter *filter = place ? place->filter : NULL;
	bool on = false;

	if (!setup->panel->expander)
		return NULL;

	for (struct setting *setting = read_settings(config, filter); setting;
	     setting = setting->next) {
		/* An overlay under any filter counts: a second one could move the bus. */
		if (sets_up(setting, setup->bus))
			on = true;
		else if (switches(setting, setup->bus))
			on = is_on(setting) && (on || filter_covers(setting->line->filter, filter));
	}
	return on ? NULL : lines[setup->bus];
}

char *bus_obstacle(const struct setup *setup, const struct config *config,
		   const struct config_line *place)
{
	bool is_past = false, is_made = false;
	char *obstacle = NULL;

	if (!place || !setup->panel->expander)
		return NULL;

	for (struct setting *setting = read_settings(config, place->filter); setting;
	     setting = setting->next) {
		is_past |= setting->line == place;
		if (setup->bus == ON_I2C_GPIO && sets_up(setting, setup->bus)) {
			is_made |= !is_past;
			if (!is_made)
				return format("%s makes the bus too late; move that line above %s",
					      line_place(setting->overlay), line_place(place));
		} else if (is_past && switches(setting, setup->bus)) {
			obstacle = is_on(setting) ? NULL :
				   format("%s: %s switches the bus off again; take that out",
					  line_place(setting->line), setting->word);
		}
	}
	return obstacle;
}

// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/circuit.h"
#include "catalogue/meter.h"
#include "catalogue/signals.h"

#define STEPS			4
/*
 * The most that a controller's own pull-up raises across 4.7 kOhm, rounded up: 50 kOhm on a
 * T6963C's /RESET, and 250 uA on an HD44780U's inputs. Both are from their DC characteristics.
 */
#define IDLE_VOLTS		"0.5 V"
#define HD44780_IDLE_VOLTS	"1.3 V"

char *connector_note(const struct panel *panel)
{
	const char *example = "Modules that look alike differ in their pins and in their bus.";

	if (panel->class == LC7981)
		example = format("%s %s %s",
				 "Powertip also makes T6963C modules with the PG24064WRU's layout.",
				 "There pin 5, which this wiring takes low, is /RD, and the module",
				 "would put 5 V on the Pi's pins.");
	if (panel->class == T6963)
		example = format("%s %s", example,
				 "Some T6963C boards also pull their control pins up to 5 V.");

	return format("A connector does not tell the controller. %s %s", example,
		      "Check the module with a meter BEFORE any wire joins it to the Pi.");
}

/* One that takes part in a bus cycle, whether it goes to a GPIO or is tied. */
static bool is_control(const struct lead *lead)
{
	if (lead->tie == TO_GPIO)
		return lead_is_on_module(lead) && !signal_is_data(lead->pin);
	return *lead->signal == '/' || !strcmp(lead->signal, "R/W") ||
	       lead->tie == TO_SELECTING_LEVEL;
}

static bool starts_low(const struct lead *lead)
{
	return is_control(lead) && (lead->tie == TO_GROUND || lead->pin == PIN_RW);
}

static bool starts_high(const struct lead *lead)
{
	return is_control(lead) && !starts_low(lead);
}

static bool is_select(const struct lead *lead)
{
	return (lead->pin >= PIN_CS && lead->pin <= PIN_CS4) || lead->tie == TO_SELECTING_LEVEL;
}

static bool is_strobe(const struct lead *lead)
{
	return lead->pin >= PIN_EN && lead->pin <= PIN_WR;
}

/* Adds to @list the name of each lead that is @wanted. */
static char *add_names(char *list, const struct lead *lead, bool (*wanted)(const struct lead *))
{
	for (; lead->signal; lead++)
		if (wanted(lead))
			list = format("%s%s%s", list, *list ? ", " : "", lead->signal);
	return list;
}

/*
 * Another controller may take any level of a select or a strobe for a read, so both levels are
 * tried. It may then answer with a 0 as well as a 1, so DB7 is loaded in both directions.
 */
char *const *meter_steps(const struct setup *setup)
{
	const char *idle = setup->panel->class == HD44780 ? HD44780_IDLE_VOLTS : IDLE_VOLTS;
	const struct lead *leads = circuit_leads(setup);
	char **steps = allocate(STEPS + 1, sizeof(*steps));
	char *low = add_names("", leads, starts_low);

	steps[0] = format("%s %s %s%s",
			  "Feed VSS and VDD from a separate 5 V supply, and leave the other pins",
			  "open. Set the meter to DC volts, put 4.7 kOhm across its probes, and",
			  "hold the black one on ground.",
			  setup->panel->supply ? "" :
			  " If the module is made for 3.3 V, use that for 5 V in every step.");
	steps[1] = format("%s %s: %s. If one of them has over %s, %s",
			  "Stop if a pin that is meant for a GPIO, ground or 5 V is negative or",
			  "above the supply, or if one of these has over 4 V",
			  add_names("", leads, is_control), idle,
			  "the board pulls it up, and a GPIO may reach it only through a 74HCT245.");
	/* No data pin is wired. */
	if (setup->value[SERIAL])
		return steps;

	steps[2] = format("Switch off. %sTake %s to 5 V, each through 4.7 kOhm. Switch on%s.",
			  *low ? format("Wire %s to ground. ", low) : "",
			  add_names("", leads, starts_high),
			  setup->panel->class == HD44780 ? "" :
			  ", and touch /RESET to ground for a moment");
	steps[3] = format("%s %s: %s. Every reading must be within %s of zero. %s",
			  "Measure DB7 with the black probe on ground, and then on 5 V. Do that",
			  "again as you move these to ground, one more each time",
			  add_names(add_names("", leads, is_select), leads, is_strobe), idle,
			  "If not, the module drives its data pins or pulls them: do NOT connect it.");
	return steps;
}

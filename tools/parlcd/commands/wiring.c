// SPDX-License-Identifier: GPL-2.0
/* parlcd wiring */
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "base/strings.h"
#include "catalogue/circuit.h"
#include "catalogue/meter.h"
#include "commands/commands.h"
#include "commands/diagram.h"
#include "commands/report.h"

#define NOTE_INDENT	11
#define ROW		"%-7s %-7s %-7s %s\n"

static void print_table(const struct setup *setup)
{
	printf(ROW, "Module", "Signal", "GPIO", "Goes to");
	for (const struct lead *lead = circuit_leads(setup); lead->signal; lead++)
		printf(ROW, lead->number ?: "-", lead->signal,
		       lead->tie == TO_GPIO ? format("GPIO%lld", setup->value[lead->pin]) : "-",
		       lead_destination(setup, lead));
}

static void draw(const struct setup *setup, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "we") : stdout;

	if (file)
		diagram_write_svg(file, setup);
	if (!file || fflush(file) || ferror(file))
		fail_errno("cannot write %s", path);
}

static void print_note(const char *title, const char *text)
{
	if (text)
		print_beside(title, NOTE_INDENT, text);
}

static void print_module_notes(const struct setup *setup)
{
	const struct panel *panel = setup->panel;

	print_note("Pins", pins_note(setup));
	print_note("Supply", format("%s. Wire it unpowered.", panel->supply ?: "Usually 5 V"));
	print_note("Mode", mode_note(setup));
	print_note("Contrast", contrast_note(panel));
	print_note("Backlight", backlight_note(setup));
	print_note("Levels", level_note(setup));
	print_note("Simpler", unbuffered_note(setup));
	print_note("Reading", reading_note(setup));
	print_note("Pulls", pull_note(setup));
}

static void print_meter_check(const struct setup *setup)
{
	char *const *steps = meter_steps(setup);

	print_note("Beware", connector_note(setup->panel));
	for (int i = 0; steps[i]; i++)
		print_note(format("Step %d", i + 1), steps[i]);
}

static void print_backpack_notes(const struct setup *setup)
{
	if (setup->panel->expander == MCP23017)
		print_note("Plate", "Adafruit's sits on the header, and needs no wires.");
	print_note("Levels", level_note(setup));
	print_note("Bus", bus_note(setup));
	print_note("Address", address_note(setup));
	print_note("Contrast", contrast_note(setup->panel));
	print_note("Backlight", backlight_note(setup));
}

int run_wiring(const struct arguments *args)
{
	const char *svg = args->option[OPT_SVG];
	struct setup setup;

	setup_require(&setup, args);
	if (svg)
		draw(&setup, svg);
	if (svg && !strcmp(svg, "-"))
		return 0;

	printf("%s\n\n", circuit_title(&setup));
	print_table(&setup);

	putchar('\n');
	if (setup.panel->expander) {
		print_backpack_notes(&setup);
	} else {
		print_module_notes(&setup);
		putchar('\n');
		print_meter_check(&setup);
	}
	return 0;
}

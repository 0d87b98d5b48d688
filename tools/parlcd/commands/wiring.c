// SPDX-License-Identifier: GPL-2.0
/* parlcd wiring */
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/signals.h"
#include "commands/commands.h"
#include "commands/report.h"

#define SUPPLY_MV	5000
#define PI_HIGH_MV	3300
#define NOTE_INDENT	11

#define ROW		"%-7s %-7s %-7s %s\n"
#define TO_GROUND	"ground (header pin 6)"
#define TO_SUPPLY	"5 V (header pin 2)"
#define NEGATIVE	"one end of the contrast pot. NEGATIVE: never to the Pi"

/* Where a signal goes if it does not go to a GPIO. */
static const char *tie_off(const struct setup *setup, const char *signal)
{
	const char *const ties[][2] = {
		{ "VSS", TO_GROUND }, { "FG", TO_GROUND }, { "VDD", TO_SUPPLY },
		{ "VO", "the wiper of the contrast pot" },
		{ "VEE", NEGATIVE }, { "VOUT", NEGATIVE },
		{ "R/W", TO_GROUND }, { "/RD", TO_SUPPLY }, { "/RESET", "5 V, through 10 kOhm" },
		{ "/CE", TO_GROUND }, { "/CS", TO_GROUND },
		{ "CS1", "the level that selects the chip" },
		{ "FS", setup->value[CELL_WIDTH] == 6 ? TO_SUPPLY : TO_GROUND },
		{ "A", "5 V, through a resistor" },
		{ "K", setup->word[PIN_BL] || setup->word[PWM_BL] ? "the transistor" : TO_GROUND },
	};

	for (size_t i = 0; i < COUNT_OF(ties); i++)
		if (!strcmp(signal, ties[i][0]))
			return ties[i][1];
	return "nothing";
}

static void print_line(const struct setup *setup, enum parameter pin)
{
	const char *signal = signal_name(setup, pin);
	unsigned int gpio = setup->value[pin];
	const char *use = header_other_use(gpio);

	printf(ROW, module_pin(setup->panel, signal), signal, format("GPIO%u", gpio),
	       format("header pin %u%s%s", header_pin(gpio),
		      pin == PIN_DIR ? ", to the transceiver" :
		      pin >= PIN_BL ? ", to the transistor" : "",
		      use ? format(" (also %s)", use) : ""));
}

static void print_table(const struct setup *setup)
{
	static const char *const usual[] = {
		[T6963] = "VSS VDD VO VEE /WR /RD /CE C/D /RESET FS",
		[LC7981] = "VSS VDD VO VEE RS R/W E /CS /RESET",
		[KS0108] = "VSS VDD VO VEE D/I R/W E /RESET CS1",
		[HD44780] = "VSS VDD VO RS R/W E",
	};
	char *rest = format("%s", setup->panel->pinout ?: usual[setup->panel->class]), *signal;
	bool printed[PINS] = {};

	printf(ROW, "Module", "Signal", "GPIO", "Goes to");
	while ((signal = strsep(&rest, " "))) {
		int pin = 0;

		while (pin < PINS &&
		       (setup->value[pin] == UNWIRED || strcmp(signal, signal_name(setup, pin))))
			pin++;

		if (pin < PINS) {
			print_line(setup, pin);
			printed[pin] = true;
		} else {
			printf(ROW, module_pin(setup->panel, signal), signal, "-",
			       tie_off(setup, signal));
		}
	}

	for (int pin = 0; pin < PINS; pin++)
		if (setup->value[pin] != UNWIRED && !printed[pin])
			print_line(setup, pin);
}

static void print_note(const char *title, const char *text)
{
	print_beside(title, NOTE_INDENT, text);
}

static char *contrast_note(const struct panel *panel)
{
	char *text = format("A pot of 10 to 20 kOhm from VDD to %s, with its wiper to VO.",
			    panel->class == HD44780 ? "ground" : "the module's negative output");

	if (!panel->contrast_mv)
		return text;
	return format("%s Start with VO at %.1f V; far from that, the glass shows nothing.", text,
		      (SUPPLY_MV - (int)panel->contrast_mv) / 1000.0);
}

/* The next E12 value that holds the backlight to its rated current. */
static double backlight_ohms(const struct panel *panel)
{
	static const double e12[] = { 1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2 };
	double least = (double)(SUPPLY_MV - panel->backlight_mv) / panel->backlight_ma;

	for (int decade = 1;; decade *= 10)
		for (size_t i = 0; i < COUNT_OF(e12); i++)
			if (e12[i] * decade >= least)
				return e12[i] * decade;
}

static char *backlight_note(const struct panel *panel)
{
	char *text = "A goes to 5 V through the resistor that the datasheet asks for.";

	if (panel->backlight_ma)
		text = format("%u mA at %.1f V: A goes to 5 V through %g Ohm, 1 W.",
			      panel->backlight_ma, panel->backlight_mv / 1000.0,
			      backlight_ohms(panel));

	return format("%s %s %s", text, "A GPIO cannot feed it. K goes to ground, or for pin_bl",
		      "through a logic-level N-channel MOSFET whose gate is on that GPIO.");
}

static char *level_note(const struct panel *panel)
{
	const char *buffer = "put a 74HCT245, on 5 V, in every line from the Pi.";

	if (!panel->logic_high_mv)
		return format("See whether the module takes 3.3 V as high. If not, %s", buffer);

	return format("The inputs need %.1f V, %s", panel->logic_high_mv / 1000.0,
		      panel->logic_high_mv <= PI_HIGH_MV ? "so the Pi's 3.3 V will do." :
		      format("which the Pi's 3.3 V does NOT reach: %s", buffer));
}

static char *reading_note(const struct setup *setup)
{
	if (setup->value[READABLE])
		return format("%s %s", "The module will drive 5 V. DB0-7 MUST pass through",
			      "a 74LVC4245A or its like, turned by pin_dir.");

	return format("Never. %s must stay %s, or the module puts 5 V on the Pi's pins.",
		      setup->panel->class == T6963 ? "/RD" : "R/W",
		      setup->panel->class == T6963 ? "high" : "low");
}

static char *pull_note(const struct setup *setup)
{
	char *text = "";

	for (int pin = 0; pin < PINS; pin++)
		if (setup->value[pin] != UNWIRED && (pin <= PIN_CS || pin == PIN_RESET))
			text = format("%s%s %s to %s", text, *text ? "," : "",
				      signal_name(setup, pin),
				      signal_is_active_low(setup, pin) ? "3.3 V" : "ground");

	return format("4.7 kOhm keeps the module idle while the Pi boots:%s.", text);
}

int run_wiring(const struct arguments *args)
{
	const struct panel *panel;
	struct setup setup;

	setup_require(&setup, args);
	panel = setup.panel;
	printf("%s, %ux%u %s\n\n", panel->part, setup.size.width, setup.size.height,
	       panel->class == HD44780 ? "characters" : "dots");
	print_table(&setup);

	putchar('\n');
	if (!panel->pinout)
		print_note("Pins", "They differ from module to module: see its datasheet.");
	print_note("Supply", format("%s. Wire it unpowered.", panel->supply ?: "Usually 5 V"));
	print_note("Contrast", contrast_note(panel));
	print_note("Backlight", backlight_note(panel));
	print_note("Levels", level_note(panel));
	print_note("Reading", reading_note(&setup));
	print_note("Pulls", pull_note(&setup));
	return 0;
}

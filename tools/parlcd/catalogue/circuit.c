// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/backpack.h"
#include "catalogue/circuit.h"
#include "catalogue/signals.h"

#define SUPPLY_MV	5000
#define PI_HIGH_MV	3300
/* ST7920 V4.0: 0.7 VDD. RA8835 3.0: the control inputs switch at 0.75 VDD, typically. */
#define ST7920_HIGH_MV	3500
#define SED1335_HIGH_MV	3750
/* KS0108B and NT7108C, DC characteristics: 2.0 V, but 0.7 VDD on RSTB. */
#define KS0108_HIGH_MV	2000
#define KS0108_RESET_MV	3500

/* Where a signal goes if it does not go to a GPIO. */
enum tie circuit_tie(const struct setup *setup, const char *signal)
{
	const struct {
		const char *signal;
		enum tie tie;
	} ties[] = {
		{ "VSS", TO_GROUND }, { "FG", TO_GROUND }, { "VDD", TO_SUPPLY },
		{ "GND", TO_GROUND }, { "VCC", TO_SUPPLY },
		{ "VO", TO_WIPER }, { "VEE", TO_POT_END }, { "VOUT", TO_POT_END },
		{ "R/W", TO_GROUND }, { "/RD", TO_SUPPLY }, { "/RESET", TO_PULL_UP },
		{ "/CE", TO_GROUND }, { "/CS", TO_GROUND }, { "CS1", TO_SELECTING_LEVEL },
		{ "FS", setup->value[CELL_WIDTH] == 6 ? TO_SUPPLY : TO_GROUND },
		{ "PSB", setup->value[SERIAL] ? TO_GROUND : TO_SUPPLY },
		{ "A", TO_RESISTOR },
		{ "K", setup->word[PIN_BL] || setup->word[PWM_BL] ? TO_TRANSISTOR : TO_GROUND },
	};

	for (size_t i = 0; i < COUNT_OF(ties); i++)
		if (!strcmp(signal, ties[i].signal))
			return ties[i].tie;
	return TO_NOTHING;
}

/* Nearly every text module with one controller has the same 16 pins. */
static bool has_usual_text_pins(const struct setup *setup)
{
	const struct panel *panel = setup->panel;

	return panel->class == HD44780 && !panel->pinout && !panel->expander &&
	       setup->value[PIN_EN2] == UNWIRED;
}

static const char *pinout_of(const struct setup *setup)
{
	static const char *const usual[] = {
		[T6963] = "VSS VDD VO VEE /WR /RD /CE C/D /RESET FS",
		[LC7981] = "VSS VDD VO VEE RS R/W E /CS /RESET",
		[KS0108] = "VSS VDD VO VEE D/I R/W E /RESET CS1",
		[ST7920] = "VSS VDD VO RS R/W E PSB /RESET",
		[SED1335] = "VSS VDD VO VEE A0 /WR /RD /CS /RESET",
		[HD44780] = "VSS VDD VO RS R/W E",
	};

	if (setup->panel->expander)
		return "GND VCC SDA SCL";
	if (has_usual_text_pins(setup))
		return "VSS VDD VO RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 A K";
	if (setup->value[BUS_6800])
		return "VSS VDD VO VEE A0 R/W E /CS /RESET";
	return setup->panel->pinout ?: usual[setup->panel->class];
}

const struct lead *circuit_leads(const struct setup *setup)
{
	char *rest = format("%s", pinout_of(setup)), *signal;
	struct lead *leads = allocate(strlen(rest) + PINS + 1, sizeof(*leads)), *lead = leads;
	bool is_numbered = setup->panel->pinout || has_usual_text_pins(setup);
	bool listed[PINS + 1] = {};

	for (int number = 1; (signal = strsep(&rest, " ")); number++) {
		int pin = 0;

		while (pin < PINS &&
		       (setup->value[pin] == UNWIRED || strcmp(signal, signal_name(setup, pin))))
			pin++;

		*lead++ = (struct lead) {
			signal, pin < PINS ? TO_GPIO : circuit_tie(setup, signal), pin,
			is_numbered ? format("%d", number) : NULL
		};
		listed[pin] = true;
	}

	for (int pin = 0; pin < PINS; pin++)
		if (setup->value[pin] != UNWIRED && !listed[pin])
			*lead++ = (struct lead) { signal_name(setup, pin), TO_GPIO, pin };
	return leads;
}

bool lead_is_on_module(const struct lead *lead)
{
	return lead->pin != PIN_DIR && lead->pin != PIN_BL && lead->pin != PWM_BL;
}

const char *lead_destination(const struct setup *setup, const struct lead *lead)
{
	static const char *const ties[] = {
		[TO_NOTHING] = "nothing",
		[TO_GROUND] = "ground (header pin 6)",
		[TO_SUPPLY] = "5 V (header pin 2)",
		[TO_LOW_SUPPLY] = "3.3 V (header pin 1)",
		[TO_WIPER] = "the wiper of the contrast pot",
		[TO_POT_END] = "one end of the contrast pot. NEGATIVE: never to the Pi",
		[TO_PULL_UP] = "5 V, through 10 kOhm",
		[TO_SELECTING_LEVEL] = "the level that selects the chip",
		[TO_RESISTOR] = "5 V, through a resistor",
		[TO_TRANSISTOR] = "the transistor",
	};
	const char *use;

	if (lead->tie != TO_GPIO)
		return ties[lead->tie];

	use = signal_is_i2c(lead->pin) ? NULL : header_other_use(setup->value[lead->pin]);
	return format("header pin %u%s%s", header_pin(setup->value[lead->pin]),
		      lead->pin == PIN_DIR ? ", to the transceiver" :
		      signal_is_i2c(lead->pin) ? ", through a level shifter" :
		      lead->pin >= PIN_BL ? ", to the transistor" : "",
		      use ? format(" (also %s)", use) : "");
}

char *circuit_title(const struct setup *setup)
{
	return format("%s, %ux%u %s", setup->panel->part, setup->size.width, setup->size.height,
		      setup->panel->class == HD44780 ? "characters" : "dots");
}

char *pins_note(const struct setup *setup)
{
	if (has_usual_text_pins(setup))
		return format("%s %s", "These are the usual numbers, but some modules swap VSS and",
			      "VDD, or A and K. Go by the names on the board, or by its datasheet.");
	return setup->panel->pinout ? NULL :
	       "They differ from module to module: see its datasheet.";
}

enum tie pot_end(const struct panel *panel)
{
	return panel->class == HD44780 || panel->class == ST7920 ? TO_GROUND : TO_POT_END;
}

char *contrast_note(const struct panel *panel)
{
	char *text = format("A pot of 10 to 20 kOhm from VDD to %s, with its wiper to VO.",
			    pot_end(panel) == TO_GROUND ? "ground" :
							  "the module's negative output");

	if (panel->expander)
		return "Turn the pot on the backpack. Most of its range shows nothing, or blocks.";
	if (panel->class == ST7920)
		return format("%s %s %s", text, "If the board has a pot of its own, leave VO open.",
			      "VOUT may have twice the supply: never take it to the Pi.");
	if (panel->class == SED1335)
		return format("%s %s %s %s", text,
			      "The display needs about 24 V between VDD and VO, which would",
			      "DESTROY the Pi. A module with no converter of its own needs a",
			      "supply for that, and some want it positive: see the datasheet.");
	if (!panel->contrast_mv)
		return text;
	return format("%s Start with VO at %.1f V; far from that, the display shows nothing.", text,
		      (SUPPLY_MV - (int)panel->contrast_mv) / 1000.0);
}

/* The next E12 value that holds the backlight to its rated current. */
double backlight_ohms(const struct panel *panel)
{
	static const double e12[] = { 1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2 };
	int drop_mv = SUPPLY_MV - (int)panel->backlight_mv;

	for (double decade = 1; panel->backlight_ma; decade *= 10)
		for (size_t i = 0; i < COUNT_OF(e12); i++)
			if (e12[i] * decade * panel->backlight_ma >= drop_mv)
				return e12[i] * decade;
	return 0;
}

char *backlight_note(const struct setup *setup)
{
	const struct panel *panel = setup->panel;
	char *text = "A goes to 5 V through the resistor that the datasheet asks for.";

	if (panel->backlight_ma)
		text = format("%u mA at %.1f V: A goes to 5 V through %g Ohm, 1 W.",
			      panel->backlight_ma, panel->backlight_mv / 1000.0,
			      backlight_ohms(panel));

	if (panel->expander)
		text = format("The backpack feeds it; leave any jumper on. For pwm_bl, %s",
			      "part the module's pin K from the backpack, and take it to ground");
	else
		text = format("%s A GPIO cannot feed it. K goes to ground, or for pin_bl", text);

	return format("%s through %s is on that GPIO.", text,
		      setup->word[BL_LOW] && setup->value[BL_LOW] ?
		      "a switch that conducts while its input is low, and whose input" :
		      "a logic-level N-channel MOSFET whose gate");
}

/* Returns 0 if the figure is not known. */
static unsigned int least_high_mv(const struct setup *setup)
{
	const struct panel *panel = setup->panel;

	if (panel->logic_high_mv)
		return panel->logic_high_mv;
	if (panel->class == KS0108)
		return setup->value[NO_RESET] ? KS0108_HIGH_MV : KS0108_RESET_MV;
	return panel->class == ST7920 ? ST7920_HIGH_MV :
	       panel->class == SED1335 ? SED1335_HIGH_MV : 0;
}

bool needs_buffer(const struct setup *setup)
{
	unsigned int high_mv = least_high_mv(setup);

	return !setup->panel->expander && (!high_mv || high_mv > PI_HIGH_MV);
}

char *level_note(const struct setup *setup)
{
	const struct panel *panel = setup->panel;
	const char *buffer = "put a 74HCT245, on 5 V, in every line from the Pi.";
	unsigned int high_mv = least_high_mv(setup);

	if (panel->expander)
		return format("%s %s %s %s %s %s",
			      "A backpack on 5 V pulls SDA and SCL up to 5 V, which can HARM",
			      "the Pi. Put a two-way I2C level shifter in both wires, with 3.3 V",
			      "(header pin 1) on its low side and 5 V on its high side. Or take",
			      "the backpack's two pull-up resistors off, though the Pi's 3.3 V is",
			      "then a little under what the chip asks for. A module that is made",
			      "for 3.3 V needs neither: feed it from header pin 1.");
	if (!high_mv)
		return format("Unless the module's datasheet says that 3.3 V counts as high, %s",
			      buffer);
	if (panel->class == KS0108 && !panel->logic_high_mv)
		return needs_buffer(setup) ?
		       format("/RESET needs %g V, which the Pi's 3.3 V does NOT reach: %s",
			      high_mv / 1000.0, buffer) :
		       format("%s %g V, so the Pi's 3.3 V will do. %s",
			      "With no_reset, by Samsung's and Neotec's datasheets, the inputs need",
			      high_mv / 1000.0, "The module's maker may ask for more.");

	return format("The %sinputs need %g V, %s", panel->class == SED1335 ? "control " : "",
		      high_mv / 1000.0,
		      high_mv <= PI_HIGH_MV ? "so the Pi's 3.3 V will do." :
		      format("which the Pi's 3.3 V does NOT reach: %s", buffer));
}

char *unbuffered_note(const struct setup *setup)
{
	if (setup->panel->class != KS0108 || !needs_buffer(setup))
		return NULL;

	return format("%s %g V, except on /RESET. On their word%s, %s %s",
		      "Samsung's and Neotec's datasheets say that a KS0108 or NT7108 needs only",
		      KS0108_HIGH_MV / 1000.0,
		      setup->panel->logic_high_mv ? ", and against that of the module's maker" : "",
		      "you can leave the 74HCT245s out. Then take /RESET to 5 V through 10 kOhm",
		      "and not to a GPIO, and give no_reset.");
}

char *mode_note(const struct setup *setup)
{
	if (setup->panel->class == SED1335)
		return format("The chip's SEL1 pin, usually a solder jumper, MUST be %s. %s %s",
			      setup->value[BUS_6800] ? "high; if it is low, leave 6800 out" :
						       "low, for 8080; if it is high, give 6800",
			      "On the wrong bus, the module takes an idle wire for a read, and",
			      "puts 5 V on the Pi's pins.");
	if (setup->panel->class != ST7920)
		return NULL;

	return format("%s %s %s",
		      setup->value[SERIAL] ?
		      "With PSB low, RS is the select CS, R/W the data SID, and E the clock SCLK." :
		      "PSB high chooses the parallel bus.",
		      "Some boards tie PSB themselves, with a solder jumper: then set that, and",
		      "leave the pin open, or it may short the supply.");
}

char *reading_note(const struct setup *setup)
{
	if (setup->value[SERIAL])
		return "Never. Leave DB0 to DB7 open.";
	if (setup->value[READABLE])
		return format("%s %s", "The module will drive 5 V. DB0-7 MUST pass through",
			      "a 74LVC4245A or its like, turned by pin_dir.");

	return format("Never. %s must stay %s, or the module puts 5 V on the Pi's pins.",
		      setup_is_8080(setup) ? "/RD" : "R/W",
		      setup_is_8080(setup) ? "high" : "low");
}

enum tie pull_of(const struct setup *setup, enum parameter pin)
{
	if (setup->value[pin] == UNWIRED ||
	    !(pin <= PIN_CS || pin == PIN_RESET || (pin == PIN_RS && setup->value[SERIAL])))
		return TO_NOTHING;
	return signal_is_active_low(setup, pin) ? TO_LOW_SUPPLY : TO_GROUND;
}

char *pull_words(const struct setup *setup, enum parameter pin)
{
	return format("%s to %s", signal_name(setup, pin),
		      pull_of(setup, pin) == TO_GROUND ? "ground" : "3.3 V");
}

char *pull_note(const struct setup *setup)
{
	char *text = "";

	for (int pin = 0; pin < PINS; pin++)
		if (pull_of(setup, pin) != TO_NOTHING)
			text = format("%s%s %s", text, *text ? "," : "", pull_words(setup, pin));

	return format("4.7 kOhm keeps the module idle while the Pi boots:%s.", text);
}

char *bus_note(const struct setup *setup)
{
	int newest = bus_sda(setup->bus, BCM2712);
	char *text = format("%s, which other I2C devices may share.", parameter_name(setup->bus));

	if (setup->bus != ON_I2C1)
		text = format("%s These are its default pins, which need pull-ups to 3.3 V; %s",
			      text, "most level shifters have them.");
	if (newest != UNWIRED && newest != setup->value[PIN_SDA])
		text = format("%s On a Pi 5, SDA is GPIO%d (header pin %u) and SCL GPIO%d (%u).",
			      text, newest, header_pin(newest), newest + 1, header_pin(newest + 1));
	return text;
}

char *address_note(const struct setup *setup)
{
	return format("%#llx. The pads A0 to A2 choose from %s. parlcd check %s finds it.",
		      setup->value[ADDR], backpack_addresses(setup->panel), setup->panel->name);
}

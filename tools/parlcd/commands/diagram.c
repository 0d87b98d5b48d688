// SPDX-License-Identifier: GPL-2.0
/*
 * The header stands on the left, and the module and the small parts on the right. Each
 * net has an upright track between them, which a level wire joins to each of its ends.
 */
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/circuit.h"
#include "catalogue/signals.h"
#include "commands/diagram.h"
#include "commands/report.h"

/* In pixels. The two sides' rows are staggered, so that no wire lies on another. */
#define ROW		32
#define TOP		96
#define STAGGER		8
#define HEADER_ROWS	20
#define ODD_X		110
#define EVEN_X		140
#define FIRST_TRACK_X	250
#define TRACK		14
#define PART_WIDTH	330
#define NOTE_ROW	19
#define NOTE_COLUMNS	105

#define POT_SYMBOL	"h90v12h-9v40h18v-40h-9m0 40v12h-90m0 -32h81l-10 -5m0 10l10 -5"
#define BUFFER_SYMBOL	"m0 -7v14l13 -7z"
#define SMALL		"font-size=\"12\""

#define MAX_ENDS	16
#define LOW_SUPPLY_PIN	1
#define SUPPLY_PIN	2
#define GROUND_PIN	6

/* A net for each tie, and after those one for each GPIO. */
#define GPIO_NET(pin)	(TO_TRANSISTOR + 1 + (pin))
#define NETS		GPIO_NET(PINS)

struct net {
	int header_pin;		/* or 0 */
	int ends[MAX_ENDS];	/* the heights of those on the right */
	int count;
};

struct diagram {
	FILE *parts;		/* in coordinates that start at the right side's terminals */
	struct net nets[NETS];
	int y;			/* of the next terminal */
};

static void put_text(FILE *file, int x, int y, const char *style, const char *text)
{
	fprintf(file, "<text x=\"%d\" y=\"%d\" %s>", x, y + 4, style);
	for (; *text; text++)
		if (strchr("<&>", *text))
			fprintf(file, "&#%d;", *text);
		else
			putc(*text, file);
	fputs("</text>\n", file);
}

static void put_dot(FILE *file, int x, int y, int radius, const char *colour)
{
	fprintf(file, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"/>\n", x, y, radius, colour);
}

static void put_symbol(FILE *file, int x, int y, const char *path, const char *fill)
{
	fprintf(file, "<path d=\"M%d %d%s\" fill=\"%s\" stroke=\"#000\"/>\n", x, y, path, fill);
}

static void put_box(FILE *file, int x, int y, int width, int height, const char *colour)
{
	fprintf(file, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"5\" fill=\"%s\"/>\n",
		x, y, width, height, colour);
}

/* Wires that leave the header side by side get different colours. */
static const char *colour_of(const struct diagram *diagram, int net)
{
	static const char *const colours[] = {
		"#1565c0", "#2e7d32", "#8e24aa", "#00a0a8", "#d81b90", "#827717", "#546e7a",
	};

	if (net >= GPIO_NET(0))
		return colours[diagram->nets[net].header_pin % COUNT_OF(colours)];
	return net == TO_GROUND ? "#000" : net == TO_SUPPLY ? "#d32f2f" :
	       net == TO_WIPER || net == TO_LOW_SUPPLY ? "#e08000" :
	       net == TO_SHIFTED_SCL ? "#546e7a" : "#795548";
}

static void start_part(struct diagram *diagram, const char *title, int pins, const char *colour)
{
	put_box(diagram->parts, 0, diagram->y - ROW / 2, PART_WIDTH, (pins + 1) * ROW - 4, colour);
	put_text(diagram->parts, 14, diagram->y, "font-weight=\"bold\"", title);
	diagram->y += ROW;
}

static void add_terminal(struct diagram *diagram, int net, const char *label)
{
	struct net *own = &diagram->nets[net];
	bool is_wired = net != TO_NOTHING && net != TO_SELECTING_LEVEL && own->count < MAX_ENDS;

	if (is_wired)
		own->ends[own->count++] = diagram->y;
	put_dot(diagram->parts, 0, diagram->y, 5, is_wired ? colour_of(diagram, net) : "#bbb");
	put_text(diagram->parts, 14, diagram->y, "", label);
	diagram->y += ROW;
}

static void add_pot(struct diagram *diagram, const struct setup *setup)
{
	start_part(diagram, "Contrast pot, 10 to 20 kOhm", 3, "#ffe9c4");
	put_symbol(diagram->parts, 100, diagram->y, POT_SYMBOL, "none");
	add_terminal(diagram, TO_SUPPLY, "one end");
	add_terminal(diagram, TO_WIPER, "wiper");
	add_terminal(diagram, pot_end(setup->panel), "other end");
}

static void add_resistor(struct diagram *diagram, const char *title, enum tie tie)
{
	start_part(diagram, title, 2, "#eee");
	add_terminal(diagram, TO_SUPPLY, "one end");
	add_terminal(diagram, tie, "other end");
}

/* A wire that must not go straight to the Pi gets a mark. */
static void add_lead(struct diagram *diagram, const struct setup *setup, const struct lead *lead)
{
	bool is_data = lead->pin >= PIN_D0 && lead->pin <= PIN_D7;
	const char *number = module_pin(setup->panel, lead->signal);
	const char *via = is_data && setup->value[READABLE] ? "transceiver" :
			  least_high_mv(setup->panel) > PI_HIGH_MV ? "buffer" : NULL;
	const char *remark = lead->tie == TO_POT_END ? "NEGATIVE: never to the Pi" :
			     lead->tie == TO_NOTHING ? "not wired" :
			     lead->tie != TO_GPIO ? lead_destination(setup, lead) :
			     format("GPIO%lld, pin %u", setup->value[lead->pin],
				    header_pin(setup->value[lead->pin]));

	if (via && lead->tie == TO_GPIO) {
		put_symbol(diagram->parts, -24, diagram->y, BUFFER_SYMBOL, "#fff");
		remark = format("%s, via %s", remark, via);
	}
	put_text(diagram->parts, 104, diagram->y, SMALL, remark);
	add_terminal(diagram, lead->tie == TO_GPIO ? GPIO_NET(lead->pin) : lead->tie,
		     *number == '-' ? lead->signal : format("%s %s", number, lead->signal));
}

static bool is_on_module(const struct lead *lead)
{
	return lead->pin != PIN_DIR && lead->pin != PIN_BL && lead->pin != PWM_BL;
}

static void add_module(struct diagram *diagram, const struct setup *setup)
{
	const struct lead *leads = circuit_leads(setup);
	bool has_light = *module_pin(setup->panel, "A") != '-';
	int count = has_light ? 0 : 2;

	for (const struct lead *lead = leads; lead->signal; lead++)
		count += is_on_module(lead);

	start_part(diagram, "The module's pins", count, "#d5ecd4");
	for (const struct lead *lead = leads; lead->signal; lead++)
		if (is_on_module(lead))
			add_lead(diagram, setup, lead);

	/* Some modules have these at their edge, with no numbers. */
	if (!has_light) {
		add_lead(diagram, setup, &(struct lead) { "A", circuit_tie(setup, "A"), PINS });
		add_lead(diagram, setup, &(struct lead) { "K", circuit_tie(setup, "K"), PINS });
	}
}

static void add_bare_module(struct diagram *diagram, const struct setup *setup)
{
	double ohms = backlight_ohms(setup->panel);

	add_pot(diagram, setup);
	add_module(diagram, setup);
	add_resistor(diagram, ohms ? format("Backlight resistor, %g Ohm, 1 W", ohms) :
		     "Backlight resistor: see the datasheet", TO_RESISTOR);
}

static void add_backpack(struct diagram *diagram, const struct setup *setup)
{
	start_part(diagram, "Two-way I2C level shifter", 7, "#ffe9c4");
	add_terminal(diagram, TO_LOW_SUPPLY, "LV, the low side's 3.3 V");
	add_lead(diagram, setup, &(struct lead) { "LV1", TO_GPIO, PIN_SDA });
	add_lead(diagram, setup, &(struct lead) { "LV2", TO_GPIO, PIN_SCL });
	add_terminal(diagram, TO_GROUND, "GND");
	add_terminal(diagram, TO_SUPPLY, "HV, the high side's 5 V");
	add_terminal(diagram, TO_SHIFTED_SDA, "HV1");
	add_terminal(diagram, TO_SHIFTED_SCL, "HV2");

	start_part(diagram, "The backpack's pins", 4 + !!setup->word[PWM_BL], "#d5ecd4");
	add_terminal(diagram, TO_GROUND, "GND");
	add_terminal(diagram, TO_SUPPLY, "VCC");
	add_terminal(diagram, TO_SHIFTED_SDA, "SDA");
	add_terminal(diagram, TO_SHIFTED_SCL, "SCL");
	if (setup->word[PWM_BL])
		add_terminal(diagram, TO_TRANSISTOR, "K of the module, parted from the backpack");
}

static void add_parts(struct diagram *diagram, const struct setup *setup)
{
	bool is_low = setup->word[BL_LOW] && setup->value[BL_LOW];

	if (setup->panel->expander)
		add_backpack(diagram, setup);
	else
		add_bare_module(diagram, setup);

	if (diagram->nets[TO_PULL_UP].count)
		add_resistor(diagram, "Resistor, 10 kOhm", TO_PULL_UP);
	if (diagram->nets[TO_TRANSISTOR].count) {
		start_part(diagram, is_low ? "Switch that conducts while its input is low" :
					     "Logic-level N-channel MOSFET", 3, "#eee");
		add_terminal(diagram, TO_TRANSISTOR, is_low ? "load" : "drain");
		add_terminal(diagram, GPIO_NET(setup->word[PIN_BL] ? PIN_BL : PWM_BL),
			     is_low ? "input" : "gate");
		add_terminal(diagram, TO_GROUND, is_low ? "ground" : "source");
	}
	if (setup->word[PIN_DIR]) {
		start_part(diagram, "Transceiver, such as the 74LVC4245A", 1, "#eee");
		add_terminal(diagram, GPIO_NET(PIN_DIR), "DIR");
	}
}

static int header_x(int pin)
{
	return pin % 2 ? ODD_X : EVEN_X;
}

static int header_y(int pin)
{
	return TOP + ROW + (pin - 1) / 2 * ROW;
}

static void put_net(FILE *file, const struct net *net, const char *colour, int track, int right)
{
	int pin = net->header_pin, top = net->ends[0], bottom = net->ends[net->count - 1];
	/* The wire of an odd pin passes under its even neighbour. */
	int joint = pin ? header_y(pin) + pin % 2 * ROW / 2 : top;

	fputs("<path d=\"", file);
	if (pin)
		fprintf(file, "M%d %dL%d %dH%d", header_x(pin), header_y(pin),
			header_x(pin) + ROW / 2, joint, track);
	fprintf(file, "M%d %dV%d", track, MIN(top, joint), MAX(bottom, joint));
	for (int i = 0; i < net->count; i++)
		fprintf(file, "M%d %dH%d", track, net->ends[i], right);
	fprintf(file, "\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n", colour);

	for (int i = 0; i <= net->count; i++) {
		int y = i < net->count ? net->ends[i] : joint;

		if (y > MIN(top, joint) && y < MAX(bottom, joint))
			put_dot(file, track, y, 4, colour);
	}
}

static const char *header_label(unsigned int pin)
{
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (header_pin(gpio) == pin)
			return format("GPIO%u", gpio);
	return pin == 1 || pin == 17 ? "3.3 V" : pin == 2 || pin == 4 ? "5 V" : "ground";
}

static void put_header_pins(FILE *file, const struct diagram *diagram)
{
	for (int pin = 1; pin <= 2 * HEADER_ROWS; pin++) {
		const char *colour = "#aaa";

		for (int net = 0; net < NETS; net++)
			if (diagram->nets[net].header_pin == pin)
				colour = colour_of(diagram, net);

		put_dot(file, header_x(pin), header_y(pin), 10, colour);
		put_text(file, header_x(pin), header_y(pin),
			 SMALL " text-anchor=\"middle\" fill=\"#fff\"", format("%d", pin));
		if (pin % 2)
			put_text(file, ODD_X - 24, header_y(pin), SMALL " text-anchor=\"end\"",
				 header_label(pin));
		else
			put_text(file, EVEN_X + 24, header_y(pin) - 8, SMALL, header_label(pin));
	}
}

/* Returns the height of the next row. */
static int put_note(FILE *file, int y, const char *text)
{
	for (; *text; y += NOTE_ROW)
		put_text(file, 20, y, "", take_row(&text, NOTE_COLUMNS));
	return y;
}

static FILE *open_buffer(char **text, size_t *size)
{
	return must_have(open_memstream(text, size));
}

void diagram_write_svg(FILE *file, const struct setup *setup)
{
	struct diagram diagram = { .y = TOP + STAGGER };
	int right = FIRST_TRACK_X + 2 * TRACK, track = FIRST_TRACK_X, y;
	char *parts, *notes;
	size_t size;
	FILE *foot;

	diagram.nets[TO_SUPPLY].header_pin = SUPPLY_PIN;
	if (setup->panel->expander)
		diagram.nets[TO_LOW_SUPPLY].header_pin = LOW_SUPPLY_PIN;
	diagram.nets[TO_GROUND].header_pin = GROUND_PIN;
	for (int pin = 0; pin < PINS; pin++)
		if (setup->value[pin] != UNWIRED)
			diagram.nets[GPIO_NET(pin)].header_pin = header_pin(setup->value[pin]);

	diagram.parts = open_buffer(&parts, &size);
	add_parts(&diagram, setup);
	fclose(diagram.parts);
	for (int net = 0; net < NETS; net++)
		right += diagram.nets[net].count ? TRACK : 0;

	foot = open_buffer(&notes, &size);
	y = MAX(diagram.y, header_y(2 * HEADER_ROWS) + 2 * ROW);
	y = put_note(foot, y, "Wires join only at a dot. A triangle is a chip in the wire.");
	y = put_note(foot, y, format("Levels: %s", level_note(setup->panel)));
	if (mode_note(setup)) {
		y = put_note(foot, y, format("Mode: %s", mode_note(setup)));
		y = put_note(foot, y, format("Contrast: %s", contrast_note(setup->panel)));
	}
	if (setup->panel->expander) {
		y = put_note(foot, y, format("Bus: %s", bus_note(setup)));
	} else {
		y = put_note(foot, y, format("Reading: %s", reading_note(setup)));
		y = put_note(foot, y, format("Pulls, not drawn: %s", pull_note(setup)));
	}
	fclose(foot);

	fprintf(file, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-family=\"sans-serif\" font-size=\"13\">\n",
		MAX(right + PART_WIDTH + 20, 8 * NOTE_COLUMNS), y + NOTE_ROW);
	fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", file);
	put_text(file, 20, ROW, "font-size=\"18\" font-weight=\"bold\"", circuit_title(setup));
	put_text(file, 20, TOP - ROW / 2, "font-weight=\"bold\"", "The Pi's header, from above");
	put_text(file, 20, TOP, SMALL, "Pin 1 is at the SD card's end.");
	put_box(file, ODD_X - 18, header_y(1) - 18, EVEN_X - ODD_X + 36, HEADER_ROWS * ROW + 4,
		"#eee");

	for (int net = NETS - 1; net >= 0; net--) {
		if (diagram.nets[net].count) {
			put_net(file, &diagram.nets[net], colour_of(&diagram, net), track, right);
			track += TRACK;
		}
	}
	put_header_pins(file, &diagram);
	fprintf(file, "<g transform=\"translate(%d)\">\n%s</g>\n%s</svg>\n", right, parts, notes);
}

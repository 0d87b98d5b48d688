// SPDX-License-Identifier: GPL-2.0
/*
 * The header stands on the left, and the module and the small parts on the right. Each
 * net has an upright track between them, which a level wire joins to each of its ends.
 */
#include <sys/param.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/meter.h"
#include "catalogue/signals.h"
#include "commands/diagram.h"
#include "commands/diagram_parts.h"
#include "commands/report.h"
#include "commands/svg.h"

/* In pixels. The two sides' rows are staggered, so that no wire lies on another. */
#define MARGIN		20
#define TOP		96
#define STAGGER		8
#define HEADER_ROWS	20
#define PIN_WIDTH	92
#define PIN_HEIGHT	20
#define PIN_GAP		6
#define FIRST_TRACK_X	250
#define TRACK		14
#define NOTE_ROW	19
#define NOTE_COLUMNS	105

#define LOW_SUPPLY_PIN	1
#define SUPPLY_PIN	2
#define GROUND_PIN	6

static void start_nets(struct diagram *diagram)
{
	/* Wires that leave the header side by side get different colours. */
	static const char *const gpio_colours[] = {
		"#1565c0", "#2e7d32", "#c2185b", "#00838f", "#827717", "#283593", "#546e7a",
		"#e0609f",
	};
	static const struct net ties[GPIO_NET(0)] = {
		[TO_GROUND] = { GROUND_PIN, "#000" },
		[TO_SUPPLY] = { SUPPLY_PIN, "#d32f2f" },
		[TO_LOW_SUPPLY] = { LOW_SUPPLY_PIN, "#d97000" },
		[TO_SHIFTED_SDA] = { 0, "#1565c0" },
		[TO_SHIFTED_SCL] = { 0, "#2e7d32" },
		[TO_WIPER] = { 0, "#c58af9" },
		[TO_POT_END] = { 0, "#8f00e0" },
		[TO_PULL_UP] = { 0, "#888" },
		[TO_RESISTOR] = { 0, "#795548" },
		[TO_TRANSISTOR] = { 0, "#b08d74" },
	};

	for (size_t tie = 0; tie < COUNT_OF(ties); tie++)
		diagram->nets[tie] = ties[tie];

	for (int pin = 0; pin < PINS; pin++) {
		struct net *net = &diagram->nets[GPIO_NET(pin)];

		if (diagram->setup->value[pin] != UNWIRED) {
			net->header_pin = header_pin(diagram->setup->value[pin]);
			net->colour = gpio_colours[net->header_pin % COUNT_OF(gpio_colours)];
		}
	}
}

/* The left edge of the pin's box. */
static int header_x(int pin)
{
	return MARGIN + PIN_GAP + (pin % 2 ? 0 : PIN_WIDTH + PIN_GAP);
}

static int header_y(int pin)
{
	return TOP + ROW + (pin - 1) / 2 * ROW;
}

static void put_net(FILE *file, const struct net *net, const char *style, int track, int right)
{
	int pin = net->header_pin, top = net->ends[0].y, bottom = net->ends[net->count - 1].y;
	/* The wire of an odd pin leaves downwards, and passes between two even pins. */
	int joint = pin ? header_y(pin) + pin % 2 * ROW / 2 : top;
	char *path = format("M%d %dV%d", track, MIN(top, joint), MAX(bottom, joint));

	if (pin % 2)
		path = format("%sM%d %dV%dH%d", path, header_x(pin) + PIN_WIDTH / 2,
			      header_y(pin) + PIN_HEIGHT / 2, joint, track);
	else if (pin)
		path = format("%sM%d %dH%d", path, header_x(pin) + PIN_WIDTH, joint, track);
	for (int i = 0; i < net->count; i++)
		path = format("%sM%d %dH%d", path, track, net->ends[i].y, right + net->ends[i].x);
	svg_wire(file, path, net->colour, style);

	for (int i = 0; i <= net->count; i++) {
		int y = i < net->count ? net->ends[i].y : joint;

		if (y > MIN(top, joint) && y < MAX(bottom, joint))
			svg_dot(file, track, y, 4, net->colour);
	}
}

static void put_nets(FILE *file, const struct diagram *diagram, int right)
{
	int track = FIRST_TRACK_X;

	for (int net = NETS - 1; net >= 0; net--) {
		bool is_negative = diagram->nets[TO_POT_END].count &&
				   (net == TO_POT_END || net == TO_WIPER);

		if (diagram->nets[net].count) {
			put_net(file, &diagram->nets[net],
				is_negative ? "stroke-dasharray=\"7 3\" " : "", track, right);
			track += TRACK;
		}
	}
}

static const char *header_label(unsigned int pin)
{
	for (unsigned int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (header_pin(gpio) == pin)
			return format("GPIO%u", gpio);
	return pin == 1 || pin == 17 ? "3.3 V" : pin == 2 || pin == 4 ? "5 V" : "ground";
}

/* A pin's name is inside its box, so that no passing wire can seem to bear it. */
static void put_header_pin(FILE *file, const struct diagram *diagram, int pin)
{
	const char *colour = "#e4e4e4", *ink = "fill=\"#555\" ";
	const char *number = format("%d", pin), *name = header_label(pin);
	int x = header_x(pin), y = header_y(pin);

	for (int net = 0; net < NETS; net++) {
		if (diagram->nets[net].header_pin == pin && diagram->nets[net].count) {
			colour = diagram->nets[net].colour;
			ink = "fill=\"#fff\" ";
		}
	}

	svg_box(file, x, y - PIN_HEIGHT / 2, PIN_WIDTH, PIN_HEIGHT, colour);
	svg_text(file, x + PIN_GAP, y, format(SMALL "%s%s", ink, pin % 2 ? "" : BOLD),
		 pin % 2 ? name : number);
	svg_text(file, x + PIN_WIDTH - PIN_GAP, y,
		 format(SMALL RIGHT "%s%s", ink, pin % 2 ? BOLD : ""), pin % 2 ? number : name);
}

/* Returns the height of the next row. */
static int put_note(FILE *file, int y, const char *title, const char *note)
{
	const char *text = note ? format("%s: %s", title, note) : "";

	for (; *text; y += NOTE_ROW)
		svg_text(file, MARGIN, y, "", take_row(&text, NOTE_COLUMNS));
	return note ? y + NOTE_ROW / 3 : y;
}

static int put_notes(FILE *file, int y, const struct diagram *diagram)
{
	const char *dashes = diagram->nets[TO_POT_END].count ?
			     " The dashed ones are NEGATIVE: keep them from the Pi." : "";
	const char *chips = format("%s %s %s %s",
				   "A blue box in a wire is one channel of the chip that it names,",
				   "with the chip's pin at each end. Seen from above with the notch",
				   "at the top, the pins count down the left side and up the right.",
				   "Put 100 nF from each supply pin to ground, close to the chip.");
	const struct setup *setup = diagram->setup;

	y = put_note(file, y, "Wires", format("They join only at a dot.%s", dashes));
	y = put_note(file, y, "Chips", diagram->buffers->type ? chips : NULL);
	y = put_note(file, y, "Levels", level_note(setup));
	if (setup->panel->expander)
		return put_note(file, y, "Bus", bus_note(setup));

	y = put_note(file, y, "Pins", pins_note(setup));
	y = put_note(file, y, "Mode", mode_note(setup));
	y = put_note(file, y, "Contrast", mode_note(setup) ? contrast_note(setup->panel) : NULL);
	y = put_note(file, y, "Reading", reading_note(setup));
	return put_note(file, y, "Beware", format("%s The command parlcd wiring prints the steps.",
						  connector_note(setup->panel)));
}

static FILE *open_buffer(char **text, size_t *size)
{
	return must_have(open_memstream(text, size));
}

void diagram_write_svg(FILE *file, const struct setup *setup)
{
	struct diagram diagram = { setup, circuit_buffers(setup), .y = TOP + STAGGER };
	int right = FIRST_TRACK_X + (diagram.buffers->type ? CHANNEL_ROOM : 2 * TRACK), y;
	char *parts, *notes;
	size_t size;
	FILE *foot;

	start_nets(&diagram);
	diagram.parts = open_buffer(&parts, &size);
	diagram_add_parts(&diagram);
	fclose(diagram.parts);
	for (int net = 0; net < NETS; net++)
		right += diagram.nets[net].count ? TRACK : 0;

	foot = open_buffer(&notes, &size);
	y = put_notes(foot, MAX(diagram.y, header_y(2 * HEADER_ROWS) + 2 * ROW), &diagram);
	fclose(foot);

	fprintf(file, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-family=\"sans-serif\" font-size=\"13\">\n",
		MAX(right + PART_WIDTH + MARGIN, 8 * NOTE_COLUMNS), y + NOTE_ROW);
	fputs("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n", file);
	svg_text(file, MARGIN, ROW, "font-size=\"18\" " BOLD, circuit_title(setup));
	svg_text(file, MARGIN, TOP - ROW / 2, BOLD, "The Pi's header, from above");
	svg_text(file, MARGIN, TOP, SMALL, "Pin 1 is at the SD card's end.");

	put_nets(file, &diagram, right);
	for (int pin = 1; pin <= 2 * HEADER_ROWS; pin++)
		put_header_pin(file, &diagram, pin);
	fprintf(file, "<g transform=\"translate(%d)\">\n%s</g>\n%s</svg>\n", right, parts, notes);
}

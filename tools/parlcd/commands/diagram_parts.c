// SPDX-License-Identifier: GPL-2.0
#include <sys/param.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/signals.h"
#include "commands/diagram_parts.h"
#include "commands/svg.h"

/* In pixels. */
#define LABEL_X		14
#define REMARK_X	130
#define CHANNEL_X	(-116)
#define CHANNEL_WIDTH	96
#define CHANNEL_HEIGHT	20

#define POT_SYMBOL	"h90v12h-9v40h18v-40h-9m0 40v12h-90m0 -32h81l-10 -5m0 10l10 -5"
#define RESISTOR_SYMBOL	"h20v-6h50v12h-50v-6m50 0h20v32h-90"

#define MODULE_COLOUR	"#d5ecd4"
#define CHIP_COLOUR	"#d6e4f7"
#define SETTING_COLOUR	"#ffe9c4"
#define PART_COLOUR	"#eee"

static void start_part(struct diagram *diagram, const char *title, int pins, const char *colour)
{
	svg_box(diagram->parts, 0, diagram->y - ROW / 2, PART_WIDTH, (pins + 1) * ROW - 4, colour);
	svg_text(diagram->parts, LABEL_X, diagram->y, BOLD, title);
	diagram->y += ROW;
}

/* The net's wire ends at @x. */
static void add_terminal_from(struct diagram *diagram, int x, int net, const char *label)
{
	struct net *own = &diagram->nets[net];
	bool is_wired = net != TO_NOTHING && net != TO_SELECTING_LEVEL;

	if (is_wired) {
		own->ends = resize(own->ends, own->count + 1, sizeof(*own->ends));
		own->ends[own->count++] = (struct end) { x, diagram->y };
	}
	svg_dot(diagram->parts, 0, diagram->y, 5, is_wired ? own->colour : "#bbb");
	svg_text(diagram->parts, LABEL_X, diagram->y, "", label);
	diagram->y += ROW;
}

static void add_terminal(struct diagram *diagram, int net, const char *label)
{
	add_terminal_from(diagram, 0, net, label);
}

static void add_pot(struct diagram *diagram)
{
	start_part(diagram, "Contrast pot, 10 to 20 kOhm", 3, SETTING_COLOUR);
	svg_symbol(diagram->parts, REMARK_X, diagram->y, POT_SYMBOL);
	add_terminal(diagram, TO_SUPPLY, "one end");
	add_terminal(diagram, TO_WIPER, "wiper");
	add_terminal(diagram, pot_end(diagram->setup->panel), "other end");
}

static void add_resistor(struct diagram *diagram, const char *title, int one_net, int other_net)
{
	start_part(diagram, title, 2, PART_COLOUR);
	svg_symbol(diagram->parts, REMARK_X, diagram->y, RESISTOR_SYMBOL);
	add_terminal(diagram, one_net, "one end");
	add_terminal(diagram, other_net, "other end");
}

/* Draws the lead's channel, and the wire from there on. Returns its chip, or NULL. */
static const struct buffer *add_channel(struct diagram *diagram, const struct lead *lead)
{
	int y = diagram->y, right = CHANNEL_X + CHANNEL_WIDTH;
	FILE *file = diagram->parts;

	for (const struct buffer *chip = diagram->buffers; chip->type; chip++) {
		for (int i = 0; i < chip->used; i++) {
			if (chip->carries[i] != lead->pin)
				continue;

			svg_box(file, CHANNEL_X, y - CHANNEL_HEIGHT / 2, CHANNEL_WIDTH,
				CHANNEL_HEIGHT, CHIP_COLOUR);
			svg_text(file, CHANNEL_X + 6, y, SMALL,
				 format("%d", port_pin(chip->type->pi, i)));
			svg_text(file, CHANNEL_X + CHANNEL_WIDTH / 2, y, SMALL BOLD MIDDLE,
				 chip->name);
			svg_text(file, right - 6, y, SMALL RIGHT,
				 format("%d", port_pin(chip->type->module, i)));
			svg_wire(file, format("M%d %dH0", right, y),
				 diagram->nets[GPIO_NET(lead->pin)].colour, "");
			return chip;
		}
	}
	return NULL;
}

static void add_lead(struct diagram *diagram, const struct lead *lead)
{
	const struct setup *setup = diagram->setup;
	const struct buffer *chip = add_channel(diagram, lead);
	const char *remark = lead_destination(setup, lead);

	if (lead->tie == TO_GPIO)
		remark = format("GPIO%lld, pin %u%s", setup->value[lead->pin],
				header_pin(setup->value[lead->pin]),
				chip ? format(", via %s", chip->type->role) : "");
	else if (lead->tie == TO_POT_END)
		remark = "NEGATIVE: never to the Pi";
	else if (lead->tie == TO_NOTHING)
		remark = lead->pin == PIN_DIR ? "give it a GPIO with pin_dir" : "not wired";

	svg_text(diagram->parts, REMARK_X, diagram->y, SMALL, remark);
	add_terminal_from(diagram, chip ? CHANNEL_X : 0,
			  lead->tie == TO_GPIO ? GPIO_NET(lead->pin) : lead->tie,
			  lead->number ? format("%s %s", lead->number, lead->signal) :
					 lead->signal);
}

static void add_module(struct diagram *diagram)
{
	const struct setup *setup = diagram->setup;
	const struct lead *leads = circuit_leads(setup);
	bool has_light = false;
	int count = 0;

	for (const struct lead *lead = leads; lead->signal; lead++) {
		count += lead_is_on_module(lead);
		has_light |= lead->tie == TO_RESISTOR;
	}

	start_part(diagram, "The module's pins", count + (has_light ? 0 : 2), MODULE_COLOUR);
	for (const struct lead *lead = leads; lead->signal; lead++)
		if (lead_is_on_module(lead))
			add_lead(diagram, lead);

	/* Some modules have these at their edge, with no numbers. */
	if (!has_light) {
		add_lead(diagram, &(struct lead) { "A", circuit_tie(setup, "A"), PINS });
		add_lead(diagram, &(struct lead) { "K", circuit_tie(setup, "K"), PINS });
	}
}

/* An input must not float. */
static void add_spare_pins(struct diagram *diagram, struct port port, int used)
{
	int one = port_pin(port, used), other = port_pin(port, CHANNELS - 1);

	add_lead(diagram, &(struct lead) {
		"spare", TO_GROUND, PINS,
		one == other ? format("%d", one) :
			       format("%d to %d", MIN(one, other), MAX(one, other))
	});
}

static void add_buffer(struct diagram *diagram, const struct buffer *chip)
{
	const struct buffer_type *type = chip->type;
	int spare_rows = chip->used == CHANNELS ? 0 : 1 + type->is_two_way, count = 0;

	while (type->others[count].signal)
		count++;

	start_part(diagram, format("%s, a %s: its other pins", chip->name, type->name),
		   count + spare_rows, CHIP_COLOUR);
	for (int i = 0; i < count; i++) {
		struct lead lead = type->others[i];

		if (lead.tie == TO_GPIO && diagram->setup->value[lead.pin] == UNWIRED)
			lead.tie = TO_NOTHING;
		add_lead(diagram, &lead);
	}

	if (spare_rows)
		add_spare_pins(diagram, type->pi, chip->used);
	if (spare_rows > 1)
		add_spare_pins(diagram, type->module, chip->used);
}

static void add_bare_module(struct diagram *diagram)
{
	const struct setup *setup = diagram->setup;
	double ohms = backlight_ohms(setup->panel);

	add_pot(diagram);
	add_module(diagram);
	add_resistor(diagram, ohms ? format("Backlight resistor, %g Ohm, 1 W", ohms) :
		     "Backlight resistor: see the datasheet", TO_RESISTOR, TO_SUPPLY);
	if (diagram->nets[TO_PULL_UP].count)
		add_resistor(diagram, "Resistor for /RESET, 10 kOhm", TO_PULL_UP, TO_SUPPLY);

	for (const struct buffer *chip = diagram->buffers; chip->type; chip++)
		add_buffer(diagram, chip);

	for (int pin = 0; pin < PINS; pin++) {
		enum tie pull = pull_of(setup, pin);

		if (pull != TO_NOTHING)
			add_resistor(diagram, format("Pull resistor, 4.7 kOhm: %s",
						     pull_words(setup, pin)), GPIO_NET(pin), pull);
	}
}

static void add_backpack(struct diagram *diagram)
{
	bool is_dimmed = diagram->setup->word[PWM_BL];

	start_part(diagram, "Two-way I2C level shifter", 7, SETTING_COLOUR);
	add_terminal(diagram, TO_LOW_SUPPLY, "LV, the low side's 3.3 V");
	add_lead(diagram, &(struct lead) { "LV1", TO_GPIO, PIN_SDA });
	add_lead(diagram, &(struct lead) { "LV2", TO_GPIO, PIN_SCL });
	add_terminal(diagram, TO_GROUND, "GND");
	add_terminal(diagram, TO_SUPPLY, "HV, the high side's 5 V");
	add_terminal(diagram, TO_SHIFTED_SDA, "HV1");
	add_terminal(diagram, TO_SHIFTED_SCL, "HV2");

	start_part(diagram, "The backpack's pins", 4 + is_dimmed, MODULE_COLOUR);
	add_terminal(diagram, TO_GROUND, "GND");
	add_terminal(diagram, TO_SUPPLY, "VCC");
	add_terminal(diagram, TO_SHIFTED_SDA, "SDA");
	add_terminal(diagram, TO_SHIFTED_SCL, "SCL");
	if (is_dimmed)
		add_terminal(diagram, TO_TRANSISTOR, "K of the module, parted from the backpack");
}

void diagram_add_parts(struct diagram *diagram)
{
	const struct setup *setup = diagram->setup;
	bool is_low = setup->word[BL_LOW] && setup->value[BL_LOW];

	if (setup->panel->expander)
		add_backpack(diagram);
	else
		add_bare_module(diagram);

	if (diagram->nets[TO_TRANSISTOR].count) {
		start_part(diagram, is_low ? "Switch that conducts while its input is low" :
					     "Logic-level N-channel MOSFET", 3, PART_COLOUR);
		add_terminal(diagram, TO_TRANSISTOR, is_low ? "load" : "drain");
		add_terminal(diagram, GPIO_NET(setup->word[PIN_BL] ? PIN_BL : PWM_BL),
			     is_low ? "input" : "gate");
		add_terminal(diagram, TO_GROUND, is_low ? "ground" : "source");
	}
}

// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/fail.h"
#include "base/strings.h"
#include "catalogue/backpack.h"

#define SERIAL_DATA_GPIO	16

bool setup_is_8080(const struct setup *setup)
{
	return parameter_applies(setup->panel, PIN_WR) && !setup->value[BUS_6800];
}

static void unwire(struct setup *setup, enum parameter first, enum parameter last)
{
	for (enum parameter pin = first; pin <= last; pin++)
		setup->value[pin] = UNWIRED;
}

/* Does to the lines what the overlays' fragments do. */
static void settle_pins(struct setup *setup)
{
	enum class class = setup->panel->class;

	for (int pin = 0; pin < PINS; pin++)
		if (!parameter_applies(setup->panel, pin))
			setup->value[pin] = UNWIRED;

	if (setup_is_8080(setup)) {
		unwire(setup, PIN_RW, PIN_RW);
		unwire(setup, PIN_EN, PIN_EN);
	} else {
		unwire(setup, PIN_RD, PIN_RD);
		unwire(setup, PIN_WR, PIN_WR);
	}

	if (class == HD44780 ? !setup->value[EIGHT_BIT] : setup->value[FOUR_BIT])
		unwire(setup, PIN_D0, PIN_D3);
	if (setup->value[SERIAL])
		unwire(setup, PIN_D0, PIN_D7);
	if (setup->value[SERIAL] && !setup->word[PIN_RW])
		setup->value[PIN_RW] = SERIAL_DATA_GPIO;
	if (!setup->word[PIN_CS3] && !setup->word[PIN_CS4])
		unwire(setup, PIN_CS3, PIN_CS3);
	if (setup->value[CS_LINES])
		unwire(setup, PIN_CS2, PIN_CS4);
	if (setup->value[NO_CS])
		unwire(setup, PIN_CS, PIN_CS4);
	if (setup->value[NO_RESET])
		unwire(setup, PIN_RESET, PIN_RESET);
}

static char *add_word(struct setup *setup, const char *word)
{
	enum parameter parameter = parameter_find(setup->panel, word);
	long long value;
	char *problem;

	if (parameter == PARAMETERS)
		return format("%s has no parameter '%s'; the nearest is %s. See parlcd help %s",
			      setup->panel->name, word,
			      nearest(format("%.*s", (int)strcspn(word, "="), word),
				      parameter_list(setup->panel, " ", "")),
			      setup->panel->name);
	if (setup->word[parameter])
		return format("%s is given twice", parameter_name(parameter));

	problem = parameter_parse(parameter, word, &value);
	if (!problem) {
		setup->word[parameter] = word;
		setup->value[parameter] = value;
	}
	return problem;
}

char *setup_parse(struct setup *setup, const struct panel *panel, const char *list)
{
	char *rest = format("%s", list), *word, *first_problem = NULL;

	*setup = (struct setup) { .panel = panel };
	for (int i = 0; i < PARAMETERS; i++)
		setup->value[i] = parameter_default(i);

	while ((word = strsep(&rest, ","))) {
		char *problem = *word ? add_word(setup, word) : NULL;

		first_problem = first_problem ?: problem;
	}

	settle_pins(setup);
	if (panel->expander)
		backpack_settle(setup);
	setup->size.width = setup->value[WIDTH] ?: setup->value[DISPLAY_WIDTH] ?: panel->size.width;
	setup->size.height = setup->value[HEIGHT] ?: setup->value[DISPLAY_HEIGHT] ?:
			     panel->size.height;
	return first_problem;
}

char *setup_from_words(struct setup *setup, char *const *words)
{
	char *list = "", *name;
	const struct panel *panel;

	for (; *words; words++)
		list = format("%s%s,", list, *words);

	name = strsep(&list, ",");
	panel = panel_find(name);
	if (!panel)
		fail(EXIT_USAGE, "no such panel: %s\n%s", name, panel_list());
	return setup_parse(setup, panel, list);
}

enum parameter setup_pin_on(const struct setup *setup, long long gpio)
{
	for (int pin = 0; pin < PINS && gpio != UNWIRED; pin++)
		if (setup->value[pin] == gpio)
			return pin;
	return PINS;
}

bool setups_coincide(const struct setup *a, const struct setup *b)
{
	return a->value[PIN_RS] == b->value[PIN_RS] && a->value[ADDR] == b->value[ADDR] &&
	       a->bus == b->bus;
}

char *setup_node(const struct setup *setup)
{
	return format(OVERLAY_PREFIX "%s@%llx", setup->panel->name,
		      setup->value[setup->panel->expander ? ADDR : PIN_RS]);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* Where each pin of a module goes, and what else its builder needs to know. */
#ifndef PARLCD_CIRCUIT_H
#define PARLCD_CIRCUIT_H

#include "catalogue/setup.h"

enum tie {
	TO_NOTHING,
	TO_GPIO,
	TO_GROUND,
	TO_SUPPLY,
	TO_LOW_SUPPLY,
	TO_SHIFTED_SDA,
	TO_SHIFTED_SCL,
	TO_WIPER,
	TO_POT_END,
	TO_PULL_UP,
	TO_SELECTING_LEVEL,
	TO_RESISTOR,
	TO_TRANSISTOR,
};

struct lead {
	const char *signal;
	enum tie tie;
	enum parameter pin;	/* PINS unless it goes to a GPIO */
	const char *number;	/* of the pin, or NULL if that is not known */
};

/* Returns the module's pins in their order, then any other GPIO. A NULL signal ends the list. */
const struct lead *circuit_leads(const struct setup *setup);
bool lead_is_on_module(const struct lead *lead);
enum tie circuit_tie(const struct setup *setup, const char *signal);
/* In words. */
const char *lead_destination(const struct setup *setup, const struct lead *lead);
char *circuit_title(const struct setup *setup);
/* Where the end of the contrast pot goes that is not on VDD. */
enum tie pot_end(const struct panel *panel);
/* Returns 0 if the figure is not known. */
double backlight_ohms(const struct panel *panel);
/* A bare module does, unless it is known to take the Pi's 3.3 V as high. */
bool needs_buffer(const struct setup *setup);
/* Where the line's pull resistor goes, or TO_NOTHING if it has none; and the same in words. */
enum tie pull_of(const struct setup *setup, enum parameter pin);
char *pull_words(const struct setup *setup, enum parameter pin);

/* A few sentences each. */
char *contrast_note(const struct panel *panel);
char *backlight_note(const struct setup *setup);
char *level_note(const struct setup *setup);
char *reading_note(const struct setup *setup);
char *pull_note(const struct setup *setup);
char *bus_note(const struct setup *setup);
char *address_note(const struct setup *setup);
/* These return NULL if there is nothing to say of this module. */
char *pins_note(const struct setup *setup);
char *mode_note(const struct setup *setup);
char *unbuffered_note(const struct setup *setup);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Where each pin of a module goes, and what else its builder needs to know. */
#ifndef PARLCD_CIRCUIT_H
#define PARLCD_CIRCUIT_H

#include "catalogue/setup.h"

#define PI_HIGH_MV	3300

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
};

/* Returns the module's pins in their order, then any other GPIO. A NULL signal ends the list. */
const struct lead *circuit_leads(const struct setup *setup);
enum tie circuit_tie(const struct setup *setup, const char *signal);
/* In words. */
const char *lead_destination(const struct setup *setup, const struct lead *lead);
char *circuit_title(const struct setup *setup);
/* Where the end of the contrast pot goes that is not on VDD. */
enum tie pot_end(const struct panel *panel);
/* These return 0 if the figure is not known. */
double backlight_ohms(const struct panel *panel);
unsigned int least_high_mv(const struct panel *panel);

/* A few sentences each. */
char *contrast_note(const struct panel *panel);
char *backlight_note(const struct setup *setup);
char *level_note(const struct panel *panel);
/* Returns NULL unless a pin of the controller chooses its kind of bus. */
char *mode_note(const struct setup *setup);
char *reading_note(const struct setup *setup);
char *pull_note(const struct setup *setup);
char *bus_note(const struct setup *setup);
char *address_note(const struct setup *setup);

#endif

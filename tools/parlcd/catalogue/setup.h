/* SPDX-License-Identifier: GPL-2.0 */
/* A panel with its parameters: what one dtoverlay line asks for. */
#ifndef PARLCD_SETUP_H
#define PARLCD_SETUP_H

#include "catalogue/parameter.h"

#define UNWIRED	(-1)

struct setup {
	const struct panel *panel;
	const char *word[PARAMETERS];	/* as given, or NULL */
	long long value[PARAMETERS];	/* defaults included; a pin may be UNWIRED */
	struct size size;
	enum parameter bus;		/* of a backpack: the word for it */
};

/* Reads PARAM,PARAM.. and returns the first thing that is wrong, or NULL. */
char *setup_parse(struct setup *setup, const struct panel *panel, const char *list);
/* Reads PANEL[,PARAM..] [PARAM..] and exits if there is no such panel. Returns as above. */
char *setup_from_words(struct setup *setup, char *const *words);

/* Whether the strobes are /WR and /RD, and not E with R/W. */
bool setup_is_8080(const struct setup *setup);
/* Returns the first line that is on the GPIO, or PINS. */
enum parameter setup_pin_on(const struct setup *setup, long long gpio);
/* Whether both have one RS pin, or one address on one bus. */
bool setups_coincide(const struct setup *a, const struct setup *b);
/* The name of the display's node in the device tree. */
char *setup_node(const struct setup *setup);

#endif

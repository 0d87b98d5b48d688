/* SPDX-License-Identifier: GPL-2.0 */
/* Who has which GPIO of the header. */
#ifndef PARLCD_CLAIMS_H
#define PARLCD_CLAIMS_H

#include "boot/config.h"
#include "boot/tree.h"

enum claim_source {
	FROM_TREE,
	FROM_CONFIG,
	FROM_GPIO_LINE,		/* of config.txt; any driver that takes the pin overrides it */
};

struct claim {
	struct claim *next;
	unsigned int gpio;
	enum claim_source source;
	const char *user;		/* for people */
	const char *display;		/* the node of the parlcd display that it serves, or NULL */
};

/* Appends a copy of @claim, unless @gpio is not on the header or the same user has it. */
void claim_add(struct claim **list, struct claim claim, long long gpio);
/* @claims may start anywhere in a list. Returns NULL if the GPIO is free. */
const struct claim *claim_on(const struct claim *claims, long long gpio);
void claims_drop_display(struct claim **list, const char *node);
/* Returns a sentence for each claim on a pin of @setup, with a way out. It ends with NULL. */
char **claims_against(const struct claim *claims, const struct setup *setup);

/* The pins of every enabled node. */
struct claim *claims_in_tree(const void *blob);
/* Who will have a pin in a boot that passes @filter. @tree may be NULL. */
struct claim *claims_at_boot(const struct config *config, const struct tree *tree,
			     const struct filter *filter);

#endif

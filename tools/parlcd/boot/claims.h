/* SPDX-License-Identifier: GPL-2.0 */
/* Who has which GPIO of the header, and which address on its I2C buses. */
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
	unsigned int resource;		/* a GPIO, or from address_resource() */
	bool is_i2c;			/* a bus has the GPIO, and backpacks may share it */
	enum claim_source source;
	const char *user;		/* for people */
	const char *display;		/* the node of the parlcd display that it serves, or NULL */
};

/* These give a number above any GPIO's, or UNWIRED if there is no such address. */
int address_resource(enum parameter bus, long long address);
int setup_resource(const struct setup *setup);
char *resource_name(unsigned int resource);

/* Appends a copy of @claim, unless @resource is UNWIRED or the same user has it. */
void claim_add(struct claim **list, struct claim claim, long long resource);
/* @claims may start anywhere in a list. Returns NULL if the resource is free. */
const struct claim *claim_on(const struct claim *claims, long long resource);
/* Takes out those of the display that @setup makes. */
void claims_drop_display(struct claim **list, const struct setup *setup);
/* Returns a sentence for each claim on what @setup needs, with a way out. It ends with NULL. */
char **claims_against(const struct claim *claims, const struct setup *setup);

/* Those of every enabled node. */
struct claim *claims_in_tree(const void *blob);
/* Who will have a pin in a boot that passes @filter. @tree may be NULL. */
struct claim *claims_at_boot(const struct config *config, const struct tree *tree,
			     const struct filter *filter);

#endif

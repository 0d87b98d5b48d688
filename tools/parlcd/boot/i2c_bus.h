/* SPDX-License-Identifier: GPL-2.0 */
/* What config.txt and the board make of a backpack's bus. For other displays these do nothing. */
#ifndef PARLCD_I2C_BUS_H
#define PARLCD_I2C_BUS_H

#include "boot/config.h"
#include "boot/tree.h"

/*
 * Moves SDA and SCL to where they will be in a boot that passes @filter. @tree may be NULL.
 * Returns why the board cannot have the bus, or NULL.
 */
char *bus_locate(struct setup *setup, const struct config *config, const struct tree *tree,
		 const struct filter *filter);

/* For an entry at @place, or at the end of the file if that is NULL. Each may return NULL. */
/* Returns the line that is missing before it, to switch the bus on. */
const char *bus_missing_line(const struct setup *setup, const struct config *config,
			     const struct config_line *place);
/* Returns how a line after it keeps it from its bus. */
char *bus_obstacle(const struct setup *setup, const struct config *config,
		   const struct config_line *place);

#endif

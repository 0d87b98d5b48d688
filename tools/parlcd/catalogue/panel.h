/* SPDX-License-Identifier: GPL-2.0 */
/* The modules and controllers that there are overlays for. */
#ifndef PARLCD_PANEL_H
#define PARLCD_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#include "base/size.h"

#define OVERLAY_PREFIX	"parlcd-"

enum class { T6963, LC7981, KS0108, ST7920, SED1335, HD44780 };
/* The chip of an I2C backpack. */
enum expander { NO_EXPANDER, PCF8574, MCP23008, MCP23017 };

struct panel {
	const char *name;		/* the overlay's, without the prefix */
	const char *part;		/* as printed on the module; or the controller's name */
	const char *compatible;
	enum class class;
	struct size size;		/* dots, or characters */
	enum expander expander;

	/* The rest is known only for a particular module. */
	const char *pinout;		/* the signals from pin 1 on, with a space between */
	const char *supply;
	unsigned int logic_high_mv;	/* the least that counts as high, with a 5 V supply */
	unsigned int contrast_mv;	/* VDD - VO */
	unsigned int backlight_mv, backlight_ma;
};

/* These return NULL if there is none. */
const struct panel *panel_at(size_t index);
const struct panel *panel_find(const char *name);
/* Takes a node's name, and the first of its compatibles that is known, which is the most exact. */
const struct panel *panel_of_node(const char *node, const char *compatibles, size_t size);

const struct panel *panel_generic(enum class class);
char *panel_list(void);

#endif

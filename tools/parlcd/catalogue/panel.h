/* SPDX-License-Identifier: GPL-2.0 */
/* The modules and controllers that there are overlays for. */
#ifndef PARLCD_PANEL_H
#define PARLCD_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#include "base/size.h"

#define OVERLAY_PREFIX	"parlcd-"

enum class { T6963, LC7981, KS0108, HD44780 };

struct panel {
	const char *name;		/* the overlay's, without the prefix */
	const char *part;		/* as printed on the module; or the controller's name */
	const char *compatible;
	enum class class;
	struct size size;		/* dots, or characters */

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
/* Takes the first of a node's compatibles that is known, which is the most exact. */
const struct panel *panel_compatible_with(const char *list, size_t size);

const struct panel *panel_generic(enum class class);
char *panel_list(void);

#endif

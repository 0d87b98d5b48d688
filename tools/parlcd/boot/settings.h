/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt word by word, and the words that switch the board's own interfaces. */
#ifndef PARLCD_SETTINGS_H
#define PARLCD_SETTINGS_H

#include "boot/config.h"

/* One NAME[=VALUE] of a dtoverlay or dtparam line, or a whole line of another kind. */
struct setting {
	struct setting *next;
	const struct config_line *line;
	const struct config_line *overlay;	/* the dtoverlay line in force, or NULL */
	const char *word, *name, *value;
};

struct interface {
	const char *names;
	int first, last;	/* its GPIOs */
	bool is_i2c;
};

/* Those that may hold in a boot that passes @filter. A dtoverlay line has at least one. */
struct setting *read_settings(const struct config *config, const struct filter *filter);
/* @pattern is as in bash with extglob. */
bool matches(const char *pattern, const char *name);
bool is_on(const struct setting *setting);
/* Returns what the setting switches, or NULL. */
const struct interface *interface_of(const struct setting *setting);

#endif

// SPDX-License-Identifier: GPL-2.0
#include <fnmatch.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/settings.h"

/* The board's own interfaces, under each name that switches them. */
static const struct interface interfaces[] = {
	{ "@(i2c_vc|i2c0)", 0, 1, true },
	{ "@(i2c|i2c_arm|i2c1)", 2, 3, true },
	{ "spi", 7, 11 },
	{ "enable_uart", 14, 15 },
	{ "uart0_console", 14, 15 },
	{ "i2s", 18, 21 },
};

bool matches(const char *pattern, const char *name)
{
	return !fnmatch(pattern, name, FNM_EXTMATCH);
}

bool is_on(const struct setting *setting)
{
	return matches("@(y|yes|on|true|enable|1|ok|okay)", setting->value);
}

const struct interface *interface_of(const struct setting *setting)
{
	const struct entry *owner = setting->line->owner;
	bool is_parameter = setting->line->kind != LINE_OTHER;

	if (is_parameter == !strcmp(setting->name, "enable_uart"))
		return NULL;
	/* A backpack's overlay has its own i2c0 and i2c1, and gets them first. */
	if (owner && owner->panel && parameter_find(owner->panel, setting->word) != PARAMETERS)
		return NULL;

	for (size_t i = 0; i < COUNT_OF(interfaces); i++)
		if (matches(interfaces[i].names, setting->name))
			return &interfaces[i];
	return NULL;
}

struct setting *read_settings(const struct config *config, const struct filter *filter)
{
	struct setting *first = NULL, **tail = &first;
	const struct config_line *overlay = NULL;

	for (const struct config_line *line = config->first; line; line = line->next) {
		char *rest = format("%s", line_parameters(line)), *word;

		if (!filters_overlap(line->filter, filter))
			continue;
		if (line->kind == LINE_OVERLAY)
			overlay = *line_overlay(line) ? line : NULL;

		while ((word = strsep(&rest, line->kind == LINE_OTHER ? "" : ","))) {
			*tail = allocate(1, sizeof(**tail));
			**tail = (struct setting) {
				.line = line,
				.overlay = line->kind == LINE_OTHER ? NULL : overlay,
				.word = word,
				.name = format("%.*s", (int)strcspn(word, "="), word),
				.value = strchr(word, '=') ? strchr(word, '=') + 1 : "on",
			};
			tail = &(*tail)->next;
		}
	}
	return first;
}

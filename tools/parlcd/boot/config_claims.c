// SPDX-License-Identifier: GPL-2.0
/* The pins that config.txt gives away, which a tree shows only after the next boot. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "boot/preview.h"

/* One NAME[=VALUE] of a dtoverlay or dtparam line, or a whole line of another kind. */
struct setting {
	struct setting *next;
	const struct config_line *line;
	const struct config_line *overlay;	/* the dtoverlay line in force, or NULL */
	const char *word, *name, *value;
};

/* The board's own interfaces, under each name that switches them. */
static const struct interface {
	const char *names;
	int first, last;
} interfaces[] = {
	{ "@(i2c_vc|i2c0)", 0, 1 },
	{ "@(i2c|i2c_arm|i2c1)", 2, 3 },
	{ "spi", 7, 11 },
	{ "enable_uart", 14, 15 },
	{ "uart0_console", 14, 15 },
	{ "i2s", 18, 21 },
};

#define ONE_WIRE	"w1-gpio?(-pullup)?(-pi5)"
#define ONE_WIRE_GPIO	4

#define PINS_ON_EXPANDER	"hd44780-i2c-lcd"

#define PIN_NAME	"@(*@(pin|gpio)*([0-9])|?(*[-_])@(pin|gpio)[-_]*)"
#define NOT_PIN_NAME	"*@(func|pull|delay|active|debounce|present)*"
#define PIN_PAIR_NAME	"@(pins|gpios)_+([0-9])_+([0-9])"

static bool matches(const char *pattern, const char *name)
{
	return !fnmatch(pattern, name, FNM_EXTMATCH);
}

static bool is_on(const struct setting *setting)
{
	return matches("@(y|yes|on|true|enable|1|ok|okay)", setting->value);
}

static const struct interface *interface_of(const struct setting *setting)
{
	bool is_parameter = setting->line->kind != LINE_OTHER;

	if (is_parameter == !strcmp(setting->name, "enable_uart"))
		return NULL;

	for (size_t i = 0; i < COUNT_OF(interfaces); i++)
		if (matches(interfaces[i].names, setting->name))
			return &interfaces[i];
	return NULL;
}

static struct setting *read_settings(const struct config *config, const struct filter *filter)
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

/* Whether a later setting has the last word, in every boot that passes @filter. */
static bool is_overridden(const struct setting *setting, const struct filter *filter)
{
	const struct interface *interface = interface_of(setting);

	for (const struct setting *later = setting->next; later; later = later->next)
		if ((interface ? interface == interface_of(later) :
		     setting->overlay == later->overlay && !strcmp(setting->name, later->name)) &&
		    filter_covers(later->line->filter, filter_both(setting->line->filter, filter)))
			return true;
	return false;
}

static void take(struct claim **claims, const struct config_line *line, const char *what,
		 long long first, long long last)
{
	struct claim claim = {
		.source = after(line->value, "gpio=") && line->kind == LINE_OTHER ? FROM_GPIO_LINE :
										    FROM_CONFIG,
		.user = format("%s: %s%s", line_place(line), what, !line->filter ? "" :
			       format(", under %s,", filter_text(line->filter))),
	};

	for (long long gpio = first; gpio >= 0 && gpio <= last && gpio < HEADER_GPIOS; gpio++)
		claim_add(claims, claim, gpio);
}

/* gpio=3-4,6=op,dh */
static void take_gpio_line(struct claim **claims, const struct setting *setting)
{
	char *rest = format("%.*s", (int)strcspn(setting->value, "="), setting->value), *range;

	while (strchr(setting->value, '=') && (range = strsep(&rest, ","))) {
		long long first = whole_number(strsep(&range, "-"));

		take(claims, setting->line, setting->word, first,
		     range ? whole_number(range) : first);
	}
}

static void take_named(struct claim **claims, const struct setting *setting)
{
	const char *what = setting->word;
	long long gpio = whole_number(setting->value);

	/* The board's own parameters name lines of other controllers, but for these. */
	if (!matches("@(act|pwr)_led_gpio", setting->name)) {
		if (!setting->overlay || setting->overlay->owner ||
		    matches(PINS_ON_EXPANDER, line_overlay(setting->overlay)))
			return;
		what = format("%s of %s", what, line_overlay(setting->overlay));
	}

	if (matches(PIN_PAIR_NAME, setting->name) && is_on(setting)) {
		int first = atoi(strchr(setting->name, '_') + 1);
		int last = atoi(strrchr(setting->name, '_') + 1);

		/* gpios_22_25 is a range, and pins_2_3 a pair. */
		take(claims, setting->line, what, first, *setting->name == 'g' ? last : first);
		take(claims, setting->line, what, last, last);
	} else if (matches(PIN_NAME, setting->name) && !matches(NOT_PIN_NAME, setting->name)) {
		take(claims, setting->line, what, gpio, gpio);
	}
}

static bool same_claim(const struct claim *claims, const struct claim *claim)
{
	while ((claims = claim_on(claims, claim->gpio)) && strcmp(claims->user, claim->user))
		claims = claims->next;
	return claims;
}

/* The pins that an overlay takes without a parameter that names them. @first is its first. */
static void take_unnamed(struct claim **claims, const struct config *config,
			 const struct tree *tree, const struct setting *first)
{
	const char *name = line_overlay(first->line), *parameters = "";
	const struct claim *before = NULL, *after_it = NULL;
	struct claim *named = NULL;
	void *preview;

	for (const struct setting *setting = first; setting; setting = setting->next) {
		if (setting->overlay == first->line) {
			parameters = format("%s,%s", parameters, setting->word);
			take_named(&named, setting);
		}
	}

	preview = tree ? overlay_preview(config, tree, name, parameters) : NULL;
	if (preview) {
		before = claims_in_tree(tree->blob);
		after_it = claims_in_tree(preview);
	} else if (matches(ONE_WIRE, name) && !strstr(parameters, ",gpiopin=")) {
		take(claims, first->line, name, ONE_WIRE_GPIO, ONE_WIRE_GPIO);
	}

	for (const struct claim *claim = after_it; claim; claim = claim->next)
		if (!same_claim(before, claim) && !claim_on(named, claim->gpio))
			take(claims, first->line, name, claim->gpio, claim->gpio);
	free(preview);
}

static void take_setting(struct claim **claims, const struct setting *setting,
			 const struct filter *filter)
{
	const struct interface *interface = interface_of(setting);

	if (setting->line->kind == LINE_OTHER && !strcmp(setting->name, "gpio"))
		take_gpio_line(claims, setting);
	else if (is_overridden(setting, filter))
		return;
	else if (interface && is_on(setting))
		take(claims, setting->line, setting->word, interface->first, interface->last);
	else if (setting->line->kind != LINE_OTHER)
		take_named(claims, setting);
}

static void take_entry(struct claim **claims, const struct entry *entry)
{
	struct setup setup = entry_setup(entry);
	struct claim claim = {
		.source = FROM_CONFIG,
		.user = format("%s: %s", line_place(entry->line), entry->name),
		.display = setup_node(&setup),
	};

	for (int pin = 0; pin < PINS; pin++)
		claim_add(claims, claim, setup.value[pin]);
}

struct claim *claims_at_boot(const struct config *config, const struct tree *tree,
			     const struct filter *filter)
{
	const struct config_line *previous = NULL;
	struct claim *claims = NULL;

	if (!filters_overlap(tree_board(tree), filter))
		tree = NULL;
	filter = filter_both(filter, tree_board(tree));

	/* Which of our overlays the next boot will load is for config.txt alone to say. */
	for (struct claim *claim = tree ? claims_in_tree(tree->blob) : NULL; claim;
	     claim = claim->next)
		if (!tree->is_running || !after(claim->display ?: "", OVERLAY_PREFIX))
			claim_add(&claims, *claim, claim->gpio);

	for (struct setting *setting = read_settings(config, filter); setting;
	     previous = setting->line, setting = setting->next) {
		const struct entry *entry = setting->line->owner;

		if (setting->line == setting->overlay && setting->line != previous) {
			if (!entry)
				take_unnamed(&claims, config, tree, setting);
			else if (entry->panel)
				take_entry(&claims, entry);
		}
		take_setting(&claims, setting, filter);
	}
	return claims;
}

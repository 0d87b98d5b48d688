// SPDX-License-Identifier: GPL-2.0
/* The pins and addresses that config.txt gives away, which a tree shows only after a boot. */
#include <stdlib.h>
#include <string.h>

#include "base/strings.h"
#include "boot/claims.h"
#include "boot/i2c_bus.h"
#include "boot/preview.h"
#include "boot/settings.h"
#include "catalogue/signals.h"

#define ONE_WIRE	"w1-gpio?(-pullup)?(-pi5)"
#define ONE_WIRE_GPIO	4

#define PINS_ON_EXPANDER	"hd44780-i2c-lcd"
#define EXPANDERS		"@(mcp23017|pcf857x)"
#define OTHER_BUS		"i2c@(-path|_csi_dsi*)"

#define PIN_NAME	"@(*@(pin|gpio)*([0-9])|?(*[-_])@(pin|gpio)[-_]*)"
#define NOT_PIN_NAME	"*@(func|pull|delay|active|debounce|present)*"
#define PIN_PAIR_NAME	"@(pins|gpios)_+([0-9])_+([0-9])"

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

static struct claim claim_of(const struct config_line *line, const char *what, bool is_i2c)
{
	return (struct claim) {
		.source = after(line->value, "gpio=") && line->kind == LINE_OTHER ? FROM_GPIO_LINE :
										    FROM_CONFIG,
		.user = format("%s: %s%s", line_place(line), what, !line->filter ? "" :
			       format(", under %s,", filter_text(line->filter))),
		.is_i2c = is_i2c,
	};
}

static void take(struct claim **claims, struct claim claim, long long first, long long last)
{
	for (long long gpio = first; gpio >= 0 && gpio <= last && gpio < HEADER_GPIOS; gpio++)
		claim_add(claims, claim, gpio);
}

/* gpio=3-4,6=op,dh */
static void take_gpio_line(struct claim **claims, const struct setting *setting)
{
	char *rest = format("%.*s", (int)strcspn(setting->value, "="), setting->value), *range;

	while (strchr(setting->value, '=') && (range = strsep(&rest, ","))) {
		long long first = whole_number(strsep(&range, "-"));

		take(claims, claim_of(setting->line, setting->word, false), first,
		     range ? whole_number(range) : first);
	}
}

static void take_named(struct claim **claims, const struct setting *setting)
{
	const char *what = setting->word;
	long long gpio = whole_number(setting->value);
	bool is_i2c = false;
	struct claim claim;

	/* The board's own parameters name lines of other controllers, but for these. */
	if (!matches("@(act|pwr)_led_gpio", setting->name)) {
		if (!setting->overlay || setting->overlay->owner ||
		    matches(PINS_ON_EXPANDER, line_overlay(setting->overlay)))
			return;
		what = format("%s of %s", what, line_overlay(setting->overlay));
		is_i2c = matches("i2c@([0-9]?(-pi5)|-gpio)", line_overlay(setting->overlay));
	}

	claim = claim_of(setting->line, what, is_i2c);
	if (matches(PIN_PAIR_NAME, setting->name) && is_on(setting)) {
		int first = atoi(strchr(setting->name, '_') + 1);
		int last = atoi(strrchr(setting->name, '_') + 1);

		/* gpios_22_25 is a range, and pins_2_3 a pair. */
		take(claims, claim, first, *setting->name == 'g' ? last : first);
		take(claims, claim, last, last);
	} else if (matches(PIN_NAME, setting->name) && !matches(NOT_PIN_NAME, setting->name)) {
		take(claims, claim, gpio, gpio);
	}
}

static bool same_claim(const struct claim *claims, const struct claim *claim)
{
	while ((claims = claim_on(claims, claim->resource)) && strcmp(claims->user, claim->user))
		claims = claims->next;
	return claims;
}

/* For an overlay whose file tells nothing: by the parameters that the Pi's overlays share. */
static void take_address(struct claim **claims, const struct setting *first)
{
	const char *name = line_overlay(first->line);
	long long address = matches(PINS_ON_EXPANDER, name) ? 0x27 :
			    matches(EXPANDERS, name) ? 0x20 : -1;
	enum parameter bus = ON_I2C1;

	for (const struct setting *setting = first; setting; setting = setting->next) {
		if (setting->overlay != first->line)
			continue;
		if (matches(OTHER_BUS, setting->name))
			return;
		if (!strcmp(setting->name, "addr"))
			address = whole_number(setting->value);
		if (matches("i2c[0-6]", setting->name))
			bus = ON_I2C0 + atoi(after(setting->name, "i2c"));
	}
	claim_add(claims, claim_of(first->line, name, false), address_resource(bus, address));
}

/*
 * What an overlay takes without a parameter that names it. @first is its first parameter, and
 * @before has the claims of @tree.
 */
static void take_unnamed(struct claim **claims, const struct config *config,
			 const struct tree *tree, const struct claim *before,
			 const struct setting *first)
{
	const char *name = line_overlay(first->line), *parameters = "";
	struct claim *named = NULL;
	void *preview;

	for (const struct setting *setting = first; setting; setting = setting->next) {
		if (setting->overlay == first->line) {
			parameters = format("%s,%s", parameters, setting->word);
			take_named(&named, setting);
		}
	}

	preview = tree ? overlay_preview(config, tree, name, parameters) : NULL;
	if (!preview) {
		if (matches(ONE_WIRE, name) && !strstr(parameters, ",gpiopin="))
			claim_add(claims, claim_of(first->line, name, false), ONE_WIRE_GPIO);
		take_address(claims, first);
		return;
	}

	for (const struct claim *claim = claims_in_tree(preview); claim; claim = claim->next)
		if (!same_claim(before, claim) && !claim_on(named, claim->resource))
			claim_add(claims, claim_of(first->line, name, claim->is_i2c),
				  claim->resource);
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
		take(claims, claim_of(setting->line, setting->word, interface->is_i2c),
		     interface->first, interface->last);
	else if (setting->line->kind != LINE_OTHER)
		take_named(claims, setting);
}

static void take_entry(struct claim **claims, const struct config *config,
		       const struct tree *tree, const struct entry *entry)
{
	struct setup setup = entry_setup(entry);
	struct claim claim = {
		.source = FROM_CONFIG,
		.user = format("%s: %s", line_place(entry->line), entry->name),
		.display = setup_node(&setup),
	};

	bus_locate(&setup, config, tree, entry->line->filter);
	claim_add(claims, claim, setup_resource(&setup));
	for (int pin = 0; pin < PINS; pin++) {
		claim.is_i2c = signal_is_i2c(pin);
		claim_add(claims, claim, setup.value[pin]);
	}
}

struct claim *claims_at_boot(const struct config *config, const struct tree *tree,
			     const struct filter *filter)
{
	const struct config_line *previous = NULL;
	struct claim *claims = NULL, *in_tree;

	if (!filters_overlap(tree_board(tree), filter))
		tree = NULL;
	filter = filter_both(filter, tree_board(tree));
	in_tree = tree ? claims_in_tree(tree->blob) : NULL;

	/* Which of our overlays the next boot will load is for config.txt alone to say. */
	for (struct claim *claim = in_tree; claim; claim = claim->next)
		if (!tree->is_running || !after(claim->display ?: "", OVERLAY_PREFIX))
			claim_add(&claims, *claim, claim->resource);

	for (struct setting *setting = read_settings(config, filter); setting;
	     previous = setting->line, setting = setting->next) {
		const struct entry *entry = setting->line->owner;

		if (setting->line == setting->overlay && setting->line != previous) {
			if (!entry)
				take_unnamed(&claims, config, tree, in_tree, setting);
			else if (entry->panel)
				take_entry(&claims, config, tree, entry);
		}
		take_setting(&claims, setting, filter);
	}
	return claims;
}

// SPDX-License-Identifier: GPL-2.0
/* parlcd enable, parlcd disable */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/strings.h"
#include "boot/claims.h"
#include "boot/edit.h"
#include "boot/i2c_bus.h"
#include "boot/overlay_folder.h"
#include "boot/replace.h"
#include "catalogue/signals.h"
#include "catalogue/verify.h"
#include "commands/commands.h"

/* Returns whether anything changed. */
static bool save_config(const struct config *config, const char *addition)
{
	if (!config_save(config, addition))
		return false;

	printf("Changed %s; the old one is %s" BACKUP_SUFFIX ". Reboot to apply.\n", config->path,
	       config->path);
	return true;
}

static void replace_entry(struct config *config, const struct entry *entry, const char *text)
{
	if (entry->line->config != config)
		fail(EXIT_BAD_INPUT, "%s is at %s; use --config with that file", entry->name,
		     line_place(entry->line));
	if (entry->shared_line)
		fail(EXIT_BAD_INPUT, "%s has parameters of %s among others; split that line",
		     line_place(entry->shared_line), entry->name);

	for (size_t i = 0; i < config->count; i++)
		if (config->lines[i].owner == entry)
			config->lines[i].raw = &config->lines[i] == entry->line ? text : "";
}

static char *write_entry(const struct setup *setup, const char *line_end)
{
	char *done = "", *line = format("dtoverlay=" OVERLAY_PREFIX "%s", setup->panel->name);

	for (int i = 0; i < PARAMETERS; i++) {
		char *longer = format("%s,%s", line, setup->word[i] ?: "");

		if (!setup->word[i])
			continue;

		/* A CR may count towards the limit. */
		if (strlen(longer) + strcspn(line_end, "\n") > CONFIG_LINE_LIMIT) {
			done = format("%s%s%s", done, line, line_end);
			longer = format("dtparam=%s", setup->word[i]);
		}
		line = longer;
	}
	return format("%s%s%s", done, line, line_end);
}

/* The entry that the new one takes the place of: that in the same place, or the only one. */
static const struct entry *find_replaced(const struct config *config, const struct setup *setup,
					 const struct filter *board, bool add)
{
	const struct entry *last = NULL;
	int count = 0;

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		struct setup other;

		if (entry->panel != setup->panel || !filters_overlap(entry->line->filter, board))
			continue;

		other = entry_setup(entry);
		if (setups_coincide(&other, setup))
			return entry;
		last = entry;
		count++;
	}

	/* Entries for other boards count only if this one has none. */
	if (!count && board)
		return find_replaced(config, setup, NULL, add);
	if (count > 1 && !add)
		fail(EXIT_USAGE, "%s is there %d times: give the %s of one, or --add", last->name,
		     count, setup->panel->expander ? "addr and bus" : "pin_rs");
	return add ? NULL : last;
}

static void refuse_clash(const struct setup *setup, const struct setup *other,
			 const struct entry *entry)
{
	const char *shared = NULL;

	for (int pin = 0; pin < PINS && !shared; pin++) {
		int theirs = setup_pin_on(other, setup->value[pin]);

		if (theirs < PINS && !(signal_is_i2c(pin) && setup->bus == other->bus))
			shared = format("GPIO%lld (%s)", setup->value[pin], parameter_name(pin));
	}
	if (setup->panel->expander && setups_coincide(setup, other))
		shared = resource_name(setup_resource(setup));
	if (setup->value[DEV_LCD] && other->value[DEV_LCD])
		shared = shared ?: "dev_lcd";

	if (shared)
		fail(EXIT_BUSY, "%s belongs to %s at %s; disable that first", shared, entry->name,
		     line_place(entry->line));
}

static void refuse_rivals(const struct config *config, const struct tree *tree,
			  const struct setup *setup, const struct entry *replaced)
{
	const struct filter *filter = replaced ? replaced->line->filter : NULL;

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		struct setup other;

		if (entry == replaced || !entry->panel ||
		    !filters_overlap(entry->line->filter, filter))
			continue;

		other = entry_setup(entry);
		bus_locate(&other, config, tree, entry->line->filter);
		refuse_clash(setup, &other, entry);
	}
}

/* Returns the line that must go before the entry, or NULL. */
static const char *prepare_bus(const struct config *config, const struct tree *tree,
			       struct setup *setup, const struct entry *replaced)
{
	const struct config_line *place = replaced ? replaced->line : NULL;
	char *problem = bus_locate(setup, config, tree, place ? place->filter : NULL) ?:
			setup_verify(setup);

	if (problem)
		fail(EXIT_USAGE, "%s", problem);

	problem = bus_obstacle(setup, config, place);
	if (problem)
		fail(EXIT_BAD_INPUT, "%s", problem);
	return bus_missing_line(setup, config, place);
}

/* Only a warning: the other user may be about to go, and a line may not apply to this board. */
static void warn_of_neighbours(const struct config *config, const struct tree *tree,
			       const struct setup *setup, const struct entry *replaced)
{
	const struct filter *filter = replaced ? replaced->line->filter : NULL;
	struct claim *claims = claims_at_boot(config, tree, filter);
	struct setup old = replaced ? entry_setup(replaced) : *setup;
	const char *rival = config_dev_lcd_rival(config, setup->panel, filter);

	if (rival)
		warnx("%s", rival);

	claims_drop_display(&claims, &old);
	claims_drop_display(&claims, setup);
	for (char **clash = claims_against(claims, setup); *clash; clash++)
		warnx("%s", *clash);
}

static void name_dropped(const struct entry *replaced, const struct setup *setup)
{
	char *rest = format("%s", replaced->parameters), *word, *dropped = "";

	while ((word = strsep(&rest, ","))) {
		enum parameter parameter = parameter_find(setup->panel, word);

		if (*word && (parameter == PARAMETERS || !setup->word[parameter]))
			dropped = format("%s %s", dropped, word);
	}
	if (*dropped)
		warnx("dropped from the old entry:%s. Give again any that you want.", dropped);
}

/* What must come between the end of the file and a line for every board. */
static char *lead_in(const struct config *config)
{
	const char *last = config->count ? config->lines[config->count - 1].raw : "\n";
	char final = last[strlen(last) - 1];

	return format("%s%s%s", final == '\n' ? "" : final == '\r' ? "\n" : config->line_end,
		      config->ends_filtered ? "[all]" : "",
		      config->ends_filtered ? config->line_end : "");
}

int run_enable(const struct arguments *args)
{
	const struct entry *replaced;
	const struct tree *tree;
	struct config config;
	struct setup setup;
	const char *bus_line;
	char *text, *missing;

	setup_require(&setup, args);
	config_open(&config, args->option[OPT_CONFIG], "see --config");
	tree = option_tree(args, &config);
	replaced = find_replaced(&config, &setup, tree_board(tree), args->option[OPT_ADD]);
	bus_line = prepare_bus(&config, tree, &setup, replaced);
	refuse_rivals(&config, tree, &setup, replaced);

	text = write_entry(&setup, config.line_end);
	if (bus_line)
		text = format("%s%s%s", bus_line, config.line_end, text);
	if (replaced)
		replace_entry(&config, replaced, text);
	if (!save_config(&config, replaced ? "" : format("%s%s", lead_in(&config), text)))
		printf("%s has that already.\n", config.path);
	if (bus_line)
		printf("The line %s switches the I2C bus on.\n", bus_line);

	fflush(stdout);
	if (replaced)
		name_dropped(replaced, &setup);
	if (replaced && replaced->line->filter)
		warnx("%s applies only under %s", line_place(replaced->line),
		      filter_text(replaced->line->filter));
	missing = overlay_missing(&config, setup.panel);
	if (missing)
		warnx("%s", missing);
	warn_of_neighbours(&config, tree, &setup, replaced);
	return 0;
}

/* Without the entry, would a later dtparam line fall to the overlay before it? */
static bool shields_parameters(const struct entry *entry)
{
	for (const struct config_line *line = entry->line->next; line; line = line->next) {
		if (line->kind == LINE_OVERLAY && filter_covers(line->filter, entry->line->filter))
			return false;
		if (line->kind == LINE_PARAMETERS && !line->owner)
			return true;
	}
	return false;
}

/* By its panel, and by its RS pin, address and bus as far as @wanted gives them. */
static bool is_named(const struct entry *entry, const struct setup *wanted)
{
	struct setup own;

	if (entry->panel != wanted->panel)
		return false;

	own = entry_setup(entry);
	return (!wanted->word[PIN_RS] || own.value[PIN_RS] == wanted->value[PIN_RS]) &&
	       (!wanted->word[ADDR] || own.value[ADDR] == wanted->value[ADDR]) &&
	       (!own.panel->expander || !wanted->word[wanted->bus] || own.bus == wanted->bus);
}

int run_disable(const struct arguments *args)
{
	struct setup setup = {};
	char *problem = args->count ? setup_from_words(&setup, args->words) : NULL;
	struct config config;

	if (problem)
		fail(EXIT_USAGE, "%s", problem);

	config_open(&config, args->option[OPT_CONFIG], "see --config");
	for (const struct entry *entry = config.entries; entry; entry = entry->next) {
		if (setup.panel && !is_named(entry, &setup))
			continue;

		/* An empty dtoverlay hands the parameters that follow to the board's own tree. */
		replace_entry(&config, entry, shields_parameters(entry) ?
					      format("dtoverlay=%s", config.line_end) : "");
	}

	if (!save_config(&config, ""))
		printf("%s has no such overlay.\n", config.path);
	return 0;
}

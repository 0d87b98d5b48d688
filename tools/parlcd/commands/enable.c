// SPDX-License-Identifier: GPL-2.0
/* parlcd enable, parlcd disable */
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "boot/config.h"
#include "boot/replace.h"
#include "commands/commands.h"

static void open_config(struct config *config, const struct arguments *args)
{
	const char *path = args->option[OPT_CONFIG] ?: config_default_path();
	char *problem;

	if (!path)
		fail(EXIT_NO_DEVICE, "found no /boot/firmware/config.txt; see --config");

	lock_folder_of(path);
	problem = config_read(config, path);
	if (problem && errno)
		fail_errno("%s", problem);
	if (problem)
		fail(EXIT_BAD_INPUT, "%s", problem);
}

/* Returns whether anything changed. */
static bool save_config(const struct config *config, const char *addition)
{
	char *text;
	size_t size;
	FILE *file = open_memstream(&text, &size);

	if (!file)
		fail_errno("cannot edit %s", config->path);

	fputs(config->has_bom ? UTF8_BOM : "", file);
	for (size_t i = 0; i < config->count; i++)
		fputs(config->lines[i].raw, file);
	fputs(addition, file);
	if (fclose(file))
		fail_errno("cannot edit %s", config->path);

	if (!strcmp(text, config->text))
		return false;

	replace_file(config->path, config->text, text);
	printf("Changed %s; the old one is %s" BACKUP_SUFFIX ". Reboot to apply.\n", config->path,
	       config->path);
	return true;
}

/* A faulty entry is read as far as it makes sense. */
static struct setup setup_of(const struct entry *entry)
{
	struct setup setup;

	setup_parse(&setup, entry->panel, entry->parameters);
	return setup;
}

static void replace_entry(struct config *config, const struct entry *entry, const char *text)
{
	if (entry->config != config)
		fail(EXIT_BAD_INPUT, "%s is at %s; use --config with that file", entry->name,
		     entry_place(entry));
	if (entry->shared_line)
		fail(EXIT_BAD_INPUT, "%s:%zu has parameters of %s among others; split that line",
		     config->path, entry->shared_line, entry->name);

	for (size_t i = entry->line; i < config->count; i++)
		if (config->lines[i].owner == entry)
			config->lines[i].raw = i == entry->line ? text : "";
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

/* The entry that the new one takes the place of: that with its RS pin, or the only one. */
static const struct entry *find_replaced(const struct config *config, const struct setup *setup,
					 bool add)
{
	const struct entry *last = NULL;
	int count = 0;

	for (const struct entry *entry = config->entries; entry; entry = entry->next) {
		if (entry->panel != setup->panel)
			continue;
		if (setup_of(entry).value[PIN_RS] == setup->value[PIN_RS])
			return entry;
		last = entry;
		count++;
	}

	if (count > 1 && !add)
		fail(EXIT_USAGE, "%s is there %d times: give the pin_rs of one, or --add",
		     last->name, count);
	return add ? NULL : last;
}

static void refuse_clash(const struct setup *setup, const struct entry *entry)
{
	struct setup other = setup_of(entry);

	for (int pin = 0; pin < PINS; pin++)
		if (setup_pin_on(&other, setup->value[pin]) < PINS)
			fail(EXIT_BUSY, "GPIO%lld (%s) belongs to %s at %s; disable that first",
			     setup->value[pin], parameter_name(pin), entry->name,
			     entry_place(entry));

	if (setup->panel->class == HD44780 && other.panel->class == HD44780)
		fail(EXIT_BUSY, "Linux has room for one text display, and %s has %s",
		     entry_place(entry), entry->name);
}

/* Whether such a line applies depends on the board, so this only warns. */
static void warn_of_peripherals(const struct config *config, const struct setup *setup)
{
	static const struct {
		const char *setting;
		int first, last;
	} peripherals[] = {
		{ "i2c_arm=on", 2, 3 }, { "i2c=on", 2, 3 }, { "w1-gpio", 4, 4 },
		{ "spi=on", 7, 11 }, { "enable_uart=1", 14, 15 }, { "i2s=on", 18, 21 },
	};

	for (size_t i = 0; i < config->count; i++)
		for (size_t j = 0; j < COUNT_OF(peripherals); j++)
			for (int pin = 0; pin < PINS; pin++)
				if (setup->value[pin] >= peripherals[j].first &&
				    setup->value[pin] <= peripherals[j].last &&
				    !strcmp(config->lines[i].value, peripherals[j].setting))
					warnx("%s:%zu: %s also takes GPIO%lld (%s)", config->path,
					      i + 1, peripherals[j].setting, setup->value[pin],
					      parameter_name(pin));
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
	struct config config;
	struct setup setup;
	char *text;

	setup_require(&setup, args);
	open_config(&config, args);
	replaced = find_replaced(&config, &setup, args->option[OPT_ADD]);
	for (const struct entry *entry = config.entries; entry; entry = entry->next)
		if (entry != replaced && entry->panel)
			refuse_clash(&setup, entry);

	text = write_entry(&setup, config.line_end);
	if (replaced)
		replace_entry(&config, replaced, text);
	if (!save_config(&config, replaced ? "" : format("%s%s", lead_in(&config), text)))
		printf("%s has that already.\n", config.path);

	if (replaced && replaced->filter)
		warnx("%s applies only under %s", entry_place(replaced), replaced->filter);
	if (!config_has_overlay_file(&config, setup.panel))
		warnx(OVERLAY_PREFIX "%s.dtbo is not in %s/overlays yet: sudo make install",
		      setup.panel->name, config_folder(&config));
	warn_of_peripherals(&config, &setup);
	return 0;
}

/* Without the entry, would a later dtparam line fall to the overlay before it? */
static bool shields_parameters(const struct config *config, const struct entry *entry)
{
	for (size_t i = entry->line + 1; i < config->count; i++) {
		if (config->lines[i].kind == LINE_OVERLAY)
			return false;
		if (config->lines[i].kind == LINE_PARAMETERS && !config->lines[i].owner)
			return true;
	}
	return false;
}

int run_disable(const struct arguments *args)
{
	struct setup setup = {};
	char *problem = args->count ? setup_from_words(&setup, args->words) : NULL;
	struct config config;

	if (problem)
		fail(EXIT_USAGE, "%s", problem);

	open_config(&config, args);
	for (const struct entry *entry = config.entries; entry; entry = entry->next) {
		if (setup.panel && entry->panel != setup.panel)
			continue;
		if (setup.word[PIN_RS] && setup_of(entry).value[PIN_RS] != setup.value[PIN_RS])
			continue;

		/* An empty dtoverlay hands the parameters that follow to the board's own tree. */
		replace_entry(&config, entry, shields_parameters(entry->config, entry) ?
					      format("dtoverlay=%s", config.line_end) : "");
	}

	if (!save_config(&config, ""))
		printf("%s has no such overlay.\n", config.path);
	return 0;
}

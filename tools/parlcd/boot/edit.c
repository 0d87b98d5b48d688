// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/fail.h"
#include "base/strings.h"
#include "boot/edit.h"
#include "boot/replace.h"

void config_open(struct config *config, const char *path, const char *hint)
{
	char *problem;

	path = path ?: config_default_path();
	if (!path)
		fail(EXIT_NO_DEVICE, "found no /boot/firmware/config.txt; %s", hint);

	lock_folder_of(path);
	problem = config_read(config, path);
	if (problem && errno)
		fail_errno("%s", problem);
	if (problem)
		fail(EXIT_BAD_INPUT, "%s", problem);
}

bool config_save(const struct config *config, const char *addition)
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
	return true;
}

/* Returns where the line's value ends, once the parameter has been taken out of it. */
static size_t drop_parameter(struct config_line *line, enum parameter parameter)
{
	const char *list = line_parameters(line), *value = strchr(line->raw, '=') + 1;
	const char *end = value + strlen(line->value);
	char *rest = format("%s", list), *word, *kept = "", *head;

	while ((word = strsep(&rest, ",")))
		if (*word && parameter_find(line->owner->panel, word) != parameter)
			kept = format("%s,%s", kept, word);

	head = format("%.*s%s", (int)(value - line->raw), line->raw,
		      line->kind == LINE_OVERLAY ? format("%s%s", line_overlay(line), kept) :
						   kept + !!*kept);
	if (line->kind == LINE_OVERLAY || *kept)
		line->raw = format("%s%s", head, end);
	else
		line->raw = strchr(end, '#') ?: "";
	return strlen(head);
}

void entry_set(const struct entry *entry, enum parameter parameter, long long value)
{
	const struct config *config = entry->line->config;
	char *word = format("%s=%lld", parameter_name(parameter), value);

	for (struct config_line *line = config->lines; line < config->lines + config->count;
	     line++) {
		size_t end = line->owner == entry ? drop_parameter(line, parameter) : 0;
		char *longer = format("%.*s,%s%s", (int)end, line->raw, word, line->raw + end);

		if (line != entry->line)
			continue;

		/* A CR may count towards the limit. */
		if (strcspn(longer, "\n") <= CONFIG_LINE_LIMIT)
			line->raw = longer;
		else
			line->raw = format("%.*s%sdtparam=%s%s", (int)strcspn(line->raw, "\r\n"),
					   line->raw, config->line_end, word, config->line_end);
	}
}

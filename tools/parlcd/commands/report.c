// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "base/strings.h"
#include "commands/report.h"

#define MAX_DEPTH	8
#define VALUE_COLUMN	20
#define LAST_COLUMN	79

static bool is_json, needs_comma;
static char closers[MAX_DEPTH];
static int depth, indent;

static void print_json_string(const char *text)
{
	putchar('"');
	for (size_t length; *text; text += length ?: 1) {
		length = printable_length(text);
		/* Paths and log lines need not be UTF-8, so any other byte stands for itself. */
		if (!length || *text == '"' || *text == '\\')
			printf("\\u%04x", (unsigned char)*text);
		else
			fwrite(text, 1, length, stdout);
	}
	putchar('"');
}

static void start_json_value(const char *name)
{
	if (depth)
		printf("%s\n%*s", needs_comma ? "," : "", 2 * depth, "");
	if (name) {
		print_json_string(name);
		fputs(": ", stdout);
	}
	needs_comma = true;
}

static void open_group(const char *name, const char *brackets)
{
	if (is_json) {
		start_json_value(name);
		putchar(brackets[0]);
	} else if (name && depth > 1) {
		printf("%*s%s\n", indent, "", name);
		indent += 2;
	} else if (!name && needs_comma) {
		putchar('\n');
	}

	closers[depth++] = brackets[1];
	needs_comma &= !is_json;
}

void report_start(bool json)
{
	is_json = json;
	open_group(NULL, "{}");
}

void report_object(const char *name)
{
	open_group(name, "{}");
}

void report_list(const char *name)
{
	open_group(name, "[]");
}

void report_close(void)
{
	depth--;
	if (is_json)
		printf("\n%*s%c%s", 2 * depth, "", closers[depth], depth ? "" : "\n");
	else if (indent)
		indent -= 2;
	needs_comma |= is_json;
}

static void report_plain(const char *name, const char *for_json, const char *for_people)
{
	if (is_json) {
		start_json_value(name);
		fputs(for_json, stdout);
	} else if (for_people) {
		printf("%*s%-*s %s\n", indent, "", VALUE_COLUMN - indent, name, for_people);
		needs_comma = true;
	}
}

void report_text(const char *name, const char *value)
{
	report_plain(name, value ? "" : "null", value);
	if (is_json && value)
		print_json_string(value);
}

void report_number(const char *name, long long value)
{
	char text[32];

	snprintf(text, sizeof(text), "%lld", value);
	report_plain(name, text, text);
}

void report_flag(const char *name, bool value)
{
	report_plain(name, value ? "true" : "false", value ? "yes" : "no");
}

char *take_row(const char **text, size_t columns)
{
	const char *start = *text, *end = strlen(start) <= columns ? strchr(start, '\0') :
					  memrchr(start, ' ', columns + 1) ?: strchrnul(start, ' ');

	*text = end + !!*end;
	return format("%.*s", (int)(end - start), start);
}

void print_beside(const char *title, int left, const char *text)
{
	for (; *text; title = "")
		printf("%-*s %s\n", left - 1, title, take_row(&text, LAST_COLUMN - left));
}

// SPDX-License-Identifier: GPL-2.0
/* The rules are those of systemd.unit(5), systemd.syntax(7) and systemd.service(5). */
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "service/unit.h"

#define ALPHANUMERIC	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
/* These mean nothing to a shell or to systemd. */
#define PLAIN		ALPHANUMERIC "+,-./:=@_"
#define RESTART_SECONDS	3
/* A program that ignores SIGTERM would otherwise hold up a shutdown for 90 s. */
#define STOP_SECONDS	5

static char *escape_name(const char *text, const char *kept)
{
	char *name = "";

	for (; *text; text++)
		name = strchr(kept, *text) ? format("%s%c", name, *text == '/' ? '-' : *text) :
					     format("%s\\x%02x", name, (unsigned char)*text);
	return name;
}

char *unit_name(const char *display)
{
	return format(UNIT_PREFIX "%s" UNIT_SUFFIX, escape_name(display, ALPHANUMERIC ":_.-"));
}

char *unit_of_device(const char *path)
{
	return format("%s.device", escape_name(path + 1, ALPHANUMERIC ":_./"));
}

/* With C's escapes, so that any bytes make one line of UTF-8. */
static void put_escaped(FILE *file, const char *word, char quote, const char *doubled)
{
	fputc(quote, file);
	for (size_t length; *word; word += length ?: 1) {
		length = printable_length(word);
		if (*word == quote || *word == '\\')
			fputc('\\', file);
		else if (strchr(doubled, *word))
			fputc(*word, file);

		if (length)
			fwrite(word, 1, length, file);
		else
			fprintf(file, "\\x%02x", (unsigned char)*word);
	}
	fputc(quote, file);
}

static bool is_plain(const char *word)
{
	return *word && !word[strspn(word, PLAIN)];
}

static void put_for_systemd(FILE *file, const char *word, const char *doubled)
{
	if (is_plain(word))
		fputs(word, file);
	else
		put_escaped(file, word, '"', doubled);
}

static void put_for_shell(FILE *file, const char *word)
{
	const char *end = word;

	while (*end != '\'' && printable_length(end))
		end += printable_length(end);

	if (*end) {
		fputc('$', file);
		put_escaped(file, word, '\'', "");
	} else {
		fprintf(file, is_plain(word) ? "%s" : "'%s'", word);
	}
}

/* systemd replaces variables in the arguments, but not in the program's path. */
static void put_command(FILE *file, const char *start, const struct job *job, char **words)
{
	fputs(start, file);
	put_for_systemd(file, job->program, "%");
	fprintf(file, " %s --display ", *words++);
	put_for_systemd(file, job->device, "%$");
	for (; *words; words++) {
		fputc(' ', file);
		put_for_systemd(file, *words, "%$");
	}
	fputc('\n', file);
}

/* This setting has no quotes. The slash keeps a last space or backslash. */
static void put_folder(FILE *file, const char *folder)
{
	fputs("WorkingDirectory=-", file);
	for (const char *at = folder; *at; at++) {
		if (*at == '%')
			fputc('%', file);
		fputc(*at, file);
	}
	fputs(strcmp(folder, "/") ? "/\n" : "\n", file);
}

static void put_service(FILE *file, const struct job *job)
{
	fputs("[Service]\nType=exec\n", file);
	fprintf(file, KEY_USER "=%s\nSupplementaryGroups=video\n", job->user);
	put_folder(file, job->folder);
	/* The plus sign gives this step root's rights. */
	if (job->removes_console)
		put_command(file, "ExecStartPre=+", job, (char *[]) { "console", "off", NULL });
	put_command(file, "ExecStart=", job, job->words);
	/* To systemd, a program that these signals kill has not failed. */
	fputs(job->runs_program ? "RestartForceExitStatus=SIGHUP SIGINT SIGPIPE SIGTERM\n" :
				  "RemainAfterExit=yes\n", file);
	fprintf(file, "Restart=on-failure\nRestartSec=%d\n", RESTART_SECONDS);
	fprintf(file, "TimeoutStopSec=%d\n", STOP_SECONDS);
}

char *unit_text(const struct job *job)
{
	char *device = unit_of_device(job->device), *text;
	size_t size;
	FILE *file = must_have(open_memstream(&text, &size));

	fprintf(file, "# Written by \"parlcd boot\". To remove it: sudo parlcd boot off\n[Unit]\n");
	fprintf(file, "Description=parlcd %s on a display\nDocumentation=man:parlcd(1)\n",
		*job->words);
	fprintf(file, "BindsTo=%s\nAfter=%s console-setup.service\n", device, device);
	fputs("StartLimitIntervalSec=0\n", file);
	fprintf(file, KEY_DISPLAY "=%s\n" KEY_COMMAND "=", job->display);
	for (char **word = job->words; *word; word++) {
		put_for_shell(file, *word);
		fputs(word[1] ? " " : "\n\n", file);
	}
	put_service(file, job);
	fprintf(file, "\n[Install]\nWantedBy=%s\n", device);
	return must_have(fclose(file) ? NULL : text);
}

char *unit_value(const char *text, const char *key)
{
	const char *line = strstr(text, format("\n%s=", key));
	const char *value = line ? strchr(line, '=') + 1 : NULL;

	return value ? must_have(strndup(value, strcspn(value, "\r\n"))) : NULL;
}

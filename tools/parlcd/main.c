// SPDX-License-Identifier: GPL-2.0
/* parlcd: wire up, configure and draw on parallel LCD modules. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/meaning.h"
#include "commands/commands.h"
#include "commands/report.h"

#define HAS(option)	(1U << (option))
#define DRAWS		(HAS(OPT_DISPLAY) | HAS(OPT_OUTPUT) | HAS(OPT_SIZE))
#define TAKES_FONT	(HAS(OPT_FONT) | HAS(OPT_FONT_HEIGHT))
#define WRITES		(DRAWS | TAKES_FONT | HAS(OPT_ROW))
#define READS_PINS	(HAS(OPT_CONFIG) | HAS(OPT_TREE))
/* As in the README of the Raspberry Pi's overlays, which is made from the help. */
#define MEANING_COLUMN	32

static const struct command {
	const char *name, *words, *help;
	int (*run)(const struct arguments *args);
	int min_words, max_words;
	unsigned int options;
} commands[] = {
	{ "wiring", "PANEL [PARAM..]", "say which wire goes where", run_wiring,
	  1, INT_MAX, HAS(OPT_SVG) },
	{ "check", "PANEL [PARAM..]", "step through the pins, or find a backpack", run_check,
	  1, INT_MAX, HAS(OPT_CHIP) | HAS(OPT_LIST) | HAS(OPT_STEP) | READS_PINS },
	{ "enable", "PANEL [PARAM..]", "add the overlay to config.txt", run_enable,
	  1, INT_MAX, HAS(OPT_ADD) | READS_PINS },
	{ "disable", "[PANEL [pin_rs=N]]", "take it out again", run_disable,
	  0, INT_MAX, HAS(OPT_CONFIG) },
	{ "status", "", "list the displays, and say why one is missing", run_status,
	  0, 0, HAS(OPT_DISPLAY) | HAS(OPT_JSON) | READS_PINS },
	{ "tune", "", "find how fast the module can go, and set that", run_tune,
	  0, 0, HAS(OPT_DISPLAY) | HAS(OPT_NO_SAVE) | HAS(OPT_CONFIG) },
	{ "pattern", "", "show a test card", run_pattern, 0, 0, DRAWS },
	{ "show", "FILE", "show a PNG, JPEG, GIF, WebP, BMP, XBM or PNM", run_show,
	  1, 1, DRAWS | HAS(OPT_FILL) | HAS(OPT_INVERT) | HAS(OPT_NO_DITHER) | HAS(OPT_NO_SCALE) |
	  HAS(OPT_ANIMATE) | HAS(OPT_BACKGROUND) },
	{ "screenshot", "FILE", "save what the display shows, as a PNG or as text",
	  run_screenshot, 1, 1, HAS(OPT_DISPLAY) },
	{ "text", "[WORD..]", "put words, or standard input, on a display", run_text,
	  0, INT_MAX, WRITES | HAS(OPT_CENTER) | HAS(OPT_FIT) | HAS(OPT_NO_WRAP) },
	{ "run", "-- COMMAND..", "show a program's screen on a display", run_run,
	  1, INT_MAX, WRITES },
	{ "clear", "", "make a display blank", run_clear, 0, 0, WRITES },
	{ "console", "on|off", "put a text console on a graphic display, or take it off",
	  run_console, 1, 1, HAS(OPT_DISPLAY) | TAKES_FONT | HAS(OPT_NO_INVERT) | HAS(OPT_VT) },
	{ "boot", "COMMAND..|off", "do run, show, text or console now and at every boot", run_boot,
	  1, INT_MAX, HAS(OPT_DISPLAY) },
};

static const struct command boot_off = { "boot off", "", "end what boot has set up", run_boot,
					 0, 0, HAS(OPT_DISPLAY) };

static void print_help(FILE *file)
{
	fputs("Usage: parlcd COMMAND [OPTION..] ..\n\n", file);
	for (size_t i = 0; i < COUNT_OF(commands); i++)
		fprintf(file, "  %-11s%-19s%s\n", commands[i].name, commands[i].words,
			commands[i].help);
	fprintf(file, "\n%s\n\n", panel_list());
	fputs("PARAM is an overlay parameter, such as pin_rs=7.\n", file);
	fputs("More: parlcd help COMMAND, parlcd help PANEL, parlcd --version, man parlcd\n", file);
}

static void print_command_help(const struct command *command)
{
	printf("Usage: parlcd %s %s%s\n%s\n", command->name, command->options ? "[OPTION..] " : "",
	       command->words, command->help);

	for (int i = 0; i < OPTIONS; i++)
		if (command->options & HAS(i))
			printf("  --%-17s%s\n",
			       format("%s %s", options[i].name, options[i].value ?: ""),
			       options[i].help);
}

static void print_panel_help(const struct panel *panel)
{
	printf("%s: " OVERLAY_PREFIX "%s takes these, as NAME=VALUE or as a bare flag.\n",
	       panel->part, panel->name);
	puts("Pins are GPIO numbers, not header positions.\n");

	for (int i = 0; i < PARAMETERS; i++)
		if (parameter_applies(panel, i))
			print_beside(format("%8s%s", "", parameter_name(i)), MEANING_COLUMN,
				     parameter_meaning(panel, i));
}

static const struct command *find_command(const char *name)
{
	char *names = "help";

	for (size_t i = 0; i < COUNT_OF(commands); i++) {
		if (!strcmp(name, commands[i].name))
			return &commands[i];
		names = format("%s %s", names, commands[i].name);
	}
	fail(EXIT_USAGE, "no such command: %s; the nearest is %s. See parlcd --help", name,
	     nearest(name, names));
}

static void print_help_on(const char *subject)
{
	if (!subject || *subject == '-' || !strcmp(subject, "help"))
		print_help(stdout);
	else if (panel_find(subject))
		print_panel_help(panel_find(subject));
	else
		print_command_help(find_command(subject));
}

/* For the shell's completion: the commands, a command's options, or a panel's parameters. */
static void print_completions(const char *subject)
{
	const struct panel *panel = subject ? panel_find(subject) : NULL;

	if (panel)
		puts(parameter_list(panel, "\n", "="));

	for (size_t i = 0; subject && !strcmp(subject, "panels") && panel_at(i); i++)
		puts(panel_at(i)->name);

	for (size_t i = 0; i < COUNT_OF(commands); i++) {
		if (!subject)
			puts(commands[i].name);
		for (int j = 0; subject && !strcmp(subject, commands[i].name) && j < OPTIONS; j++)
			if (commands[i].options & HAS(j))
				printf("--%s\n", options[j].name);
	}
}

/* Returns how many further words the option took. */
static int parse_option(const struct command *command, char **words, struct arguments *args)
{
	const char *name = *words + strlen("--");

	for (int i = 0; i < OPTIONS; i++) {
		const char *rest = after(name, options[i].name);

		if (!rest || (*rest && *rest != '=') || !(command->options & HAS(i)))
			continue;
		if (!options[i].value && *rest)
			fail(EXIT_USAGE, "--%s takes no value", options[i].name);

		args->option[i] = !options[i].value ? "" : *rest ? rest + 1 : words[1];
		if (options[i].value && (!args->option[i] || !*args->option[i]))
			fail(EXIT_USAGE, "--%s needs %s", options[i].name, options[i].value);
		return options[i].value && !*rest;
	}

	fail(EXIT_USAGE, "no such option: %s; see parlcd %s --help%s", *words, command->name,
	     command->run == run_text ? "\nPut -- before text that starts with a dash." : "");
}

static bool asks_for_help(const char *word)
{
	return !strcmp(word, "--help") || !strcmp(word, "-h");
}

/* Returns false after printing help. Not getopt, which would take the text "-5 C" for options. */
static bool parse(const struct command *command, char **words, struct arguments *parsed)
{
	struct arguments args = { .command = command->name, .words = words };
	bool options_ended = false;

	for (; *words; words++) {
		if (!options_ended && asks_for_help(*words)) {
			print_command_help(command);
			return false;
		}

		if (options_ended || !after(*words, "--"))
			args.words[args.count++] = *words;
		else if (!strcmp(*words, "--"))
			options_ended = true;
		else
			words += parse_option(command, words, &args);

		/* A program's options are its own. */
		if (args.count && (command->run == run_run || command->run == run_boot))
			options_ended = true;
	}
	args.words[args.count] = NULL;

	if (args.count < command->min_words || args.count > command->max_words)
		fail(EXIT_USAGE, "usage: parlcd %s %s%s", command->name, command->words,
		     after(command->words, "PANEL") ? format("\n%s", panel_list()) : "");
	*parsed = args;
	return true;
}

static int run(const struct command *command, char **words)
{
	struct arguments args, later;

	if (!parse(command, words, &args))
		return 0;

	if (command->run == run_boot) {
		const struct command *inner = strcmp(*args.words, "off") ?
					      find_command(*args.words) : &boot_off;

		if (!parse(inner, args.words + 1, &later))
			return 0;
		args.later = &later;
	}
	return command->run(&args);
}

static int dispatch(char **words)
{
	if (!*words) {
		print_help(stderr);
		return EXIT_USAGE;
	}
	if (asks_for_help(*words) || !strcmp(*words, "help")) {
		print_help_on(words[1]);
		return 0;
	}
	if (!strcmp(*words, "--version")) {
		puts("parlcd " VERSION);
		return 0;
	}
	if (!strcmp(*words, "--complete")) {
		print_completions(words[1]);
		return 0;
	}

	return run(find_command(*words), words + 1);
}

int main(int argc, char **argv)
{
	int status = dispatch(argv + (argc > 0));

	if (fflush(stdout) || ferror(stdout))
		fail_errno("cannot write to standard output");
	return status;
}

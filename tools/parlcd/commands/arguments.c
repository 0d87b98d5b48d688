// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "catalogue/verify.h"
#include "commands/arguments.h"

const struct option_text options[OPTIONS] = {
	[OPT_ADD] = { "add", NULL, "keep the lines of other modules of the same kind" },
	[OPT_ANIMATE] = { "animate", NULL, "play a GIF or WebP, as often as the file says" },
	[OPT_BACKGROUND] = { "background", "TONE", "black or white, behind and around it" },
	[OPT_CENTER] = { "center", NULL, "put the text in the middle" },
	[OPT_CHIP] = { "chip", "CHIP", "the GPIO chip, as gpiochip0; default: the header's" },
	[OPT_CONFIG] = { "config", "FILE", "default: /boot/firmware/config.txt" },
	[OPT_DISPLAY] = { "display", "NAME", "which display: its name, its panel, or fbN" },
	[OPT_FILL] = { "fill", NULL, "crop the picture so that it covers the display" },
	[OPT_FIT] = { "fit", NULL, "in the middle, and as large as the display allows" },
	[OPT_FONT] = { "font", "FONT", "a PSF, BDF, PCF or TrueType file" },
	[OPT_FONT_HEIGHT] = { "font-height", "N", "the height of a row, in dots" },
	[OPT_INVERT] = { "invert", NULL, "swap dark and light" },
	[OPT_JSON] = { "json", NULL, "for programs to read" },
	[OPT_LIST] = { "list", NULL, "only say which lines are taken" },
	[OPT_NO_DITHER] = { "no-dither", NULL, "divide greys at mid brightness" },
	[OPT_NO_INVERT] = { "no-invert", NULL, "light on dark, or for a module with light dots" },
	[OPT_NO_SAVE] = { "no-save", NULL, "until the next boot; leave config.txt alone" },
	[OPT_NO_SCALE] = { "no-scale", NULL, "dot for dot: neither enlarge nor shrink" },
	[OPT_NO_WRAP] = { "no-wrap", NULL, "cut long lines off" },
	[OPT_OUTPUT] = { "output", "FILE", "write to a file, not a display; needs --size" },
	[OPT_ROW] = { "row", "N", "change only this row; the top one is 1" },
	[OPT_SIZE] = { "size", "WxH", "the size of the display that --output stands for" },
	[OPT_STEP] = { "step", "MS", "move on by itself after this time, not on Enter" },
	[OPT_SVG] = { "svg", "FILE", "also draw the wires, as a picture for a browser" },
	[OPT_TREE] = { "tree", "FILE", "a .dtb of who has which pin; default: the running tree" },
	[OPT_VT] = { "vt", "N", "the terminal; default: the one in front" },
};

/* Returns 0 unless @text is a number up to @max, followed by @stop. */
static unsigned int positive_number(const char *text, char stop, unsigned int max)
{
	size_t digits = strspn(text, "0123456789");
	unsigned long number = strtoul(text, NULL, 10);

	return text[digits] == stop && number <= max ? number : 0;
}

unsigned int option_number(const struct arguments *args, enum option option, unsigned int max)
{
	const char *text = args->option[option];
	unsigned int number = text ? positive_number(text, '\0', max) : 0;

	if (text && !number)
		fail(EXIT_USAGE, "--%s is %s; allowed: 1 to %u", options[option].name, text, max);
	return number;
}

bool option_preview(const struct arguments *args, struct size max, struct size *size)
{
	const char *text = args->option[OPT_SIZE];

	if (!text != !args->option[OPT_OUTPUT] || (text && args->option[OPT_DISPLAY]))
		fail(EXIT_USAGE, "--output and --size go together, and instead of --display");
	if (!text)
		return false;

	size->width = positive_number(text, 'x', max.width);
	size->height = size->width ? positive_number(strchr(text, 'x') + 1, '\0', max.height) : 0;
	if (!size->height)
		fail(EXIT_USAGE, "--size is %s; allowed: 1x1 to %ux%u", text, max.width,
		     max.height);
	return true;
}

const struct tree *option_tree(const struct arguments *args, const struct config *config)
{
	if (args->option[OPT_TREE])
		return tree_from_file(args->option[OPT_TREE]);
	return !args->option[OPT_CONFIG] || config_is_running(config) ? tree_running() : NULL;
}

bool option_config(const struct arguments *args, struct config *config)
{
	const char *path = args->option[OPT_CONFIG] ?: config_default_path();
	char *problem;

	*config = (struct config) { .path = "" };
	problem = path ? config_read(config, path) : NULL;
	if (problem && args->option[OPT_CONFIG] && errno)
		fail_errno("%s", problem);
	if (problem)
		warnx("%s", problem);
	return !problem;
}

void setup_require(struct setup *setup, const struct arguments *args)
{
	char *problem = setup_from_words(setup, args->words) ?: setup_verify(setup);

	if (problem)
		fail(EXIT_USAGE, "%s", problem);
}

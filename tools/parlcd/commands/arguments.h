/* SPDX-License-Identifier: GPL-2.0 */
/* A command's options and words. */
#ifndef PARLCD_ARGUMENTS_H
#define PARLCD_ARGUMENTS_H

#include <stdbool.h>

#include "boot/config.h"
#include "boot/tree.h"

enum option {
	OPT_ADD,
	OPT_ANIMATE,
	OPT_BACKGROUND,
	OPT_CENTER,
	OPT_CHIP,
	OPT_CONFIG,
	OPT_DISPLAY,
	OPT_FILL,
	OPT_FIT,
	OPT_FONT,
	OPT_FONT_HEIGHT,
	OPT_INVERT,
	OPT_JSON,
	OPT_LIST,
	OPT_NO_DITHER,
	OPT_NO_INVERT,
	OPT_NO_SAVE,
	OPT_NO_SCALE,
	OPT_NO_WRAP,
	OPT_OUTPUT,
	OPT_ROW,
	OPT_SIZE,
	OPT_STEP,
	OPT_SVG,
	OPT_TREE,
	OPT_VT,
	OPTIONS
};

struct arguments {
	const char *command;
	const char *option[OPTIONS];	/* NULL if not given; "" for one without a value */
	char **words;			/* ends with NULL */
	int count;
	const struct arguments *later;	/* for boot: the command line that its words are */
};

struct option_text {
	const char *name, *value, *help;	/* @value is NULL if it takes none */
};

extern const struct option_text options[OPTIONS];

/* Returns 0 if the option was not given. */
unsigned int option_number(const struct arguments *args, enum option option, unsigned int max);
/* Whether --output stands in for the display. If so, @size is that of --size. */
bool option_preview(const struct arguments *args, struct size max, struct size *size);
/* That of --tree; else the running one, if @config is this machine's or none; else NULL. */
const struct tree *option_tree(const struct arguments *args, const struct config *config);
/* Reads that of --config or this machine's, if it has one. Returns false after a warning. */
bool option_config(const struct arguments *args, struct config *config);
/* Reads PANEL [PARAM..], and exits if the drivers would refuse any of it. */
void setup_require(struct setup *setup, const struct arguments *args);

#endif

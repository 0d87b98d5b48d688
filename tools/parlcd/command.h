/* SPDX-License-Identifier: GPL-2.0 */
/* The command line, and the commands that main() hands it to. */
#ifndef PARLCD_COMMAND_H
#define PARLCD_COMMAND_H

#include <stdbool.h>

enum option {
	OPT_ADD,
	OPT_CHIP,
	OPT_CONFIG,
	OPT_DISPLAY,
	OPT_FILL,
	OPT_FONT,
	OPT_INVERT,
	OPT_JSON,
	OPT_LIST,
	OPT_NO_DITHER,
	OPT_NO_INVERT,
	OPT_NO_WRAP,
	OPT_OUTPUT,
	OPT_SIZE,
	OPT_STEP,
	OPT_VT,
	OPTIONS
};

struct arguments {
	const char *option[OPTIONS];	/* NULL if not given; "" for one without a value */
	char **words;			/* ends with NULL */
	int count;
};

struct size {
	unsigned int width, height;
};

/* Returns 0 if the option was not given. */
unsigned int option_number(const struct arguments *args, enum option option, unsigned int max);
/* Whether --output stands in for the display. If so, @size is that of --size. */
bool option_preview(const struct arguments *args, struct size max, struct size *size);

int run_check(const struct arguments *args);
int run_console(const struct arguments *args);
int run_disable(const struct arguments *args);
int run_enable(const struct arguments *args);
int run_pattern(const struct arguments *args);
int run_show(const struct arguments *args);
int run_status(const struct arguments *args);
int run_text(const struct arguments *args);
int run_wiring(const struct arguments *args);

#endif

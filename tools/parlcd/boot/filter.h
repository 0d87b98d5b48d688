/* SPDX-License-Identifier: GPL-2.0 */
/* The [filters] of config.txt. NULL stands for [all]. */
#ifndef PARLCD_FILTER_H
#define PARLCD_FILTER_H

#include <stdbool.h>

/* A filter takes the place of the last one of its kind, and adds to those of other kinds. */
enum filter_kind { BY_MODEL, BY_SERIAL, BY_GPIO, BY_EDID, BY_VARIABLE, BY_OTHER, FILTER_KINDS };

struct filter {
	const char *condition[FILTER_KINDS];	/* without brackets, or NULL */
	unsigned long boards;			/* a bit for each model that passes */
	bool never;
};

/* Returns what holds after @line, which starts with a bracket. */
const struct filter *filter_after(const struct filter *before, const char *line);
/* Passes only the board with this root compatible; NULL if that is not a known Pi. */
const struct filter *filter_of_board(const char *compatible);
const struct filter *filter_both(const struct filter *a, const struct filter *b);
/* Whether both can hold in one boot. */
bool filters_overlap(const struct filter *a, const struct filter *b);
/* Whether @wide holds whenever @narrow does. */
bool filter_covers(const struct filter *wide, const struct filter *narrow);
char *filter_text(const struct filter *filter);

#endif

// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/filter.h"

/* Raspberry Pi's documentation: the revision codes, and the table in "Conditional filters". */
static const struct board {
	unsigned int type;
	const char *compatible, *filters;
} boards[] = {
	{ 0x00, "model-a", "[pi1]" },
	{ 0x01, "model-b", "[pi1]" },
	{ 0x02, "model-a-plus", "[pi1]" },
	{ 0x03, "model-b-plus", "[pi1]" },
	{ 0x04, "2-model-b", "[pi2]" },
	{ 0x06, "compute-module", "[pi1][cm1]" },
	{ 0x08, "3-model-b", "[pi3]" },
	{ 0x09, "model-zero", "[pi0]" },
	{ 0x0a, "3-compute-module", "[pi3][cm3]" },
	{ 0x0c, "model-zero-w", "[pi0][pi0w]" },
	{ 0x0d, "3-model-b-plus", "[pi3][pi3+]" },
	{ 0x0e, "3-model-a-plus", "[pi3][pi3+]" },
	{ 0x10, "3-compute-module", "[pi3][pi3+][cm3+]" },
	{ 0x11, "4-model-b", "[pi4]" },
	{ 0x12, "model-zero-2-w", "[pi0][pi0w][pi02]" },
	{ 0x13, "400", "[pi4][pi400]" },
	{ 0x14, "4-compute-module", "[pi4][cm4]" },
	{ 0x15, "4-compute-module-s", "[pi4][cm4s]" },
	{ 0x17, "5-model-b", "[pi5]" },
	{ 0x18, "5-compute-module", "[pi5][cm5]" },
	{ 0x19, "500", "[pi5][pi500]" },
	{ 0x1a, "5-compute-module", "[pi5][cm5]" },
};

static const struct filter all = { .boards = ~0UL };

static struct filter *copy_of(const struct filter *filter)
{
	return memcpy(allocate(1, sizeof(all)), filter ?: &all, sizeof(all));
}

static enum filter_kind kind_of(const char *condition)
{
	if (((after(condition, "pi") || after(condition, "cm")) && isdigit(condition[2] & 0x7f)) ||
	    after(condition, "board-type="))
		return BY_MODEL;
	if (after(condition, "0x"))
		return BY_SERIAL;
	if (after(condition, "gpio"))
		return BY_GPIO;
	if (after(condition, "edid="))
		return BY_EDID;
	return strpbrk(condition, "=&<>") ? BY_VARIABLE : BY_OTHER;
}

/* A model that is newer than the table may be any board. */
static unsigned long boards_of(const char *condition)
{
	const char *type = after(condition, "board-type=");
	unsigned long found = 0;

	for (size_t i = 0; i < COUNT_OF(boards); i++)
		if (type ? strtoul(type, NULL, 0) == boards[i].type :
			   !!strstr(boards[i].filters, format("[%s]", condition)))
			found |= 1UL << i;
	return found ?: all.boards;
}

const struct filter *filter_after(const struct filter *before, const char *line)
{
	char *written = format("%.*s", (int)strcspn(line + 1, "]"), line + 1);
	char *condition = format("%s", written);
	struct filter *filter = copy_of(before);

	for (char *at = condition; *at; at++)
		*at = tolower((unsigned char)*at);
	if (!strcmp(condition, "all"))
		return NULL;

	filter->never |= !strcmp(condition, "none");
	filter->condition[kind_of(condition)] = written;
	if (kind_of(condition) == BY_MODEL)
		filter->boards = boards_of(condition);
	return filter;
}

const struct filter *filter_of_board(const char *compatible)
{
	const char *model = after(compatible, "raspberrypi,") ?: "";
	struct filter filter = {};

	for (size_t i = 0; i < COUNT_OF(boards); i++)
		if (!strcmp(model, boards[i].compatible))
			filter.boards |= 1UL << i;
	return filter.boards ? copy_of(&filter) : NULL;
}

const struct filter *filter_both(const struct filter *a, const struct filter *b)
{
	struct filter *both = copy_of(a);

	b = b ?: &all;
	both->boards &= b->boards;
	both->never |= b->never;
	for (int kind = 0; kind < FILTER_KINDS; kind++)
		both->condition[kind] = both->condition[kind] ?: b->condition[kind];
	return both;
}

/* Two serial numbers, or two values for one GPIO or variable. */
static bool contradict(const char *a, const char *b)
{
	size_t name = strchr(a, '=') ? strchr(a, '=') + 1 - a : 0;

	return !strncasecmp(a, b, name) &&
	       strtoull(a + name, NULL, 0) != strtoull(b + name, NULL, 0);
}

bool filters_overlap(const struct filter *a, const struct filter *b)
{
	a = a ?: &all;
	b = b ?: &all;

	/* A board can have two monitors, so names of monitors never contradict. */
	for (int kind = BY_SERIAL; kind <= BY_VARIABLE; kind++)
		if (kind != BY_EDID && a->condition[kind] && b->condition[kind] &&
		    contradict(a->condition[kind], b->condition[kind]))
			return false;
	return a->boards & b->boards && !a->never && !b->never;
}

bool filter_covers(const struct filter *wide, const struct filter *narrow)
{
	wide = wide ?: &all;
	narrow = narrow ?: &all;

	for (int kind = 0; kind < FILTER_KINDS; kind++)
		if (wide->condition[kind] && (kind != BY_MODEL || wide->boards == all.boards) &&
		    strcasecmp(wide->condition[kind], narrow->condition[kind] ?: ""))
			return false;
	return !(narrow->boards & ~wide->boards);
}

char *filter_text(const struct filter *filter)
{
	char *text = "";

	for (int kind = 0; kind < FILTER_KINDS; kind++)
		if (filter->condition[kind])
			text = format("%s[%s]", text, filter->condition[kind]);
	return text;
}

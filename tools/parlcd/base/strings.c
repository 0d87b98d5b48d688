// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <locale.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <wchar.h>
#include <wctype.h>

#include "base/memory.h"
#include "base/strings.h"

char *format(const char *text, ...)
{
	va_list args;
	char *result;

	va_start(args, text);
	if (vasprintf(&result, text, args) < 0)
		result = NULL;
	va_end(args);
	return must_have(result);
}

const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

size_t printable_length(const char *text)
{
	static locale_t utf8;
	wchar_t character = 0;
	locale_t own;
	size_t length;

	utf8 = utf8 ?: newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	own = uselocale(utf8);
	length = mbrtowc(&character, text, strnlen(text, MB_CUR_MAX), &(mbstate_t) {});
	if (length > MB_CUR_MAX || !iswprint(character))
		length = 0;
	uselocale(own);
	return length;
}

long long whole_number(const char *text)
{
	char *end;
	long long number = strtoll(text, &end, 0);

	return isdigit((unsigned char)*text) && !*end ? number : -1;
}

/* The letters to add, drop or change, or pairs to swap, that make @a into @b. */
static size_t edit_distance(const char *a, const char *b)
{
	size_t rows = strlen(a) + 1, columns = strlen(b) + 1;
	size_t *table = allocate(rows * columns, sizeof(*table)), *cell = table, distance;

	for (size_t i = 0; i < rows; i++) {
		for (size_t j = 0; j < columns; j++, cell++) {
			*cell = i + j;
			if (!i || !j)
				continue;

			*cell = *(cell - columns - 1) + !!strncasecmp(a + i - 1, b + j - 1, 1);
			*cell = MIN(*cell, MIN(cell[-1], *(cell - columns)) + 1);
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				*cell = MIN(*cell, *(cell - 2 * columns - 2) + 1);
		}
	}

	distance = cell[-1];
	free(table);
	return distance;
}

char *nearest(const char *word, const char *names)
{
	char *rest = format("%s", names), *name, *best = NULL;
	size_t least = SIZE_MAX;

	while ((name = strsep(&rest, " "))) {
		size_t distance = 2 * edit_distance(word, name);

		/* A name cut short or drawn out ranks between one slip and two. */
		if (strstr(name, word) || strstr(word, name))
			distance = MIN(distance, 3);
		if (distance < least) {
			least = distance;
			best = name;
		}
	}
	return best;
}

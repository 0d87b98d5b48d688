/* SPDX-License-Identifier: GPL-2.0 */
/* Making strings and taking them apart. */
#ifndef PARLCD_STRINGS_H
#define PARLCD_STRINGS_H

#include <stddef.h>

#include "base/fail.h"

#define UTF8_BOM	"\xef\xbb\xbf"

__printf(1, 2) char *format(const char *text, ...);
/* Returns what follows @prefix, or NULL if @text does not start with it. */
const char *after(const char *text, const char *prefix);
const char *last_part(const char *path);
/* Returns the bytes of its first character, or 0 if that is not UTF-8 or not printable. */
size_t printable_length(const char *text);
/* Reads decimal, 0x hex or 0 octal, as the firmware does. Returns -1 for anything else. */
long long whole_number(const char *text);
/* Returns the one of @names, which has a space between each two, that is most like @word. */
char *nearest(const char *word, const char *names);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Making strings and taking them apart. */
#ifndef PARLCD_STRINGS_H
#define PARLCD_STRINGS_H

#include "base/fail.h"

#define UTF8_BOM	"\xef\xbb\xbf"

__printf(1, 2) char *format(const char *text, ...);
/* Returns what follows @prefix, or NULL if @text does not start with it. */
const char *after(const char *text, const char *prefix);
const char *last_part(const char *path);

#endif

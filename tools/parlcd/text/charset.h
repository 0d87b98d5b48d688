/* SPDX-License-Identifier: GPL-2.0 */
/* Kinds of character, and what can be done about those that a display lacks. */
#ifndef PARLCD_CHARSET_H
#define PARLCD_CHARSET_H

#include <stdbool.h>
#include <uchar.h>

/* The combining accents. */
#define FIRST_MARK	0x0300
#define LAST_MARK	0x036f

bool is_space(char32_t character);
bool is_control(char32_t character);
/* Returns the nearest likeness in ASCII, which is never a control code. */
unsigned char stand_in(char32_t character);
/* Returns @base with the combining @mark on it, or else @base. */
char32_t compose(char32_t base, char32_t mark);
/* Returns the second of the pair that starts with @character, or 0. */
char32_t paired_with(const char32_t *pairs, char32_t character);

#endif

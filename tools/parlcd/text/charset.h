/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode in a text module's ROM and custom glyphs. */
#ifndef PARLCD_CHARSET_H
#define PARLCD_CHARSET_H

#include <uchar.h>

#define GLYPH_ROWS	8

/* Returns the character's code in the A00 ROM, or 0. */
unsigned char rom_code(char32_t character);
/* Returns the rows of a glyph that the ROM lacks, or NULL. */
const unsigned char *custom_glyph(char32_t character);
/* Returns the ROM's nearest likeness, which is never a control code. */
unsigned char stand_in(char32_t character);
/* Returns @base with the combining @mark on it, or else @base. */
char32_t compose(char32_t base, char32_t mark);

#endif

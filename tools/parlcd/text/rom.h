/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that are built into text modules, and custom glyphs for some others. */
#ifndef PARLCD_ROM_H
#define PARLCD_ROM_H

#include <uchar.h>

#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	8

struct rom {
	char32_t characters[256];	/* by code, or 0 */
};

/* @name is the driver's. Any other, and NULL, give A00. */
const struct rom *rom_named(const char *name);
/* Returns the character's code, or 0. */
unsigned char rom_code(const struct rom *rom, char32_t character);
/* Returns the rows of a glyph for a character that a ROM lacks, or NULL. */
const unsigned char *custom_glyph(char32_t character);
/* Returns the character that such rows show, or 0. */
char32_t custom_character(const unsigned char rows[GLYPH_ROWS]);

#endif

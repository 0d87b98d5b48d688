/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode on a text display. */
#ifndef PARLCD_TEXT_H
#define PARLCD_TEXT_H

#include <uchar.h>

#include "display.h"

#define MAX_COLUMNS	40
#define MAX_ROWS	4
#define GLYPH_ROWS	8
#define GLYPH_SLOTS	8

struct screen {
	int fd;
	const char *path;
	struct size size;
	char32_t cells[MAX_ROWS][MAX_COLUMNS];	/* 0 is blank */
	char32_t slots[GLYPH_SLOTS];		/* the custom glyphs that have been sent */
};

/* These exit on failure. */
struct screen screen_open(const struct display *display);
struct screen screen_open_file(const char *path, struct size size);
void screen_send(struct screen *screen);

/* Returns the character's code in the A00 ROM, or 0. */
unsigned char rom_code(char32_t character);
/* Returns the rows of a glyph that the ROM lacks, or NULL. */
const unsigned char *custom_glyph(char32_t character);
/* Returns the ROM's nearest likeness, which is never a control code. */
unsigned char stand_in(char32_t character);
/* Returns @base with the combining @mark on it, or else @base. */
char32_t compose(char32_t base, char32_t mark);

#endif

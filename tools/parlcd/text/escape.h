/* SPDX-License-Identifier: GPL-2.0 */
/* Finds where a terminal's escape sequences start and end, by ECMA-48. */
#ifndef PARLCD_ESCAPE_H
#define PARLCD_ESCAPE_H

#include <stdbool.h>
#include <uchar.h>

#define ESC		0x1b
#define MAX_ESCAPE	96

struct escape {
	enum { OUTSIDE, AFTER_ESC, IN_ESCAPE, IN_CSI, IN_STRING } state;
	/* The last sequence, without ESC. It is empty for a string, and for one too long. */
	char text[MAX_ESCAPE + 1];
	unsigned int length;
};

enum escape_part {
	ESCAPE_NONE,
	ESCAPE_INSIDE,
	ESCAPE_END,
	ESCAPE_BROKEN,	/* the sequence ended too early; the character must be offered again */
};

enum escape_part escape_take(struct escape *escape, char32_t character);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Text as it comes, made into plain lines of any length. */
#ifndef PARLCD_LINES_H
#define PARLCD_LINES_H

#include "text/decoder.h"
#include "text/escape.h"

struct line {
	char32_t *characters;
	unsigned int length, capacity;
};

struct lines {
	struct line *line;
	unsigned int count;
	bool wraps;		/* a long line goes on in the next row, and is not cut off */
	unsigned int tail;	/* only this many rows of the end can show; 0: the start shows */
	bool saw_bad_bytes;
	struct decoder decoder;	/* which takes the text */

	/* The rest is private. */
	struct escape escape;
	unsigned int column;
	bool is_erased;
	unsigned long number;
};

struct lines *lines_new(bool wraps, unsigned int tail);
void lines_finish(struct lines *lines);
/* These leave out what is blank at the end, which must not scroll anything away. */
unsigned int line_length(const struct line *line);
unsigned int lines_used(const struct lines *lines);

#endif

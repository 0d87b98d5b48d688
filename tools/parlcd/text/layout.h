/* SPDX-License-Identifier: GPL-2.0 */
/* Decodes UTF-8, and lays it out in rows. */
#ifndef PARLCD_LAYOUT_H
#define PARLCD_LAYOUT_H

#include <stdbool.h>
#include <uchar.h>
#include <wchar.h>

#include "base/size.h"

#define MAX_COLUMNS	40
#define MAX_ROWS	4

struct page {
	struct size size;
	char32_t cells[MAX_ROWS][MAX_COLUMNS];	/* 0 is blank */
};

struct writer {
	struct page *page;
	bool wraps, scrolls;
	unsigned int x, y;
	/* Owed until more text comes: blank lines at the very end must not scroll a row away. */
	unsigned int newlines, indent;
	bool after_cr, lost_text, saw_invalid;
	mbstate_t decoder;
	unsigned long line;
};

/* A character may be split between two calls. The locale must be a UTF-8 one. */
void writer_put(struct writer *writer, const char *bytes, size_t size);
void writer_finish(struct writer *writer);

#endif

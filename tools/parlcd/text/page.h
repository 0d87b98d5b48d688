/* SPDX-License-Identifier: GPL-2.0 */
/* A screenful of characters. */
#ifndef PARLCD_PAGE_H
#define PARLCD_PAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <uchar.h>

#include "base/size.h"

/* It has no padding, so cells can be compared as memory. */
struct cell {
	char32_t character : 30;	/* 0 is blank */
	char32_t reverse : 1;
	char32_t underlined : 1;
};

struct cursor {
	unsigned int x, y, visible;
};

struct page {
	struct size size;
	struct cell *cells;
	struct cursor cursor;
};

struct page page_new(struct size size);
bool page_equals(const struct page *a, const struct page *b);
/* These count up to the last character that is not blank. */
unsigned int page_row_length(const struct page *page, unsigned int y);
unsigned int page_rows_used(const struct page *page);
/* Moves the rows as one to the middle of the page, and each to the middle of its row. */
void page_centre(struct page *page);

static inline struct cell *page_row(const struct page *page, unsigned int y)
{
	return page->cells + (size_t)y * page->size.width;
}

static inline size_t page_cells(const struct page *page)
{
	return (size_t)page->size.width * page->size.height;
}

#endif

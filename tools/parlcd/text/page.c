// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/memory.h"
#include "text/page.h"

struct page page_new(struct size size)
{
	return (struct page) { size, allocate(size.height, size.width * sizeof(struct cell)) };
}

bool page_equals(const struct page *a, const struct page *b)
{
	return !memcmp(&a->cursor, &b->cursor, sizeof(a->cursor)) &&
	       !memcmp(a->cells, b->cells, page_cells(a) * sizeof(*a->cells));
}

unsigned int page_row_length(const struct page *page, unsigned int y)
{
	unsigned int length = page->size.width;

	while (length && page_row(page, y)[length - 1].character <= ' ')
		length--;
	return length;
}

unsigned int page_rows_used(const struct page *page)
{
	unsigned int rows = page->size.height;

	while (rows && !page_row_length(page, rows - 1))
		rows--;
	return rows;
}

static void shift(struct cell *cells, size_t count, size_t distance)
{
	memmove(cells + distance, cells, count * sizeof(*cells));
	memset(cells, 0, distance * sizeof(*cells));
}

void page_centre(struct page *page)
{
	size_t width = page->size.width, rows = page_rows_used(page);

	for (unsigned int y = 0; y < rows; y++) {
		unsigned int length = page_row_length(page, y);

		shift(page_row(page, y), length, (width - length) / 2);
	}
	shift(page->cells, rows * width, (page->size.height - rows) / 2 * width);
}

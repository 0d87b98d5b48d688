// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <string.h>

#include "text/charset.h"
#include "text/layout.h"

/* Returns false if the page is full. */
static bool next_row(struct writer *writer)
{
	struct page *page = writer->page;
	unsigned int last = page->size.height - 1;

	if (writer->y < last) {
		writer->y++;
	} else if (writer->scrolls) {
		memmove(page->cells[0], page->cells[1], last * sizeof(*page->cells));
		memset(page->cells[last], 0, sizeof(*page->cells));
	} else {
		writer->lost_text = true;
		return false;
	}

	writer->x = 0;
	return true;
}

/* Takes the unfinished word along to the next row, unless it fills the whole of this one. */
static bool wrap(struct writer *writer)
{
	char32_t *row = writer->page->cells[writer->y], word[MAX_COLUMNS];
	unsigned int start = writer->x, length;

	if (!writer->scrolls && writer->y == writer->page->size.height - 1)
		return next_row(writer);

	while (start && row[start - 1] != ' ')
		start--;
	length = start ? writer->x - start : 0;
	memcpy(word, row + start, length * sizeof(*row));
	memset(row + start, 0, length * sizeof(*row));

	next_row(writer);
	memcpy(writer->page->cells[writer->y], word, length * sizeof(*row));
	writer->x = length;
	return true;
}

static void put_visible(struct writer *writer, char32_t character)
{
	if (writer->newlines && character == ' ') {
		writer->indent += writer->indent < writer->page->size.width;
		return;
	}

	for (; writer->newlines; writer->newlines--)
		next_row(writer);
	if (writer->lost_text)
		return;
	for (; writer->indent; writer->indent--)
		writer->page->cells[writer->y][writer->x++] = ' ';

	if (writer->x >= writer->page->size.width) {
		/* A space at the edge ends the word, but starts no row. */
		if (character == ' ' || !writer->wraps) {
			writer->x = writer->page->size.width + 1;
			return;
		}
		if (!(writer->x > writer->page->size.width ? next_row(writer) : wrap(writer)))
			return;
	}
	writer->page->cells[writer->y][writer->x++] = character;
}

static void put_mark(struct writer *writer, char32_t mark)
{
	char32_t *row = writer->page->cells[writer->y];

	if (writer->x - 1 < writer->page->size.width && !writer->newlines && !writer->lost_text)
		row[writer->x - 1] = compose(row[writer->x - 1], mark);
}

static void put(struct writer *writer, char32_t character)
{
	bool ends_crlf = character == '\n' && writer->after_cr;

	writer->after_cr = character == '\r';
	switch (character) {
	case '\r':
	case '\n':
		writer->line += !ends_crlf;
		writer->newlines += !ends_crlf && writer->newlines < MAX_ROWS;
		writer->indent = 0;
		break;
	case '\f':
		memset(writer->page->cells, 0, sizeof(writer->page->cells));
		writer->x = 0;
		writer->y = 0;
		writer->newlines = 0;
		writer->indent = 0;
		writer->lost_text = false;
		break;
	/* Tab, and the spaces of other widths. */
	case '\t':
	case 0x00a0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x3000:
		put_visible(writer, ' ');
		break;
	/* Soft hyphen, joiners and direction marks, variation selectors, byte-order mark. */
	case 0x00ad:
	case 0x200b ... 0x200f:
	case 0xfe00 ... 0xfe0f:
	case 0xfeff:
		break;
	case U'℃':
	case U'℉':
		put_visible(writer, U'°');
		put_visible(writer, character == U'℃' ? 'C' : 'F');
		break;
	case 0x0300 ... 0x036f:
		put_mark(writer, character);
		break;
	default:
		put_visible(writer, character ?: '?');
	}
}

/* A log that is being followed should not stop at one bad byte. */
static void put_invalid(struct writer *writer)
{
	if (!writer->saw_invalid)
		warnx("line %lu is not UTF-8; convert the text with iconv", writer->line + 1);
	writer->saw_invalid = true;
	writer->decoder = (mbstate_t) {};
	put(writer, '?');
}

void writer_put(struct writer *writer, const char *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		bool was_inside = !mbsinit(&writer->decoder);
		char32_t character;
		size_t result = mbrtoc32(&character, bytes + i, 1, &writer->decoder);

		if (result == (size_t)-1) {
			put_invalid(writer);
			/* The byte that broke a sequence off may start a good one. */
			i -= was_inside;
		} else if (result != (size_t)-2) {
			put(writer, character);
		}
	}
}

void writer_finish(struct writer *writer)
{
	if (!mbsinit(&writer->decoder))
		put_invalid(writer);
}

// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "text/charset.h"
#include "text/lines.h"

/* Where an endless line from a pipe is broken. */
#define MAX_LINE	8192

unsigned int line_length(const struct line *line)
{
	unsigned int length = line->length;

	while (length && line->characters[length - 1] == ' ')
		length--;
	return length;
}

unsigned int lines_used(const struct lines *lines)
{
	unsigned int count = lines->count;

	while (count && !line_length(&lines->line[count - 1]))
		count--;
	return count;
}

static struct line *last_line(const struct lines *lines)
{
	return &lines->line[lines->count - 1];
}

static void drop_first(struct lines *lines, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		free(lines->line[i].characters);
	lines->count -= count;
	memmove(lines->line, lines->line + count, lines->count * sizeof(*lines->line));
}

static void start_line(struct lines *lines)
{
	unsigned int used = lines_used(lines);

	lines->column = 0;
	/* Any more blank lines would look the same. */
	if (lines->tail && lines->count - used > lines->tail) {
		last_line(lines)->length = 0;
		return;
	}

	if (lines->tail && used > lines->tail)
		drop_first(lines, used - lines->tail);
	lines->line = resize(lines->line, ++lines->count, sizeof(*lines->line));
	*last_line(lines) = (struct line) {};
}

static void put_visible(struct lines *lines, char32_t character)
{
	struct line *line;

	if (lines->tail && lines->column == MAX_LINE) {
		if (!lines->wraps)
			return;
		start_line(lines);
	}

	line = last_line(lines);
	if (lines->column == line->capacity) {
		line->capacity = 2 * line->capacity ?: 64;
		line->characters = resize(line->characters, line->capacity, sizeof(character));
	}
	line->length += lines->column == line->length;
	line->characters[lines->column++] = character;
	lines->is_erased = false;
}

/* A log that is being followed should not stop at one bad byte. */
static void put_bad_bytes(struct lines *lines)
{
	if (!lines->saw_bad_bytes)
		warnx("line %lu is not UTF-%d; convert the text to UTF-8 with iconv",
		      lines->number + 1, lines->decoder.encoding > UTF8 ? 16 : 8);
	lines->saw_bad_bytes = true;
	put_visible(lines, '?');
}

static void put_plain(struct lines *lines, char32_t character)
{
	struct line *line = last_line(lines);

	switch (character) {
	case '\n':
		lines->number++;
		lines->is_erased = false;
		start_line(lines);
		break;
	case '\r':
		if (lines->is_erased)
			line->length = 0;
		lines->column = 0;
		break;
	case '\f':
		drop_first(lines, lines->count);
		start_line(lines);
		break;
	/* Soft hyphen, joiners and direction marks, variation selectors, byte-order mark. */
	case 0x00ad:
	case 0x200b ... 0x200f:
	case 0xfe00 ... 0xfe0f:
	case 0xfeff:
		break;
	case U'℃':
	case U'℉':
		put_visible(lines, U'°');
		put_visible(lines, character == U'℃' ? 'C' : 'F');
		break;
	case FIRST_MARK ... LAST_MARK:
		if (lines->column)
			line->characters[lines->column - 1] =
				compose(line->characters[lines->column - 1], character);
		break;
	case BAD_BYTES:
		put_bad_bytes(lines);
		break;
	default:
		put_visible(lines, is_space(character) ? ' ' :
				   is_control(character) ? '?' : character);
	}
}

/* Progress output erases the rest of its last message, before or after the carriage return. */
static void follow_escape(struct lines *lines, const char *text)
{
	bool erases_all = !strcmp(text, "[2K");

	if (erases_all || !strcmp(text, "[K") || !strcmp(text, "[0K"))
		last_line(lines)->length = lines->column;
	lines->is_erased |= erases_all;
}

static void put(void *context, char32_t character)
{
	struct lines *lines = context;

	switch (escape_take(&lines->escape, character)) {
	case ESCAPE_NONE:
		put_plain(lines, character);
		break;
	case ESCAPE_INSIDE:
		break;
	case ESCAPE_END:
		follow_escape(lines, lines->escape.text);
		break;
	case ESCAPE_BROKEN:
		put_visible(lines, '?');
		put(lines, character);
	}
}

struct lines *lines_new(bool wraps, unsigned int tail)
{
	struct lines *lines = allocate(1, sizeof(*lines));

	*lines = (struct lines) { .wraps = wraps, .tail = tail, .decoder = { put, lines } };
	start_line(lines);
	return lines;
}

void lines_finish(struct lines *lines)
{
	decoder_finish(&lines->decoder);
	if (lines->escape.state != OUTSIDE)
		put_visible(lines, '?');
}

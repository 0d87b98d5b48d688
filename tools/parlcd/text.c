// SPDX-License-Identifier: GPL-2.0
/* parlcd text: decodes UTF-8, and lays it out in rows. */
#include <err.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "text.h"
#include "util.h"

#define CHUNK		4096

struct writer {
	struct screen screen;
	bool wraps, scrolls;
	unsigned int x, y;
	/* Owed until more text comes: blank lines at the very end must not scroll a row away. */
	unsigned int newlines, indent;
	bool after_cr, lost_text, saw_invalid;
	mbstate_t decoder;
	unsigned long line;
};

/* Returns false if the screen is full. */
static bool next_row(struct writer *writer)
{
	struct screen *screen = &writer->screen;
	unsigned int last = screen->size.height - 1;

	if (writer->y < last) {
		writer->y++;
	} else if (writer->scrolls) {
		memmove(screen->cells[0], screen->cells[1], last * sizeof(*screen->cells));
		memset(screen->cells[last], 0, sizeof(*screen->cells));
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
	char32_t *row = writer->screen.cells[writer->y], word[MAX_COLUMNS];
	unsigned int start = writer->x, length;

	if (!writer->scrolls && writer->y == writer->screen.size.height - 1)
		return next_row(writer);

	while (start && row[start - 1] != ' ')
		start--;
	length = start ? writer->x - start : 0;
	memcpy(word, row + start, length * sizeof(*row));
	memset(row + start, 0, length * sizeof(*row));

	next_row(writer);
	memcpy(writer->screen.cells[writer->y], word, length * sizeof(*row));
	writer->x = length;
	return true;
}

static void put_visible(struct writer *writer, char32_t character)
{
	if (writer->newlines && character == ' ') {
		writer->indent += writer->indent < writer->screen.size.width;
		return;
	}

	for (; writer->newlines; writer->newlines--)
		next_row(writer);
	if (writer->lost_text)
		return;
	for (; writer->indent; writer->indent--)
		writer->screen.cells[writer->y][writer->x++] = ' ';

	if (writer->x >= writer->screen.size.width) {
		/* A space at the edge ends the word, but starts no row. */
		if (character == ' ' || !writer->wraps) {
			writer->x = writer->screen.size.width + 1;
			return;
		}
		if (!(writer->x > writer->screen.size.width ? next_row(writer) : wrap(writer)))
			return;
	}
	writer->screen.cells[writer->y][writer->x++] = character;
}

static void put_mark(struct writer *writer, char32_t mark)
{
	char32_t *row = writer->screen.cells[writer->y];

	if (writer->x - 1 < writer->screen.size.width && !writer->newlines && !writer->lost_text)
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
		memset(writer->screen.cells, 0, sizeof(writer->screen.cells));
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

static void put_bytes(struct writer *writer, const char *bytes, size_t size)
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

static void put_input(struct writer *writer)
{
	char bytes[CHUNK];
	ssize_t size;

	for (bool first = true; (size = read(STDIN_FILENO, bytes, CHUNK)) > 0; first = false) {
		if (first && size >= 2 &&
		    (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2) ||
		     !bytes[0] != !bytes[1]))
			fail(EXIT_BAD_INPUT, "the text is UTF-16; convert it to UTF-8 with iconv");

		put_bytes(writer, bytes, size);
		screen_send(&writer->screen);
	}
	if (size < 0)
		fail_errno("cannot read standard input");
}

int run_text(const struct arguments *args)
{
	struct writer writer = { .wraps = !args->option[OPT_NO_WRAP], .scrolls = !args->count };
	const char *name = args->option[OPT_DISPLAY];
	struct size size;

	/* Services and cron run in the C locale, with UTF-8 in their scripts all the same. */
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		fail(EXIT_SYSTEM, "this system lacks the locale C.UTF-8");

	if (option_preview(args, (struct size) { MAX_COLUMNS, MAX_ROWS }, &size))
		writer.screen = screen_open_file(args->option[OPT_OUTPUT], size);
	else
		writer.screen = screen_open(display_choose(TEXT_DISPLAY, name));

	if (!args->count)
		put_input(&writer);
	for (int i = 0; i < args->count; i++) {
		put_bytes(&writer, " ", i > 0);
		put_bytes(&writer, args->words[i], strlen(args->words[i]));
	}
	if (!mbsinit(&writer.decoder))
		put_invalid(&writer);
	screen_send(&writer.screen);

	if (writer.lost_text)
		warnx("the end of the text does not fit on %ux%u", writer.screen.size.width,
		      writer.screen.size.height);
	return writer.saw_invalid ? EXIT_BAD_INPUT : 0;
}

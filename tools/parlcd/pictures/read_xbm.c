// SPDX-License-Identifier: GPL-2.0
/* The bitmaps of X, which are C source: a width, a height, and an array with 1 for dark. */
#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "base/strings.h"
#include "pictures/decoding.h"

/* Of a longer name, only the end is kept. */
#define WORD	32

/* After a slash. */
static void skip_comment(const struct source *source)
{
	int kind = getc_unlocked(source->file), last = 0, byte;

	if (kind != '*' && kind != '/') {
		ungetc(kind, source->file);
		return;
	}

	for (; (byte = getc_unlocked(source->file)) != EOF; last = byte)
		if (kind == '*' ? last == '*' && byte == '/' : byte == '\n' || byte == '\r')
			return;
}

/* Reads a name, a number or a brace. Returns false at the end of the file. */
static bool next_word(const struct source *source, char *word)
{
	size_t length = 0;
	int byte;

	do {
		byte = getc_unlocked(source->file);
		if (byte == '/')
			skip_comment(source);
	} while (byte != EOF && byte != '{' && byte != '}' && !isalnum(byte));

	for (; isalnum(byte); byte = getc_unlocked(source->file)) {
		if (length == WORD - 1)
			memmove(word, word + 1, --length);
		word[length++] = byte;
	}

	if (length)
		ungetc(byte, source->file);
	else if (byte != EOF)
		word[length++] = byte;
	word[length] = '\0';
	return length;
}

static bool ends_with(const char *word, const char *end)
{
	return strlen(word) >= strlen(end) && !strcasecmp(word + strlen(word) - strlen(end), end);
}

/* Returns the bits in each number of the array, which are 16 in the format of X10. */
static unsigned int read_header(const struct source *source, long long *width, long long *height)
{
	char word[WORD] = "", last[WORD] = "";
	unsigned int bits = 8;

	while (next_word(source, word) && *word != '{') {
		if (ends_with(last, "width") && isdigit(*word))
			*width = whole_number(word);
		else if (ends_with(last, "height") && isdigit(*word))
			*height = whole_number(word);
		else if (!strcmp(word, "short") && strstr("static const unsigned", last))
			bits = 16;
		memcpy(last, word, WORD);
	}
	return bits;
}

static unsigned int next_number(const struct source *source, unsigned int bits)
{
	char word[WORD];
	long long number;

	/* A file that is cut off may end inside a number. */
	if (!next_word(source, word) || *word == '}' || feof(source->file))
		refuse_broken(source, "it ends early");

	number = whole_number(word);
	if (number < 0 || number >> bits)
		refuse_broken(source, "a number is wrong");
	return number;
}

void read_xbm(const struct source *source)
{
	long long width = -1, height = -1;
	unsigned int bits = read_header(source, &width, &height), number = 0;
	struct image *image;

	if (width < 0 && height < 0)
		refuse_format(source);
	if (width <= 0 || height <= 0)
		refuse_broken(source, "it has no size");
	if (width > INT_MAX || height > INT_MAX)
		refuse_broken(source, "a number is too large");

	image = &picture_add_frame(source->picture, width, height)->image;
	for (unsigned int y = 0; y < image->height; y++) {
		for (unsigned int x = 0; x < image->width; x++) {
			if (x % bits == 0)
				number = next_number(source, bits);
			*image_at(image, x, y) = number >> x % bits & 1 ? BLACK : WHITE;
		}
	}
}

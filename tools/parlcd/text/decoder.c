// SPDX-License-Identifier: GPL-2.0
#include <locale.h>

#include "base/fail.h"
#include "text/decoder.h"

#define SURROGATE_BITS	10
#define FIRST_SURROGATE	(0xd800 >> SURROGATE_BITS)
#define LAST_SURROGATE	(0xdc00 >> SURROGATE_BITS)
#define SURROGATE_MASK	((1 << SURROGATE_BITS) - 1)
#define FIRST_PAIRED	0x10000

/* Services and cron run in the C locale, with UTF-8 in their scripts all the same. */
void use_utf8(void)
{
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		fail(EXIT_SYSTEM, "this system lacks the locale C.UTF-8");
}

static void put_utf8(struct decoder *decoder, char byte)
{
	bool was_inside = !mbsinit(&decoder->utf8);
	char32_t character = (unsigned char)byte;
	size_t result = 1;

	if (was_inside || character >= 0x80)
		result = mbrtoc32(&character, &byte, 1, &decoder->utf8);

	if (result == (size_t)-1) {
		decoder->utf8 = (mbstate_t) {};
		decoder->put(decoder->context, BAD_BYTES);
		/* The byte that broke a sequence off may start a good one. */
		if (was_inside)
			put_utf8(decoder, byte);
	} else if (result != (size_t)-2) {
		decoder->put(decoder->context, character < BAD_BYTES ? character : BAD_BYTES);
	}
}

static void put_utf16(struct decoder *decoder, char16_t unit)
{
	char32_t first = decoder->surrogate, character = unit;

	if (unit >> SURROGATE_BITS == LAST_SURROGATE)
		character = first ? FIRST_PAIRED + ((first & SURROGATE_MASK) << SURROGATE_BITS) +
				    (unit & SURROGATE_MASK) : BAD_BYTES;
	else if (first)
		decoder->put(decoder->context, BAD_BYTES);

	decoder->surrogate = unit >> SURROGATE_BITS == FIRST_SURROGATE ? unit : 0;
	if (!decoder->surrogate)
		decoder->put(decoder->context, character);
}

static void put_pair(struct decoder *decoder, unsigned char first, unsigned char second)
{
	if (decoder->encoding == UTF16_LITTLE) {
		put_utf16(decoder, second << 8 | first);
	} else if (decoder->encoding == UTF16_BIG) {
		put_utf16(decoder, first << 8 | second);
	} else if ((first ^ second) == 1) {
		decoder->encoding = first == 0xff ? UTF16_LITTLE : UTF16_BIG;
	} else {
		decoder->encoding = UTF8;
		put_utf8(decoder, first);
		put_utf8(decoder, second);
	}
}

void decoder_put(struct decoder *decoder, const char *bytes, size_t size)
{
	for (size_t i = 0; i < size; i++) {
		unsigned char byte = bytes[i];

		/* The mark is FF FE or FE FF, and UTF-8 has neither byte. */
		if (decoder->encoding == UNKNOWN_ENCODING && !decoder->has_byte && byte < 0xfe)
			decoder->encoding = UTF8;

		if (decoder->encoding == UTF8) {
			put_utf8(decoder, byte);
			continue;
		}
		if (decoder->has_byte)
			put_pair(decoder, decoder->byte, byte);
		decoder->has_byte = !decoder->has_byte;
		decoder->byte = byte;
	}
}

void decoder_finish(struct decoder *decoder)
{
	if (!mbsinit(&decoder->utf8) || decoder->has_byte || decoder->surrogate)
		decoder->put(decoder->context, BAD_BYTES);
}

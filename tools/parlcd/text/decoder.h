/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to characters: UTF-8, or UTF-16 if its byte-order mark comes first. */
#ifndef PARLCD_DECODER_H
#define PARLCD_DECODER_H

#include <stdbool.h>
#include <uchar.h>
#include <wchar.h>

/* What bytes that make no character are passed on as. */
#define BAD_BYTES	0x110000

enum encoding { UNKNOWN_ENCODING, UTF8, UTF16_LITTLE, UTF16_BIG };

struct decoder {
	void (*put)(void *context, char32_t character);
	void *context;
	enum encoding encoding;

	/* The rest is private. */
	mbstate_t utf8;
	bool has_byte;
	unsigned char byte;
	char16_t surrogate;
};

/* Decoding and encoding need this first. Exits on failure. */
void use_utf8(void);
/* A character may be split between two calls. */
void decoder_put(struct decoder *decoder, const char *bytes, size_t size);
void decoder_finish(struct decoder *decoder);

#endif

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "pictures/decoding.h"

static const struct format {
	const char *first_bytes;	/* any one of them */
	const char *name;
	void (*read)(const struct source *source);
} formats[] = {
	{ "\x89", "PNG", read_png },
	{ "\xff", "JPEG", read_jpeg },
	{ "G", "GIF", read_gif },
	{ "R", "WebP", read_webp },
	{ "B", "BMP", read_bmp },
	{ "#/ \t\r\n", "XBM", read_xbm },
	{ "P", "PBM, PGM or PPM", read_pnm },
};

/* An editor may have put a byte order mark before a picture that is text. */
static int first_byte(FILE *file)
{
	int byte = getc(file);

	for (const char *mark = UTF8_BOM; *mark && byte == (unsigned char)*mark; mark++)
		byte = getc(file);
	return byte;
}

/* The mark of UTF-16 is 0xff and 0xfe in either order, and would pass for a broken JPEG. */
static bool is_utf16(FILE *file, int first)
{
	return first >= 0xfe && ungetc(getc(file), file) == (first ^ 1);
}

struct picture picture_read(const char *path, struct reading wants)
{
	bool is_input = !strcmp(path, "-");
	struct picture picture = { .name = is_input ? "standard input" : path, .plays = 1 };
	FILE *file = is_input ? stdin : fopen(path, "rbe");
	struct source source = { .file = file, .wants = wants, .picture = &picture };
	int first = file ? first_byte(file) : EOF;

	if (!file && errno == EACCES)
		fail_errno("cannot read %s", picture.name);
	if (!file || ferror(file))
		fail(EXIT_BAD_INPUT, "cannot read %s: %s", picture.name, strerror(errno));
	if (first == EOF)
		fail(EXIT_BAD_INPUT, "%s is empty", picture.name);
	if (is_utf16(file, first))
		fail(EXIT_BAD_INPUT, "%s is UTF-16 text; save it as UTF-8", picture.name);

	ungetc(first, file);
	for (size_t i = 0; first && i < COUNT_OF(formats); i++) {
		if (strchr(formats[i].first_bytes, first)) {
			source.format = formats[i].name;
			formats[i].read(&source);
			return picture;
		}
	}
	refuse_format(&source);
}

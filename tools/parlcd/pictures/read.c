// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <string.h>

#include "base/fail.h"
#include "pictures/read.h"

struct image image_read(const char *path, struct size wanted)
{
	bool is_input = !strcmp(path, "-");
	const char *name = is_input ? "standard input" : path;
	FILE *file = is_input ? stdin : fopen(path, "rbe");
	int first = file ? getc(file) : EOF;

	if (!file && errno == EACCES)
		fail_errno("cannot read %s", name);
	if (!file || ferror(file))
		fail(EXIT_BAD_INPUT, "cannot read %s: %s", name, strerror(errno));

	ungetc(first, file);
	switch (first) {
	case 0x89:
		return read_png(file, name);
	case 0xff:
		return read_jpeg(file, name, wanted);
	case 'P':
		return read_pnm(file, name);
	case EOF:
		fail(EXIT_BAD_INPUT, "%s is empty", name);
	default:
		fail(EXIT_BAD_INPUT, "%s is not a PNG, JPEG, PBM, PGM or PPM picture", name);
	}
}

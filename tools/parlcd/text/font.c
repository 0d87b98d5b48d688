// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "text/psf.h"

#define SPLEEN		"/usr/share/consolefonts/spleen-"
/* The least on which a shell is of use. */
#define ENOUGH_COLUMNS	40
#define ENOUGH_ROWS	8

static const struct font *load(const char *name)
{
	bool is_small = !strcmp(name, "8x8");
	struct font *font;

	if (!is_small && strcmp(name, "8x16"))
		return psf_read(name);

	font = allocate(1, sizeof(*font));
	font->cell = (struct size) { 8, is_small ? 8 : 16 };
	font->built_in = format("VGA%s", name);
	return font;
}

/* The largest that leaves enough room, or else the smallest. */
static const char *best_for(struct size glass)
{
	static const struct {
		const char *name;
		struct size cell;
	} fonts[] = {
		{ "8x16", { 8, 16 } },
		{ SPLEEN "6x12.psfu.gz", { 6, 12 } },
		{ "8x8", { 8, 8 } },
		{ SPLEEN "5x8.psfu.gz", { 5, 8 } },
	};
	const char *best = NULL;

	for (size_t i = 0; i < COUNT_OF(fonts); i++) {
		if (*fonts[i].name == '/' && access(fonts[i].name, R_OK))
			continue;

		best = fonts[i].name;
		if (glass.width / fonts[i].cell.width >= ENOUGH_COLUMNS &&
		    glass.height / fonts[i].cell.height >= ENOUGH_ROWS)
			return best;
	}

	if (*best != '/')
		warnx("a narrower font would fit more: sudo apt install fonts-spleen");
	return best;
}

const struct font *font_choose(const char *name, struct size glass)
{
	const struct font *font = load(name ?: best_for(glass));

	if (font->cell.width > glass.width || font->cell.height > glass.height)
		fail(EXIT_BAD_INPUT, "a font of %ux%u is larger than the glass", font->cell.width,
		     font->cell.height);
	return font;
}

// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "font.h"
#include "util.h"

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

/*
 * Puts the glyphs in the order that the terminal's Unicode map expects. The map
 * then needs no change, and stays right for the font that comes after this one.
 */
static void arrange(const struct font *font, int tty, struct console_font_op *request)
{
	struct unimapdesc map = { USHRT_MAX, allocate(USHRT_MAX, sizeof(*map.entries)) };
	unsigned int size = font_row_bytes(font) * font->cell.height;
	unsigned int pitch = font_row_bytes(font) * MAX_GLYPH_SIDE;
	bool placed[MAX_GLYPHS] = {};

	if (ioctl(tty, GIO_UNIMAP, &map))
		fail_errno("cannot read the terminal's Unicode map");

	request->charcount = MAX_GLYPHS / 2;
	request->data = allocate(MAX_GLYPHS, pitch);

	/* The map is in rising order, so of those that share a place the plainest gets it. */
	for (const struct unipair *pair = map.entries; pair < map.entries + map.entry_ct; pair++) {
		unsigned int glyph = font->glyph_of[pair->unicode];

		if (!glyph || pair->fontpos >= MAX_GLYPHS || placed[pair->fontpos])
			continue;

		memcpy(request->data + pair->fontpos * pitch, font->glyphs + (glyph - 1) * size,
		       size);
		placed[pair->fontpos] = true;
		if (pair->fontpos >= request->charcount)
			request->charcount = MAX_GLYPHS;
	}
}

void font_apply(const struct font *font, int tty)
{
	struct console_font_op request = {
		.op = font->built_in ? KD_FONT_OP_SET_DEFAULT : KD_FONT_OP_SET,
		.width = font->cell.width,
		.height = font->cell.height,
		.data = (unsigned char *)font->built_in,
	};

	if (!font->built_in)
		arrange(font, tty, &request);
	if (ioctl(tty, KDFONTOP, &request))
		fail_errno("the console is on, but the kernel refuses the font");
}

void font_reset(int tty)
{
	ioctl(tty, KDFONTOP, &(struct console_font_op) { .op = KD_FONT_OP_SET_DEFAULT });
}

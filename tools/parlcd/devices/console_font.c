// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <linux/kd.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>

#include "base/fail.h"
#include "base/memory.h"
#include "devices/console_font.h"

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

// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <linux/kd.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/console_font.h"
#include "text/charset.h"
#include "text/font_choice.h"
#include "text/render.h"

/* What the kernel takes. */
#define MAX_GLYPHS	512
#define MAX_SIDE	32
#define CODE_POINTS	0x10000

/* The order of the kernel's own fonts. */
static const char32_t code_page_437[] =
	U"\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼"
	U"▶◀↕‼¶§▬↨↑↓→←∟↔▲▼"
	U" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂"
	U"ÇüéâäàåçêëèïîìÄÅ"
	U"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
	U"áíóúñÑªº¿⌐¬½¼¡«»"
	U"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
	U"└┴┬├─┼╞╟╚╔╩╦╠═╬╧"
	U"╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
	U"αßΓπΣσµτΦΘΩδ∞φε∩"
	U"≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/* A font may have more than the console has room for. After the code page, these come first. */
static const struct {
	char32_t first, last;
} ranges[] = {
	{ 0xfffd, 0xfffd }, { U'€', U'€' }, { U'¡', U'ſ' }, { U'Ѐ', U'џ' },
	{ U'‐', U'…' }, { U'▀', U'▏' }, { U'Ά', U'ώ' }, { U'ƀ', 0xefff },
	/* The kernel keeps the code points in between for itself. */
	{ 0xf200, 0xfffc },
};

struct arrangement {
	unsigned int pitch, glyph_size;
	unsigned char *glyphs;
	bool is_taken[MAX_GLYPHS];
	unsigned short place_of[CODE_POINTS];	/* plus 1, or 0 */
};

struct vt_font console_font_choose(const char *name, unsigned int height, struct size display)
{
	struct font *font;

	if (!name && !height && !has_stock_fonts()) {
		warnx("a narrower font would fit more: sudo apt install xfonts-base");
		name = "8x8";
	}

	if (name && (!strcmp(name, "8x8") || !strcmp(name, "8x16"))) {
		if (height)
			fail(EXIT_USAGE, "the kernel's fonts take no --font-height");
		font_require_room((struct size) { 8, strcmp(name, "8x8") ? 16 : 8 }, display);
		return (struct vt_font) { .built_in = format("VGA%s", name) };
	}

	font = font_choose(name, height, display);
	if (MAX(font->cell.width, font->cell.height) > MAX_SIDE)
		fail(EXIT_BAD_INPUT, "the font is %ux%u, and a console takes up to %dx%d",
		     font->cell.width, font->cell.height, MAX_SIDE, MAX_SIDE);
	return (struct vt_font) { .own = font };
}

static unsigned char *glyph_at(const struct arrangement *all, unsigned int place)
{
	return all->glyphs + place * all->glyph_size;
}

/* Characters that look the same share a place. */
static void add(struct arrangement *all, struct font *font, char32_t character)
{
	unsigned char bits[MAX_SIDE * MAX_SIDE / 8] = {};
	int place = -1;

	if (all->place_of[character] || is_control(character) || !font_holds(font, character))
		return;

	render_bits(bits, all->pitch, font, character);
	for (int i = 0; i < MAX_GLYPHS && place < 0; i++)
		if (all->is_taken[i] && !memcmp(glyph_at(all, i), bits, all->glyph_size))
			place = i;
	for (int i = 0; i < MAX_GLYPHS && place < 0; i++)
		if (!all->is_taken[i])
			place = i;
	if (place < 0)
		return;

	memcpy(glyph_at(all, place), bits, all->glyph_size);
	all->is_taken[place] = true;
	all->place_of[character] = place + 1;
}

/* ASCII keeps its places, so that what the terminal shows already stays readable. */
static void arrange(struct arrangement *all, struct font *font)
{
	all->pitch = howmany(font->cell.width, 8);
	all->glyph_size = all->pitch * MAX_SIDE;
	all->glyphs = allocate(MAX_GLYPHS, all->glyph_size);

	for (char32_t character = ' '; character <= '~'; character++) {
		render_bits(glyph_at(all, character), all->pitch, font, character);
		all->place_of[character] = character + 1;
		all->is_taken[character] = true;
	}
	for (size_t i = 0; i < COUNT_OF(code_page_437); i++)
		add(all, font, code_page_437[i]);
	for (size_t i = 0; i < COUNT_OF(ranges); i++)
		for (char32_t character = ranges[i].first; character <= ranges[i].last; character++)
			add(all, font, character);
}

/* A character that has no place gets that of its stand-in. */
static bool load_map(int tty, const unsigned short place_of[CODE_POINTS])
{
	struct unimapdesc map = { 0, allocate(CODE_POINTS, sizeof(*map.entries)) };

	for (char32_t character = ' '; character < CODE_POINTS; character++) {
		unsigned int place = place_of[character];

		if (!place && !is_control(character) && stand_in(character) != '?')
			place = place_of[stand_in(character)];
		if (place)
			map.entries[map.entry_ct++] = (struct unipair) { character, place - 1 };
	}
	return !ioctl(tty, PIO_UNIMAPCLR, &(struct unimapinit) {}) && !ioctl(tty, PIO_UNIMAP, &map);
}

/* The kernel does not bring the map back with its font. */
static bool load_built_in(int tty, const char *name)
{
	struct console_font_op request = { .op = KD_FONT_OP_SET_DEFAULT, .data = (void *)name };
	static unsigned short place_of[CODE_POINTS];
	bool has_font = !ioctl(tty, KDFONTOP, &request);

	for (size_t i = 0; i < COUNT_OF(code_page_437) - 1; i++)
		place_of[code_page_437[i]] = i + 1;
	return has_font && load_map(tty, place_of);
}

static bool load_own(int tty, struct font *font)
{
	struct arrangement *all = allocate(1, sizeof(*all));
	struct console_font_op request = {
		.op = KD_FONT_OP_SET, .width = font->cell.width, .height = font->cell.height,
	};

	arrange(all, font);
	request.data = all->glyphs;
	request.charcount = all->is_taken[MAX_GLYPHS / 2] ? MAX_GLYPHS : MAX_GLYPHS / 2;
	return !ioctl(tty, KDFONTOP, &request) && load_map(tty, all->place_of);
}

void console_font_apply(const struct vt_font *font, int tty)
{
	if (!(font->built_in ? load_built_in(tty, font->built_in) : load_own(tty, font->own)))
		fail_errno("the console is on, but the kernel refuses the font");
}

void console_font_reset(int tty)
{
	load_built_in(tty, NULL);
}

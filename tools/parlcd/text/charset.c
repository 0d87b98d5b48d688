// SPDX-License-Identifier: GPL-2.0
/* What the HD44780's A00 ROM has, and what can be done about the rest. */
#include "base/memory.h"
#include "text/charset.h"

#define HALF_WIDTH_KANA		0xff61
#define ROM_FIRST_KANA		0xa1
#define ROM_LAST_KANA		0xdf
#define LATIN_ROW		64

struct pair {
	char32_t from, to;
};

static char32_t look_up(const struct pair *pairs, size_t count, char32_t character)
{
	for (size_t i = 0; i < count; i++)
		if (pairs[i].from == character)
			return pairs[i].to;
	return 0;
}

unsigned char rom_code(char32_t character)
{
	static const struct pair codes[] = {
		{ U'¥', 0x5c }, { U'→', 0x7e }, { U'←', 0x7f }, { U'·', 0xa5 },
		{ U'•', 0xa5 }, { U'°', 0xdf }, { U'º', 0xdf }, { U'α', 0xe0 },
		{ U'ä', 0xe1 }, { U'β', 0xe2 }, { U'ß', 0xe2 }, { U'ε', 0xe3 },
		{ U'σ', 0xe5 }, { U'ρ', 0xe6 }, { U'√', 0xe8 }, { U'¢', 0xec },
		{ U'ñ', 0xee }, { U'ö', 0xef }, { U'θ', 0xf2 }, { U'∞', 0xf3 },
		{ U'ü', 0xf5 }, { U'Σ', 0xf6 }, { U'π', 0xf7 }, { U'千', 0xfa },
		{ U'万', 0xfb }, { U'円', 0xfc }, { U'÷', 0xfd }, { U'█', 0xff },
		/* Micro and mu, ohm and omega. */
		{ 0x00b5, 0xe4 }, { 0x03bc, 0xe4 }, { 0x2126, 0xf4 }, { 0x03a9, 0xf4 },
	};

	if (character >= ' ' && character < '~' && character != '\\')
		return character;
	if (character - HALF_WIDTH_KANA <= ROM_LAST_KANA - ROM_FIRST_KANA)
		return character - HALF_WIDTH_KANA + ROM_FIRST_KANA;
	return look_up(codes, COUNT_OF(codes), character);
}

const unsigned char *custom_glyph(char32_t character)
{
	static const struct {
		char32_t character;
		unsigned char rows[GLYPH_ROWS];
	} glyphs[] = {
		{ U'\\', { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00 } },
		{ U'~', { 0x00, 0x00, 0x08, 0x15, 0x02, 0x00, 0x00 } },
		{ U'Ä', { 0x0a, 0x00, 0x0e, 0x11, 0x1f, 0x11, 0x11 } },
		{ U'Ö', { 0x0a, 0x00, 0x0e, 0x11, 0x11, 0x11, 0x0e } },
		{ U'Ü', { 0x0a, 0x00, 0x11, 0x11, 0x11, 0x11, 0x0e } },
		{ U'Å', { 0x04, 0x0a, 0x04, 0x0e, 0x11, 0x1f, 0x11 } },
		{ U'Ñ', { 0x0e, 0x00, 0x11, 0x19, 0x15, 0x13, 0x11 } },
		{ U'å', { 0x04, 0x00, 0x0e, 0x01, 0x0f, 0x11, 0x0f } },
		{ U'à', { 0x08, 0x04, 0x0e, 0x01, 0x0f, 0x11, 0x0f } },
		{ U'á', { 0x02, 0x04, 0x0e, 0x01, 0x0f, 0x11, 0x0f } },
		{ U'è', { 0x08, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e } },
		{ U'é', { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e } },
		{ U'í', { 0x02, 0x04, 0x00, 0x0c, 0x04, 0x04, 0x0e } },
		{ U'ó', { 0x02, 0x04, 0x0e, 0x11, 0x11, 0x11, 0x0e } },
		{ U'ú', { 0x02, 0x04, 0x11, 0x11, 0x11, 0x13, 0x0d } },
		{ U'ç', { 0x00, 0x00, 0x0e, 0x10, 0x11, 0x0e, 0x04, 0x0c } },
		{ U'ø', { 0x00, 0x01, 0x0e, 0x13, 0x15, 0x19, 0x0e, 0x10 } },
		{ U'€', { 0x07, 0x08, 0x1e, 0x08, 0x1e, 0x08, 0x07 } },
		{ U'£', { 0x06, 0x09, 0x08, 0x1e, 0x08, 0x08, 0x1f } },
		{ U'±', { 0x04, 0x04, 0x1f, 0x04, 0x04, 0x00, 0x1f } },
		{ U'²', { 0x0c, 0x02, 0x04, 0x08, 0x0e, 0x00, 0x00 } },
		{ U'³', { 0x0c, 0x02, 0x0c, 0x02, 0x0c, 0x00, 0x00 } },
		{ U'↑', { 0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04 } },
		{ U'↓', { 0x04, 0x04, 0x04, 0x04, 0x15, 0x0e, 0x04 } },
		{ U'…', { 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x15 } },
	};

	for (size_t i = 0; i < COUNT_OF(glyphs); i++)
		if (glyphs[i].character == character)
			return glyphs[i].rows;
	return NULL;
}

unsigned char stand_in(char32_t character)
{
	/* U+00C0 to U+017F without their accents. */
	static const char latin[][LATIN_ROW + 1] = {
		"AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?saaaaaaaceeeeiiiidnooooo/ouuuuy?y",
		"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL",
		"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
	};
	static const struct pair likenesses[] = {
		{ U'‘', '\'' }, { U'’', '\'' }, { U'“', '"' }, { U'”', '"' },
		{ U'„', '"' }, { U'‐', '-' }, { U'–', '-' }, { U'—', '-' },
		{ U'−', '-' }, { U'~', '-' }, { U'«', '<' }, { U'»', '>' },
		{ U'¡', '!' }, { U'…', '.' }, { U'²', '2' }, { U'³', '3' },
		{ U'↑', '^' }, { U'↓', 'v' }, { U'€', 'E' }, { U'£', 'L' },
	};
	char32_t index = character - U'À';

	if (index < COUNT_OF(latin) * LATIN_ROW)
		return latin[index / LATIN_ROW][index % LATIN_ROW];
	return look_up(likenesses, COUNT_OF(likenesses), character) ?: '?';
}

char32_t compose(char32_t base, char32_t mark)
{
	static const struct {
		char32_t mark, base, whole;
	} letters[] = {
		{ 0x300, 'a', U'à' }, { 0x300, 'e', U'è' }, { 0x301, 'a', U'á' },
		{ 0x301, 'e', U'é' }, { 0x301, 'i', U'í' }, { 0x301, 'o', U'ó' },
		{ 0x301, 'u', U'ú' }, { 0x303, 'n', U'ñ' }, { 0x303, 'N', U'Ñ' },
		{ 0x308, 'a', U'ä' }, { 0x308, 'o', U'ö' }, { 0x308, 'u', U'ü' },
		{ 0x308, 'A', U'Ä' }, { 0x308, 'O', U'Ö' }, { 0x308, 'U', U'Ü' },
		{ 0x30a, 'a', U'å' }, { 0x30a, 'A', U'Å' }, { 0x327, 'c', U'ç' },
	};

	for (size_t i = 0; i < COUNT_OF(letters); i++)
		if (letters[i].mark == mark && letters[i].base == base)
			return letters[i].whole;
	return base;
}

// SPDX-License-Identifier: GPL-2.0
#include "base/memory.h"
#include "text/charset.h"

#define LATIN_ROW		64

char32_t paired_with(const char32_t *pairs, char32_t character)
{
	for (; *pairs; pairs += 2)
		if (*pairs == character)
			return pairs[1];
	return 0;
}

bool is_space(char32_t character)
{
	return character == ' ' || character == '\t' || character == 0x00a0 ||
	       (character >= 0x2000 && character <= 0x200a) || character == 0x202f ||
	       character == 0x2800 || character == 0x3000;
}

bool is_control(char32_t character)
{
	return character < ' ' || (character > '~' && character < 0x00a0);
}

unsigned char stand_in(char32_t character)
{
	/* U+00C0 to U+017F without their accents. */
	static const char latin[][LATIN_ROW + 1] = {
		"AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?saaaaaaaceeeeiiiidnooooo/ouuuuy?y",
		"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL",
		"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
	};
	static const char32_t likenesses[] =
		U"‘'’'“\"”\"„\"‐-–-—-−-~-«<»>¡!…."
		U"²2³3↑^↓v←<→>€E£L°o{(})|!"
		U"─-━-═-│|┃|║|";
	char32_t index = character - U'À', likeness = paired_with(likenesses, character);

	if (index < COUNT_OF(latin) * LATIN_ROW)
		return latin[index / LATIN_ROW][index % LATIN_ROW];
	if (!likeness && character >= U'─' && character <= U'▟')
		return character < U'▀' ? '+' : '#';
	return likeness ?: '?';
}

char32_t compose(char32_t base, char32_t mark)
{
	static const struct {
		char32_t mark;
		const char32_t *pairs;
	} accents[] = {
		{ 0x300, U"AÀEÈIÌOÒUÙaàeèiìoòuù" },
		{ 0x301, U"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyý"
			 U"CĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź" },
		{ 0x302, U"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉ"
			 U"GĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ" },
		{ 0x303, U"AÃNÑOÕaãnñoõIĨiĩUŨuũ" },
		{ 0x304, U"AĀaāEĒeēIĪiīOŌoōUŪuū" },
		{ 0x306, U"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭИЙий" },
		{ 0x307, U"CĊcċEĖeėGĠgġIİZŻzż" },
		{ 0x308, U"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸЕЁеё" },
		{ 0x30a, U"AÅaåUŮuů" },
		{ 0x30b, U"OŐoőUŰuű" },
		{ 0x30c, U"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž" },
		{ 0x327, U"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ" },
		{ 0x328, U"AĄaąEĘeęIĮiįUŲuų" },
	};

	for (size_t i = 0; i < COUNT_OF(accents); i++)
		if (accents[i].mark == mark)
			return paired_with(accents[i].pairs, base) ?: base;
	return base;
}

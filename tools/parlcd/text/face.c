// SPDX-License-Identifier: GPL-2.0
#include <ft2build.h>
#include FT_FREETYPE_H
#include <sys/param.h>

#include "base/memory.h"
#include "base/strings.h"
#include "text/face.h"

/* Lengths are in 64ths of a dot. */
#define DOT			64
#define MAX_GLYPH_SIDE		8192

struct face {
	FT_Face ft;
	char32_t last_character;
};

struct face *face_open(unsigned char *bytes, size_t size)
{
	struct face *face = allocate(1, sizeof(*face));
	FT_Library library;

	/* A BDF file is text, which an editor may have saved in UTF-16, or with no last newline. */
	if (after((char *)bytes, "\xff\xfe") || after((char *)bytes, "\xfe\xff")) {
		const unsigned char *low = bytes + 2 + (*bytes == 0xfe);

		size = size / 2 - 1;
		for (size_t i = 0; i < size; i++)
			bytes[i] = low[2 * i];
	}
	if (after((char *)bytes, UTF8_BOM)) {
		bytes += strlen(UTF8_BOM);
		size -= strlen(UTF8_BOM);
	}
	if (after((char *)bytes, "STARTFONT"))
		bytes[size++] = '\n';

	if (FT_Init_FreeType(&library) || FT_New_Memory_Face(library, bytes, size, 0, &face->ft))
		return NULL;

	/* FreeType picks a Unicode map if there is one. Of any other, only ASCII is certain. */
	face->last_character = face->ft->charmap ? ~0 : '~';
	if (!face->ft->charmap && face->ft->num_charmaps)
		FT_Set_Charmap(face->ft, face->ft->charmaps[0]);
	return face;
}

unsigned int face_own_height(const struct face *face)
{
	unsigned int least = 0;

	if (FT_IS_SCALABLE(face->ft))
		return 0;

	for (int i = 0; i < face->ft->num_fixed_sizes; i++)
		if (!least || face->ft->available_sizes[i].height < (int)least)
			least = face->ft->available_sizes[i].height;
	return least;
}

/* Returns the height, or 0. */
static unsigned int choose_size(FT_Face ft, unsigned int height)
{
	FT_Size_RequestRec request = { FT_SIZE_REQUEST_TYPE_REAL_DIM, .height = height * DOT };
	unsigned int best = 0;

	if (FT_IS_SCALABLE(ft))
		return FT_Request_Size(ft, &request) ? 0 : height;

	for (int i = 0; i < ft->num_fixed_sizes; i++) {
		unsigned int own = ft->available_sizes[i].height;

		if (own > best && own <= height && !FT_Select_Size(ft, i))
			best = own;
	}
	return best;
}

static bool load(struct face *face, char32_t character, FT_Int32 flags)
{
	FT_UInt index = FT_Get_Char_Index(face->ft, character);

	return index && character <= face->last_character &&
	       !FT_Load_Glyph(face->ft, index, FT_LOAD_TARGET_MONO | flags);
}

static unsigned int advance_of(FT_GlyphSlot slot)
{
	return MIN(MAX((slot->advance.x + DOT / 2) / DOT, 0), MAX_GLYPH_SIDE);
}

bool face_resize(struct face *face, unsigned int height, struct glyph *cell)
{
	FT_Face ft = face->ft;

	*cell = (struct glyph) { .size.height = choose_size(ft, height) };
	if (!cell->size.height)
		return false;

	cell->top = FT_IS_SCALABLE(ft) ?
		    (FT_MulFix(ft->ascender, ft->size->metrics.y_scale) + DOT / 2) / DOT :
		    ft->size->metrics.ascender / DOT;
	for (char character = ' '; character <= '~'; character++)
		if (load(face, character, FT_LOAD_NO_HINTING))
			cell->advance = MAX(cell->advance, advance_of(ft->glyph));
	return true;
}

bool face_glyph(struct face *face, char32_t character, struct glyph *glyph)
{
	FT_GlyphSlot slot = face->ft->glyph;
	const FT_Bitmap *bitmap = &slot->bitmap;

	if (!load(face, character, FT_LOAD_RENDER) || bitmap->pixel_mode != FT_PIXEL_MODE_MONO ||
	    bitmap->pitch < 0 || MAX(bitmap->width, bitmap->rows) > MAX_GLYPH_SIDE)
		return false;

	*glyph = (struct glyph) {
		.size = { bitmap->width, bitmap->rows },
		.left = slot->bitmap_left,
		.top = slot->bitmap_top,
		.advance = advance_of(slot),
		.pitch = bitmap->pitch,
		.bits = bitmap->buffer,
	};
	return true;
}

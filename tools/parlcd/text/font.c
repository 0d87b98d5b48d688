// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <zlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "text/charset.h"
#include "text/face.h"
#include "text/font.h"
#include "text/psf.h"

#define MAX_FILE_MIB	64
#define CACHED_GLYPHS	1024
/* Outlines that are drawn any smaller in plain dots run together. */
#define LEAST_OUTLINE	12

struct cached_glyph {
	bool is_filled, is_held;
	char32_t character;
	struct glyph glyph;
};

/* The spare bytes let a reader look a little past the end. */
static unsigned char *read_file(const char *path, size_t *size)
{
	/* Untouched memory costs nothing. */
	unsigned char *bytes = allocate((MAX_FILE_MIB << 20) + 1 + PSF_SPARE_BYTES, 1);
	gzFile file = gzopen(path, "rbe");
	int length = file ? gzread(file, bytes, (MAX_FILE_MIB << 20) + 1) : -1, status = Z_ERRNO;

	if (file)
		gzerror(file, &status);
	if (status)
		fail(EXIT_BAD_INPUT, "cannot read %s: %s", path,
		     status == Z_ERRNO ? strerror(errno) : "it is damaged or cut short");
	if (length > MAX_FILE_MIB << 20)
		fail(EXIT_BAD_INPUT, "%s is too large for a font: over %d MiB", path, MAX_FILE_MIB);

	gzclose(file);
	*size = length;
	return bytes;
}

static bool row_is_empty(const struct glyph *glyph, unsigned int y)
{
	for (unsigned int x = 0; x < glyph->size.width; x++)
		if (glyph_dot(glyph, x, y))
			return false;
	return true;
}

/* Returns whether the font holds it. The bits are not @glyph's own. */
static bool load(struct font *font, char32_t character, struct glyph *glyph)
{
	if (character == '.' && font->full_stop) {
		*glyph = *font->full_stop;
		glyph->advance = font->cell.width / font->scale;
	} else if (!(font->psf ? psf_glyph(font->psf, character, glyph) :
				 face_glyph(font->face, character, glyph))) {
		*glyph = (struct glyph) { .advance = font->cell.width / font->scale };
		return false;
	}

	while (glyph->size.height && row_is_empty(glyph, glyph->size.height - 1))
		glyph->size.height--;
	for (; glyph->size.height && row_is_empty(glyph, 0); glyph->size.height--) {
		glyph->bits += glyph->pitch;
		glyph->top--;
	}
	return glyph->size.height || is_space(character);
}

static const struct cached_glyph *look_up(struct font *font, char32_t character)
{
	struct cached_glyph *entry = &font->cache[character % CACHED_GLYPHS];
	struct glyph *glyph = &entry->glyph;
	size_t size;

	if (entry->is_filled && entry->character == character)
		return entry;

	free((void *)glyph->bits);
	*entry = (struct cached_glyph) { .is_filled = true, .character = character };
	entry->is_held = load(font, character, glyph);
	if (!entry->is_held && !is_space(character) && !load(font, stand_in(character), glyph))
		load(font, '?', glyph);

	size = (size_t)glyph->size.height * glyph->pitch;
	glyph->bits = size ? memcpy(allocate(size, 1), glyph->bits, size) : NULL;
	glyph->left *= (int)font->scale;
	glyph->top *= (int)font->scale;
	glyph->advance = MAX(glyph->advance, 1) * font->scale;
	return entry;
}

bool font_holds(struct font *font, char32_t character)
{
	return look_up(font, character)->is_held;
}

const struct glyph *font_glyph(struct font *font, char32_t character)
{
	return &look_up(font, character)->glyph;
}

bool font_resize(struct font *font, unsigned int height)
{
	struct glyph cell;

	if (font->psf)
		cell = font->psf->cell;
	else if (!face_resize(font->face, height, &cell))
		return false;
	if (!cell.size.height || cell.size.height > height)
		return false;

	for (int i = 0; i < CACHED_GLYPHS; i++)
		font->cache[i].is_filled = false;

	font->scale = height / cell.size.height;
	font->cell.width = MAX(cell.advance, 1) * font->scale;
	font->cell.height = cell.size.height * font->scale;
	font->baseline = cell.top * (int)font->scale;
	font->gap = 0;
	return true;
}

struct font *font_read(const char *path)
{
	struct font *font = allocate(1, sizeof(*font));
	size_t size;
	unsigned char *bytes = read_file(path, &size);

	font->cache = allocate(CACHED_GLYPHS, sizeof(*font->cache));
	font->psf = psf_open(bytes, size);
	font->face = font->psf ? NULL : face_open(bytes, size);
	if (font->psf)
		font->least_height = font->psf->cell.size.height;
	else if (font->face)
		font->least_height = face_own_height(font->face) ?: LEAST_OUTLINE;
	font->is_scalable = font->face && !face_own_height(font->face);

	if (font->least_height - 1 >= MAX_FONT_HEIGHT || !font_resize(font, font->least_height))
		fail(EXIT_BAD_INPUT, "%s is not a PSF, BDF, PCF or TrueType font, or is damaged",
		     path);
	return font;
}

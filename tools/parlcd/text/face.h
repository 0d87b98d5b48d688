/* SPDX-License-Identifier: GPL-2.0 */
/* BDF, PCF, TrueType and the other files that FreeType reads. */
#ifndef PARLCD_FACE_H
#define PARLCD_FACE_H

#include <uchar.h>

#include "text/glyph.h"

struct face;

/* Returns NULL if it is no such file. The bytes must stay, and a spare zero must follow. */
struct face *face_open(unsigned char *bytes, size_t size);
/* Returns the least height at which it has dots of its own, or 0 if it has outlines. */
unsigned int face_own_height(const struct face *face);
/* To the most that is within @height. @cell gets the height, baseline and advance of a cell. */
bool face_resize(struct face *face, unsigned int height, struct glyph *cell);
/* The bits last until the next call. */
bool face_glyph(struct face *face, char32_t character, struct glyph *glyph);

#endif

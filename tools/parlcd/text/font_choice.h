/* SPDX-License-Identifier: GPL-2.0 */
/* Which of Debian's fonts suits a display. All of these exit on failure. */
#ifndef PARLCD_FONT_CHOICE_H
#define PARLCD_FONT_CHOICE_H

#include "text/font.h"

/* Whether the fonts of dots are installed. */
bool has_stock_fonts(void);
/* @path is NULL for a stock font, and @height is 0 for the height that suits @display. */
struct font *font_choose(const char *path, unsigned int height, struct size display);
void font_require_room(struct size cell, struct size display);
/* The stock font that takes any height. */
struct font *font_scalable(void);
/* The stock font whose cell is that of a text module, or NULL if it is not installed. */
struct font *font_for_text_module(void);

#endif

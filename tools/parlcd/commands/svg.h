/* SPDX-License-Identifier: GPL-2.0 */
/* The shapes of an SVG picture. Lengths are in pixels. */
#ifndef PARLCD_SVG_H
#define PARLCD_SVG_H

#include <stdio.h>

#define SMALL		"font-size=\"12\" "
#define BOLD		"font-weight=\"bold\" "
#define MIDDLE		"text-anchor=\"middle\" "
#define RIGHT		"text-anchor=\"end\" "

/* @y is the middle of the letters. */
void svg_text(FILE *file, int x, int y, const char *style, const char *text);
void svg_dot(FILE *file, int x, int y, int radius, const char *colour);
void svg_box(FILE *file, int x, int y, int width, int height, const char *colour);
/* A thin black outline. @path is relative to the given point. */
void svg_symbol(FILE *file, int x, int y, const char *path);
void svg_wire(FILE *file, const char *path, const char *colour, const char *style);

#endif

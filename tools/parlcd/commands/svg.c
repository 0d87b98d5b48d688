// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "commands/svg.h"

void svg_text(FILE *file, int x, int y, const char *style, const char *text)
{
	fprintf(file, "<text %sx=\"%d\" y=\"%d\">", style, x, y + 4);
	for (; *text; text++)
		if (strchr("<&>", *text))
			fprintf(file, "&#%d;", *text);
		else
			putc(*text, file);
	fputs("</text>\n", file);
}

void svg_dot(FILE *file, int x, int y, int radius, const char *colour)
{
	fprintf(file, "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"/>\n", x, y, radius, colour);
}

void svg_box(FILE *file, int x, int y, int width, int height, const char *colour)
{
	fprintf(file, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"5\" fill=\"%s\"/>\n",
		x, y, width, height, colour);
}

void svg_symbol(FILE *file, int x, int y, const char *path)
{
	fprintf(file, "<path d=\"M%d %d%s\" fill=\"none\" stroke=\"#000\"/>\n", x, y, path);
}

void svg_wire(FILE *file, const char *path, const char *colour, const char *style)
{
	fprintf(file, "<path %sd=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n", style,
		path, colour);
}

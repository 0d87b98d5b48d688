// SPDX-License-Identifier: GPL-2.0
/*
 * glass [FILE]: draws the simulated glass on a UTF-8 terminal that is $COLUMNS wide,
 * in colour unless $NO_COLOR is set.
 */
#include <stdio.h>
#include <stdlib.h>

#include "pbm.h"

#define FIRST_GLASS	"/sys/kernel/debug/parlcd-sim/gpio/lcd0/glass"
#define DARK_ON_GREEN	"\033[38;5;16;48;5;149m"
#define PLAIN		"\033[m"

/* A character shows a block of dots. */
struct style {
	int width;
	int height;
	void (*print)(const struct pbm *glass, int x, int y);
};

static void print_half_blocks(const struct pbm *glass, int x, int y)
{
	static const char *const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };

	fputs(blocks[pbm_is_dark(glass, x, y)][pbm_is_dark(glass, x, y + 1)], stdout);
}

static void print_braille(const struct pbm *glass, int x, int y)
{
	static const int bit[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	unsigned int dots = 0;

	for (int row = 0; row < 4; row++)
		for (int column = 0; column < 2; column++)
			dots |= pbm_is_dark(glass, x + column, y + row) << bit[row][column];

	/* U+2800 and up, in UTF-8. */
	printf("\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

static const struct style half_blocks = { 1, 2, print_half_blocks };
static const struct style braille = { 2, 4, print_braille };

static void print_strip(const struct pbm *glass, const struct style *style, int left, int right)
{
	bool colour = !getenv("NO_COLOR");

	for (int y = 0; y < glass->height; y += style->height) {
		fputs(colour ? DARK_ON_GREEN : "", stdout);
		for (int x = left; x < right && x < glass->width; x += style->width)
			style->print(glass, x, y);
		puts(colour ? PLAIN : "");
	}
}

int main(int argc, char **argv)
{
	int columns = atoi(getenv("COLUMNS") ?: "");
	const struct style *style;
	struct pbm glass;
	int strip;

	if (columns < 1)
		columns = 80;

	pbm_read(&glass, argc > 1 ? argv[1] : FIRST_GLASS);
	style = glass.width <= columns ? &half_blocks : &braille;
	strip = columns * style->width;

	for (int left = 0; left < glass.width; left += strip) {
		if (left)
			printf("(from x = %d; %d columns would show it in one piece)\n", left,
			       (glass.width + 1) / 2);
		print_strip(&glass, style, left, left + strip);
	}

	return 0;
}

// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/kd.h>

#include "console.h"

#define MAX_GLYPHS	512
#define GLYPH_ROWS	32	/* as the kernel hands a font over, whatever its height */
#define VCSA_HEADER	4

int console_open(void)
{
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (tty < 0)
		die("cannot open /dev/tty1");

	console_print(tty, "\033c\033[?25l");
	return tty;
}

void console_print(int tty, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (vdprintf(tty, format, args) < 0)
		die("cannot write to the console");
	va_end(args);
}

void console_render(int tty, struct picture *picture, unsigned int width, unsigned int height)
{
	static unsigned char glyphs[MAX_GLYPHS][GLYPH_ROWS], screen[16384];
	struct console_font_op font = { KD_FONT_OP_GET, 0, 8, GLYPH_ROWS, MAX_GLYPHS, *glyphs };
	unsigned int rows, columns;

	if (ioctl(tty, KDFONTOP, &font))
		die("cannot read the console's font");

	file_read("/dev", "vcsa1", (char *)screen, sizeof(screen));
	rows = screen[0];
	columns = screen[1];

	picture_fill(picture, width, height, true);
	for (unsigned int y = 0; y < rows * font.height; y++) {
		for (unsigned int x = 0; x < columns * font.width; x++) {
			unsigned int cell = y / font.height * columns + x / font.width;
			unsigned char *glyph = glyphs[screen[VCSA_HEADER + 2 * cell]];

			picture->dark[y][x] = !(glyph[y % font.height] & 0x80 >> x % font.width);
		}
	}
}

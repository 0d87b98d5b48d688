// SPDX-License-Identifier: GPL-2.0
/* From a screenful of characters to charlcd's codes. No character is ever sent as it came. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "devices/screen.h"
#include "devices/state.h"
#include "text/charset.h"

#define MAX_FRAME	1024

/*
 * The newline ends any sequence that another program left open. Then: display on,
 * cursor and blink off, and a clear, since nothing else undoes a display shift.
 */
#define PREAMBLE	"\n\033[LD\033[Lc\033[Lb\f"

struct screen screen_open(const struct display *display)
{
	struct screen screen = { .path = TEXT_DEVICE, .display = display };

	screen.page.size = display_size(display);
	if (screen.page.size.width - 1 >= MAX_COLUMNS || screen.page.size.height - 1 >= MAX_ROWS)
		fail(EXIT_NO_DEVICE, "cannot tell the size of %s", display->name);

	screen.fd = open(TEXT_DEVICE, O_WRONLY | O_CLOEXEC);
	if (screen.fd < 0 && errno == EBUSY)
		fail(EXIT_BUSY, "another program has " TEXT_DEVICE " open");
	if (screen.fd < 0)
		fail_errno("cannot open " TEXT_DEVICE);
	return screen;
}

struct screen screen_open_file(const char *path, struct size size)
{
	struct screen screen = { .fd = STDOUT_FILENO, .path = path, .page.size = size };

	if (strcmp(path, "-"))
		screen.fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
	if (screen.fd < 0)
		fail_errno("cannot write %s", path);
	return screen;
}

static bool is_shown(const struct screen *screen, char32_t character)
{
	for (unsigned int y = 0; y < screen->page.size.height; y++)
		for (unsigned int x = 0; x < screen->page.size.width; x++)
			if (screen->page.cells[y][x] == character)
				return true;
	return false;
}

/* A glyph keeps its slot while it is shown, or it would change under the old text. */
static unsigned char code_of(struct screen *screen, char32_t character, FILE *frame)
{
	const unsigned char *rows = custom_glyph(character);

	if (!rows)
		return rom_code(character) ?: stand_in(character);

	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (screen->slots[slot] == character)
			return slot;

	for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
		if (screen->slots[slot] && is_shown(screen, screen->slots[slot]))
			continue;

		screen->slots[slot] = character;
		fprintf(frame, "\033[LG%d", slot);
		for (int row = 0; row < GLYPH_ROWS; row++)
			fprintf(frame, "%02x", rows[row]);
		putc(';', frame);
		return slot;
	}
	return stand_in(character);
}

void screen_send(struct screen *screen)
{
	unsigned char codes[MAX_ROWS][MAX_COLUMNS];
	char bytes[MAX_FRAME];
	FILE *frame = fmemopen(bytes, sizeof(bytes), "w");

	if (!frame)
		fail_errno("cannot write %s", screen->path);

	fputs(PREAMBLE, frame);
	for (unsigned int y = 0; y < screen->page.size.height; y++)
		for (unsigned int x = 0; x < screen->page.size.width; x++)
			codes[y][x] = code_of(screen, screen->page.cells[y][x] ?: ' ', frame);

	for (unsigned int y = 0; y < screen->page.size.height; y++) {
		fprintf(frame, "\033[Lx0y%u;", y);
		fwrite(codes[y], 1, screen->page.size.width, frame);
	}

	/* In one write, which the driver compares with the glass as a whole. */
	if (fflush(frame) || !write_all(screen->fd, bytes, ftell(frame)))
		fail_errno("cannot write %s", screen->path);
	fclose(frame);
}

void screen_close(struct screen *screen)
{
	if (!screen->display)
		return;

	close(screen->fd);
	display_confirm(screen->display);
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "devices/screen.h"
#include "devices/state.h"
#include "text/decoder.h"

#define MAX_FRAME		1024
#define CURSOR_UNDERLINE	1

/*
 * The newline ends any sequence that another program left open. Then: display on,
 * cursor and blink off, and a clear, since nothing else undoes a display shift.
 */
#define PREAMBLE	"\n\033[LD\033[Lc\033[Lb\f"

static int open_node(const struct display *display, const char *name, int flags)
{
	char *path = format("%s/%s", display->cells, name);
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		fail_errno("cannot open %s", path);
	free(path);
	return fd;
}

static noreturn void fail_old_driver(const struct display *display, const char *task)
{
	fail(EXIT_NO_DEVICE, "the driver of %s is too old to %s; reboot to load the new one",
	     display->name, task);
}

static struct screen describe(const struct display *display)
{
	struct size size = display_size(display);

	if (size.width - 1 >= MAX_COLUMNS || size.height - 1 >= MAX_ROWS)
		fail(EXIT_NO_DEVICE, "cannot tell the size of %s", display->name);

	return (struct screen) {
		.display = display,
		.path = TEXT_DEVICE,
		.rom = rom_named(read_attribute(display->sysfs, "rom", NULL)),
		.codes.size = size,
	};
}

struct screen screen_open(const struct display *display)
{
	/* A refusal should not wait for the first text. */
	if (display->cells)
		close(open_node(display, "cells", O_RDWR));
	return describe(display);
}

struct screen screen_open_file(const char *path, struct size size)
{
	struct screen screen = { .path = path, .fd = STDOUT_FILENO, .rom = rom_named(NULL) };

	screen.codes.size = size;
	memset(screen.codes.cells, ' ', sizeof(screen.codes.cells));
	if (strcmp(path, "-"))
		screen.fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
	if (screen.fd < 0)
		fail_errno("cannot write %s", path);
	return screen;
}

/* No character is ever sent as it came, so none can be taken for one of charlcd's commands. */
static void send_escapes(struct screen *screen, const struct page *page, unsigned int top)
{
	const struct codes *codes = &screen->codes;
	char bytes[MAX_FRAME];
	FILE *frame = must_have(fmemopen(bytes, sizeof(bytes), "w"));

	codes_put(&screen->codes, screen->rom, page, top);
	if (page->size.height == codes->size.height)
		fputs(PREAMBLE, frame);

	for (int slot = 0; slot < GLYPH_SLOTS; slot++) {
		if (!memchr(codes->cells, slot, codes->size.width * codes->size.height))
			continue;

		fprintf(frame, "\033[LG%d", slot);
		for (int row = 0; row < GLYPH_ROWS; row++)
			fprintf(frame, "%02x", codes->glyphs[slot][row]);
		putc(';', frame);
	}
	for (unsigned int y = top; y < top + page->size.height; y++) {
		fprintf(frame, "\033[Lx0y%u;", y);
		fwrite(codes->cells + y * codes->size.width, 1, codes->size.width, frame);
	}

	/* In one write, which the driver compares with the display as a whole. */
	if (fflush(frame) || !write_all(screen->fd, bytes, ftell(frame)))
		fail_errno("cannot write %s", screen->path);
	fclose(frame);
}

/* Between an upgrade and the next boot, the driver may have only /dev/lcd. */
static void send_to_old_driver(struct screen *screen, const struct page *page)
{
	if (page->size.height < screen->codes.size.height)
		fail_old_driver(screen->display, "change one row");

	screen->fd = open(TEXT_DEVICE, O_WRONLY | O_CLOEXEC);
	if (screen->fd < 0 && errno == EBUSY)
		fail(EXIT_BUSY, "another program has " TEXT_DEVICE " open");
	if (screen->fd < 0)
		fail_errno("cannot open " TEXT_DEVICE);

	send_escapes(screen, page, 0);
	close(screen->fd);
}

/* The lock lasts until @cells is closed, and keeps two programs from taking the same slot. */
static void read_codes(struct screen *screen, int cells, int glyphs, int lock)
{
	struct codes *codes = &screen->codes;

	if (flock(cells, lock) ||
	    pread(cells, codes->cells, codes->size.width * codes->size.height, 0) < 0 ||
	    pread(glyphs, codes->glyphs, sizeof(codes->glyphs), 0) < 0)
		fail_errno("cannot read %s/cells", screen->display->cells);
}

static void write_at(const struct screen *screen, int fd, const void *bytes, size_t size,
		     off_t offset)
{
	if (pwrite(fd, bytes, size, offset) != (ssize_t)size)
		fail_errno("cannot write to %s", screen->display->cells);
}

static void send_cursor(const struct screen *screen, struct cursor cursor)
{
	unsigned char bytes[] = { cursor.x, cursor.y, cursor.visible ? CURSOR_UNDERLINE : 0 };
	int fd = open_node(screen->display, "cursor", O_WRONLY);

	write_at(screen, fd, bytes, sizeof(bytes), 0);
	close(fd);
}

static void send_cells(struct screen *screen, const struct page *page, unsigned int top)
{
	int cells = open_node(screen->display, "cells", O_RDWR);
	int glyphs = open_node(screen->display, "glyphs", O_RDWR);
	unsigned int start = top * page->size.width;
	struct codes wanted;

	read_codes(screen, cells, glyphs, LOCK_EX);
	wanted = screen->codes;
	codes_put(&wanted, screen->rom, page, top);

	for (int slot = 0; slot < GLYPH_SLOTS; slot++)
		if (memcmp(wanted.glyphs[slot], screen->codes.glyphs[slot], GLYPH_ROWS))
			write_at(screen, glyphs, wanted.glyphs[slot], GLYPH_ROWS,
				 slot * GLYPH_ROWS);
	write_at(screen, cells, wanted.cells + start, page_cells(page), start);
	if (page->size.height == wanted.size.height)
		send_cursor(screen, page->cursor);

	close(glyphs);
	close(cells);
}

void screen_send(struct screen *screen, const struct page *page, unsigned int top)
{
	if (!screen->display)
		send_escapes(screen, page, top);
	else if (!screen->display->cells)
		send_to_old_driver(screen, page);
	else
		send_cells(screen, page, top);
}

void screen_close(struct screen *screen)
{
	if (screen->display)
		display_confirm(screen->display);
}

char *screen_read(const struct display *display)
{
	struct screen screen = describe(display);
	struct size size = screen.codes.size;
	char *text = allocate(MAX_ROWS * (MAX_COLUMNS + 1), MB_LEN_MAX), *end = text;
	int cells, glyphs;

	if (!display->cells)
		fail_old_driver(display, "tell what it shows");

	cells = open_node(display, "cells", O_RDONLY);
	glyphs = open_node(display, "glyphs", O_RDONLY);
	read_codes(&screen, cells, glyphs, LOCK_SH);
	close(glyphs);
	close(cells);

	use_utf8();
	for (unsigned int i = 0; i < size.width * size.height; i++) {
		end += c32rtomb(end, codes_character(&screen.codes, screen.rom, i), NULL);
		if ((i + 1) % size.width == 0)
			*end++ = '\n';
	}
	return text;
}

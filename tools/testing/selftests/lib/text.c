// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "text.h"

#define POLL_MS		20
#define SHOW_MS		5000
#define WRITER_MS	3
/* With the gap that follows each. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

void text_choose(struct text *text, struct rig_lcd *lcd)
{
	static struct picture glass;

	text->lcd = lcd;
	text->fd = -1;
	if (!text->lcd->sim[0])
		return;

	rig_glass(text->lcd, &glass);
	text->columns = (glass.width + 1) / CELL_WIDTH;
	text->rows = (glass.height + 1) / CELL_HEIGHT;
	text_want(text, "");
}

void text_open(struct text *text, const char *name, const char *sim_words)
{
	rig_open(&text->rig, name, sim_words);
	text_choose(text, &text->rig.lcd[0]);
}

const char *text_path(const struct text *text, const char *file)
{
	static char path[160];
	char name[160], event[512], *node;

	snprintf(name, sizeof(name), "misc/%s-%s/uevent", text->lcd->device, file);
	file_read(text->lcd->sysfs, name, event, sizeof(event));
	node = strstr(event, "DEVNAME=") + strlen("DEVNAME=");
	snprintf(path, sizeof(path), "/dev/%s", strsep(&node, "\n"));
	return path;
}

int text_file(const struct text *text, const char *file)
{
	int fd = open(text_path(text, file), O_RDWR | O_CLOEXEC);

	if (fd < 0)
		die("cannot open %s", text_path(text, file));
	return fd;
}

void text_bind(struct text *text)
{
	errno = 0;
	if (!rig_bind(text->lcd))
		die("%s did not bind", text->lcd->device);

	if (text->fd < 0)
		text->fd = open(TEXT_NODE, O_WRONLY | O_CLOEXEC);
	if (text->fd < 0)
		die("cannot open " TEXT_NODE);

	for (unsigned int ms = 0; !rig_state(text->lcd, "display_on"); ms += POLL_MS) {
		if (ms > SHOW_MS)
			die("the display did not start");
		sleep_ms(POLL_MS);
	}
}

void text_start(struct text *text, const char *name, const char *sim_words)
{
	text_open(text, name, sim_words);
	rig_bind_suppliers(&text->rig);
	text_bind(text);
}

void text_close(struct text *text)
{
	if (text->fd >= 0)
		close(text->fd);
	text->fd = -1;
}

long long text_stop(struct text *text)
{
	long long faults = 0;

	text_close(text);
	rig_unbind(text->lcd);
	if (text->lcd->sim[0])
		faults = rig_breaches(text->lcd) + rig_counter(text->lcd, "random_shown");

	rig_close(&text->rig);
	return faults;
}

void text_write(struct text *text, const char *bytes, size_t length)
{
	if (write(text->fd, bytes, length) != (ssize_t)length)
		die("cannot write to " TEXT_NODE);
}

void text_print(struct text *text, const char *format, ...)
{
	char bytes[1024];
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(bytes, sizeof(bytes), format, args);
	va_end(args);
	text_write(text, bytes, length);
}

void text_repaint(struct text *text)
{
	char bytes[2 * TEXT_MAX_CELLS];
	char *end = bytes;

	for (unsigned int row = 0; row < text->rows; row++) {
		*end++ = row ? '\n' : '\f';
		end = mempcpy(end, text->wanted + row * text->columns, text->columns);
	}

	text_write(text, bytes, end - bytes);
}

void text_define_random_glyphs(struct text *text)
{
	for (unsigned int slot = 0; slot < 8; slot++) {
		char digits[17];

		for (unsigned int row = 0; row < 8; row++)
			snprintf(digits + 2 * row, 3, "%02x", random_below(32) & 0x1f);
		text_print(text, LCD "G%u%s;", slot, digits);
	}
}

void text_want(struct text *text, const char *rows)
{
	memset(text->wanted, ' ', sizeof(text->wanted));

	for (unsigned int row = 0; *rows; row++) {
		size_t length = strcspn(rows, "\n");

		errno = 0;
		if (row >= text->rows || length > text->columns)
			die("the wanted text does not fit the glass");

		memcpy(text->wanted + row * text->columns, rows, length);
		rows += length + (rows[length] == '\n');
	}
}

void text_want_random(struct text *text)
{
	for (unsigned int i = 0; i < text->rows * text->columns; i++) {
		char old = text->wanted[i];

		while (text->wanted[i] == old)
			text->wanted[i] = '!' + random_below('~' - '!');
	}
}

static void print_row(const char *codes, unsigned int count)
{
	printf(" |");
	for (unsigned int i = 0; i < count; i++)
		putchar(codes[i] >= ' ' && codes[i] <= '~' ? codes[i] : '?');
	putchar('|');
}

bool text_shows_wanted(struct text *text)
{
	char seen[TEXT_MAX_CELLS + 1];

	for (unsigned int ms = 0; ms < SHOW_MS * slowdown(); ms += POLL_MS) {
		file_read(text->lcd->sim, "text", seen, sizeof(seen));
		if (!memcmp(seen, text->wanted, text->rows * text->columns))
			return true;
		sleep_ms(POLL_MS);
	}

	for (unsigned int row = 0; row < text->rows; row++) {
		printf("# seen, wanted:");
		print_row(seen + row * text->columns, text->columns);
		print_row(text->wanted + row * text->columns, text->columns);
		putchar('\n');
	}
	fflush(stdout);
	return false;
}

bool text_shows(struct text *text, const char *rows)
{
	text_want(text, rows);
	if (!text_shows_wanted(text))
		return false;

	rig_settle(text->lcd);
	return text_shows_wanted(text);
}

bool text_shows_random(struct text *text)
{
	text_want_random(text);
	text_repaint(text);
	return text_shows_wanted(text);
}

bool text_cells_show_random(struct text *text)
{
	ssize_t size = text->rows * text->columns;
	int fd = text_file(text, "cells");

	text_want_random(text);
	require(write(fd, text->wanted, size) == size, "the cells take a screen");
	close(fd);
	return text_shows_wanted(text);
}

unsigned int text_dots(const struct picture *glass, unsigned int column, unsigned int row,
		       unsigned int dot_row)
{
	const bool *dark = glass->dark[row * CELL_HEIGHT + dot_row];
	unsigned int dots = 0;

	for (unsigned int x = 0; x < CELL_WIDTH - 1; x++)
		dots = dots << 1 | dark[column * CELL_WIDTH + x];

	return dots;
}

unsigned int text_breaches(const struct text *text, const char *kind)
{
	unsigned int count = 0;
	char list[4096];
	char *rest = list;
	char *line;

	file_read(text->lcd->sim, "breaches", list, sizeof(list));
	while ((line = strsep(&rest, "\n")))
		count += !strcmp(strsep(&line, ":"), kind);

	return count;
}

pid_t text_writer_start(struct text *text, const char *bytes)
{
	pid_t writer = fork();

	if (writer < 0)
		die("cannot fork");
	if (writer) {
		sleep_ms(10 * WRITER_MS);
		return writer;
	}

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	while (write(text->fd, bytes, strlen(bytes)) >= 0 || errno == ENODEV)
		sleep_ms(WRITER_MS);
	_exit(1);
}

bool text_writer_stop(pid_t writer)
{
	int status;

	kill(writer, SIGUSR1);
	return waitpid(writer, &status, 0) == writer && WIFSIGNALED(status) &&
	       WTERMSIG(status) == SIGUSR1;
}

bool misc_list_ends(void)
{
	char misc[4096];

	return file_read("/proc", "misc", misc, sizeof(misc)) < sizeof(misc) - 1;
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "files.h"

void die(const char *format, ...)
{
	int cause = errno;
	va_list args;

	va_start(args, format);
	printf("# ");
	vprintf(format, args);
	printf("%s%s\n", cause ? ": " : "", cause ? strerror(cause) : "");
	va_end(args);
	fflush(stdout);
	abort();
}

static int file_open(const char *folder, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return open(path, flags | O_CLOEXEC, 0644);
}

void require(bool holds, const char *claim)
{
	errno = 0;
	if (!holds)
		die("it is not so that %s", claim);
}

void must_run(const char *command)
{
	if (system(command))
		die("failed: %s", command);
}

size_t file_read(const char *folder, const char *name, char *buffer, size_t size)
{
	int fd = file_open(folder, name, O_RDONLY);
	size_t length = 0;
	ssize_t got;

	do {
		got = fd < 0 ? -1 : read(fd, buffer + length, size - 1 - length);
		if (got < 0)
			die("cannot read %s/%s", folder, name);
		length += got;
	} while (got && length < size - 1);

	close(fd);
	buffer[length] = '\0';
	return length;
}

long long file_number(const char *folder, const char *name)
{
	char text[32];

	file_read(folder, name, text, sizeof(text));
	return strtoll(text, NULL, 0);
}

long long file_row(const char *folder, const char *name, const char *row)
{
	size_t length = strlen(row);
	char text[4096];
	char *rest = text;
	char *line;

	file_read(folder, name, text, sizeof(text));
	while ((line = strsep(&rest, "\n")))
		if (!strncmp(line, row, length) && line[length] == ' ')
			return strtoll(line + length, NULL, 0);

	errno = 0;
	die("%s/%s has no row %s", folder, name, row);
}

int file_try_write(const char *folder, const char *name, const char *text)
{
	int fd = file_open(folder, name, O_WRONLY);
	int err;

	if (fd < 0)
		return -errno;

	err = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return err;
}

void file_write(const char *folder, const char *name, const char *text)
{
	errno = -file_try_write(folder, name, text);
	if (errno)
		die("cannot write \"%s\" to %s/%s", text, folder, name);
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&time, &time))
		;
}

unsigned int slowdown(void)
{
	return atoi(getenv("SLOWDOWN"));
}

long long now_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"

#define MAX_ATTRIBUTE	16384

bool exists(const char *folder, const char *name)
{
	char *path = format("%s/%s", folder, name);
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

char *find_path_from(const char *start, const char *pattern)
{
	char *whole = allocate(2 * strlen(start) + strlen(pattern) + 1, 1), *end = whole;
	char *path = NULL;
	glob_t found;

	for (; *start; start++) {
		if (strchr("*?[{\\", *start))
			*end++ = '\\';
		*end++ = *start;
	}
	memcpy(end, pattern, strlen(pattern));

	if (!glob(whole, GLOB_BRACE, NULL, &found))
		path = format("%s", found.gl_pathv[0]);
	globfree(&found);
	free(whole);
	return path;
}

char *find_path(const char *folder, const char *pattern)
{
	return find_path_from(format("%s/", folder), pattern);
}

static int open_in(const char *folder, const char *name, int flags)
{
	char *path = format("%s/%s", folder, name);
	int fd = open(path, flags | O_CLOEXEC);

	free(path);
	return fd;
}

char *read_attribute(const char *folder, const char *name, size_t *size)
{
	int fd = open_in(folder, name, O_RDONLY);
	ssize_t length;
	char *value;

	if (fd < 0)
		return NULL;

	value = allocate(MAX_ATTRIBUTE + 1, 1);
	length = read(fd, value, MAX_ATTRIBUTE);
	close(fd);
	if (length < 0) {
		free(value);
		return NULL;
	}

	if (size)
		*size = length;
	else if (length && value[length - 1] == '\n')
		value[length - 1] = '\0';
	return value;
}

long long read_number(const char *folder, const char *name)
{
	char *text = read_attribute(folder, name, NULL);
	long long number = text ? strtoll(text, NULL, 10) : -1;

	free(text);
	return number;
}

bool write_attribute(const char *folder, const char *name, const char *value)
{
	int fd = open_in(folder, name, O_WRONLY);
	bool written;

	if (fd < 0)
		return false;

	written = write_all(fd, value, strlen(value));
	return !close(fd) && written;
}

bool write_all(int fd, const void *bytes, size_t size)
{
	while (size) {
		ssize_t done = write(fd, bytes, size);

		if (done <= 0)
			return false;
		bytes = (const char *)bytes + done;
		size -= done;
	}
	return true;
}

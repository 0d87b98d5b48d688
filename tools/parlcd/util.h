/* SPDX-License-Identifier: GPL-2.0 */
/* Exit statuses, messages, memory and small files. */
#ifndef PARLCD_UTIL_H
#define PARLCD_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define COUNT_OF(array)		(sizeof(array) / sizeof(*(array)))
#define __printf(text, first)	__attribute((format(printf, text, first)))

#define UTF8_BOM	"\xef\xbb\xbf"

enum exit_status {
	EXIT_SYSTEM = 1,
	EXIT_USAGE,
	EXIT_NO_DEVICE,
	EXIT_BUSY,
	EXIT_BAD_INPUT,
	EXIT_DENIED,
};

noreturn __printf(2, 3) void fail(enum exit_status status, const char *text, ...);
/* Adds errno's text, and takes the status from it. */
noreturn __printf(1, 2) void fail_errno(const char *text, ...);

void *allocate(size_t count, size_t size);
void *resize(void *memory, size_t count, size_t size);
__printf(1, 2) char *format(const char *text, ...);
/* Returns what follows @prefix, or NULL if @text does not start with it. */
const char *after(const char *text, const char *prefix);
const char *last_part(const char *path);

bool exists(const char *folder, const char *name);
/* Returns the first path that matches, or NULL. */
char *find_path(const char *folder, const char *pattern);
/* For sysfs and its like. Returns NULL on failure. @size may be NULL. */
char *read_attribute(const char *folder, const char *name, size_t *size);
/* Returns -1 on failure. */
long long read_number(const char *folder, const char *name);
bool write_attribute(const char *folder, const char *name, const char *value);
bool write_all(int fd, const void *bytes, size_t size);

#endif

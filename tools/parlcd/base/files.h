/* SPDX-License-Identifier: GPL-2.0 */
/* Small files, such as those of sysfs. */
#ifndef PARLCD_FILES_H
#define PARLCD_FILES_H

#include <stdbool.h>
#include <stddef.h>

bool exists(const char *folder, const char *name);
/* These return the first path that matches, or NULL. Only @pattern has wildcards. */
char *find_path_from(const char *start, const char *pattern);
char *find_path(const char *folder, const char *pattern);
/* For sysfs and its like. Returns NULL on failure. @size may be NULL. */
char *read_attribute(const char *folder, const char *name, size_t *size);
/* Returns -1 on failure. */
long long read_number(const char *folder, const char *name);
bool write_attribute(const char *folder, const char *name, const char *value);
bool write_all(int fd, const void *bytes, size_t size);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Small files such as those of sysfs and debugfs, named by a folder and a name. */
#ifndef PARLCD_FILES_H
#define PARLCD_FILES_H

#include <stdbool.h>
#include <stddef.h>

#ifndef __printf
#define __printf(text_at, first) __attribute((format(printf, text_at, first)))
#endif
#ifndef __noreturn
#define __noreturn __attribute((noreturn))
#endif

/* Prints a TAP comment, with errno's text if it is set, and fails the test. */
__noreturn __printf(1, 2) void die(const char *format, ...);

/* Dies unless @holds. For helpers, which have no access to the harness. */
void require(bool holds, const char *claim);
void must_run(const char *command);

/* Returns the length read. The buffer is terminated. */
size_t file_read(const char *folder, const char *name, char *buffer, size_t size);
long long file_number(const char *folder, const char *name);
/* The number on the row "@row NUMBER". */
long long file_row(const char *folder, const char *name, const char *row);

/* Returns 0 or a negative errno. */
int file_try_write(const char *folder, const char *name, const char *text);
void file_write(const char *folder, const char *name, const char *text);

void sleep_ms(unsigned int ms);
/* How many times as patient to be with this kernel. */
unsigned int slowdown(void);
/* CLOCK_MONOTONIC, which is also the clock of the simulator's time stamps. */
long long now_ns(void);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Nested names and values on standard output, as JSON or for people. */
#ifndef PARLCD_REPORT_H
#define PARLCD_REPORT_H

#include <stdbool.h>
#include <stddef.h>

void report_start(bool json);
/* @name is NULL inside a list. */
void report_object(const char *name);
void report_list(const char *name);
void report_close(void);
/* A NULL value is left out for people, and null in JSON. */
void report_text(const char *name, const char *value);
void report_number(const char *name, long long value);
void report_flag(const char *name, bool value);

/* Returns as many words as fit, or one if none does, and moves @text on past them. */
char *take_row(const char **text, size_t columns);
/* For people only: prints @title, and @text wrapped in a column that starts at @left. */
void print_beside(const char *title, int left, const char *text);

#endif

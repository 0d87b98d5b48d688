/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal's screen, which libvterm keeps. */
#ifndef PARLCD_TERMINAL_H
#define PARLCD_TERMINAL_H

#include "text/page.h"

/* Its name in terminfo. */
#define TERMINAL_TYPE	"xterm"
#define MAX_KEYS	256

struct terminal;

/* What is to go to the program: keys, and answers to its questions. */
struct terminal_input {
	char bytes[4 * MAX_KEYS];
	size_t size;
};

/* The locale must be a UTF-8 one. The program may change @shows_cursor. */
struct terminal *terminal_new(struct size size, struct terminal_input *input, bool shows_cursor);
/* Takes the program's output. */
void terminal_write(struct terminal *terminal, const char *bytes, size_t size);
/* Takes up to MAX_KEYS bytes from the user's own terminal. */
void terminal_type(struct terminal *terminal, const char *bytes, size_t size);
/* @page has the terminal's size. */
void terminal_read(struct terminal *terminal, struct page *page);

#endif

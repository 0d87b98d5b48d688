/* SPDX-License-Identifier: GPL-2.0 */
/* A text display under test, written to through /dev/lcd or its own files. */
#ifndef PARLCD_TEXT_H
#define PARLCD_TEXT_H

#include <sys/types.h>

#include "rig.h"

#define TEXT_NODE	"/dev/lcd"
#define TEXT_MAX_CELLS	160
/* The start of each of charlcd's own escapes. */
#define LCD		"\033[L"

struct text {
	struct rig rig;
	struct rig_lcd *lcd;
	int fd;
	unsigned int columns;		/* as the simulated module was built */
	unsigned int rows;
	char wanted[TEXT_MAX_CELLS];	/* the codes that the glass should show, row after row */
};

/* Sets a case up, but binds nothing. @sim_words is as for rig_open(). */
void text_open(struct text *text, const char *name, const char *sim_words);
/* Binds the first display, opens /dev/lcd unless it is open, and waits until it has started. */
void text_bind(struct text *text);
/* text_open(), the case's suppliers, text_bind(). */
void text_start(struct text *text, const char *name, const char *sim_words);
void text_close(struct text *text);
/* Closes and unbinds. Returns the breaches, plus the times that power-on RAM was seen. */
long long text_stop(struct text *text);

/* Sets @text up for another display of an open case. */
void text_choose(struct text *text, struct rig_lcd *lcd);
/* The path of one of a bound display's own files, such as "cells", until the next call. */
const char *text_path(const struct text *text, const char *file);
/* Opens such a file for reading and writing. */
int text_file(const struct text *text, const char *file);

/* Each of these is a single write(). */
void text_write(struct text *text, const char *bytes, size_t length);
__printf(2, 3) void text_print(struct text *text, const char *format, ...);
/* Clears the screen and prints text->wanted. */
void text_repaint(struct text *text);
void text_define_random_glyphs(struct text *text);

/* Sets text->wanted to rows parted by newlines, padded with spaces. */
void text_want(struct text *text, const char *rows);
/* Sets it to printable characters, each unlike the one that it replaces. */
void text_want_random(struct text *text);

/* Whether the glass comes to show text->wanted. If it does not, prints both. */
bool text_shows_wanted(struct text *text);
/* The same for @rows, which must still be there when the bus is quiet. */
bool text_shows(struct text *text, const char *rows);
/* Whether the glass comes to show a new random screen. */
bool text_shows_random(struct text *text);
/* The same, written through the cells. */
bool text_cells_show_random(struct text *text);

/* The dots of a cell's row, as a glyph definition gives them. */
unsigned int text_dots(const struct picture *glass, unsigned int column, unsigned int row,
		       unsigned int dot_row);
/* How many of the listed breaches are of a kind. */
unsigned int text_breaches(const struct text *text, const char *kind);

static inline long long text_counter(const struct text *text, const char *name)
{
	return rig_driver_counter(text->lcd, name);
}

/* Whether /proc/misc ends. A second registration of /dev/lcd ties it into a loop. */
bool misc_list_ends(void);

/* Starts a process that keeps writing to text->fd, whatever happens to the display. */
pid_t text_writer_start(struct text *text, const char *bytes);
/* Ends it, and returns whether it had survived. */
bool text_writer_stop(pid_t writer);

#endif

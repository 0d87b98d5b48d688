/* SPDX-License-Identifier: GPL-2.0 */
/* A program in a pseudo-terminal of its own. */
#ifndef PARLCD_CHILD_H
#define PARLCD_CHILD_H

#include <aio.h>
#include <stdbool.h>
#include <sys/types.h>

#include "base/size.h"

/* What comes in the output after child_ask_for_mark(). Terminals ignore it. */
#define CHILD_MARK	'\0'

struct child {
	int terminal;		/* our end, which never blocks */
	int signals;		/* readable when child_take_signals() has work */
	int status;		/* as from wait(), once it has ended */

	/* The rest is private. */
	pid_t pid;
	int own_end;
	struct aiocb mark;
};

/* Exits on failure, with a shell's status if the program cannot be started. */
struct child *child_start(char *const *words, struct size size, const char *terminal_type);
/* Passes on the signals that have come for us. Returns false once the program has ended. */
bool child_take_signals(struct child *child);
/* Continues whatever has stopped in the terminal's foreground. */
void child_wake(const struct child *child);
/* The mark will lie between two of the program's writes, never within one. */
void child_ask_for_mark(struct child *child);
bool child_mark_is_sent(const struct child *child);
/* Returns the program's exit status, or dies of the signal that it died of. */
int child_pass_on_end(const struct child *child);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Ending the program with a message and an exit status. */
#ifndef PARLCD_FAIL_H
#define PARLCD_FAIL_H

#include <stdnoreturn.h>

#define __printf(text, first)	__attribute((format(printf, text, first)))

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

#endif

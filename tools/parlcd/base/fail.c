// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"

void fail(enum exit_status status, const char *text, ...)
{
	va_list args;

	va_start(args, text);
	verrx(status, text, args);
}

void fail_errno(const char *text, ...)
{
	int cause = errno;
	char message[1024];
	va_list args;

	va_start(args, text);
	vsnprintf(message, sizeof(message), text, args);
	va_end(args);

	if (cause == EACCES || cause == EPERM)
		fail(EXIT_DENIED, "%s: %s%s", message, strerror(cause),
		     geteuid() ? "; try sudo" : "");
	fail(cause == EBUSY ? EXIT_BUSY : EXIT_SYSTEM, "%s: %s", message, strerror(cause));
}

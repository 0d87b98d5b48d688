/* SPDX-License-Identifier: GPL-2.0 */
/* The text of the systemd unit that runs a command on a display. command.md describes it. */
#ifndef PARLCD_UNIT_H
#define PARLCD_UNIT_H

#include <stdbool.h>

#define UNIT_PREFIX	"parlcd-boot-"
#define UNIT_SUFFIX	".service"
/* systemd ignores keys that start with X-. */
#define KEY_DISPLAY	"X-Display"
#define KEY_COMMAND	"X-Command"
#define KEY_USER	"User"

struct job {
	const char *display;	/* its folder's name in /dev/parlcd */
	const char *device;	/* a file in that folder */
	const char *program;	/* the path of parlcd */
	const char *folder;	/* to work in */
	const char *user;
	char **words;		/* the command and its arguments, without --display */
	bool removes_console;
	bool runs_program;
};

char *unit_name(const char *display);
char *unit_of_device(const char *path);
char *unit_text(const struct job *job);
/* Returns what follows KEY= in a unit's text, or NULL. */
char *unit_value(const char *text, const char *key);

#endif

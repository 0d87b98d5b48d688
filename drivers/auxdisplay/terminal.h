/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_TERMINAL_H
#define PARLCD_TERMINAL_H

#include "flush.h"

/* charlcd gives up on an escape of this many bytes. */
#define TERMINAL_ESCAPE_BYTES	24

/* devnode.c lets one caller at a time in here. */
struct parlcd_terminal {
	struct parlcd_text_flush *flush;
	struct parlcd_screen *screen;	/* what charlcd draws on */
	struct charlcd *lcd;
	u8 chip;		/* where its cursor was, since the cursor file may move that */
	u8 address;
	bool in_escape;
	u8 escape_length;
	char escape[TERMINAL_ESCAPE_BYTES + 1];
};

struct charlcd *parlcd_terminal_alloc(struct parlcd_terminal *terminal,
				      struct parlcd_text_flush *flush);
void parlcd_terminal_begin(struct parlcd_terminal *terminal);
void parlcd_terminal_follow(struct parlcd_terminal *terminal, char byte);
void parlcd_terminal_end(struct parlcd_terminal *terminal);

#endif

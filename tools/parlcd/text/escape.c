// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "text/escape.h"

/* A string ends at a bell, or at the next sequence. A stray one must not swallow a whole log. */
static enum escape_part take_in_string(struct escape *escape, char32_t character)
{
	if (character != '\a' && character != '\n' && character != ESC)
		return ESCAPE_INSIDE;

	*escape = (struct escape) { .state = character == ESC ? AFTER_ESC : OUTSIDE };
	return character == '\n' ? ESCAPE_BROKEN : ESCAPE_END;
}

enum escape_part escape_take(struct escape *escape, char32_t character)
{
	if (escape->state == OUTSIDE) {
		if (character != ESC)
			return ESCAPE_NONE;
		*escape = (struct escape) { .state = AFTER_ESC };
		return ESCAPE_INSIDE;
	}
	if (escape->state == IN_STRING)
		return take_in_string(escape, character);
	if (character < ' ' || character > '~') {
		escape->state = OUTSIDE;
		return ESCAPE_BROKEN;
	}

	if (escape->length < MAX_ESCAPE)
		escape->text[escape->length++] = character;
	else
		escape->text[0] = '\0';

	if (escape->state == AFTER_ESC && strchr("[]PX^_", character))
		escape->state = character == '[' ? IN_CSI : IN_STRING;
	else if (character >= (escape->state == IN_CSI ? '@' : '0'))
		escape->state = OUTSIDE;
	else if (escape->state == AFTER_ESC)
		escape->state = IN_ESCAPE;
	return escape->state == OUTSIDE ? ESCAPE_END : ESCAPE_INSIDE;
}

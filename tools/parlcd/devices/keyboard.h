/* SPDX-License-Identifier: GPL-2.0 */
/* Standard input, if it is a terminal, as a source of single keys. */
#ifndef PARLCD_KEYBOARD_H
#define PARLCD_KEYBOARD_H

#include <stdbool.h>

/* Returns whether keys can be read just now. A job in the background must leave them alone. */
bool keyboard_take(void);
/* Gives the terminal its modes back, which exit() also does. */
void keyboard_release(void);

#endif

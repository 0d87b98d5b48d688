/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display is not running. */
#ifndef PARLCD_DIAGNOSE_H
#define PARLCD_DIAGNOSE_H

#include "boot/config.h"
#include "boot/tree.h"
#include "devices/display.h"

/* Returns NULL if it is bound, has its pins to itself, and its driver reports no fault. */
const char *diagnose_display(const struct display *display);
/*
 * Returns NULL if the entry has made one of @displays, as it stands. Clears @sound, unless
 * that display only waits for new settings or may lose /dev/lcd, or the entry may not be meant
 * for this boot.
 */
const char *diagnose_entry(const struct config *config, const struct tree *tree,
			   const struct entry *entry, const struct display *displays, bool *sound);
/* Returns the last entry for this board that would make the display, or NULL. */
const struct entry *entry_of_display(const struct config *config, const struct tree *tree,
				     const struct display *display);

#endif

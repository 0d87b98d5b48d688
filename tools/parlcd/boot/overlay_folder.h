/* SPDX-License-Identifier: GPL-2.0 */
/* Where the firmware looks for overlays. scripts/boot-overlays has the same rule. */
#ifndef PARLCD_OVERLAY_FOLDER_H
#define PARLCD_OVERLAY_FOLDER_H

#include "boot/config.h"

/*
 * Returns a list that ends with NULL, since filters can give each board another place.
 * An overlay's file is an item with NAME.dtbo appended. The list may be empty.
 */
const char **overlay_prefixes(const struct config *config);
/* Returns what to do about a panel's overlay that is missing from one of them, or NULL. */
char *overlay_missing(const struct config *config, const struct panel *panel);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display is not running. */
#ifndef PARLCD_DIAGNOSE_H
#define PARLCD_DIAGNOSE_H

#include "boot/config.h"
#include "devices/display.h"

const char *diagnose_unbound(const struct display *display);
/* Returns NULL if the entry is sound and has made one of @displays. */
const char *diagnose_entry(const struct config *config, const struct entry *entry,
			   const struct display *displays);

#endif

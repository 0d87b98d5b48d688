/* SPDX-License-Identifier: GPL-2.0 */
/* parlcd check, for a backpack: which of its addresses answer. */
#ifndef PARLCD_CHECK_BACKPACK_H
#define PARLCD_CHECK_BACKPACK_H

#include "commands/arguments.h"

/* Returns 0 if the backpack answers at its address. Otherwise it exits. */
int check_backpack(const struct arguments *args, struct setup *setup);

#endif

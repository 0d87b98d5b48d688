/* SPDX-License-Identifier: GPL-2.0 */
/* Changing config.txt. Each of these exits if it fails. */
#ifndef PARLCD_EDIT_H
#define PARLCD_EDIT_H

#include "boot/config.h"

/* Locks its folder and reads it. Without @path, it is this machine's; @hint is for lack of one. */
void config_open(struct config *config, const char *path, const char *hint);
/* Writes its lines as they are now, and then @addition. Returns whether anything changed. */
bool config_save(const struct config *config, const char *addition);
/* Gives one parameter of an entry a value. All else on its lines stays, comments too. */
void entry_set(const struct entry *entry, enum parameter parameter, long long value);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Our units in /etc/systemd/system, by their names. These exit on failure. */
#ifndef PARLCD_STORE_H
#define PARLCD_STORE_H

/* Returns their names, and then NULL. */
const char **store_list(void);
/* Returns NULL if there is none, or if it cannot be read. */
char *store_read(const char *unit);
/* Replaces the unit in one step, and has the unit of @device start it. */
void store_write(const char *unit, const char *text, const char *device);
void store_remove(const char *unit);

#endif

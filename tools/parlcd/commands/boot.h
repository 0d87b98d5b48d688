/* SPDX-License-Identifier: GPL-2.0 */
/* What parlcd status says of parlcd boot. */
#ifndef PARLCD_BOOT_H
#define PARLCD_BOOT_H

/* @name is that of --display, or NULL. */
void report_boot(const char *name);

#endif

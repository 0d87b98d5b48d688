/* SPDX-License-Identifier: GPL-2.0 */
/* Who can change what a path leads to. */
#ifndef PARLCD_OWNERS_H
#define PARLCD_OWNERS_H

/*
 * Returns the first folder, link or file on the way that anyone but root can change, or NULL.
 * @path is absolute, and leads to a file.
 */
const char *open_to_others(const char *path);

#endif

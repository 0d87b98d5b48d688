/* SPDX-License-Identifier: GPL-2.0 */
/* Changing a file that the machine cannot boot without. */
#ifndef PARLCD_REPLACE_H
#define PARLCD_REPLACE_H

#define BACKUP_SUFFIX	".parlcd-backup"

/* Keeps other runs out of the file's folder until the program ends. */
void lock_folder_of(const char *path);
/* Saves @old beside the file, then puts @new in its place in one step. Exits on failure. */
void replace_file(const char *path, const char *old, const char *new);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Changing a file that the machine cannot boot without. */
#ifndef PARLCD_REPLACE_H
#define PARLCD_REPLACE_H

#include <sys/stat.h>

#define BACKUP_SUFFIX	".parlcd-backup"

/* Keeps other runs out of the file's folder until this is undone, or the program ends. */
void lock_folder_of(const char *path);
void unlock_folder(void);
/* Puts @text there in one step, with the owner and mode of @like. Exits on failure. */
void write_whole(const char *path, const char *text, const struct stat *like);
/* Saves @old beside the file, then puts @new in its place in one step. Exits on failure. */
void replace_file(const char *path, const char *old, const char *new);

#endif

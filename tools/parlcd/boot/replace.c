// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/strings.h"
#include "boot/replace.h"

static int locked_folder;

/* A link must stay a link. */
static char *resolve(const char *path)
{
	char *real = realpath(path, NULL);

	if (!real)
		fail_errno("cannot read %s", path);
	return real;
}

static int open_folder_of(const char *path)
{
	int fd = open(dirname(resolve(path)), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0)
		fail_errno("cannot open the folder of %s", path);
	return fd;
}

void lock_folder_of(const char *path)
{
	locked_folder = open_folder_of(path);
	if (flock(locked_folder, LOCK_EX))
		fail_errno("cannot lock the folder of %s", path);
}

void unlock_folder(void)
{
	close(locked_folder);
}

/* FAT has no owners or modes, and only root can give a file away. */
static bool copy_rights(int fd, const struct stat *like)
{
	return (!fchown(fd, like->st_uid, like->st_gid) || errno == EPERM) &&
	       (!fchmod(fd, like->st_mode & ALLPERMS) || errno == EPERM);
}

void write_whole(const char *path, const char *text, const struct stat *like)
{
	char *temporary = format("%s.XXXXXX", path);
	int fd = mkostemp(temporary, O_CLOEXEC), cause;

	if (fd >= 0 && copy_rights(fd, like) && write_all(fd, text, strlen(text)) && !fsync(fd) &&
	    !close(fd) && !rename(temporary, path))
		return;

	cause = errno;
	if (fd >= 0)
		unlink(temporary);
	errno = cause;
	fail_errno("nothing changed: cannot write %s", path);
}

void replace_file(const char *path, const char *old, const char *new)
{
	char *real = resolve(path);
	struct stat status;
	sigset_t all;

	if (stat(real, &status) || access(real, W_OK))
		fail_errno("cannot change %s", path);

	/* What is left to do is short, and should leave no temporary file behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);

	write_whole(format("%s" BACKUP_SUFFIX, path), old, &status);
	write_whole(real, new, &status);
	if (fsync(open_folder_of(real)))
		fail_errno("%s has changed, but may not be on the disk", path);
}

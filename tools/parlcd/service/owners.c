// SPDX-License-Identifier: GPL-2.0
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/strings.h"
#include "service/owners.h"

/* A link's mode means nothing, and in a sticky folder others cannot replace what is root's. */
static bool others_can_write(const struct stat *status)
{
	if (S_ISLNK(status->st_mode) || (S_ISDIR(status->st_mode) && status->st_mode & S_ISVTX))
		return false;

	return status->st_mode & 0022;
}

const char *open_to_others(const char *path)
{
	char *rest = format("%s", path), *folder = "", *name;

	while ((name = strsep(&rest, "/"))) {
		char *step = format("%s/%s", folder, name), target[PATH_MAX] = "";
		const char *place = NULL;
		struct stat status;

		if (lstat(step, &status) || status.st_uid || others_can_write(&status))
			return step;
		if (readlink(step, target, sizeof(target) - 1) > 0)
			place = open_to_others(*target == '/' ? target :
					       format("%s/%s", folder, target));
		if (place)
			return place;

		folder = realpath(step, NULL) ?: step;
		folder += !strcmp(folder, "/");
	}

	return NULL;
}

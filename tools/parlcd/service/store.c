// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"
#include "base/strings.h"
#include "boot/replace.h"
#include "service/store.h"
#include "service/unit.h"

#define UNITS	"/etc/systemd/system"

const char **store_list(void)
{
	glob_t files = {};
	const char **units;

	glob(UNITS "/" UNIT_PREFIX "*" UNIT_SUFFIX, 0, NULL, &files);
	units = allocate(files.gl_pathc + 1, sizeof(*units));
	for (size_t i = 0; i < files.gl_pathc; i++)
		units[i] = last_part(files.gl_pathv[i]);
	return units;
}

char *store_read(const char *unit)
{
	FILE *file = fopen(format(UNITS "/%s", unit), "re");
	char *text = NULL;
	size_t size = 0;

	if (!file)
		return NULL;

	if (getdelim(&text, &size, '\0', file) < 0)
		text = NULL;
	fclose(file);
	return text;
}

/* An appliance is mostly switched off at the wall. */
static void save_to_disk(void)
{
	int fd = open(UNITS, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 || syncfs(fd))
		fail_errno("cannot save " UNITS);
	close(fd);
}

/* The link is the one that "systemctl enable" would make. Without its unit, it starts nothing. */
void store_write(const char *unit, const char *text, const char *device)
{
	char *wants = format(UNITS "/%s.wants", unit_of_device(device));
	char *path = format(UNITS "/%s", unit);

	if ((mkdir(wants, 0755) && errno != EEXIST) ||
	    (symlink(path, format("%s/%s", wants, unit)) && errno != EEXIST))
		fail_errno("nothing changed: cannot write %s", wants);
	write_whole(path, text, &(struct stat) { .st_mode = 0644 });
	save_to_disk();
}

void store_remove(const char *unit)
{
	glob_t folders = {};

	glob(UNITS "/*.wants", 0, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc; i++)
		if (!unlink(format("%s/%s", folders.gl_pathv[i], unit)))
			rmdir(folders.gl_pathv[i]);

	if (unlink(format(UNITS "/%s", unit)) && errno != ENOENT)
		fail_errno("cannot remove " UNITS "/%s", unit);
	save_to_disk();
}

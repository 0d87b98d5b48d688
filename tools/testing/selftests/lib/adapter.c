// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "adapter.h"

static const char *first_match(const char *before, const struct rig *rig, const char *after)
{
	static char path[PATH_MAX];
	glob_t found;

	snprintf(path, sizeof(path), "%s/%s:%s", before, rig->name, after);
	if (glob(path, 0, NULL, &found))
		die("there is no %s", path);

	snprintf(path, sizeof(path), "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

const char *adapter_folder(const struct rig *rig)
{
	return first_match("/sys/kernel/debug/parlcd-sim", rig, "i2c*");
}

long long adapter_counter(const struct rig *rig, const char *name)
{
	return file_row(adapter_folder(rig), "counters", name);
}

void adapter_zero_counters(const struct rig *rig)
{
	file_write(adapter_folder(rig), "counters", "0");
}

void adapter_fault(const struct rig *rig, const char *fault)
{
	file_write(adapter_folder(rig), "fault", fault);
}

int adapter_open(const struct rig *rig)
{
	const char *sysfs = first_match("/sys/bus/platform/devices", rig, "i2c*/i2c-*");
	char node[32];
	int fd;

	snprintf(node, sizeof(node), "/dev%s", strrchr(sysfs, '/'));
	fd = open(node, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		die("cannot open %s", node);
	return fd;
}

// SPDX-License-Identifier: GPL-2.0
/* The kernel's log since a mark. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define MAX_LINES	256

static int kmsg = -1;
static char *lines[MAX_LINES];
static unsigned int line_count;

void kmsg_mark(void)
{
	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kmsg < 0 || lseek(kmsg, 0, SEEK_END) < 0)
		die("cannot read /dev/kmsg");

	while (line_count)
		free(lines[--line_count]);
}

static void collect(void)
{
	char record[2048];
	ssize_t length;

	while ((length = read(kmsg, record, sizeof(record) - 1)) > 0) {
		if (line_count == MAX_LINES)
			die("the kernel's log is flooded");

		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		lines[line_count++] = strdup(strchr(record, ';') + 1);
	}
}

unsigned int kmsg_count(const char *first, const char *second)
{
	unsigned int count = 0;

	if (kmsg < 0)
		die("kmsg_mark() has not been called");

	collect();
	for (unsigned int i = 0; i < line_count; i++)
		count += strstr(lines[i], first) && (!second || strstr(lines[i], second));

	return count;
}

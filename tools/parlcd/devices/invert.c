// SPDX-License-Identifier: GPL-2.0
#include <sys/stat.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/strings.h"
#include "devices/invert.h"

/* A terminal can leave a display without our help, so an empty folder marks the setting. */
static char *mark_of(const struct display *display)
{
	return format("/run/parlcd-console-%s", display->name);
}

static void set_invert(const struct display *display, bool invert)
{
	if (!write_attribute(display->sysfs, "invert", invert ? "1" : "0"))
		fail_errno("cannot write %s/invert", display->sysfs);
}

bool invert_now(const struct display *display)
{
	return read_number(display->sysfs, "invert") == 1;
}

bool invert_at_boot(const struct display *display)
{
	return exists(display->sysfs, "of_node/parlcd,invert");
}

bool invert_is_consoles(const struct display *display)
{
	return !access(mark_of(display), F_OK);
}

void invert_set_for_console(const struct display *display, bool invert)
{
	set_invert(display, invert);
	mkdir(mark_of(display), 0755);
}

void invert_restore(const struct display *display)
{
	set_invert(display, invert_at_boot(display));
	rmdir(mark_of(display));
}

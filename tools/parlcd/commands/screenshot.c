// SPDX-License-Identifier: GPL-2.0
/* parlcd screenshot */
#include <err.h>

#include "commands/commands.h"
#include "devices/framebuffer.h"
#include "devices/screen.h"
#include "devices/state.h"
#include "pictures/write.h"

static void save_text(const struct display *display, const char *path)
{
	const char *text = screen_read(display);
	FILE *file = output_open(path);

	fputs(text, file);
	output_close(file, path);
	if (file_type_of(path, PBM_FILE) == PNG_FILE)
		warnx("%s holds text, since %s is a text display", path, display->name);
}

static void save_picture(const struct display *display, const char *path)
{
	struct image image = framebuffer_snapshot(display);

	image_write(&image, path, file_type_of(path, PNG_FILE));
}

int run_screenshot(const struct arguments *args)
{
	const struct display *display = display_choose(ANY_DISPLAY, args->option[OPT_DISPLAY]);
	const char *fault = display_is_blanked(display) ? "it is off" : display_fault(display);

	(display_is_text(display) ? save_text : save_picture)(display, args->words[0]);
	if (fault)
		warnx("%s does not show this: %s", display->name, fault);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* parlcd console */
#include <linux/vt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "devices/console.h"
#include "devices/framebuffer.h"
#include "devices/state.h"

static struct vt_font choose_font(const struct display *display, const struct arguments *args)
{
	unsigned int height = option_number(args, OPT_FONT_HEIGHT, MAX_FONT_HEIGHT);

	return console_font_choose(args->option[OPT_FONT], height, framebuffer_size(display));
}

static void put_on(const struct display *display, const struct arguments *args)
{
	unsigned int vt = option_number(args, OPT_VT, MAX_NR_CONSOLES) ?: console_front_terminal();
	struct vt_font font = choose_font(display, args);
	struct size size = console_put_on(display, vt, &font, !args->option[OPT_NO_INVERT]);

	printf("tty%u is on %s, with %ux%u characters\n", vt, display->name, size.width,
	       size.height);
	display_confirm(display);
}

static const struct display *choose_display(const struct arguments *args)
{
	if (strcmp(args->words[0], "on") && strcmp(args->words[0], "off"))
		fail(EXIT_USAGE, "usage: parlcd console on|off");
	return display_choose(GRAPHIC_DISPLAY, args->option[OPT_DISPLAY]);
}

const struct display *check_console(const struct arguments *args)
{
	const struct display *display = choose_display(args);

	option_number(args, OPT_VT, MAX_NR_CONSOLES);
	if (!strcmp(args->words[0], "on"))
		choose_font(display, args);
	return display;
}

int run_console(const struct arguments *args)
{
	const struct display *display = choose_display(args);

	if (geteuid())
		fail(EXIT_DENIED, "only root can move the console; try sudo");

	if (!strcmp(args->words[0], "on"))
		put_on(display, args);
	else if (console_is_on(display))
		console_take_off(display);
	return 0;
}

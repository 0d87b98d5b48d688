// SPDX-License-Identifier: GPL-2.0
/* parlcd text */
#include <err.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "devices/screen.h"
#include "devices/state.h"

#define CHUNK	4096

static void put_input(struct writer *writer, struct screen *screen)
{
	const char *fault = NULL, *earlier_fault;
	char bytes[CHUNK];
	ssize_t size;

	for (bool first = true; (size = read(STDIN_FILENO, bytes, CHUNK)) > 0; first = false) {
		if (first && size >= 2 &&
		    (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2) ||
		     !bytes[0] != !bytes[1]))
			fail(EXIT_BAD_INPUT, "the text is UTF-16; convert it to UTF-8 with iconv");

		writer_put(writer, bytes, size);
		screen_send(screen);

		/* The driver goes on trying, so a pipe is still worth following. */
		earlier_fault = fault;
		fault = screen->display ? display_fault(screen->display) : NULL;
		if (fault && !earlier_fault)
			warnx("nothing will show on %s for now: %s", screen->display->name, fault);
	}
	if (size < 0)
		fail_errno("cannot read standard input");
}

int run_text(const struct arguments *args)
{
	struct writer writer = { .wraps = !args->option[OPT_NO_WRAP], .scrolls = !args->count };
	const char *name = args->option[OPT_DISPLAY];
	struct screen screen;
	struct size size;

	/* Services and cron run in the C locale, with UTF-8 in their scripts all the same. */
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		fail(EXIT_SYSTEM, "this system lacks the locale C.UTF-8");

	if (option_preview(args, (struct size) { MAX_COLUMNS, MAX_ROWS }, &size))
		screen = screen_open_file(args->option[OPT_OUTPUT], size);
	else
		screen = screen_open(display_choose(TEXT_DISPLAY, name));

	writer.page = &screen.page;
	if (!args->count)
		put_input(&writer, &screen);
	for (int i = 0; i < args->count; i++) {
		writer_put(&writer, " ", i > 0);
		writer_put(&writer, args->words[i], strlen(args->words[i]));
	}
	writer_finish(&writer);
	screen_send(&screen);
	screen_close(&screen);

	if (writer.lost_text)
		warnx("the end of the text does not fit on %ux%u", screen.page.size.width,
		      screen.page.size.height);
	return writer.saw_invalid ? EXIT_BAD_INPUT : 0;
}

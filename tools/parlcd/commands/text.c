// SPDX-License-Identifier: GPL-2.0
/* parlcd text and parlcd clear */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/fail.h"
#include "commands/commands.h"
#include "commands/sheet.h"
#include "text/font_choice.h"
#include "text/layout.h"

#define CHUNK	4096

struct job {
	struct sheet sheet;
	struct lines *lines;
	enum placing placing;
	/* With --fit: the font that grows, and the one for text that is too long for that. */
	struct font *fitted, *plain;
};

static struct job prepare(const struct arguments *args)
{
	bool fits = args->option[OPT_FIT];
	struct job job = { .placing = fits || args->option[OPT_CENTER] ? CENTRED : FROM_THE_LEFT };
	unsigned int tail;

	if (fits && (args->option[OPT_ROW] || args->option[OPT_FONT_HEIGHT]))
		fail(EXIT_USAGE, "--fit chooses the height, so it takes no --row or --font-height");

	/* Scripts for a text display must not need --display because a graphic one is there too. */
	job.sheet = sheet_choose(args, TEXT_DISPLAY);
	job.plain = job.sheet.font;
	if (fits && job.plain)
		job.fitted = args->option[OPT_FONT] ? job.plain : font_scalable();

	tail = fits ? job.sheet.room.height + 1 : sheet_size(&job.sheet).height;
	job.lines = lines_new(!args->option[OPT_NO_WRAP], args->count ? 0 : tail);
	return job;
}

/* Returns whether all rows had room. */
static bool show(struct job *job)
{
	struct sheet *sheet = &job->sheet;
	struct layout layout;

	if (job->fitted)
		sheet->font = fit_font(job->lines, job->fitted, sheet->room) ? job->fitted :
									       job->plain;

	layout = lay_out(job->lines, sheet->font, sheet->room);
	sheet_draw(sheet, &layout.page, job->placing);
	free(layout.page.cells);
	return !layout.lost_rows;
}

/* Text does not start with a zero byte beside another, unless it has wide characters. */
static void refuse_unknown_encoding(const char *bytes, ssize_t size)
{
	if (size >= 4 && (!memcmp(bytes, "\xff\xfe\0\0", 4) || !memcmp(bytes, "\0\0\xfe\xff", 4)))
		fail(EXIT_BAD_INPUT, "the text is UTF-32; convert it to UTF-8 with iconv");
	if (size >= 2 && !bytes[0] != !bytes[1])
		fail(EXIT_BAD_INPUT,
		     "the text is UTF-16 with no byte-order mark; convert it to UTF-8 with iconv");
}

static void follow_input(struct job *job)
{
	char bytes[CHUNK];
	ssize_t size;

	for (bool first = true; (size = read(STDIN_FILENO, bytes, CHUNK)) > 0; first = false) {
		if (first)
			refuse_unknown_encoding(bytes, size);
		decoder_put(&job->lines->decoder, bytes, size);
		show(job);
		sheet_warn_of_fault(&job->sheet);
	}
	if (size < 0)
		fail_errno("cannot read standard input");
}

const struct display *check_text(const struct arguments *args)
{
	return prepare(args).sheet.display;
}

int run_text(const struct arguments *args)
{
	struct job job = prepare(args);
	struct size size;
	bool is_whole;

	if (!args->count)
		follow_input(&job);
	for (int i = 0; i < args->count; i++) {
		decoder_put(&job.lines->decoder, " ", i > 0);
		decoder_put(&job.lines->decoder, args->words[i], strlen(args->words[i]));
	}
	lines_finish(job.lines);
	is_whole = show(&job);
	sheet_finish(&job.sheet);

	size = sheet_size(&job.sheet);
	if (args->count && !is_whole)
		warnx("the end of the text does not fit on %ux%u", size.width, size.height);
	return job.lines->saw_bad_bytes ? EXIT_BAD_INPUT : 0;
}

int run_clear(const struct arguments *args)
{
	struct sheet sheet = sheet_choose(args, ANY_DISPLAY);
	struct page page = page_new(sheet_size(&sheet));

	sheet_draw(&sheet, &page, IN_CELLS);
	sheet_finish(&sheet);
	return 0;
}

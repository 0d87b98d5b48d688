// SPDX-License-Identifier: GPL-2.0
/* parlcd run */
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <sys/ttydefaults.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/fail.h"
#include "base/memory.h"
#include "commands/commands.h"
#include "commands/sheet.h"
#include "devices/child.h"
#include "devices/framebuffer.h"
#include "devices/keyboard.h"
#include "text/terminal.h"

/* Output is drawn once it has paused for this long, or else at the later time. */
#define PAUSE_MS	10
#define LATEST_MS	100
/* A program in the background hears nothing of being brought to the front. */
#define LOOK_FOR_KEYS_MS 500
#define CHUNK		4096
/* More than a terminal holds. What comes after that is from programs that were left behind. */
#define LAST_CHUNKS	256

enum { OUTPUT, SIGNALS, KEYS };

struct session {
	struct sheet sheet;
	struct child *child;
	struct terminal *terminal;
	struct terminal_input input;
	struct page drawn, next;
	bool has_keyboard, saw_suspend;

	enum { ALL_DRAWN, GATHERING, AWAITING_MARK } stage;
	long long first_output_ms, last_output_ms;
};

static void draw(struct session *session, bool with_cursor)
{
	struct page page = session->next;

	session->stage = ALL_DRAWN;
	terminal_read(session->terminal, &page);
	if (!with_cursor)
		page.cursor = (struct cursor) {};
	if (page_equals(&page, &session->drawn))
		return;

	sheet_draw(&session->sheet, &page, IN_CELLS);
	sheet_warn_of_fault(&session->sheet);
	session->next = session->drawn;
	session->drawn = page;
}

static void feed(struct session *session, const char *bytes, size_t size)
{
	if (!size)
		return;

	terminal_write(session->terminal, bytes, size);
	session->last_output_ms = now_ms();
	if (session->stage == ALL_DRAWN) {
		session->stage = GATHERING;
		session->first_output_ms = session->last_output_ms;
	}
}

/* Drawing waits for a mark, so that no write of the program is shown in part. */
static bool take_output(struct session *session)
{
	char bytes[CHUNK];
	const char *rest = bytes, *mark;
	ssize_t size = read(session->child->terminal, bytes, sizeof(bytes));

	if (size <= 0)
		return false;

	mark = session->stage == AWAITING_MARK ? memchr(bytes, CHILD_MARK, size) : NULL;
	if (mark) {
		feed(session, bytes, mark - bytes);
		draw(session, true);
		rest = mark + 1;
	}
	feed(session, rest, bytes + size - rest);
	return true;
}

static void pass_input(struct session *session)
{
	struct terminal_input *input = &session->input;
	ssize_t size = write(session->child->terminal, input->bytes, input->size);

	if (size < 0 && errno == EAGAIN)
		return;

	input->size -= size < 0 ? input->size : (size_t)size;
	memmove(input->bytes, input->bytes + MAX(size, 0), input->size);
}

static void take_keys(struct session *session)
{
	char bytes[MAX_KEYS];
	ssize_t size = read(STDIN_FILENO, bytes, sizeof(bytes));

	if (size <= 0) {
		session->has_keyboard = size && errno == EAGAIN;
		return;
	}

	/* On Ctrl-Z, top and nano stop themselves, and there is no shell to bring them back. */
	if (session->saw_suspend)
		child_wake(session->child);
	session->saw_suspend |= !!memchr(bytes, CSUSP, size);
	terminal_type(session->terminal, bytes, size);
}

/* Returns how long to wait for more, or -1 for ever. */
static int keep_time(struct session *session)
{
	if (session->stage == GATHERING) {
		long long due = MIN(session->last_output_ms + PAUSE_MS,
				    session->first_output_ms + LATEST_MS) - now_ms();

		if (due > 0)
			return due;
		child_ask_for_mark(session->child);
		session->stage = AWAITING_MARK;
	}

	if (session->stage == AWAITING_MARK)
		return LATEST_MS;
	return session->has_keyboard && !keyboard_take() ? LOOK_FOR_KEYS_MS : -1;
}

/* Returns false once the program has ended. */
static bool serve(struct session *session)
{
	bool wants_keys = session->has_keyboard && !session->input.size && keyboard_take();
	short events = POLLIN | (session->input.size ? POLLOUT : 0);
	struct pollfd files[] = {
		[OUTPUT] = { session->child->terminal, events },
		[SIGNALS] = { session->child->signals, POLLIN },
		[KEYS] = { wants_keys ? STDIN_FILENO : -1, POLLIN },
	};
	int timeout = keep_time(session);
	bool is_marked = session->stage == AWAITING_MARK && child_mark_is_sent(session->child);
	int ready = poll(files, COUNT_OF(files), timeout);

	if (ready < 0 && errno != EINTR)
		fail_errno("cannot wait for the program");

	/* A terminal that is flushed, as by Ctrl-C, loses the mark. */
	if (!ready && is_marked)
		draw(session, true);
	if (files[OUTPUT].revents & POLLIN)
		take_output(session);
	if (files[OUTPUT].revents & POLLOUT)
		pass_input(session);
	if (files[KEYS].revents)
		take_keys(session);
	return !files[SIGNALS].revents || child_take_signals(session->child);
}

const struct display *check_run(const struct arguments *args)
{
	return sheet_choose(args, ANY_DISPLAY).display;
}

int run_run(const struct arguments *args)
{
	struct session session = {
		.sheet = sheet_choose(args, ANY_DISPLAY),
		.has_keyboard = isatty(STDIN_FILENO),
	};
	struct size size = sheet_size(&session.sheet);

	/* Where nobody can type, a cursor would only be a blot on a clock. */
	session.terminal = terminal_new(size, &session.input, session.has_keyboard);
	session.drawn = page_new(size);
	session.next = page_new(size);

	if (session.sheet.display)
		framebuffer_require_visible(session.sheet.display);
	session.child = child_start(args->words, size, TERMINAL_TYPE);
	sheet_draw(&session.sheet, &session.drawn, IN_CELLS);
	sheet_warn_of_fault(&session.sheet);
	while (serve(&session))
		;

	keyboard_release();
	session.stage = GATHERING;
	for (int i = 0; i < LAST_CHUNKS && take_output(&session); i++)
		;
	draw(&session, false);
	/* A display's fault must not take the place of the program's status. */
	if (!session.sheet.display)
		sheet_finish(&session.sheet);
	fflush(stdout);
	return child_pass_on_end(session.child);
}

// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "devices/child.h"

/* As in a shell. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNAL	128

static const int watched[] = {
	SIGCHLD, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
};

static void describe_terminal(const char *type)
{
	setenv("TERM", type, true);
	unsetenv("COLUMNS");
	unsetenv("LINES");

	/* A service has no locale, and in none many programs garble all but ASCII. */
	if (!setlocale(LC_CTYPE, "") || strcmp(nl_langinfo(CODESET), "UTF-8"))
		setenv("LC_CTYPE", "C.UTF-8", true);
}

static void open_terminal(struct child *child, struct size size)
{
	struct winsize window = { .ws_col = size.width, .ws_row = size.height };
	struct termios modes;

	if (openpty(&child->terminal, &child->own_end, NULL, NULL, &window) ||
	    fcntl(child->terminal, F_SETFL, O_NONBLOCK) ||
	    fcntl(child->terminal, F_SETFD, FD_CLOEXEC) ||
	    fcntl(child->own_end, F_SETFD, FD_CLOEXEC) || tcgetattr(child->own_end, &modes))
		fail_errno("cannot make a pseudo-terminal");

	modes.c_iflag |= IUTF8;
	tcsetattr(child->own_end, TCSANOW, &modes);
}

static bool enter_terminal(int terminal)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (dup2(terminal, fd) < 0)
			return false;
	return setsid() >= 0 && !ioctl(terminal, TIOCSCTTY, 0);
}

static void watch_signals(struct child *child, sigset_t *earlier)
{
	struct sigaction hang_up;
	sigset_t set;

	sigemptyset(&set);
	for (size_t i = 0; i < COUNT_OF(watched); i++)
		sigaddset(&set, watched[i]);

	/* Under nohup it must not reach a program such as watch, which catches it regardless. */
	if (!sigaction(SIGHUP, NULL, &hang_up) && hang_up.sa_handler == SIG_IGN)
		sigdelset(&set, SIGHUP);

	/* If our parent ignored it, the kernel would throw the exit status away. */
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &set, earlier);
	child->signals = signalfd(-1, &set, SFD_NONBLOCK | SFD_CLOEXEC);
	if (child->signals < 0)
		fail_errno("cannot watch for signals");
}

struct child *child_start(char *const *words, struct size size, const char *terminal_type)
{
	struct child *child = allocate(1, sizeof(*child));
	int report[2], cause;
	sigset_t earlier;

	/* A standard file that is closed must not become one of ours. */
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", O_RDWR);

	open_terminal(child, size);
	watch_signals(child, &earlier);
	child->pid = pipe2(report, O_CLOEXEC) ? -1 : fork();
	if (child->pid < 0)
		fail_errno("cannot start %s", *words);

	if (!child->pid) {
		sigprocmask(SIG_SETMASK, &earlier, NULL);
		describe_terminal(terminal_type);
		if (enter_terminal(child->own_end))
			execvp(*words, words);
		cause = errno;
		_exit(write_all(report[1], &cause, sizeof(cause)));
	}

	close(report[1]);
	if (read(report[0], &cause, sizeof(cause)) > 0)
		errx(cause == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s: %s",
		     *words, strerror(cause));
	close(report[0]);
	return child;
}

bool child_take_signals(struct child *child)
{
	struct signalfd_siginfo info;

	while (read(child->signals, &info, sizeof(info)) > 0) {
		int number = info.ssi_signo;

		/* A script waits for its commands, so a request to end must reach those too. */
		if (number != SIGCHLD)
			kill(number == SIGUSR1 || number == SIGUSR2 ? child->pid : -child->pid,
			     number);
	}
	return waitpid(child->pid, &child->status, WNOHANG) != child->pid;
}

void child_wake(const struct child *child)
{
	pid_t front = tcgetpgrp(child->terminal);

	if (front > 0)
		kill(-front, SIGCONT);
}

/*
 * The kernel lets one write() at a time into a terminal, however long it is. Ours must wait for
 * its turn in the background, since the program's may not end until we have read some of it.
 */
void child_ask_for_mark(struct child *child)
{
	static char mark = CHILD_MARK;

	if (!child_mark_is_sent(child))
		return;

	child->mark = (struct aiocb) {
		.aio_fildes = child->own_end,
		.aio_buf = &mark,
		.aio_nbytes = sizeof(mark),
		.aio_sigevent.sigev_notify = SIGEV_NONE,
	};
	aio_write(&child->mark);
}

bool child_mark_is_sent(const struct child *child)
{
	return aio_error(&child->mark) != EINPROGRESS;
}

/* systemd counts an end by SIGTERM as clean, and a shell leaves a loop on one by SIGINT. */
int child_pass_on_end(const struct child *child)
{
	int number = WTERMSIG(child->status);
	sigset_t set;

	if (!WIFSIGNALED(child->status))
		return WEXITSTATUS(child->status);

	setrlimit(RLIMIT_CORE, &(struct rlimit) {});
	signal(number, SIG_DFL);
	sigemptyset(&set);
	sigaddset(&set, number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	raise(number);
	return EXIT_SIGNAL + number;
}

// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "text.h"
#include "tuner.h"

#define PROMPT		"[y/n] "
#define STRIPE_ROWS	8

void tuner_start(struct tuner *tuner, const struct rig_lcd *lcd, const char *options)
{
	char command[256];
	int in[2], out[2];

	snprintf(command, sizeof(command), "exec parlcd tune --display %s %s 2>&1", lcd->device,
		 options);
	require(!pipe2(in, O_CLOEXEC) && !pipe2(out, O_CLOEXEC), "there are pipes");
	*tuner = (struct tuner) { .lcd = lcd, .pid = fork() };
	if (!tuner->pid) {
		signal(SIGINT, SIG_DFL);
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		execlp("sh", "sh", "-c", command, NULL);
		_exit(127);
	}

	close(in[0]);
	close(out[1]);
	tuner->to = fdopen(in[1], "w");
	tuner->from = fdopen(out[0], "r");
}

bool tuner_await_question(struct tuner *tuner)
{
	size_t length = strlen(tuner->said);
	int byte;

	while ((byte = getc(tuner->from)) != EOF) {
		require(length + 1 < sizeof(tuner->said), "the command is brief");
		tuner->said[length++] = byte;
		if (length >= strlen(PROMPT) &&
		    !strcmp(tuner->said + length - strlen(PROMPT), PROMPT))
			return ++tuner->questions;
	}

	return false;
}

static bool sees_digits(const struct rig_lcd *lcd)
{
	long long columns = file_number(lcd->sysfs, "columns");
	char seen[TEXT_MAX_CELLS + 1];
	size_t count = file_read(lcd->sim, "text", seen, sizeof(seen));

	for (size_t i = 0; i < count; i++)
		if (seen[i] != '0' + i % columns % 10)
			return false;

	return rig_state(lcd, "display_on");
}

bool tuner_sees_clean_card(const struct tuner *tuner)
{
	static struct picture glass;
	char path[160];

	snprintf(path, sizeof(path), "%s/columns", tuner->lcd->sysfs);
	if (!access(path, F_OK))
		return sees_digits(tuner->lcd);

	rig_glass(tuner->lcd, &glass);
	for (unsigned int y = 0; y < glass.height; y++)
		for (unsigned int x = 0; x < glass.width; x++)
			if (glass.dark[y][x] == y / STRIPE_ROWS % 2)
				return false;

	return true;
}

int tuner_finish(struct tuner *tuner)
{
	int status;

	while (tuner_await_question(tuner)) {
		fputs(tuner_sees_clean_card(tuner) ? "y\n" : "n\n", tuner->to);
		fflush(tuner->to);
	}

	fclose(tuner->from);
	fclose(tuner->to);
	require(waitpid(tuner->pid, &status, 0) == tuner->pid, "the command ends");
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

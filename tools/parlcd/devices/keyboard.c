// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "devices/keyboard.h"

static struct termios earlier;
static bool is_taken;

/* A terminal that is not our controlling one has no jobs to mind. */
static bool is_in_front(void)
{
	pid_t front = tcgetpgrp(STDIN_FILENO);

	return front < 0 || front == getpgrp();
}

bool keyboard_take(void)
{
	struct termios modes;

	if (!is_in_front() || tcgetattr(STDIN_FILENO, &modes))
		return false;

	if (!is_taken) {
		earlier = modes;
		is_taken = true;
		atexit(keyboard_release);
	} else if (!(modes.c_lflag & ICANON)) {
		return true;
	}

	/* Messages still need their carriage returns. */
	cfmakeraw(&modes);
	modes.c_oflag = earlier.c_oflag;
	return !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

void keyboard_release(void)
{
	if (is_taken && is_in_front())
		tcsetattr(STDIN_FILENO, TCSANOW, &earlier);
	is_taken = false;
}

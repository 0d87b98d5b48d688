// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the unit that parlcd boot would write, which the command does only for a real display.
 * Usage: print PROGRAM FOLDER DISPLAY fb|cells COMMAND WORD..
 */
#include <stdio.h>
#include <string.h>

#include "base/strings.h"
#include "service/unit.h"

int main(int argc, char **argv)
{
	struct job job = {
		.program = argv[1],
		.folder = argv[2],
		.display = argv[3],
		.device = format("/dev/parlcd/%s/%s", argv[3], argv[4]),
		.user = "pi",
		.words = argv + 5,
		.removes_console = !strcmp(argv[4], "fb"),
		.runs_program = !strcmp(argv[5], "run"),
	};

	return fputs(unit_text(&job), stdout) < 0;
}

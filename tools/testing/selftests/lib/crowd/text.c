// SPDX-License-Identifier: GPL-2.0
/* A text display's own files, and each code and escape of the kernel's charlcd.c. */
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <unistd.h>

#include "crowd.h"

static bool text_file_call(const struct crowd_call *call)
{
	static glob_t found;
	static int fd = -1;

	if (fd < 0 || !random_below(16)) {
		close(fd);
		if (!found.gl_pathc && glob(call->name, 0, NULL, &found))
			return false;
		fd = open(found.gl_pathv[0], O_RDWR);
	}

	lseek(fd, random_below(2) ? 0 : (int32_t)crowd_number(80), random_below(4) ? 0 : 2);
	if (!random_below(4))
		return read(fd, crowd_memory(), crowd_number(80)) > 0;
	if (call->values && random_below(2))
		return dprintf(fd, "%s", crowd_choose(call->values)) > 0;
	return write(fd, crowd_memory(), crowd_number(80)) > 0;
}

/* /dev/lcd takes one opener, so this succeeds only once the shared file has gone. */
static bool lcd_open_and_close(const struct crowd_call *call)
{
	return !file_try_write("/dev", "lcd", "\fopened");
}

static bool lcd_bytes(const struct crowd_call *call)
{
	return write(scene.text.fd, crowd_memory(), random_below(200)) > 0;
}

static bool lcd_choice(const struct crowd_call *call)
{
	return dprintf(scene.text.fd, "%s", crowd_choose(call->values)) > 0;
}

static bool lcd_letter(const struct crowd_call *call)
{
	return dprintf(scene.text.fd, LCD "%s", crowd_choose(call->values)) > 0;
}

static bool lcd_position(const struct crowd_call *call)
{
	return dprintf(scene.text.fd, LCD "x%uy%u;", crowd_number(44), crowd_number(5)) > 0;
}

static bool lcd_glyph(const struct crowd_call *call)
{
	return dprintf(scene.text.fd, LCD "G%u%x%x;", random_below(10), crowd_number(1 << 30),
		       crowd_number(1 << 30)) > 0;
}

#define FILE_CALL(name, choices) { "/dev/parlcd/*/" name, text_file_call, .values = choices }

const struct crowd_call crowd_text_calls[] = {
	FILE_CALL("cells", NULL),
	FILE_CALL("glyphs", NULL),
	FILE_CALL("cursor", "\1\1\1|\7\1\3|\1\1\4"),
	FILE_CALL("backlight", "0|1|1\n"),
	{ "open and close of /dev/lcd", lcd_open_and_close, .is_refused = true },
	{ "any bytes to /dev/lcd", lcd_bytes },
	{ "controls", lcd_choice, .values = "text|\b|\t|\n|\f|\r|\033[2J|\033[H|\033[" },
	{ "the display's switches", lcd_letter, .values = "D|D|D|d|C|c|B|b|F|f|N|n|I" },
	{ "the light's escapes", lcd_letter, .values = "+|-|*" },
	{ "shifts and erasing", lcd_letter, .values = "l|r|L|R|k" },
	{ "the position's escape", lcd_position },
	{ "the glyph's escape", lcd_glyph },
	{ }
};

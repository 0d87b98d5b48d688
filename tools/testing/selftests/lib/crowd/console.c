// SPDX-License-Identifier: GPL-2.0
/* What in the kernel's vt_ioctl.c, vt.c and vc_screen.c ends in a call to the console's driver. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>

#include "crowd.h"

/* Mostly the first, which is the one that the others draw on. */
static unsigned int some_terminal(void)
{
	return random_below(4) ? 1 : crowd_number(4);
}

static bool tty_text(const struct crowd_call *call)
{
	return dprintf(scene.tty, "\033[%um%u%s", 30 + random_below(18), random_below(1000000000),
		       crowd_choose("\r\n| |\t|\b")) > 0;
}

/* Erasing, inserting, scrolling, the cursor's place and shape, the palette, reverse, a reset. */
static bool tty_escape(const struct crowd_call *call)
{
	static const char finals[] = "@ABCDHJKLMPSTXdmr";
	const char *rest = "[?25h|[?25l|[?6c|[?17;14;224c|]P0ffffff|]P7000000|]R|[?5h|[?5l|M|#8|c";

	if (random_below(2))
		return dprintf(scene.tty, "\033[%u;%u%c", crowd_number(12), crowd_number(24),
			       finals[random_below(sizeof(finals) - 1)]) > 0;

	return dprintf(scene.tty, "\033%s", crowd_choose(rest)) > 0;
}

static bool tty_screen_memory(const struct crowd_call *call)
{
	int fd = open(crowd_choose("/dev/vcs1|/dev/vcsa1"), O_RDWR);
	bool written = pwrite(fd, crowd_memory(), crowd_number(64), crowd_number(64)) > 0;

	close(fd);
	return written;
}

static bool tty_font(const struct crowd_call *call)
{
	struct console_font_op font = {
		.op = random_below(2) ? KD_FONT_OP_SET : crowd_number(6),
		.width = random_below(2) ? 8 : crowd_number(34),
		.height = random_below(2) ? 8 : crowd_number(34),
		.charcount = random_below(8) ? 256 << random_below(2) : crowd_number(600),
		.data = crowd_memory(),
	};

	if (font.op == KD_FONT_OP_SET_DEFAULT && random_below(2))
		font.data = NULL;
	return crowd_ioctl(scene.tty, KDFONTOP, &font, sizeof(font));
}

static bool tty_table(const struct crowd_call *call)
{
	return !ioctl(scene.tty, call->request, crowd_memory());
}

static bool tty_mode(const struct crowd_call *call)
{
	return !ioctl(scene.tty, KDSETMODE, random_below(8) ? KD_TEXT : crowd_number(3));
}

static bool tty_switch(const struct crowd_call *call)
{
	return !ioctl(scene.tty, call->request, some_terminal());
}

static bool tty_switch_with_mode(const struct crowd_call *call)
{
	struct vt_setactivate activate = { some_terminal(), { VT_AUTO } };

	return !ioctl(scene.tty, VT_SETACTIVATE, &activate);
}

/* These three start with the rows and the columns. */
static bool tty_resize(const struct crowd_call *call)
{
	struct vt_consize size = { random_below(10), random_below(20) };

	if (!random_below(4))
		size = (struct vt_consize){
			random_below(100), random_below(200), 0, random_below(34)
		};
	return !ioctl(scene.tty, call->request, &size);
}

static bool tty_linux(const struct crowd_call *call)
{
	struct tiocl_selection selection = {
		crowd_number(20), crowd_number(10), crowd_number(20), crowd_number(10),
		random_below(TIOCL_SELCLEAR + 1)
	};
	char request[1 + sizeof(selection)] = { call->request };

	memcpy(request + 1, &selection, sizeof(selection));
	if (call->request == TIOCL_BLANKSCREEN && random_below(4))
		return false;
	return ioctl(scene.tty, TIOCLINUX, request) >= 0;
}

const struct crowd_call crowd_console_calls[] = {
	{ "text on the console", tty_text },
	{ "escapes on the console", tty_escape },
	{ "write to /dev/vcs*", tty_screen_memory },
	CROWD_IOCTL(KDFONTOP, tty_font),
	CROWD_IOCTL(PIO_CMAP, tty_table),
	CROWD_IOCTL(KDSETMODE, tty_mode),
	CROWD_IOCTL(VT_ACTIVATE, tty_switch),
	CROWD_IOCTL(VT_DISALLOCATE, tty_switch),
	CROWD_IOCTL(VT_SETACTIVATE, tty_switch_with_mode),
	CROWD_IOCTL(VT_RESIZE, tty_resize),
	CROWD_IOCTL(VT_RESIZEX, tty_resize),
	CROWD_IOCTL(TIOCSWINSZ, tty_resize),
	CROWD_IOCTL(TIOCL_SETSEL, tty_linux),
	CROWD_IOCTL(TIOCL_SCROLLCONSOLE, tty_linux),
	CROWD_IOCTL(TIOCL_SETVESABLANK, tty_linux),
	CROWD_IOCTL(TIOCL_BLANKSCREEN, tty_linux),
	CROWD_IOCTL(TIOCL_UNBLANKSCREEN, tty_linux),
	{ }
};

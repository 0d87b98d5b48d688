// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/major.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/strings.h"
#include "devices/console.h"
#include "devices/framebuffer.h"
#include "devices/invert.h"

/* Returns fbcon's folder in sysfs. It has none until it has taken over once. */
static char *find_fbcon(void)
{
	glob_t drivers = {};

	glob("/sys/class/vtconsole/vtcon*", 0, NULL, &drivers);
	for (size_t i = 0; i < drivers.gl_pathc; i++)
		if (strstr(read_attribute(drivers.gl_pathv[i], "name", NULL) ?: "", "frame buffer"))
			return drivers.gl_pathv[i];
	return NULL;
}

static bool fbcon_is_bound(void)
{
	char *fbcon = find_fbcon();

	return fbcon && read_number(fbcon, "bind") == 1;
}

static void bind_fbcon(bool bound)
{
	char *fbcon = find_fbcon();

	if (!fbcon)
		fail(EXIT_NO_DEVICE, "this kernel has no framebuffer console");
	if (!write_attribute(fbcon, "bind", bound ? "1" : "0"))
		fail_errno("cannot write %s/bind", fbcon);
	if (fbcon_is_bound() != bound)
		fail(EXIT_BUSY, "the console cannot move while a terminal shows graphics");
}

/* Returns the number of the framebuffer that a terminal is on, or -1. */
static int mapping_of(int fb, unsigned int vt)
{
	struct fb_con2fbmap map = { .console = vt };

	return ioctl(fb, FBIOGET_CON2FBMAP, &map) ? -1 : (int)map.framebuffer;
}

static void map_terminal(int fb, unsigned int vt, int number)
{
	struct fb_con2fbmap map = { .console = vt, .framebuffer = number };

	if (ioctl(fb, FBIOPUT_CON2FBMAP, &map))
		fail_errno("cannot move tty%u to fb%d", vt, number);
}

static bool has_terminal(const struct display *display, unsigned int first, unsigned int last)
{
	int fb = display->framebuffer ? open(display->framebuffer, O_RDONLY | O_CLOEXEC) : -1;
	bool found = false;

	if (fb < 0)
		return false;

	for (unsigned int vt = first; vt <= last; vt++)
		found |= mapping_of(fb, vt) == display_fb_number(display);
	close(fb);
	return found && fbcon_is_bound();
}

int console_framebuffer(void)
{
	const char *active = read_attribute("/sys/class/tty/tty0", "active", NULL);
	const char *front = active ? after(active, "tty") : NULL;
	const char *any = find_path("/dev", "fb[0-9]*");
	int fb = front && any && fbcon_is_bound() ? open(any, O_RDONLY | O_CLOEXEC) : -1;
	int number;

	if (fb < 0)
		return -1;

	number = mapping_of(fb, atoi(front));
	close(fb);
	return number;
}

bool console_is_on(const struct display *display)
{
	return has_terminal(display, 1, MAX_NR_CONSOLES);
}

bool console_is_ours(const struct display *display)
{
	/* sudo puts a pseudo-terminal in between, and names the real one. */
	const char *path = getenv("SUDO_TTY") ?: ttyname(STDERR_FILENO);
	struct stat status;

	return path && !stat(path, &status) && major(status.st_rdev) == TTY_MAJOR &&
	       has_terminal(display, minor(status.st_rdev), minor(status.st_rdev));
}

static int open_terminal(unsigned int vt)
{
	int tty = open(format("/dev/tty%u", vt), O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (tty < 0)
		fail_errno("cannot open /dev/tty%u", vt);
	return tty;
}

/* Where terminals can go: a monitor, or an LCD that has a console already. Else -1. */
static int find_other_screen(const struct display *leaving)
{
	struct display *displays = display_list();

	for (int number = 0; number < FB_MAX; number++) {
		const struct display *lcd = display_on(displays, number);

		if (number == display_fb_number(leaving))
			continue;
		if (lcd ? console_is_on(lcd) : exists("/dev", format("fb%d", number)))
			return number;
	}
	return -1;
}

/* They go to framebuffer @to, or with -1 stay for the next console. Ours is no font for either. */
static void release_terminals(const struct display *display, int to)
{
	int fb = framebuffer_open(display);

	for (unsigned int vt = 1; vt <= MAX_NR_CONSOLES; vt++) {
		if (mapping_of(fb, vt) != display_fb_number(display))
			continue;

		if (to >= 0)
			map_terminal(fb, vt, to);
		/* Opening a terminal that is not in use would bring it into being. */
		if (exists("/sys/class/vc", format("vcs%u", vt))) {
			int tty = open_terminal(vt);

			console_font_reset(tty);
			close(tty);
		}
	}
	close(fb);
}

void console_take_off(const struct display *display)
{
	int other = find_other_screen(display);

	release_terminals(display, other);
	if (other < 0)
		bind_fbcon(false);

	framebuffer_fill(display, invert_at_boot(display) ? BLACK : WHITE);
	invert_restore(display);
}

unsigned int console_front_terminal(void)
{
	int tty = open_terminal(0), mode;
	struct vt_stat state;

	if (ioctl(tty, VT_GETSTATE, &state) || ioctl(tty, KDGETMODE, &mode))
		fail_errno("cannot ask which terminal is in front");
	if (mode == KD_GRAPHICS)
		fail(EXIT_BUSY, "a desktop has tty%u; --vt N switches away", state.v_active);

	close(tty);
	return state.v_active;
}

struct size console_put_on(const struct display *display, unsigned int vt,
			   const struct vt_font *font, bool invert)
{
	int tty = open_terminal(vt), fb = framebuffer_open(display);
	struct winsize size = {};

	framebuffer_require_visible(display);
	/* A console draws light on dark, and only the driver can turn every colour round. */
	invert_set_for_console(display, invert);
	if (!has_terminal(display, vt, vt))
		framebuffer_fill(display, BLACK);

	map_terminal(fb, vt, display_fb_number(display));
	if (!fbcon_is_bound())
		bind_fbcon(true);
	if (ioctl(tty, VT_ACTIVATE, vt))
		fail_errno("cannot bring tty%u to the front", vt);

	console_font_apply(font, tty);
	ioctl(tty, TIOCGWINSZ, &size);
	return (struct size) { size.ws_col, size.ws_row };
}

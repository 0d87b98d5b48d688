/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_CONSOLE_H
#define PARLCD_CONSOLE_H

#include <linux/fb.h>

/* Stands between fbcon and the fbdev emulation's drawing. */
struct parlcd_console {
	struct fb_ops ops;
	const struct fb_ops *wrapped_ops;
	u32 shades[2];		/* black and white, as pixels */
	void *other_palette;
};

void parlcd_console_attach(struct parlcd_console *console, struct fb_info *info);

#endif

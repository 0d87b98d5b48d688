/* SPDX-License-Identifier: GPL-2.0 */
/* A graphic display's /dev/fbN. All of these exit on failure. */
#ifndef PARLCD_FRAMEBUFFER_H
#define PARLCD_FRAMEBUFFER_H

#include "devices/display.h"
#include "pictures/image.h"

int framebuffer_open(const struct display *display);
struct size framebuffer_size(const struct display *display);
/* Exits if a DRM client has the display. */
void framebuffer_require_visible(const struct display *display);
/* The rows from @top to before @bottom. @image has the display's size, and only BLACK and WHITE. */
void framebuffer_draw(const struct display *display, int fd, const struct image *image,
		      unsigned int top, unsigned int bottom);
void framebuffer_unblank(const struct display *display, int fd);
void framebuffer_fill(const struct display *display, unsigned char grey);
/* What the driver has made of whatever was drawn, upright. */
struct image framebuffer_snapshot(const struct display *display);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * Draws through DRM, Linux's graphics interface. It slides a box along the top
 * by switching between two buffers (page flips). Then it adds a second box to
 * the buffer that is showing, reports that area as changed, and waits for Enter.
 *
 *   cc -o drm-box drm-box.c $(pkg-config --cflags --libs libdrm)
 *   ./drm-box /dev/dri/card0
 */
/* The offsets that DRM gives for mmap() do not fit in 32 bits. */
#define _FILE_OFFSET_BITS 64

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>

#include <xf86drm.h>
#include <xf86drmMode.h>

#define BOX	8
#define DARK	0x000000
#define CLEAR	0xffffff

struct buffer {
	__u32 id;
	__u32 pitch;
	__u32 *pixels;
};

/* A "dumb" buffer is plain memory to draw in. Its pitch is the number of bytes in a row. */
static struct buffer make_buffer(int fd, __u32 width, __u32 height)
{
	struct drm_mode_create_dumb dumb = { .width = width, .height = height, .bpp = 32 };
	struct drm_mode_map_dumb map = {};
	struct buffer buffer;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		err(1, "cannot create a buffer");

	/* 24 bits of colour in a 32-bit pixel is XRGB8888; 16 in 16 would be RGB565. */
	map.handle = dumb.handle;
	if (drmModeAddFB(fd, width, height, 24, 32, dumb.pitch, dumb.handle, &buffer.id) ||
	    drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		err(1, "cannot use the buffer");

	buffer.pitch = dumb.pitch;
	buffer.pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (buffer.pixels == MAP_FAILED)
		err(1, "mmap");

	return buffer;
}

static void fill(struct buffer *buffer, drmModeClip area, __u32 colour)
{
	for (int y = area.y1; y < area.y2; y++)
		for (int x = area.x1; x < area.x2; x++)
			buffer->pixels[y * buffer->pitch / 4 + x] = colour;
}

/* Shows a buffer, and waits until it has been sent to the display. That sets the pace. */
static void flip(int fd, __u32 crtc, struct buffer *buffer)
{
	drmEventContext events = { .version = DRM_EVENT_CONTEXT_VERSION };

	if (drmModePageFlip(fd, crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, NULL) ||
	    drmHandleEvent(fd, &events))
		err(1, "cannot change the page");
}

int main(int argc, char **argv)
{
	struct buffer buffers[2], *shown = &buffers[0];
	drmModeConnector *connector;
	drmModeClip screen, corner;
	drmModeRes *card;
	int fd;

	if (argc != 2)
		errx(2, "usage: drm-box CARD");

	/* An LCD has one connector (output), one CRTC (picture source) and one mode (size). */
	fd = open(argv[1], O_RDWR);
	card = fd < 0 ? NULL : drmModeGetResources(fd);
	if (!card)
		err(1, "%s", argv[1]);
	connector = card->count_connectors ? drmModeGetConnector(fd, card->connectors[0]) : NULL;
	if (!connector || !connector->count_modes)
		errx(1, "%s has no display", argv[1]);

	screen = (drmModeClip){ 0, 0, connector->modes->hdisplay, connector->modes->vdisplay };
	buffers[0] = make_buffer(fd, screen.x2, screen.y2);
	buffers[1] = make_buffer(fd, screen.x2, screen.y2);
	fill(shown, screen, CLEAR);
	if (drmModeSetCrtc(fd, card->crtcs[0], shown->id, 0, 0, card->connectors, 1,
			   connector->modes))
		err(1, "cannot set the mode; another program may have the display");

	for (int x = 0; x + BOX <= screen.x2; x += BOX) {
		shown = &buffers[shown == &buffers[0]];
		fill(shown, screen, CLEAR);
		fill(shown, (drmModeClip){ x, 0, x + BOX, BOX }, DARK);
		flip(fd, card->crtcs[0], shown);
	}

	/* Drawing in the buffer that is showing has no effect until the driver is told. */
	corner = (drmModeClip){ 0, screen.y2 - BOX, BOX, screen.y2 };
	fill(shown, corner, DARK);
	if (drmModeDirtyFB(fd, shown->id, &corner, 1))
		err(1, "cannot report the damage");

	getchar();
	return 0;
}

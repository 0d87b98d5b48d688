// SPDX-License-Identifier: GPL-2.0
/* picture [COMMAND..]: a DRM client that shows the scene while the command runs, or until Enter. */
#include <drm/drm.h>
#include <drm/drm_fourcc.h>
#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "scene.h"

#define CARD	"/dev/dri/card0"
#define BLACK	0x000000
#define WHITE	0xffffff

struct output {
	uint32_t crtc;
	uint32_t connector;
	struct drm_mode_modeinfo mode;
};

static void request(int card, unsigned long code, void *argument, const char *what)
{
	if (ioctl(card, code, argument))
		err(1, "cannot %s", what);
}

/* A panel has one CRTC, one connector and one mode. */
static void find_output(int card, struct output *output)
{
	struct drm_mode_card_res resources = {
		.crtc_id_ptr = (uintptr_t)&output->crtc,
		.count_crtcs = 1,
		.connector_id_ptr = (uintptr_t)&output->connector,
		.count_connectors = 1,
	};
	struct drm_mode_get_connector connector = {
		.modes_ptr = (uintptr_t)&output->mode,
		.count_modes = 1,
	};

	request(card, DRM_IOCTL_MODE_GETRESOURCES, &resources, "list the outputs");
	connector.connector_id = output->connector;
	request(card, DRM_IOCTL_MODE_GETCONNECTOR, &connector, "read the mode");
	if (connector.count_modes != 1)
		errx(1, CARD " has %u modes, not one", connector.count_modes);
}

static void paint(int card, const struct drm_mode_create_dumb *buffer)
{
	struct drm_mode_map_dumb map = { .handle = buffer->handle };
	uint32_t *pixels;

	request(card, DRM_IOCTL_MODE_MAP_DUMB, &map, "find the buffer");
	pixels = mmap(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, card, map.offset);
	if (pixels == MAP_FAILED)
		err(1, "cannot map the buffer");

	for (uint32_t y = 0; y < buffer->height; y++)
		for (uint32_t x = 0; x < buffer->width; x++)
			pixels[y * buffer->pitch / sizeof(*pixels) + x] =
				scene_is_dark(x, y, buffer->width, buffer->height) ? BLACK : WHITE;

	munmap(pixels, buffer->size);
}

static uint32_t make_framebuffer(int card, uint32_t width, uint32_t height)
{
	struct drm_mode_create_dumb buffer = { .width = width, .height = height, .bpp = 32 };
	struct drm_mode_fb_cmd2 framebuffer = {
		.width = width,
		.height = height,
		.pixel_format = DRM_FORMAT_XRGB8888,
	};

	request(card, DRM_IOCTL_MODE_CREATE_DUMB, &buffer, "make a buffer");
	paint(card, &buffer);

	framebuffer.handles[0] = buffer.handle;
	framebuffer.pitches[0] = buffer.pitch;
	request(card, DRM_IOCTL_MODE_ADDFB2, &framebuffer, "make a framebuffer");
	return framebuffer.fb_id;
}

static void show_scene(int card, const struct output *output)
{
	struct drm_mode_crtc crtc = {
		.crtc_id = output->crtc,
		.set_connectors_ptr = (uintptr_t)&output->connector,
		.count_connectors = 1,
		.fb_id = make_framebuffer(card, output->mode.hdisplay, output->mode.vdisplay),
		.mode = output->mode,
		.mode_valid = 1,
	};

	request(card, DRM_IOCTL_MODE_SETCRTC, &crtc, "show the framebuffer");
}

static int run_command(char **command)
{
	int status;
	pid_t child;

	if (posix_spawnp(&child, command[0], NULL, NULL, command, environ))
		errx(1, "cannot run %s", command[0]);

	return waitpid(child, &status, 0) != child || status;
}

int main(int argc, char **argv)
{
	int card = open(CARD, O_RDWR | O_CLOEXEC);
	struct output output = {};

	if (card < 0)
		err(1, CARD);

	find_output(card, &output);
	show_scene(card, &output);
	if (argc > 1)
		return run_command(argv + 1);

	puts("Press Enter to give the panel back to the console.");
	getchar();
	return 0;
}

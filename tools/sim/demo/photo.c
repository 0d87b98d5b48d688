// SPDX-License-Identifier: GPL-2.0
/* photo yellow-green|grey|white dots|characters IN.pbm OUT.png: the glass, as it would look. */
#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "pbm.h"

/* In pixels. */
#define BEZEL		14
#define MARGIN		22
#define BORDER		(BEZEL + MARGIN)
#define GAP		1
#define SHADOW		2

/* A character and the space after it, in dots. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

enum shade { FRAME, FRAME_EDGE, GLASS, CLEAR_DOT, IN_SHADOW, DARK_DOT, SHADES };

struct fluid {
	const char *name;
	unsigned char glass[3];
	unsigned char dot[3];
};

static const struct fluid fluids[] = {
	{ "yellow-green", { 178, 204, 58 }, { 22, 42, 38 } },
	{ "grey", { 176, 190, 168 }, { 26, 34, 84 } },
	{ "white", { 220, 228, 230 }, { 20, 22, 30 } },
};

struct module {
	struct pbm dots;
	bool characters;
	int pitch;
};

static const struct fluid *find_fluid(const char *name)
{
	for (size_t i = 0; i < sizeof(fluids) / sizeof(*fluids); i++)
		if (!strcmp(fluids[i].name, name))
			return &fluids[i];

	errx(2, "no such colour: %s", name);
}

static void mix_palette(unsigned char palette[SHADES][3], const struct fluid *fluid)
{
	static const int darkness[SHADES] = { [CLEAR_DOT] = 7, [IN_SHADOW] = 26, [DARK_DOT] = 100 };

	memset(palette[FRAME], 28, 3);
	memset(palette[FRAME_EDGE], 70, 3);
	for (int shade = GLASS; shade < SHADES; shade++)
		for (int i = 0; i < 3; i++)
			palette[shade][i] = fluid->glass[i] +
				(fluid->dot[i] - fluid->glass[i]) * darkness[shade] / 100;
}

/* What lies at a pixel, counted from the first dot: GLASS, CLEAR_DOT or DARK_DOT. */
static enum shade electrode_at(const struct module *module, int x, int y)
{
	int column = x / module->pitch, row = y / module->pitch;

	if (x < 0 || y < 0 || column >= module->dots.width || row >= module->dots.height)
		return GLASS;
	if (x % module->pitch >= module->pitch - GAP || y % module->pitch >= module->pitch - GAP)
		return GLASS;
	if (module->characters && (!((column + 1) % CELL_WIDTH) || !((row + 1) % CELL_HEIGHT)))
		return GLASS;

	return pbm_is_dark(&module->dots, column, row) ? DARK_DOT : CLEAR_DOT;
}

static int min(int a, int b)
{
	return a < b ? a : b;
}

static enum shade shade_at(const struct module *module, const png_image *image, int x, int y)
{
	int depth = min(min(x, image->width - 1 - x), min(y, image->height - 1 - y));
	enum shade shade = electrode_at(module, x - BORDER, y - BORDER);

	if (depth < BEZEL)
		return depth < 1 || depth > BEZEL - 3 ? FRAME_EDGE : FRAME;
	if (shade == DARK_DOT)
		return shade;

	/* The light comes from the upper left, and the reflector lies behind the dots. */
	if (min(x, y) < BEZEL + 2 * SHADOW ||
	    electrode_at(module, x - BORDER - SHADOW, y - BORDER - SHADOW) == DARK_DOT)
		return IN_SHADOW;

	return shade;
}

int main(int argc, char **argv)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = SHADES,
	};
	unsigned char palette[SHADES][3];
	struct module module;
	unsigned char *pixels;

	if (argc != 5)
		errx(2, "usage: photo yellow-green|grey|white dots|characters IN.pbm OUT.png");

	mix_palette(palette, find_fluid(argv[1]));
	module.characters = !strcmp(argv[2], "characters");
	pbm_read(&module.dots, argv[3]);
	module.pitch = module.dots.width > 160 ? 5 : 7;

	image.width = module.dots.width * module.pitch - GAP + 2 * BORDER;
	image.height = module.dots.height * module.pitch - GAP + 2 * BORDER;
	pixels = malloc(PNG_IMAGE_SIZE(image));
	if (!pixels)
		err(1, "%s", argv[4]);

	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			pixels[y * image.width + x] = shade_at(&module, &image, x, y);

	if (!png_image_write_to_file(&image, argv[4], 0, pixels, 0, palette))
		errx(1, "%s: %s", argv[4], image.message);

	return 0;
}

// SPDX-License-Identifier: GPL-2.0
#include <png.h>
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"
#include "pictures/decoding.h"
#include "pictures/read.h"

/* BT.601 weights in libpng's fixed point. */
#define RED_WEIGHT	29900
#define GREEN_WEIGHT	58700
/* A picture with nothing darker than this would vanish on white. */
#define PALE		192

struct pixel {
	unsigned char grey, alpha;
};

static void refuse(png_structp png, const char *message)
{
	fail(EXIT_BAD_INPUT, "%s is a broken PNG: %s", (const char *)png_get_error_ptr(png),
	     feof((FILE *)png_get_io_ptr(png)) ? "it ends early" : message);
}

static void ignore(png_structp png, const char *message)
{
}

static unsigned char blend(struct pixel pixel, unsigned int background)
{
	return (pixel.grey * pixel.alpha + background * (WHITE - pixel.alpha) + WHITE / 2) / WHITE;
}

/* What is transparent becomes white, unless the picture is a pale logo. */
static void flatten(struct image *image, const struct pixel *pixels)
{
	size_t count = (size_t)image->width * image->height;
	bool has_dark = false, has_visible = false;

	for (size_t i = 0; i < count && !has_dark; i++) {
		has_dark = blend(pixels[i], WHITE) < PALE;
		has_visible |= pixels[i].alpha == WHITE;
	}

	for (size_t i = 0; i < count; i++)
		image->grey[i] = blend(pixels[i], has_visible && !has_dark ? BLACK : WHITE);
}

struct image read_png(FILE *file, const char *name)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)name, refuse,
						 ignore);
	png_infop info = png ? png_create_info_struct(png) : NULL;
	struct pixel *pixels;
	struct image image;
	png_uint_32 size;
	png_bytep exif;
	int passes;

	if (!info)
		fail(EXIT_SYSTEM, "cannot start libpng");

	png_init_io(png, file);
	/* Colour profiles and comments are of no use here, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (const void *)"eXIf", 1);
	png_read_info(png, info);
	refuse_if_huge(name, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_rgb_to_gray_fixed(png, PNG_ERROR_ACTION_NONE, RED_WEIGHT, GREEN_WEIGHT);
	png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);

	image = image_new(png_get_image_width(png, info), png_get_image_height(png, info), BLACK);
	pixels = allocate(image.height, png_get_rowbytes(png, info));
	while (passes--)
		for (size_t y = 0; y < image.height; y++)
			png_read_row(png, &pixels[y * image.width].grey, NULL);
	png_read_end(png, info);

	flatten(&image, pixels);
	if (png_get_eXIf_1(png, info, &size, &exif))
		image.orientation = exif_orientation(exif, size);

	free(pixels);
	png_destroy_read_struct(&png, &info, NULL);
	return image;
}

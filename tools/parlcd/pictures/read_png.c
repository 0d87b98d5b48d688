// SPDX-License-Identifier: GPL-2.0
#include <png.h>
#include <stdlib.h>

#include "base/memory.h"
#include "pictures/decoding.h"

static void refuse(png_structp png, const char *message)
{
	const struct source *source = png_get_error_ptr(png);

	refuse_broken(source, feof(source->file) ? "it ends early" : message);
}

static void ignore(png_structp png, const char *message)
{
}

/* Pixel by pixel, since libpng could interlace only a whole picture in colour. */
static void read_pass(png_structp png, struct picture *picture, struct colour *row, int pass)
{
	unsigned int width = PNG_PASS_COLS(picture->frames->image.width, pass);
	unsigned int height = PNG_PASS_ROWS(picture->frames->image.height, pass);

	for (unsigned int y = 0; width && y < height; y++) {
		png_read_row(png, &row->red, NULL);
		for (unsigned int x = 0; x < width; x++)
			picture_put(picture, PNG_COL_FROM_PASS_COL(x, pass),
				    PNG_ROW_FROM_PASS_ROW(y, pass), &row[x], 1);
	}
}

void read_png(const struct source *source)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)source, refuse,
						 ignore);
	png_infop info = png ? png_create_info_struct(png) : NULL;
	struct picture *picture = source->picture;
	struct colour *row;
	struct image *image;
	png_uint_32 size;
	png_bytep exif;

	if (!info)
		fail(EXIT_SYSTEM, "cannot start libpng");

	png_init_io(png, source->file);
	/* Colour profiles and comments are of no use here, and may unpack to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (const void *)"eXIf", 1);
	png_read_info(png, info);
	image = &picture_add_frame(picture, png_get_image_width(png, info),
				   png_get_image_height(png, info))->image;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);

	row = allocate(image->width, sizeof(*row));
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7) {
		for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_pass(png, picture, row, pass);
	} else {
		for (unsigned int y = 0; y < image->height; y++) {
			png_read_row(png, &row->red, NULL);
			picture_put(picture, 0, y, row, image->width);
		}
	}
	png_read_end(png, info);

	if (png_get_eXIf_1(png, info, &size, &exif))
		image->orientation = exif_orientation(exif, size);

	free(row);
	png_destroy_read_struct(&png, &info, NULL);
}

// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>
#include <jerror.h>

#include "base/memory.h"
#include "pictures/decoding.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define MAX_SHRINK	8
/* Smaller files may be drawings, whose sharp edges shrinking would blur. */
#define PHOTO_PIXELS	3000000
/* Encoders write about ten. Each costs a pass over the whole picture. */
#define MAX_SCANS	100

static void refuse(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	refuse_broken(jpeg->client_data, message);
}

/* libjpeg only warns when it makes up the rest of a picture. */
static void refuse_if_lost(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
	    code == JWRN_MUST_RESYNC)
		refuse(jpeg);
}

static void limit_scans(j_common_ptr jpeg)
{
	const struct source *source = jpeg->client_data;

	if (((j_decompress_ptr)jpeg)->input_scan_number > MAX_SCANS)
		fail(EXIT_BAD_INPUT, "%s has more than %d scans", source->picture->name, MAX_SCANS);
}

static unsigned int find_orientation(const struct jpeg_decompress_struct *jpeg)
{
	static const char header[6] = "Exif";

	for (const struct jpeg_marker_struct *at = jpeg->marker_list; at; at = at->next)
		if (at->data_length > sizeof(header) && !memcmp(at->data, header, sizeof(header)))
			return exif_orientation(at->data, at->data_length);
	return 0;
}

/* Decoding at a fraction of the size is far quicker. The picture may yet be turned. */
static void choose_scale(struct jpeg_decompress_struct *jpeg, struct size wanted)
{
	unsigned int have = jpeg->image_width < jpeg->image_height ? jpeg->image_width :
								     jpeg->image_height;
	unsigned int need = wanted.width > wanted.height ? wanted.width : wanted.height;

	if (!need || (uint64_t)jpeg->image_width * jpeg->image_height < PHOTO_PIXELS)
		return;
	while (jpeg->scale_denom < MAX_SHRINK && have / (2 * jpeg->scale_denom) >= need)
		jpeg->scale_denom *= 2;
}

/* Adobe's files, which nearly all are, hold the inks inverted. */
static unsigned char grey_of_inks(const unsigned char *inks, bool inverted)
{
	unsigned int flip = inverted ? 0 : WHITE;

	return luma(inks[0] ^ flip, inks[1] ^ flip, inks[2] ^ flip) * (inks[3] ^ flip) / WHITE;
}

void read_jpeg(const struct source *source)
{
	struct jpeg_progress_mgr progress = { .progress_monitor = limit_scans };
	struct jpeg_decompress_struct jpeg = { .client_data = (void *)source };
	struct picture *picture = source->picture;
	struct jpeg_error_mgr errors;
	struct image *image;
	unsigned char *row;
	bool has_inks;

	jpeg.err = jpeg_std_error(&errors);
	errors.error_exit = refuse;
	errors.emit_message = refuse_if_lost;
	jpeg_create_decompress(&jpeg);
	jpeg.progress = &progress;
	jpeg_stdio_src(&jpeg, source->file);
	jpeg_save_markers(&jpeg, EXIF_MARKER, 0xffff);
	jpeg_read_header(&jpeg, TRUE);

	/* Only a file of one scan can be decoded a row at a time, and so may be larger. */
	if (jpeg_has_multiple_scans(&jpeg) ||
	    (unsigned long long)jpeg.image_width * jpeg.image_height > 4 * MAX_PIXELS)
		picture_check_size(picture, jpeg.image_width, jpeg.image_height);

	has_inks = jpeg.out_color_space == JCS_CMYK;
	if (!has_inks)
		jpeg.out_color_space = JCS_GRAYSCALE;
	choose_scale(&jpeg, source->wants.size);
	jpeg_start_decompress(&jpeg);

	picture->is_lossy = true;
	image = &picture_add_frame(picture, jpeg.output_width, jpeg.output_height)->image;
	image->orientation = find_orientation(&jpeg);
	row = allocate(image->width, jpeg.output_components);
	for (unsigned int y = 0; y < image->height; y++) {
		jpeg_read_scanlines(&jpeg, &row, 1);
		for (unsigned int x = 0; x < image->width; x++)
			*image_at(image, x, y) = !has_inks ? row[x] :
				grey_of_inks(row + 4 * x, jpeg.saw_Adobe_marker);
	}

	free(row);
	jpeg_destroy_decompress(&jpeg);
}

// SPDX-License-Identifier: GPL-2.0
/* giflib unpacks a GIF's parts. Each is then laid over what the last one left, as browsers do. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "pictures/decoding.h"

#define LOOP_EXTENSION	"NETSCAPE2.0"
#define LOOP_BLOCK	1
#define MS_PER_TICK	10

struct gif {
	const struct source *source;
	GifFileType *file;
	GraphicsControlBlock control;	/* of the next part */

	/* What the last part asks for before the next. */
	GifImageDesc last_place;
	int disposal;
	unsigned int base;		/* frames so far, not counting those that are taken back */
};

static int supply(GifFileType *file, GifByteType *bytes, int size)
{
	source_read(file->UserData, bytes, size);
	return size;
}

static void require(const struct gif *gif, int result)
{
	if (result != GIF_OK)
		refuse_broken(gif->source, GifErrorString(gif->file->Error) ?: "a part is wrong");
}

static void read_extension(struct gif *gif)
{
	GifByteType *block;
	bool sets_loop;
	int code;

	require(gif, DGifGetExtension(gif->file, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &gif->control);
	sets_loop = block && code == APPLICATION_EXT_FUNC_CODE &&
		    block[0] == strlen(LOOP_EXTENSION) &&
		    !memcmp(block + 1, LOOP_EXTENSION, block[0]);

	while (block) {
		require(gif, DGifGetExtensionNext(gif->file, &block));
		if (sets_loop && block && block[0] >= 3 && block[1] == LOOP_BLOCK) {
			unsigned int repeats = block[2] | block[3] << 8;

			gif->source->picture->plays = repeats ? repeats + 1 : 0;
		}
	}
}

static void make_clear(struct picture *picture, const GifImageDesc *place)
{
	const struct frame *frame = &picture->frames[picture->count - 1];
	int right = MIN(place->Left + place->Width, (int)frame->image.width);
	int bottom = MIN(place->Top + place->Height, (int)frame->image.height);

	for (int y = place->Top; y < bottom && place->Left < right; y++)
		memset(frame->clearness + (size_t)y * frame->image.width + place->Left, WHITE,
		       right - place->Left);
}

static void start_frame(struct gif *gif)
{
	struct picture *picture = gif->source->picture;
	const GifImageDesc *place = &gif->file->Image;
	struct frame *frame;
	size_t size;

	/* Some programs give the whole a size that is too small for its first part. */
	if (!picture->count) {
		gif->file->SWidth = MAX(gif->file->SWidth, place->Left + place->Width);
		gif->file->SHeight = MAX(gif->file->SHeight, place->Top + place->Height);
	}

	frame = picture_add_frame(picture, gif->file->SWidth, gif->file->SHeight);
	frame->ms = gif->control.DelayTime * MS_PER_TICK;
	size = image_pixels(&frame->image);
	if (gif->base) {
		memcpy(frame->image.grey, picture->frames[gif->base - 1].image.grey, size);
		memcpy(frame->clearness, picture->frames[gif->base - 1].clearness, size);
	} else {
		memset(frame->clearness, WHITE, size);
	}
	if (gif->disposal == DISPOSE_BACKGROUND)
		make_clear(picture, &gif->last_place);
}

static void put_row(const struct gif *gif, const GifPixelType *row, int y)
{
	const GifImageDesc *place = &gif->file->Image;
	const ColorMapObject *map = place->ColorMap ?: gif->file->SColorMap;
	struct picture *picture = gif->source->picture;
	struct frame *frame = &picture->frames[picture->count - 1];

	for (int x = place->Left; x < MIN(place->Left + place->Width, gif->file->SWidth); x++) {
		int index = row[x - place->Left];
		GifColorType rgb = index < map->ColorCount ? map->Colors[index] : (GifColorType) {};
		struct colour colour = { rgb.Red, rgb.Green, rgb.Blue, WHITE };

		if (index == gif->control.TransparentColor)
			continue;
		picture_put(picture, x, y, &colour, 1);
		frame->clearness[(size_t)y * frame->image.width + x] = 0;
	}
}

static void read_rows(const struct gif *gif, int first, int step)
{
	const GifImageDesc *place = &gif->file->Image;
	GifPixelType *row = allocate(place->Width, sizeof(*row));

	for (int y = place->Top + first; y < place->Top + place->Height; y += step) {
		require(gif, DGifGetLine(gif->file, row, place->Width));
		if (y < gif->file->SHeight)
			put_row(gif, row, y);
	}
	free(row);
}

static void read_part(struct gif *gif)
{
	const GifImageDesc *place = &gif->file->Image;
	struct picture *picture = gif->source->picture;

	require(gif, DGifGetImageDesc(gif->file));
	if (!place->Width || !place->Height)
		refuse_broken(gif->source, "a part has no size");
	if (!place->ColorMap && !gif->file->SColorMap)
		refuse_broken(gif->source, "it has no colours");
	picture_check_size(picture, place->Width, place->Height);

	start_frame(gif);
	read_rows(gif, 0, place->Interlace ? 8 : 1);
	for (int step = 8; place->Interlace && step > 1; step /= 2)
		read_rows(gif, step / 2, step);

	if (gif->control.DisposalMode != DISPOSE_PREVIOUS) {
		gif->base = picture->count;
		gif->disposal = gif->control.DisposalMode;
		gif->last_place = *place;
	}
	gif->control = (GraphicsControlBlock) { .TransparentColor = NO_TRANSPARENT_COLOR };
}

static bool has_clear_pixel(const struct picture *picture)
{
	for (const struct frame *at = picture->frames; at < picture->frames + picture->count; at++)
		if (memchr(at->clearness, WHITE, image_pixels(&at->image)))
			return true;
	return false;
}

/* Some programs leave out the byte that ends the file. */
static bool wants_more(const struct source *source)
{
	return !source->picture->count ||
	       (source->wants.all_frames && ungetc(getc(source->file), source->file) != EOF);
}

void read_gif(const struct source *source)
{
	struct gif gif = { .source = source, .control.TransparentColor = NO_TRANSPARENT_COLOR };
	GifRecordType type = UNDEFINED_RECORD_TYPE;
	int error;

	gif.file = DGifOpen((void *)source, supply, &error);
	if (!gif.file && error == D_GIF_ERR_NOT_GIF_FILE)
		refuse_format(source);
	if (!gif.file)
		refuse_broken(source, "its header is wrong");

	while (type != TERMINATE_RECORD_TYPE && wants_more(source)) {
		require(&gif, DGifGetRecordType(gif.file, &type));
		if (type == EXTENSION_RECORD_TYPE)
			read_extension(&gif);
		else if (type == IMAGE_DESC_RECORD_TYPE)
			read_part(&gif);
	}
	if (!source->picture->count)
		refuse_broken(source, "it has no picture");

	source->picture->has_transparency = has_clear_pixel(source->picture);
	DGifCloseFile(gif.file, &error);
}

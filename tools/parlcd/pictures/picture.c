// SPDX-License-Identifier: GPL-2.0
#include "base/fail.h"
#include "base/memory.h"
#include "pictures/picture.h"

/* Each has some memory of its own, however small it is. */
#define MAX_FRAMES	10000

void picture_check_size(const struct picture *picture, unsigned long long width,
			unsigned long long height)
{
	if (width * height > MAX_PIXELS)
		fail(EXIT_BAD_INPUT, "%s is too large: %llux%llu; allowed: %llu million pixels",
		     picture->name, width, height, MAX_PIXELS / 1000000);
	if (width * height * (picture->count + 1) > MAX_PIXELS || picture->count >= MAX_FRAMES)
		fail(EXIT_BAD_INPUT, "%s is too long; allowed: %llu frames of %llux%llu",
		     picture->name, MAX_PIXELS / (width * height) < MAX_FRAMES ?
		     MAX_PIXELS / (width * height) : MAX_FRAMES, width, height);
}

struct frame *picture_add_frame(struct picture *picture, unsigned int width, unsigned int height)
{
	picture_check_size(picture, width, height);
	picture->frames = resize(picture->frames, picture->count + 1, sizeof(*picture->frames));
	picture->frames[picture->count] = (struct frame) {
		.image = image_new(width, height, BLACK),
		.clearness = allocate(width, height),
	};
	return &picture->frames[picture->count++];
}

/* Two colours must stay two tones, even if they are equally bright. */
static unsigned char grey_of(struct picture *picture, struct colour colour)
{
	uint32_t rgb = 1 << 24 | colour.red << 16 | colour.green << 8 | colour.blue;
	unsigned char grey = luma(colour.red, colour.green, colour.blue);

	if (!picture->first_colour && colour.alpha) {
		picture->first_colour = rgb;
		picture->first_grey = grey;
	}
	if (grey == picture->first_grey && rgb != picture->first_colour && picture->first_colour)
		return grey == BLACK ? grey + 1 : grey - 1;
	return grey;
}

void picture_put(struct picture *picture, unsigned int x, unsigned int y,
		 const struct colour *colours, unsigned int count)
{
	struct frame *frame = &picture->frames[picture->count - 1];
	size_t first = (size_t)y * frame->image.width + x;

	for (unsigned int i = 0; i < count; i++) {
		frame->image.grey[first + i] = grey_of(picture, colours[i]);
		/* Memory that is never written costs nothing. */
		if (colours[i].alpha != WHITE) {
			frame->clearness[first + i] = WHITE - colours[i].alpha;
			picture->has_transparency = true;
		}
	}
}

// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <webp/demux.h>

#include "base/memory.h"
#include "pictures/decoding.h"

/* The whole file must be in memory. */
#define MAX_FILE	(4 * MAX_PIXELS)
#define LOSSY		1

static WebPData read_file(const struct source *source)
{
	struct { char riff[4]; uint32_t size; char webp[4]; } header;
	unsigned char *bytes;
	size_t size;

	source_read(source, &header, sizeof(header));
	if (memcmp(header.riff, "RIFF", 4) || memcmp(header.webp, "WEBP", 4))
		refuse_format(source);
	if (le32toh(header.size) > MAX_FILE)
		fail(EXIT_BAD_INPUT, "%s is too large; allowed: %llu million bytes",
		     source->picture->name, MAX_FILE / 1000000);

	size = le32toh(header.size) + sizeof(header.riff) + sizeof(header.size);
	if (size < sizeof(header))
		refuse_broken(source, "its header is wrong");
	bytes = memcpy(allocate(size, 1), &header, sizeof(header));
	source_read(source, bytes + sizeof(header), size - sizeof(header));
	return (WebPData) { bytes, size };
}

static unsigned int find_orientation(const WebPDemuxer *parts)
{
	WebPChunkIterator exif;

	return WebPDemuxGetChunk(parts, "EXIF", 1, &exif) ?
	       exif_orientation(exif.chunk.bytes, exif.chunk.size) : 0;
}

static bool is_lossy(const WebPDemuxer *parts, int number)
{
	WebPBitstreamFeatures features;
	WebPIterator frame;

	return WebPDemuxGetFrame(parts, number, &frame) &&
	       !WebPGetFeatures(frame.fragment.bytes, frame.fragment.size, &features) &&
	       features.format == LOSSY;
}

static struct frame *add_frame(const struct source *source, const uint8_t *rgba,
			       const WebPBitstreamFeatures *whole)
{
	struct frame *frame;

	if (!rgba)
		refuse_broken(source, "a picture in it cannot be unpacked");

	frame = picture_add_frame(source->picture, whole->width, whole->height);
	picture_put(source->picture, 0, 0, (const struct colour *)rgba,
		    whole->width * whole->height);
	return frame;
}

static void read_animation(const struct source *source, const WebPData *data,
			   const WebPBitstreamFeatures *whole)
{
	WebPAnimDecoder *decoder = WebPAnimDecoderNew(data, NULL);
	int start = 0, end = 0;

	if (!decoder)
		refuse_broken(source, "its header is wrong");

	do {
		uint8_t *rgba;
		bool is_read = WebPAnimDecoderGetNext(decoder, &rgba, &end);

		add_frame(source, is_read ? rgba : NULL, whole)->ms = (unsigned int)end - start;
		start = end;
	} while (source->wants.all_frames && WebPAnimDecoderHasMoreFrames(decoder));
	WebPAnimDecoderDelete(decoder);
}

void read_webp(const struct source *source)
{
	struct picture *picture = source->picture;
	WebPData data = read_file(source);
	WebPBitstreamFeatures whole;
	WebPDemuxer *parts = WebPDemux(&data);

	if (!parts || WebPGetFeatures(data.bytes, data.size, &whole))
		refuse_broken(source, "its header is wrong");
	picture_check_size(picture, whole.width, whole.height);

	/* The decoder of animations would take twice the memory for a photograph. */
	if (whole.has_animation) {
		read_animation(source, &data, &whole);
		picture->plays = WebPDemuxGetI(parts, WEBP_FF_LOOP_COUNT);
	} else {
		uint8_t *rgba = WebPDecodeRGBA(data.bytes, data.size, &whole.width, &whole.height);

		add_frame(source, rgba, &whole);
		WebPFree(rgba);
	}

	for (unsigned int i = 0; i < picture->count; i++) {
		picture->frames[i].image.orientation = i ? picture->frames->image.orientation :
							   find_orientation(parts);
		picture->is_lossy |= is_lossy(parts, i + 1);
	}
	WebPDemuxDelete(parts);
	free((void *)data.bytes);
}

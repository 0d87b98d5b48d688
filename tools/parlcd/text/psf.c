// SPDX-License-Identifier: GPL-2.0
#include <endian.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>

#include "base/memory.h"
#include "text/psf.h"

#define MAX_SIDE		256

#define PSF1_MAGIC		"\x36\x04"
#define PSF1_HEADER		4
#define PSF1_512_GLYPHS		0x01
#define PSF1_HAS_TABLE		0x06
#define PSF2_MAGIC		"\x72\xb5\x4a\x86"
#define PSF2_HAS_TABLE		0x01

/* In the Unicode table. Version 2 has them as single bytes among UTF-8. */
#define START_SEQUENCES		0xfffe
#define END_GLYPH		0xffff

enum { MAGIC, VERSION, HEADER_SIZE, FLAGS, COUNT, GLYPH_SIZE, HEIGHT, WIDTH, FIELDS };

static unsigned int next_entry(const unsigned char **at, bool is_utf8)
{
	unsigned int entry = *(*at)++, more;

	if (!is_utf8)
		return entry | *(*at)++ << 8;
	if (entry >= 0xfe)
		return 0xff00 | entry;

	more = (entry >= 0xc0) + (entry >= 0xe0) + (entry >= 0xf0);
	entry &= more ? 0x3f >> more : 0x7f;
	while (more--)
		entry = entry << 6 | (*(*at)++ & 0x3f);
	return entry;
}

static void read_table(struct psf *psf, const unsigned char *at, const unsigned char *end,
		       unsigned int count, bool is_utf8)
{
	bool in_sequences = false;

	for (unsigned int glyph = 0; glyph < count && at < end;) {
		unsigned int entry = next_entry(&at, is_utf8);

		if (entry == END_GLYPH || entry == START_SEQUENCES) {
			glyph += entry == END_GLYPH;
			in_sequences = entry == START_SEQUENCES;
		} else if (!in_sequences && entry < PSF_CODE_POINTS) {
			psf->glyph_of[entry] = glyph + 1;
		}
	}
}

struct psf *psf_open(const unsigned char *bytes, size_t size)
{
	bool is_psf2 = !memcmp(bytes, PSF2_MAGIC, strlen(PSF2_MAGIC));
	uint32_t header[FIELDS] = {};
	unsigned long long table;
	struct psf *psf;

	if (is_psf2) {
		memcpy(header, bytes, sizeof(header));
		for (int i = 0; i < FIELDS; i++)
			header[i] = le32toh(header[i]);
	} else if (!memcmp(bytes, PSF1_MAGIC, strlen(PSF1_MAGIC))) {
		header[HEADER_SIZE] = PSF1_HEADER;
		header[FLAGS] = bytes[2] & PSF1_HAS_TABLE ? PSF2_HAS_TABLE : 0;
		header[COUNT] = bytes[2] & PSF1_512_GLYPHS ? 512 : 256;
		header[GLYPH_SIZE] = bytes[3];
		header[HEIGHT] = bytes[3];
		header[WIDTH] = 8;
	}

	table = header[HEADER_SIZE] + (unsigned long long)header[COUNT] * header[GLYPH_SIZE];
	if (table > size || header[COUNT] - 1 >= UINT16_MAX ||
	    header[WIDTH] - 1 >= MAX_SIDE || header[HEIGHT] - 1 >= MAX_SIDE ||
	    header[GLYPH_SIZE] != howmany(header[WIDTH], 8) * header[HEIGHT])
		return NULL;

	psf = allocate(1, sizeof(*psf));
	psf->cell = (struct glyph) {
		.size = { header[WIDTH], header[HEIGHT] },
		.top = header[HEIGHT],
		.advance = header[WIDTH],
		.pitch = howmany(header[WIDTH], 8),
		.bits = bytes + header[HEADER_SIZE],
	};
	if (header[FLAGS] & PSF2_HAS_TABLE)
		read_table(psf, bytes + table, bytes + size, header[COUNT], is_psf2);
	else
		for (unsigned int i = 0; i < header[COUNT]; i++)
			psf->glyph_of[i] = i + 1;
	return psf;
}

bool psf_glyph(const struct psf *psf, char32_t character, struct glyph *glyph)
{
	if (character >= PSF_CODE_POINTS || !psf->glyph_of[character])
		return false;

	*glyph = psf->cell;
	glyph->bits += (size_t)(psf->glyph_of[character] - 1) * glyph->size.height * glyph->pitch;
	return true;
}

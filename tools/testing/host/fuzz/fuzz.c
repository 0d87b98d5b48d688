// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds the command's parsers with damaged copies of good files, under the sanitizers. Each copy
 * follows from SEED and its round alone. It fails on a crash, a report or a hang, and if the
 * copies were all read or all refused, since then they tested little.
 * Usage: fuzz SEED ROUNDS FILE..
 */
#include <err.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/fail.h"
#include "base/memory.h"
#include "pictures/read.h"
#include "pictures/render.h"
#include "text/psf.h"

#define MAX_FILE	16384
#define HEADER		64
#define MAX_FAULTS	4
/* The parsers leave their memory to exit(), so a process takes only this many rounds. */
#define BATCH		500
#define BATCH_SECONDS	120
/* A header that asks for more is refused, which keeps each round short. */
#define MAX_MEMORY	(256 * 1024)

struct file {
	unsigned char bytes[MAX_FILE];
	size_t size;
	bool is_font;
};

static struct tally {
	unsigned int round, read, refused;
	unsigned int dots;	/* only so that they are read */
} *tally;

static jmp_buf refusal;

void fail(enum exit_status status, const char *text, ...)
{
	longjmp(refusal, 1);
}

void fail_errno(const char *text, ...)
{
	err(1, "%s", text);
}

void *must_have(void *memory)
{
	if (!memory)
		longjmp(refusal, 1);
	return memory;
}

void *allocate(size_t count, size_t size)
{
	return must_have(size && count > MAX_MEMORY / size ? NULL : calloc(count, size));
}

void *resize(void *memory, size_t count, size_t size)
{
	return must_have(reallocarray(memory, count, size));
}

static void damage(struct file *file)
{
	static const char edges[] = "09#/*{}\0\1\2\4\x08\x10\x20\x7f\x80\xff";
	size_t at = random() % (random() % 2 && file->size > HEADER ? HEADER : file->size);
	size_t from = random() % file->size, rest = file->size - (at > from ? at : from);

	switch (random() % 8) {
	case 0:
		file->size = at + 1;
		break;
	case 1:
		memmove(file->bytes + at, file->bytes + from, random() % rest);
		break;
	case 2:
		memset(file->bytes + at, edges[random() % sizeof(edges)], rest < 4 ? rest : 4);
		break;
	case 3:
	case 4:
		file->bytes[at] = edges[random() % sizeof(edges)];
		break;
	default:
		file->bytes[at] ^= 1 << random() % 8;
	}
}

static void try_font(const struct file *file)
{
	unsigned char *bytes = memcpy(allocate(file->size + PSF_SPARE_BYTES, 1), file->bytes,
				      file->size);
	struct psf *psf = must_have(psf_open(bytes, file->size));
	struct glyph glyph;

	for (char32_t character = 0; character < 0x180; character += 7)
		if (psf_glyph(psf, character, &glyph))
			tally->dots += glyph_dot(&glyph, glyph.size.width - 1,
						 glyph.size.height - 1);
	free(psf);
	free(bytes);
}

static void try_picture(struct file *file)
{
	struct style style = { .scaling = random() % 3, .ground = ANY_GROUND, .dither = true };
	struct size size = { 1 + random() % 24, 1 + random() % 12 };
	struct picture picture;

	stdin = must_have(fmemopen(file->bytes, file->size, "r"));
	picture = picture_read("-", (struct reading) { size, true });
	picture_render(&picture, size, &style);
}

static void run_round(const struct file *files, unsigned int count, unsigned int seed)
{
	static struct file copy;

	srandom(seed << 24 ^ tally->round);
	copy = files[tally->round % count];
	for (int faults = 1 + random() % MAX_FAULTS; faults; faults--)
		damage(&copy);

	if (setjmp(refusal)) {
		tally->refused++;
		return;
	}
	if (copy.is_font)
		try_font(&copy);
	else
		try_picture(&copy);
	tally->read++;
}

static void load(struct file *file, const char *path)
{
	FILE *stream = fopen(path, "r");

	file->size = stream ? fread(file->bytes, 1, MAX_FILE, stream) : 0;
	file->is_font = strstr(path, ".psf");
	if (!file->size || file->size == MAX_FILE)
		errx(2, "%s must have 1 to %d bytes", path, MAX_FILE - 1);
}

int main(int argc, char **argv)
{
	unsigned int count = argc - 3, rounds;
	struct file *files;
	int status;

	if (argc < 4)
		errx(2, "usage: fuzz SEED ROUNDS FILE..");

	rounds = atoi(argv[2]);
	files = calloc(count, sizeof(*files));
	for (unsigned int i = 0; i < count; i++)
		load(&files[i], argv[3 + i]);
	tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);

	while (tally->round < rounds) {
		if (!fork()) {
			alarm(BATCH_SECONDS);
			do
				run_round(files, count, atoi(argv[1]));
			while (++tally->round % BATCH && tally->round < rounds);
			_exit(0);
		}
		if (wait(&status) < 0 || status)
			errx(1, "round %u, from %s, ended with status %#x", tally->round,
			     argv[3 + tally->round % count], status);
	}

	printf("%u read, %u refused\n", tally->read, tally->refused);
	return !tally->read || !tally->refused;
}

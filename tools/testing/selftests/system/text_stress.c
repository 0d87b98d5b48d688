// SPDX-License-Identifier: GPL-2.0
/* Two text displays with several writers each, against unbind and I2C errors. */
#include <fcntl.h>

#include "kselftest_harness.h"
#include "lib/adapter.h"
#include "lib/painter.h"
#include "lib/text.h"

#define DISPLAYS	2
#define ROWS		2
#define COLUMNS		16
/* For each display: one for each row, and one for all else. */
#define HELPERS		(ROWS + 1)
#define PAUSE_MS	30
#define ROUNDS		30
/* A kernel with checkers is there to watch for longer. */
#define DEBUG_ROUNDS	300

static struct text texts[DISPLAYS];
static char folders[DISPLAYS][160];

static int open_in(const char *folder, const char *file)
{
	char path[200];

	snprintf(path, sizeof(path), "%s/%s", folder, file);
	return open(path, O_RDWR);
}

/* Each write fills a row with one letter, so a row of two was shown in part. */
static void write_rows(const char *folder, unsigned int row)
{
	char letters[COLUMNS], seen[COLUMNS];
	int fd = -1;

	for (;; sleep_ms(random_below(PAUSE_MS))) {
		fd = fd < 0 ? open_in(folder, "cells") : fd;
		memset(letters, 'a' + random_below(26), COLUMNS);
		if (pwrite(fd, letters, COLUMNS, row * COLUMNS) == COLUMNS &&
		    pread(fd, seen, COLUMNS, !row * COLUMNS) == COLUMNS) {
			require(!memcmp(seen, seen + 1, COLUMNS - 1), "a row is whole");
			continue;
		}

		require(fd < 0 || errno == ENODEV, "only unbind makes a call fail");
		close(fd);
		fd = -1;
	}
}

static void meddle(const char *folder, const struct rig_lcd *lcd)
{
	char entry[160];

	snprintf(entry, sizeof(entry), "/sys/class/backlight/%s", lcd->device);
	for (;; sleep_ms(random_below(PAUSE_MS))) {
		const char *bit = random_below(2) ? "1" : "0";

		file_try_write(folder, "glyphs", bit);
		file_try_write(folder, "backlight", bit);
		file_try_write(folder, "cursor", "\1\1\1");
		file_try_write(entry, "brightness", bit);
		file_try_write("/dev", "lcd", "\f0000000000000000\n1111111111111111" LCD "*");
		if (!random_below(16))
			file_try_write(lcd->sysfs, "refresh", "1");
	}
}

static void disturb(struct rig *rig)
{
	struct rig_lcd *lcd = &rig->lcd[random_below(DISPLAYS)];

	switch (random_below(5)) {
	case 0:
		adapter_fault(rig, "cut");
		break;
	case 1:
		adapter_fault(rig, "fail");
		break;
	case 2:
		rig_fault(&rig->lcd[0], "unplug");
		break;
	}

	sleep_ms(random_below(4 * PAUSE_MS));
	if (random_below(2)) {
		rig_unbind(lcd);
		require(rig_bind(lcd), "a display binds, whatever its bus does");
	}

	adapter_fault(rig, "mend");
	rig_fault(&rig->lcd[0], "mend");
	sleep_ms(random_below(8 * PAUSE_MS));
}

FIXTURE(stress) {};

FIXTURE_SETUP(stress)
{
	rig_start(&texts[0].rig, "pair", NULL);
	for (unsigned int i = 0; i < DISPLAYS; i++) {
		text_choose(&texts[i], &texts[0].rig.lcd[i]);
		snprintf(folders[i], sizeof(folders[i]), "%s", text_path(&texts[i], "cells"));
		*strrchr(folders[i], '/') = '\0';
	}
}

FIXTURE_TEARDOWN(stress)
{
	rig_close(&texts[0].rig);
}

TEST_F_TIMEOUT(stress, writers_against_unbind_and_errors, 3600)
{
	unsigned int rounds = slowdown() > 1 ? DEBUG_ROUNDS : ROUNDS;
	pid_t helpers[DISPLAYS * HELPERS];

	for (unsigned int i = 0; i < ARRAY_SIZE(helpers); i++) {
		helpers[i] = fork_helper();
		random_seed(i);
		if (!helpers[i] && i % HELPERS < ROWS)
			write_rows(folders[i / HELPERS], i % HELPERS);
		else if (!helpers[i])
			meddle(folders[i / HELPERS], texts[i / HELPERS].lcd);
	}

	while (rounds--)
		disturb(&texts[0].rig);

	for (unsigned int i = 0; i < ARRAY_SIZE(helpers); i++)
		EXPECT_TRUE(painter_stop(helpers[i]));
	for (unsigned int i = 0; i < DISPLAYS; i++)
		EXPECT_TRUE(text_cells_show_random(&texts[i]));
	EXPECT_EQ(0, rig_breaches(texts[1].lcd));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* A text display's own files: the cells, the glyphs, the cursor and the backlight. */
#include <fcntl.h>
#include <sys/mman.h>

#include "kselftest_harness.h"
#include "lib/text.h"

#define DRAW_MS		100
/* Longer than charlcd's flash. */
#define FLASH_MS	5000

static struct text t;
static struct picture glass;
static int cells;

static bool reads(int fd, const void *wanted, size_t size)
{
	char seen[TEXT_MAX_CELLS + 1];

	return pread(fd, seen, sizeof(seen), 0) == (ssize_t)size && !memcmp(seen, wanted, size);
}

static int put(const char *file, const void *bytes, size_t size, off_t offset)
{
	int fd = text_file(&t, file);
	int result = pwrite(fd, bytes, size, offset) < 0 ? -errno : 0;

	close(fd);
	sleep_ms(DRAW_MS);
	rig_glass(t.lcd, &glass);
	return result;
}

FIXTURE(size) {};

FIXTURE_VARIANT(size) {
	const char *name;
};

FIXTURE_VARIANT_ADD(size, 16x2) { "16x2" };
FIXTURE_VARIANT_ADD(size, 16x1) { "16x1" };
FIXTURE_VARIANT_ADD(size, split) { "split" };
FIXTURE_VARIANT_ADD(size, 20x4) { "20x4" };
FIXTURE_VARIANT_ADD(size, 40x4) { "40x4" };

FIXTURE_SETUP(size)
{
	text_start(&t, variant->name, NULL);
	cells = text_file(&t, "cells");
}

FIXTURE_TEARDOWN(size)
{
	EXPECT_EQ(0, text_stop(&t));
}

/* What is read is what shows, and a write shows, whatever /dev/lcd's last user did. */
TEST_F(size, cells_are_the_glass)
{
	static const char *const leftovers[] = {
		"", LCD "L" LCD "L" LCD "L", LCD "R", LCD "n", LCD "N", LCD "d", "\033[unfinished",
	};

	for (size_t i = 0; i < ARRAY_SIZE(leftovers); i++) {
		text_print(&t, "\n\f%s", leftovers[i]);
		EXPECT_TRUE(text_cells_show_random(&t));
		EXPECT_TRUE(reads(cells, t.wanted, t.rows * t.columns));
		sleep_ms(DRAW_MS);
		EXPECT_EQ(1, rig_state(t.lcd, "display_on"));
	}

	text_print(&t, "\n" LCD "L" LCD "x3y0;ab");
	sleep_ms(DRAW_MS);
	ASSERT_EQ(t.rows * t.columns, read(cells, t.wanted, sizeof(t.wanted)));
	EXPECT_EQ('a', t.wanted[2]);
	EXPECT_TRUE(text_shows_wanted(&t));
}

TEST_F(size, cursor_reaches_the_corners)
{
	int fd = text_file(&t, "cursor");

	for (unsigned int corner = 0; corner < 4; corner++) {
		char cursor[] = { corner & 1 ? t.columns - 1 : 0, corner & 2 ? t.rows - 1 : 0, 1 };

		ASSERT_EQ(0, put("cursor", cursor, sizeof(cursor), 0));
		EXPECT_EQ(0x1f, text_dots(&glass, cursor[0], cursor[1], 7));
		EXPECT_EQ(5, picture_count_dark(&glass));
		EXPECT_TRUE(reads(fd, cursor, sizeof(cursor)));
	}

	EXPECT_EQ(-EINVAL, put("cursor", (char []){ t.columns }, 1, 0));
	EXPECT_EQ(-EINVAL, put("cursor", (char []){ t.rows }, 1, 1));
	EXPECT_EQ(-EINVAL, put("cursor", "\4", 1, 2));
	EXPECT_EQ(5, picture_count_dark(&glass));
}

FIXTURE(files) {};

FIXTURE_SETUP(files)
{
	text_start(&t, "16x2", NULL);
	cells = text_file(&t, "cells");
}

FIXTURE_TEARDOWN(files)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(files, no_byte_is_a_command)
{
	text_want(&t, "a\033[L-\f\r\b\tb\n\xff");
	t.wanted[1] = '\n';
	ASSERT_EQ(0, put("cells", t.wanted, 32, 0));
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
}

TEST_F(files, seeking_and_the_end)
{
	void *nothing = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int second = text_file(&t, "cells");
	char byte;

	EXPECT_EQ(30, lseek(cells, -2, SEEK_END));
	EXPECT_EQ(2, write(cells, "xyz", 3));
	EXPECT_EQ(-1, write(cells, "z", 1));
	EXPECT_EQ(ENOSPC, errno);
	EXPECT_EQ(0, read(cells, &byte, 1));
	EXPECT_EQ(-1, lseek(cells, 33, SEEK_SET));
	EXPECT_EQ(-ENOSPC, put("cells", "z", 1, 1LL << 40));

	EXPECT_EQ(2, write(second, "ab", 2));
	EXPECT_EQ(-1, write(second, nothing, 1));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(1, write(second, "c", 1));
	EXPECT_TRUE(text_shows(&t, "abc\n              xy"));
}

TEST_F(files, glyphs)
{
	char dots[64] = { [8 * 3] = 0x15, [8 * 3 + 1] = 0x0a, [63] = 0x1f };

	text_print(&t, LCD "G315;");
	ASSERT_EQ(0, put("glyphs", dots + 25, sizeof(dots) - 25, 25));
	EXPECT_TRUE(reads(text_file(&t, "glyphs"), dots, sizeof(dots)));

	ASSERT_EQ(0, put("cells", "\3\17", 2, 0));
	EXPECT_EQ(0x15, text_dots(&glass, 0, 0, 0));
	EXPECT_EQ(0x0a, text_dots(&glass, 0, 0, 1));
	EXPECT_EQ(0x1f, text_dots(&glass, 1, 0, 7));
}

static long long state_after(const char *bytes, const char *name)
{
	text_print(&t, "%s", bytes);
	sleep_ms(DRAW_MS);
	return rig_state(t.lcd, name);
}

/* charlcd's own record of each switch is stale here, so it would pass none of these on. */
TEST_F(files, escapes_work_after_the_files)
{
	text_print(&t, "ab");
	ASSERT_EQ(0, put("cursor", "\5\1\3", 3, 0));
	EXPECT_EQ(0, state_after(LCD "c", "cursor"));
	EXPECT_EQ(0, state_after(LCD "bc", "blink"));
	EXPECT_TRUE(text_shows(&t, "abc"));

	for (int round = 0; round < 2; round++) {
		EXPECT_EQ(1, state_after(LCD "n", "lines"));
		EXPECT_EQ(0, state_after(LCD "d", "display_on"));
		ASSERT_EQ(0, put("cells", "x", 1, 0));
	}
}

TEST_F(files, open_beyond_unbind)
{
	char path[160], byte;

	snprintf(path, sizeof(path), "%s", text_path(&t, "cells"));
	text_close(&t);
	rig_unbind(t.lcd);
	EXPECT_NE(0, access(path, F_OK));
	EXPECT_NE(0, system("rmmod parlcd-hd44780 2>/dev/null"));

	text_bind(&t);
	EXPECT_EQ(-1, write(cells, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, read(cells, &byte, 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_TRUE(text_cells_show_random(&t));
}

TEST(first_write_clears_the_banner)
{
	char banner[6] = "", rom[8];

	text_open(&t, "20x4", NULL);
	ASSERT_TRUE(rig_bind(t.lcd));
	EXPECT_EQ(5, read(text_file(&t, "cells"), banner, 5));
	EXPECT_STREQ("Linux", banner);
	ASSERT_EQ(0, put("cursor", "\5\1\1", 3, 0));
	ASSERT_EQ(0, put("cells", "two", 3, 2 * t.columns));
	EXPECT_EQ(-1, open(TEXT_NODE, O_RDONLY));
	EXPECT_TRUE(reads(text_file(&t, "cursor"), "\5\1\1", 3));
	ASSERT_EQ(0, put("cells", "one", 3, t.columns));
	EXPECT_TRUE(text_shows(&t, "\none\ntwo"));

	file_read(t.lcd->sysfs, "rom", rom, sizeof(rom));
	EXPECT_STREQ("a02\n", rom);
	EXPECT_EQ(0, text_stop(&t));
}

TEST(dev_lcd_can_be_chosen)
{
	text_open(&t, "chosen", NULL);
	ASSERT_TRUE(rig_bind(t.lcd));
	EXPECT_NE(0, access(TEXT_NODE, F_OK));
	text_choose(&t, &t.rig.lcd[1]);
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, text_stop(&t));
}

FIXTURE(light) {
	char entry[160];
};

FIXTURE_VARIANT(light) {
	const char *name;
};

FIXTURE_VARIANT_ADD(light, gpio) { "16x2" };
FIXTURE_VARIANT_ADD(light, active_low) { "low" };
FIXTURE_VARIANT_ADD(light, backpack) { "backpack" };

FIXTURE_SETUP(light)
{
	text_start(&t, variant->name, NULL);
	snprintf(self->entry, sizeof(self->entry), "/sys/class/backlight/%s", t.lcd->device);
}

FIXTURE_TEARDOWN(light)
{
	EXPECT_EQ(0, text_stop(&t));
}

/* Whether the light and all that report it agree. */
static bool is_lit(const char *entry, bool lit)
{
	int fd = text_file(&t, "backlight");
	bool agree;

	sleep_ms(DRAW_MS);
	agree = rig_state(t.lcd, "backlight") == lit && reads(fd, lit ? "1\n" : "0\n", 2) &&
		file_number(entry, "actual_brightness") == lit &&
		file_number(t.lcd->sysfs, "backlight") == lit;
	close(fd);
	return agree;
}

TEST_F(light, stays_on_until_it_is_switched)
{
	sleep_ms(FLASH_MS);
	EXPECT_TRUE(is_lit(self->entry, true));
	text_print(&t, LCD "*");
	sleep_ms(FLASH_MS);
	EXPECT_TRUE(is_lit(self->entry, true));

	text_print(&t, LCD "-");
	EXPECT_TRUE(text_cells_show_random(&t));
	EXPECT_TRUE(is_lit(self->entry, false));
	EXPECT_EQ(0, file_number(self->entry, "brightness"));
}

TEST_F(light, has_one_switch)
{
	file_write(self->entry, "brightness", "0");
	EXPECT_TRUE(is_lit(self->entry, false));
	ASSERT_EQ(0, put("backlight", "1\n", 2, 0));
	EXPECT_TRUE(is_lit(self->entry, true));
	file_write(self->entry, "bl_power", "4");
	EXPECT_TRUE(is_lit(self->entry, false));
	text_print(&t, LCD "+");
	EXPECT_TRUE(is_lit(self->entry, true));
	EXPECT_EQ(-EINVAL, put("backlight", "on", 2, 0));
	ASSERT_EQ(0, put("backlight", "0", 1, 0));
	EXPECT_TRUE(is_lit(self->entry, false));
	text_print(&t, LCD "+");
	EXPECT_TRUE(is_lit(self->entry, true));
}

TEST_HARNESS_MAIN

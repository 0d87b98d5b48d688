// SPDX-License-Identifier: GPL-2.0
/* What each control code and escape does to the glass, and that no bytes do harm. */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>

#include "kselftest_harness.h"
#include "lib/text.h"

#define FLASH_MS	4000

static struct text t;
static struct picture glass;

static long long state_after(const char *bytes, const char *name)
{
	text_print(&t, "%s", bytes);
	rig_settle(t.lcd);
	return rig_state(t.lcd, name);
}

static void look_after(const char *bytes)
{
	text_print(&t, "%s", bytes);
	rig_settle(t.lcd);
	rig_glass(t.lcd, &glass);
}

FIXTURE(code) {};

FIXTURE_VARIANT(code) {
	const char *bytes;
	const char *glass;
};

FIXTURE_VARIANT_ADD(code, newline) { "abcdef\rab\ncd", "ab\ncd" };
FIXTURE_VARIANT_ADD(code, newline_wraps) { "ab\ncd\ne", "eb\ncd" };
FIXTURE_VARIANT_ADD(code, carriage_return) { "abc\rx", "xbc" };
FIXTURE_VARIANT_ADD(code, backspace) { "abc\b\bx", "ax" };
FIXTURE_VARIANT_ADD(code, tab) { "abc\r\tx", " xc" };
FIXTURE_VARIANT_ADD(code, form_feed) { "ab\ncd\fx", "x" };
FIXTURE_VARIANT_ADD(code, long_row) { "0123456789abcdefghi", "0123456789abcdef" };
FIXTURE_VARIANT_ADD(code, high_codes) { "\xdf\xe4\xff\x80", "\xdf\xe4\xff\x80" };
FIXTURE_VARIANT_ADD(code, clear) { "ab\ncd\033[2Jx", "x" };
FIXTURE_VARIANT_ADD(code, home) { "ab\ncd\033[Hx", "xb\ncd" };
FIXTURE_VARIANT_ADD(code, position) { LCD "x3y1;a" LCD "y0;b" LCD "x1;c", " c  b\n   a" };
FIXTURE_VARIANT_ADD(code, left_and_right) { "abc" LCD "l" LCD "lx" LCD "r" LCD "ry", "axc y" };
FIXTURE_VARIANT_ADD(code, erase) { "abcd\nef" LCD "x2y0;" LCD "kx", "abx\nef" };
FIXTURE_VARIANT_ADD(code, shift_left) { "abc\ndef" LCD "L", "bc\nef" };
FIXTURE_VARIANT_ADD(code, shift_right) { "abc\ndef" LCD "R" LCD "R", "  abc\n  def" };
FIXTURE_VARIANT_ADD(code, clear_unshifts) { LCD "R\fabc", "abc" };
FIXTURE_VARIANT_ADD(code, initialise) { "abc" LCD "R" LCD "d" LCD "I\rx", "x" };
FIXTURE_VARIANT_ADD(code, unknown_escape) { "a\033[9zzz\nb", "a\nb" };
FIXTURE_VARIANT_ADD(code, column_beyond) { "a" LCD "x16;b" LCD "x2147483648;c" LCD "k\rd", "d" };
FIXTURE_VARIANT_ADD(code, row_beyond) { "a" LCD "x0y2;b" LCD "y7;c\033[H\rd", "d" };

FIXTURE_SETUP(code)
{
	text_start(&t, "16x2", NULL);
}

FIXTURE_TEARDOWN(code)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(code, shows)
{
	text_print(&t, "%s", variant->bytes);
	EXPECT_TRUE(text_shows(&t, variant->glass));

	/* An escape may be cut anywhere, and the worker may look at any point. */
	text_print(&t, "\f");
	for (const char *byte = variant->bytes; *byte; byte++) {
		text_write(&t, byte, 1);
		sleep_ms(random_below(2) * 30);
	}
	EXPECT_TRUE(text_shows(&t, variant->glass));
}

FIXTURE(mode) {};

FIXTURE_SETUP(mode)
{
	text_start(&t, "16x2", NULL);
}

FIXTURE_TEARDOWN(mode)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(mode, display)
{
	EXPECT_EQ(0, state_after("ab" LCD "d", "display_on"));
	EXPECT_EQ(0, state_after("cd", "display_on"));
	EXPECT_EQ(1, state_after(LCD "D", "display_on"));
	EXPECT_TRUE(text_shows(&t, "abcd"));
}

TEST_F(mode, cursor_and_blink)
{
	EXPECT_EQ(1, state_after(LCD "C", "cursor"));
	EXPECT_EQ(0, rig_state(t.lcd, "blink"));
	look_after(LCD "x5y1;");
	EXPECT_EQ(0x1f, text_dots(&glass, 5, 1, 7));
	EXPECT_EQ(1, state_after(LCD "B", "blink"));
	EXPECT_EQ(0, state_after(LCD "c", "cursor"));
	EXPECT_EQ(1, rig_state(t.lcd, "blink"));
	EXPECT_EQ(0, state_after(LCD "b", "blink"));

	look_after(LCD "C" LCD "x20;");
	EXPECT_EQ(0, picture_count_dark(&glass));
}

TEST_F(mode, lines)
{
	EXPECT_EQ(1, state_after("ab\ncd" LCD "n", "lines"));
	EXPECT_TRUE(text_shows(&t, "ab"));
	EXPECT_EQ(2, state_after(LCD "N", "lines"));
	EXPECT_TRUE(text_shows(&t, "ab\ncd"));
}

TEST_F(mode, font)
{
	long long small = state_after(LCD "n", "font");

	EXPECT_LT(small, state_after(LCD "F", "font"));
	EXPECT_EQ(small, state_after(LCD "f", "font"));
}

TEST_F(mode, backlight)
{
	EXPECT_EQ(1, state_after(LCD "+", "backlight"));
	EXPECT_EQ(0, state_after(LCD "-", "backlight"));
	EXPECT_EQ(1, state_after(LCD "*", "backlight"));
	sleep_ms(FLASH_MS + 1000);
	EXPECT_EQ(0, rig_state(t.lcd, "backlight"));
}

TEST_F(mode, glyphs)
{
	for (unsigned int slot = 0; slot < 8; slot++)
		text_print(&t, LCD "G%u%02x0102040810151F;%c", slot, slot + 1, slot);
	look_after("");
	for (unsigned int slot = 0; slot < 8; slot++) {
		EXPECT_EQ(slot + 1, text_dots(&glass, slot, 0, 0));
		EXPECT_EQ(0x15, text_dots(&glass, slot, 0, 6));
		EXPECT_EQ(0x1f, text_dots(&glass, slot, 0, 7));
	}

	/* A short definition keeps the other rows, and there is no slot 8. */
	look_after(LCD "G20a;" LCD "G81f1f;" LCD "G/1f;" LCD "G;");
	EXPECT_EQ(0x0a, text_dots(&glass, 2, 0, 0));
	EXPECT_EQ(0x01, text_dots(&glass, 2, 0, 1));
	EXPECT_EQ(0x01, text_dots(&glass, 0, 0, 0));
	EXPECT_EQ(0x1f, text_dots(&glass, 7, 0, 7));
}

TEST_F(mode, undefined_glyphs_are_blank)
{
	look_after("\1\2\3\4\5\6\7");
	EXPECT_EQ(0, picture_count_dark(&glass));
}

TEST_F(mode, bad_calls)
{
	void *nothing = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	EXPECT_EQ(0, write(t.fd, "", 0));
	EXPECT_EQ(-1, write(t.fd, nothing, 1));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, open(TEXT_NODE, O_WRONLY));
	EXPECT_EQ(EBUSY, errno);
	EXPECT_TRUE(text_shows_random(&t));

	text_close(&t);
	EXPECT_EQ(-1, open(TEXT_NODE, O_RDWR));
	EXPECT_EQ(EPERM, errno);
}

static void on_alarm(int signal)
{
}

/* A sleep that a signal could cut short would show as a breach of a busy time. */
TEST_F(mode, signals)
{
	struct itimerval often = { { 0, 1000 }, { 0, 1000 } }, never = {};

	signal(SIGALRM, on_alarm);
	setitimer(ITIMER_REAL, &often, NULL);
	rig_unbind(t.lcd);
	text_bind(&t);
	text_print(&t, LCD "I" LCD "c" LCD "b\fab");
	setitimer(ITIMER_REAL, &never, NULL);
	EXPECT_TRUE(text_shows(&t, "ab"));
}

FIXTURE(hostile) {};

FIXTURE_VARIANT(hostile) {
	const char *name;
};

FIXTURE_VARIANT_ADD(hostile, 16x2) { "16x2" };
FIXTURE_VARIANT_ADD(hostile, 16x1) { "16x1" };
FIXTURE_VARIANT_ADD(hostile, split) { "split" };
FIXTURE_VARIANT_ADD(hostile, 20x4) { "20x4" };
FIXTURE_VARIANT_ADD(hostile, 40x4) { "40x4" };

FIXTURE_SETUP(hostile)
{
	text_start(&t, variant->name, NULL);
}

FIXTURE_TEARDOWN(hostile)
{
	text_print(&t, "\n" LCD "I");
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(hostile, coordinates)
{
	static const char *const numbers[] = {
		"0", "3", "39", "40", "64", "127", "255", "2147483647", "2147483648", "4294967295",
		"4294967296", "18446744073709551615",
	};

	for (size_t x = 0; x < ARRAY_SIZE(numbers); x++) {
		for (size_t y = 0; y < ARRAY_SIZE(numbers); y++) {
			text_print(&t, LCD "x%s;" LCD "y%s;" LCD "k", numbers[x], numbers[y]);
			text_print(&t, LCD "Cab\b" LCD "%c", "nNLRlr"[random_below(6)]);
		}
		sleep_ms(30);
	}
}

TEST_F(hostile, bytes)
{
	static const char letters[] = "DdCcBb+-*FfNnlrLRkIGxy0179af;;";
	static char bytes[70000];

	for (int round = 0; round < 40; round++) {
		/* The first is more than the driver takes in one piece. */
		size_t size = round ? 300 : sizeof(bytes);

		for (size_t i = 0; i < size; i++)
			bytes[i] = random_below(2) ? random_below(256) :
						     letters[random_below(sizeof(letters))];
		for (size_t i = 0; i + 3 < size; i += 4 + random_below(12))
			memcpy(bytes + i, LCD, 3);

		text_write(&t, bytes, size);
		sleep_ms(30);
	}
}

/* charlcd's own buffer for escapes has no lock. */
TEST_F(hostile, two_writers)
{
	pid_t first = text_writer_start(&t, LCD "G01f1f1f1f1f1f1f1f;\033aaaaaaaaaaaaaaaaaaaaaaaa");
	pid_t second = text_writer_start(&t, LCD "x1y1;\n\033[2J");

	sleep_ms(300);
	EXPECT_TRUE(text_writer_stop(first));
	EXPECT_TRUE(text_writer_stop(second));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* Unbind, rmmod, suspend, the supply and a second display, with /dev/lcd open and in use. */
#include <fcntl.h>
#include <sys/stat.h>

#include "kselftest_harness.h"
#include "lib/painter.h"
#include "lib/text.h"

#define PIN_SUPPLY	17
#define PIN_BACKLIGHT	18
#define DRAW_MS		200
/* Longer than a flash of the backlight, whose work item must not outlive the display. */
#define FLASH_MS	5000
#define SCRIBBLE	"\fone\ntwo" LCD "*"

static struct text t;

static bool node_exists(void)
{
	return !access(TEXT_NODE, F_OK);
}

static bool unload(void)
{
	return !system("rmmod parlcd-hd44780 2>/dev/null");
}

FIXTURE(lifetime) {};

FIXTURE_SETUP(lifetime)
{
	text_start(&t, "plain", NULL);
}

FIXTURE_TEARDOWN(lifetime)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(lifetime, unbind)
{
	text_print(&t, SCRIBBLE);
	rig_unbind(t.lcd);
	EXPECT_FALSE(node_exists());
	EXPECT_TRUE(text_shows(&t, "LCD driver unloaded."));
	EXPECT_EQ(0, rig_state(t.lcd, "backlight"));
	EXPECT_EQ(1, rig_state(t.lcd, "parked"));

	rig_zero_counters(t.lcd);
	EXPECT_EQ(-1, write(t.fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	sleep_ms(FLASH_MS);
	EXPECT_EQ(0, rig_counter(t.lcd, "line_changes"));

	/* The file that was open all along reaches the new display. */
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
}

TEST_F(lifetime, rebind_under_a_writer)
{
	pid_t writer = text_writer_start(&t, SCRIBBLE);

	for (int i = 0; i < 20; i++) {
		rig_unbind(t.lcd);
		ASSERT_TRUE(rig_bind(t.lcd));
		sleep_ms(random_below(80));
	}

	EXPECT_TRUE(text_writer_stop(writer));
	EXPECT_TRUE(text_shows_random(&t));
}

/* Through a node of its own, which does not come and go with the display. */
static pid_t start_opener(void)
{
	struct stat node;
	pid_t opener;

	unlink("/dev/lcd-kept");
	if (stat(TEXT_NODE, &node) || mknod("/dev/lcd-kept", node.st_mode, node.st_rdev))
		die("cannot copy " TEXT_NODE);

	opener = fork();
	while (!opener) {
		file_try_write("/dev", "lcd-kept", SCRIBBLE);
		usleep(random_below(2000));
	}

	return opener;
}

TEST_F(lifetime, rebind_under_an_opener)
{
	pid_t opener;

	text_close(&t);
	opener = start_opener();
	ASSERT_LT(0, opener);
	for (int i = 0; i < 10; i++) {
		rig_unbind(t.lcd);
		EXPECT_TRUE(rig_bind(t.lcd));
		sleep_ms(10);
	}

	EXPECT_TRUE(text_writer_stop(opener));
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
}

TEST_F(lifetime, rmmod)
{
	pid_t writer = text_writer_start(&t, SCRIBBLE);

	EXPECT_FALSE(unload());
	rig_unbind(t.lcd);
	EXPECT_FALSE(unload());
	ASSERT_TRUE(rig_bind(t.lcd));
	sleep_ms(DRAW_MS);
	EXPECT_TRUE(text_writer_stop(writer));

	text_close(&t);
	ASSERT_TRUE(unload());
	EXPECT_FALSE(node_exists());
	EXPECT_EQ(0, system("rmmod hd44780 hd44780_common charlcd"));
	sleep_ms(FLASH_MS);

	ASSERT_EQ(0, system("modprobe -a parlcd-hd44780 hd44780"));
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
}

TEST_F(lifetime, suspend_under_a_writer)
{
	pid_t writer = text_writer_start(&t, SCRIBBLE);

	suspend_and_resume();
	text_want(&t, "one\ntwo");
	EXPECT_TRUE(text_shows_wanted(&t));
	EXPECT_TRUE(text_writer_stop(writer));
}

TEST(suspend_switches_all_off)
{
	static struct picture before;
	long long supply, backlight;

	text_start(&t, "supply", NULL);
	text_define_random_glyphs(&t);
	text_print(&t, "\1\2text\nstays" LCD "R" LCD "+");
	sleep_ms(DRAW_MS);
	rig_settle(t.lcd);
	rig_glass(t.lcd, &before);
	supply = rig_line(&t.rig, PIN_SUPPLY).changes;
	backlight = rig_line(&t.rig, PIN_BACKLIGHT).changes;

	suspend_and_resume();
	EXPECT_TRUE(rig_shows(t.lcd, &before));
	EXPECT_TRUE(rig_state_becomes(t.lcd, "backlight", 1));
	EXPECT_EQ(supply + 2, rig_line(&t.rig, PIN_SUPPLY).changes);
	EXPECT_EQ(backlight + 2, rig_line(&t.rig, PIN_BACKLIGHT).changes);

	/* The background refresh is back too. */
	rig_fault(t.lcd, "scramble");
	EXPECT_TRUE(rig_shows(t.lcd, &before));
	file_write(t.lcd->sim, "counters", "0");
	EXPECT_EQ(0, text_stop(&t));
}

TEST(supply_follows_the_display)
{
	text_open(&t, "supply", NULL);
	ASSERT_FALSE(rig_bind(t.lcd));
	EXPECT_FALSE(node_exists());

	rig_bind_suppliers(&t.rig);
	for (int i = 0; i < 100 && !node_exists(); i++)
		sleep_ms(100);
	ASSERT_TRUE(rig_is_bound(t.lcd));
	text_bind(&t);
	ASSERT_TRUE(text_shows_random(&t));

	text_print(&t, LCD "d");
	EXPECT_TRUE(rig_state_becomes(t.lcd, "powered", 0));
	EXPECT_EQ(0, rig_state(t.lcd, "high_lines"));
	text_print(&t, LCD "D");
	EXPECT_TRUE(text_shows_wanted(&t));

	rig_unbind(t.lcd);
	EXPECT_EQ(0, rig_state(t.lcd, "powered"));
	EXPECT_EQ(0, rig_state(t.lcd, "high_lines"));
	EXPECT_EQ(0, text_stop(&t));
}

static void check_second_display(struct __test_metadata *_metadata, const char *name)
{
	struct rig_lcd *second = &t.rig.lcd[1];
	struct text other;

	text_open(&t, name, NULL);
	sleep_ms(DRAW_MS);
	text_bind(&t);

	kmsg_mark();
	ASSERT_TRUE(rig_bind(second));
	EXPECT_EQ(1, kmsg_count(second->device, "another text display"));
	EXPECT_TRUE(text_shows_random(&t));
	text_choose(&other, second);
	EXPECT_TRUE(text_shows(&other, ""));
	EXPECT_TRUE(text_cells_show_random(&other));
	rig_unbind(second);
	EXPECT_TRUE(misc_list_ends());

	text_close(&t);
	rig_unbind(t.lcd);
	text_choose(&t, second);
	text_bind(&t);
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, text_stop(&t));
}

TEST(second_display)
{
	check_second_display(_metadata, "two");
}

TEST(second_display_after_mainline)
{
	check_second_display(_metadata, "after-mainline");
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* parlcd tune: the pace that it finds holds, what it saves, and what it leaves when cut short. */
#include <signal.h>

#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/text.h"
#include "lib/tuner.h"

#define MAX_QUESTIONS	8
#define SLOWER_PERCENT	15
#define DRAW_MS		500
/* Longer than the driver leaves a card up. */
#define HOLD_MS		121000
#define CONFIG		"--config /tmp/config.txt"

static struct display d;
static struct text t;
static struct rig_lcd *lcd;
static struct tuner tuner;
static bool is_text;

static bool shows_random(void)
{
	return is_text ? text_shows_random(&t) : display_shows_random(&d);
}

static bool still_shows(void)
{
	return is_text ? text_shows_wanted(&t) : display_shows(&d);
}

static void set_clock(long long hz)
{
	char number[24];

	snprintf(number, sizeof(number), "%lld", hz);
	file_write(lcd->sim, "clock_hz", number);
}

static void start(const char *name)
{
	is_text = strstr(name, "text") || strstr(name, "backpack");
	if (is_text)
		text_start(&t, name, NULL);
	else
		display_start(&d, name, NULL);

	lcd = is_text ? t.lcd : d.lcd;
	require(shows_random(), "there is a picture");
}

/* Trials break the controller's rules on purpose. */
static void forgive_trials(void)
{
	sleep_ms(DRAW_MS);
	file_write(lcd->sim, "counters", "0");
}

static long long stop(void)
{
	return is_text ? text_stop(&t) : display_stop(&d);
}

static int tune(const char *options)
{
	tuner_start(&tuner, lcd, options);
	return tuner_finish(&tuner);
}

FIXTURE(module) {};

FIXTURE_VARIANT(module) {
	const char *name;
	long long hz;
};

/* The slow ones are too slow for the pace at first, and 15% above the model's limit. */
FIXTURE_VARIANT_ADD(module, t6963_slow) { "t6963", 480000 };
FIXTURE_VARIANT_ADD(module, t6963_fast) { "t6963", 5500000 };
FIXTURE_VARIANT_ADD(module, lc7981) { "lc7981", 500000 };
FIXTURE_VARIANT_ADD(module, ks0108_fast) { "ks0108", 400000 };
FIXTURE_VARIANT_ADD(module, text_fast) { "text", 350000 };
FIXTURE_VARIANT_ADD(module, backpack_fast) { "backpack-1000k", 350000 };
/* Every card is clean here, and only the waits of clear and home could be too short. */
FIXTURE_VARIANT_ADD(module, backpack_unstated) { "backpack-unstated", 230000 };
FIXTURE_VARIANT_ADD(module, t6963_read) { "t6963-readable", 1970000 };
FIXTURE_VARIANT_ADD(module, lc7981_read_fast) { "lc7981-readable", 2500000 };
FIXTURE_VARIANT_ADD(module, ks0108_read_slow) { "ks0108-readable", 60000 };
FIXTURE_VARIANT_ADD(module, text_read_slow) { "text-readable", 148000 };
FIXTURE_VARIANT_ADD(module, st7920_read_fast) { "st7920-readable", 1200000 };

FIXTURE_SETUP(module)
{
	start(variant->name);
	set_clock(variant->hz);
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, stop());
}

TEST_F_TIMEOUT(module, holds_when_slower, 300)
{
	long long old_ns = file_number(lcd->sysfs, "busy_ns");

	ASSERT_EQ(0, tune("--no-save"))
		TH_LOG("%s", tuner.said);
	EXPECT_EQ(!strstr(variant->name, "readable"), !!tuner.questions);
	EXPECT_GE(MAX_QUESTIONS, tuner.questions)
		TH_LOG("%s", tuner.said);
	EXPECT_NE(NULL, strstr(tuner.said, "A full frame took"));
	EXPECT_NE(old_ns, file_number(lcd->sysfs, "busy_ns"));
	EXPECT_TRUE(still_shows());

	forgive_trials();
	set_clock(variant->hz * (100 - SLOWER_PERCENT) / 100);
	EXPECT_TRUE(shows_random());
	/* Equal bytes follow each other most closely. */
	if (!is_text) {
		picture_fill(&d.picture, d.fb.width, d.fb.height, true);
		EXPECT_TRUE(display_shows_written(&d));
	}
	file_write(lcd->sysfs, "refresh", "1");
	sleep_ms(DRAW_MS);
	EXPECT_TRUE(still_shows());
	EXPECT_EQ(0, file_number(lcd->sysfs, "polling"));
}

FIXTURE(cut_short) {};

FIXTURE_SETUP(cut_short)
{
	start("ks0108");
	must_run("echo dtoverlay=parlcd-ks0108,height=16 >/tmp/config.txt");
	tuner_start(&tuner, lcd, CONFIG);
	ASSERT_TRUE(tuner_await_question(&tuner));
	ASSERT_TRUE(tuner_sees_clean_card(&tuner));
}

FIXTURE_TEARDOWN(cut_short)
{
	EXPECT_TRUE(still_shows());
	EXPECT_EQ(20000, file_number(lcd->sysfs, "busy_ns"));
	EXPECT_NE(0, system("grep -q busy_ns /tmp/config.txt"));
	forgive_trials();
	EXPECT_EQ(0, stop());
}

TEST_F(cut_short, by_ctrl_c)
{
	struct tuner second;

	tuner_start(&second, lcd, CONFIG);
	EXPECT_EQ(4, tuner_finish(&second));

	/* Neither the background refresh nor a program draws over the card. */
	fbdev_write_random(&d.fb, &d.picture);
	file_write(lcd->sim, "counters", "0");
	sleep_ms(20000);
	EXPECT_EQ(0, rig_counter(lcd, "writes"));

	kill(tuner.pid, SIGINT);
	EXPECT_EQ(128 + SIGINT, tuner_finish(&tuner));
}

TEST_F_TIMEOUT(cut_short, by_a_kill, 300)
{
	kill(tuner.pid, SIGKILL);
	EXPECT_EQ(128 + SIGKILL, tuner_finish(&tuner));
	sleep_ms(HOLD_MS);
}

TEST_F(cut_short, by_the_end_of_input)
{
	freopen("/dev/null", "w", tuner.to);
	EXPECT_EQ(2, tuner_finish(&tuner));
}

TEST_F(cut_short, by_blanking)
{
	fbdev_blank(&d.fb, true);
	fputs("y\n", tuner.to);
	fflush(tuner.to);
	EXPECT_EQ(4, tuner_finish(&tuner));
	EXPECT_EQ(3, tune(CONFIG));
	fbdev_blank(&d.fb, false);
}

TEST_F_TIMEOUT(cut_short, by_a_card_that_is_never_clean, 120)
{
	do {
		fputs("maybe\nN\n", tuner.to);
		fflush(tuner.to);
	} while (tuner_await_question(&tuner) && tuner_await_question(&tuner));

	EXPECT_EQ(3, tuner_finish(&tuner));
	EXPECT_NE(NULL, strstr(tuner.said, "no pace gives a clean card"));
}

/* Whether @before becomes @after, in which %s is the new pace. */
static bool saves(const char *before, const char *after)
{
	char seen[512], wanted[512], number[24];
	FILE *file = fopen("/tmp/config.txt", "w");

	require(file && fputs(before, file) >= 0 && !fclose(file), "there is a config.txt");
	require(!tune(CONFIG), tuner.said);
	snprintf(number, sizeof(number), "%lld", file_number(lcd->sysfs, "busy_ns"));
	snprintf(wanted, sizeof(wanted), after, number);
	file_read("/tmp", "config.txt", seen, sizeof(seen));
	if (strcmp(seen, wanted))
		printf("# %s\n", seen);
	return !strcmp(seen, wanted);
}

#define LINE	"dtoverlay=parlcd-hd44780"
#define OTHER	LINE ",pin_rs=2,busy_ns=5\n"
#define LONG	LINE ",readable,pin_rw=5,pin_dir=4,display_width=16,display_height=2,pin_en=21"

TEST(saving_keeps_all_else)
{
	start("text-readable");
	EXPECT_TRUE(saves(OTHER LINE, OTHER LINE ",busy_ns=%s"));
	EXPECT_TRUE(saves("\xef\xbb\xbf" LINE ":busy_ns=9,readable # hall\r\n[all]\r\n",
			  "\xef\xbb\xbf" LINE ",readable,busy_ns=%s # hall\r\n[all]\r\n"));
	EXPECT_TRUE(saves(LINE "\ndtparam=busy_ns=900\ndtparam=audio=on,busy_ns=7\n",
			  LINE ",busy_ns=%s\ndtparam=audio=on\n"));
	EXPECT_TRUE(saves(LONG, LONG "\ndtparam=busy_ns=%s\n"));

	must_run("echo " LINE " >/tmp/lcd.txt");
	EXPECT_TRUE(saves("include lcd.txt\n", "include lcd.txt\n"));
	EXPECT_EQ(0, system("grep -q busy_ns= /tmp/lcd.txt"));
	forgive_trials();
	EXPECT_EQ(0, stop());
}

TEST(refusals_come_first)
{
	start("text");
	rig_settle(lcd);
	EXPECT_EQ(3, tune(""));
	EXPECT_NE(NULL, strstr(tuner.said, "--no-save"));
	must_run("echo " LINE ",pin_rs=2 >/tmp/config.txt");
	EXPECT_EQ(5, tune(CONFIG));
	EXPECT_EQ(-EINVAL, file_try_write(lcd->sysfs, "trial/busy_ns", "1000001"));
	EXPECT_EQ(1, text_counter(&t, "starts"));
	EXPECT_EQ(0, stop());

	start("text-polled");
	EXPECT_EQ(2, tune("--no-save"));
	EXPECT_EQ(0, stop());
}

TEST(module_that_has_gone)
{
	start("ks0108-readable");
	rig_fault(lcd, "unplug");
	EXPECT_EQ(3, tune("--no-save"));
	rig_fault(lcd, "mend");
	EXPECT_TRUE(still_shows());
	forgive_trials();
	EXPECT_EQ(0, stop());
}

/* Its gaps come in whole bytes of the bus, and the quickest must be tried too. */
TEST(coarse_wire_is_not_slowed)
{
	start("backpack-400k");
	set_clock(350000);
	EXPECT_EQ(0, tune("--no-save"));
	EXPECT_GE(61000, file_number(lcd->sysfs, "busy_ns"));
	forgive_trials();
	EXPECT_EQ(0, stop());
}

TEST(slow_wire_is_left_alone)
{
	start("backpack");
	EXPECT_EQ(0, tune("--no-save"));
	EXPECT_EQ(0, tuner.questions);
	EXPECT_EQ(61000, file_number(lcd->sysfs, "busy_ns"));
	EXPECT_TRUE(still_shows());
	EXPECT_EQ(0, stop());
}

TEST_HARNESS_MAIN

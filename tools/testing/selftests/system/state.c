// SPDX-License-Identifier: GPL-2.0
/* The state file tells the truth: each fault shows until the picture is back. */
#include <sys/stat.h>

#include "kselftest_harness.h"
#include "lib/adapter.h"
#include "lib/display.h"
#include "lib/text.h"

#define POLL_MS		10
#define REFRESH_MS	1000
/* Enough for a frame and a status that times out, and for a slice of the refresh. */
#define NOTICE_MS	400
/* Long enough for two attempts to start the panel again. */
#define OUTAGE_MS	2500
/* The LC7981's read instruction, as dots: what lines that keep their last byte read as. */
#define ECHO_BYTE	0x0d
/* Lines that do not all float high may be taken for a busy status. */
#define EITHER		"no-answer stuck-busy"

enum scene { CLEAR, DARK, ECHO, RANDOM, SCENES };

/* The display under test is one of these two. */
static struct display d;
static struct text t;
static struct rig *rig;
static struct rig_lcd *lcd;

static bool is_text(void)
{
	return rig == &t.rig;
}

static void open_case(const char *name, bool text, const char *sim_words)
{
	rig = text ? &t.rig : &d.rig;
	lcd = rig->lcd;
	if (text) {
		text_open(&t, name, sim_words);
	} else {
		rig_open(rig, name, sim_words);
		d.lcd = lcd;
	}
}

static void bind_display(void)
{
	if (is_text()) {
		text_bind(&t);
		text_print(&t, LCD "c" LCD "b");
	} else {
		display_bind(&d);
	}
}

static long long stop(void)
{
	return is_text() ? text_stop(&t) : display_stop(&d);
}

static void redraw(void)
{
	if (is_text())
		text_repaint(&t);
	else
		fbdev_write(&d.fb, &d.picture);
}

static void draw(enum scene scene)
{
	if (is_text() && scene == CLEAR)
		text_want(&t, "");
	else if (is_text())
		text_want_random(&t);
	else if (scene == RANDOM)
		picture_random(&d.picture, d.fb.width, d.fb.height);
	else
		picture_fill(&d.picture, d.fb.width, d.fb.height, scene == DARK);

	for (unsigned int x = 0; scene == ECHO && x < 8; x++)
		d.picture.dark[0][x] = ECHO_BYTE >> x & 1;
	redraw();
}

static bool shows_now(void)
{
	char seen[TEXT_MAX_CELLS + 1];
	size_t cells;

	if (!is_text())
		return rig_shows_within(lcd, &d.picture, 0);

	cells = file_read(lcd->sim, "text", seen, sizeof(seen));
	return rig_state(lcd, "display_on") && !memcmp(seen, t.wanted, cells);
}

static void blank(bool off)
{
	if (is_text())
		text_print(&t, off ? LCD "d" : LCD "D");
	else
		fbdev_blank(&d.fb, off);
}

static const char *state(void)
{
	static char word[32];

	word[file_read(lcd->sysfs, "state", word, sizeof(word)) - 1] = '\0';
	return word;
}

/* Whether the state is one of @words throughout. */
static bool state_stays(const char *words, unsigned int ms)
{
	for (; ms; ms -= POLL_MS) {
		const char *word = state();

		if (!strstr(words, word) || !*word) {
			printf("# the state is '%s'\n", word);
			return false;
		}
		sleep_ms(POLL_MS);
	}

	return true;
}

/* Returns as soon as the state says so, at which moment the picture must be there. */
static bool comes_on(void)
{
	for (unsigned int ms = 0; ms < OUTAGE_MS && strcmp(state(), "on"); ms += POLL_MS)
		sleep_ms(POLL_MS);

	/* What a fault provokes is not the driver's breach. */
	file_write(lcd->sim, "counters", "0");
	return !strcmp(state(), "on");
}

/* Checks a fault that has just begun. */
static void check_outage(struct __test_metadata *_metadata, const char *words)
{
	sleep_ms(NOTICE_MS);
	EXPECT_TRUE(state_stays(words, OUTAGE_MS));
	EXPECT_EQ(1, kmsg_count(lcd->device, NULL));
}

FIXTURE(module) {};

FIXTURE_VARIANT(module) {
	const char *name;
	bool text;
	const char *floating;
	const char *unplugged;		/* the states that may then show */
};

FIXTURE_VARIANT_ADD(module, t6963_high) { "t6963", false, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, t6963_low) { "t6963", false, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, t6963_last) { "t6963", false, "keeper=1", EITHER };
FIXTURE_VARIANT_ADD(module, lc7981_high) { "lc7981", false, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, lc7981_low) { "lc7981", false, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, lc7981_last) { "lc7981", false, "keeper=1", EITHER };
FIXTURE_VARIANT_ADD(module, ks0108_high) { "ks0108", false, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, ks0108_low) { "ks0108", false, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, ks0108_last) { "ks0108", false, "keeper=1", EITHER };
FIXTURE_VARIANT_ADD(module, text4_high) { "4bit", true, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, text4_low) { "4bit", true, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, text4_last) { "4bit", true, "keeper=1", EITHER };
FIXTURE_VARIANT_ADD(module, text8_high) { "8bit", true, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, text8_low) { "8bit", true, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, text8_last) { "8bit", true, "keeper=1", EITHER };
FIXTURE_VARIANT_ADD(module, st7920_low) { "st7920", false, "floating=0", EITHER };
FIXTURE_VARIANT_ADD(module, sed1335_high) { "sed1335", false, "floating=0xff", "no-answer" };
FIXTURE_VARIANT_ADD(module, sed1335_last) { "sed1335", false, "keeper=1", "no-answer" };

FIXTURE_SETUP(module)
{
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, stop());
}

static void check_unplugging(struct __test_metadata *_metadata, const char *words, bool drawn_on)
{
	bind_display();
	for (enum scene scene = 0; scene < (is_text() ? ECHO : SCENES); scene++) {
		draw(scene);
		/* The frame, and the rest after it, must be over. */
		sleep_ms(NOTICE_MS * slowdown());
		rig_zero_counters(lcd);
		redraw();
		ASSERT_TRUE(state_stays("on", NOTICE_MS));
		EXPECT_LT(0, rig_counter(lcd, "reads"));
		EXPECT_EQ(0, rig_counter(lcd, "glass_changes"));
		EXPECT_EQ(0, rig_breaches(lcd));

		kmsg_mark();
		rig_fault(lcd, "unplug");
		if (drawn_on)
			redraw();
		check_outage(_metadata, words);

		rig_fault(lcd, "mend");
		ASSERT_TRUE(comes_on());
		EXPECT_TRUE(shows_now());
	}
}

TEST_F_TIMEOUT(module, unplugged_while_idle, 120)
{
	open_case(variant->name, variant->text, variant->floating);
	check_unplugging(_metadata, variant->unplugged, false);
}

/* Even a frame that changes nothing finds it. */
TEST_F_TIMEOUT(module, unplugged_and_drawn_on, 120)
{
	char name[32];

	snprintf(name, sizeof(name), "%s-never", variant->name);
	open_case(name, variant->text, variant->floating);
	check_unplugging(_metadata, variant->unplugged, true);
}

static void check_stuck_busy(struct __test_metadata *_metadata)
{
	bind_display();
	draw(RANDOM);
	sleep_ms(NOTICE_MS);

	kmsg_mark();
	rig_fault(lcd, "stuck-busy");
	check_outage(_metadata, "stuck-busy");
	blank(true);
	EXPECT_TRUE(state_stays("stuck-busy", NOTICE_MS));
	blank(false);
	EXPECT_TRUE(state_stays("stuck-busy", NOTICE_MS));

	rig_fault(lcd, "mend");
	ASSERT_TRUE(comes_on());
	EXPECT_TRUE(shows_now());
	EXPECT_EQ(0, stop());
}

TEST(stuck_graphic_outlasts_blanking)
{
	open_case("ks0108", false, NULL);
	check_stuck_busy(_metadata);
}

TEST(stuck_text_outlasts_blanking)
{
	open_case("4bit", true, NULL);
	check_stuck_busy(_metadata);
}

static void check_second_chip(struct __test_metadata *_metadata, const char *pin)
{
	struct rig_lcd second;
	char line[1024];
	size_t length = file_read("/cases", rig->name, line, sizeof(line));

	snprintf(line + length - 1, sizeof(line) - length, " floating=0 %s", pin);
	file_write(rig->sim, "attach", line);
	snprintf(second.sim, sizeof(second.sim), "%s/lcd1", rig->sim);
	bind_display();
	draw(CLEAR);
	ASSERT_TRUE(state_stays("on", NOTICE_MS));

	kmsg_mark();
	rig_fault(&second, "unplug");
	check_outage(_metadata, "no-answer");
	EXPECT_EQ(1, kmsg_count(lcd->device, "does not answer (chip 1)"));

	rig_fault(&second, "mend");
	EXPECT_TRUE(comes_on());
	EXPECT_EQ(0, stop());
}

TEST(one_graphic_chip_dies)
{
	open_case("ks0108-half", false, "floating=0");
	check_second_chip(_metadata, "cs=17");
}

TEST(one_text_chip_dies)
{
	open_case("40x4-half", true, "floating=0");
	check_second_chip(_metadata, "e=12");
}

static mode_t mode_of(const char *name)
{
	char path[256];
	struct stat info;

	snprintf(path, sizeof(path), "%s/%s", lcd->sysfs, name);
	return stat(path, &info) ? 0 : info.st_mode & ALLPERMS;
}

FIXTURE(wire) {};

FIXTURE_VARIANT(wire) {
	const char *name;
	bool text;
	bool backpack;
};

FIXTURE_VARIANT_ADD(wire, 6800) { "expander" };
FIXTURE_VARIANT_ADD(wire, 8080) { "8080-expander" };
FIXTURE_VARIANT_ADD(wire, serial) { "serial-expander" };
FIXTURE_VARIANT_ADD(wire, serial_without_select) { "2wire-expander" };
FIXTURE_VARIANT_ADD(wire, 4bit) { "text-expander", true };
FIXTURE_VARIANT_ADD(wire, pcf8574) { "pcf8574", true, true };
FIXTURE_VARIANT_ADD(wire, mcp23008) { "mcp23008", true, true };
FIXTURE_VARIANT_ADD(wire, mcp23017) { "mcp23017", true, true };

FIXTURE_SETUP(wire)
{
	open_case(variant->name, variant->text, NULL);
	rig_bind_suppliers(rig);
	bind_display();
}

FIXTURE_TEARDOWN(wire)
{
	EXPECT_EQ(0, stop());
}

static void fail_wire(bool backpack, bool fail)
{
	if (backpack)
		adapter_fault(rig, fail ? "fail" : "mend");
	else
		file_write(rig->sim, "fail", fail ? "1" : "0");
}

/* An idle display finds out at its next slice, and these have only a few in a period. */
static void check_idle_outage(struct __test_metadata *_metadata, const char *words)
{
	sleep_ms(REFRESH_MS);
	check_outage(_metadata, words);
}

TEST_F(wire, is_off_on_or_at_fault)
{
	EXPECT_EQ(0444, mode_of("state"));
	draw(RANDOM);
	blank(true);
	EXPECT_TRUE(state_stays("off", NOTICE_MS));
	blank(false);
	EXPECT_TRUE(state_stays("on", NOTICE_MS));

	kmsg_mark();
	fail_wire(variant->backpack, true);
	check_idle_outage(_metadata, "unreachable");
	fail_wire(variant->backpack, false);
	ASSERT_TRUE(comes_on());
	EXPECT_TRUE(shows_now());
	if (!variant->backpack)
		return;

	kmsg_mark();
	rig_fault(lcd, "unplug");
	check_idle_outage(_metadata, "no-answer");
	blank(true);
	EXPECT_TRUE(state_stays("no-answer", OUTAGE_MS));
	blank(false);
	EXPECT_TRUE(state_stays("no-answer", OUTAGE_MS));
	EXPECT_EQ(1, kmsg_count(lcd->device, NULL));

	rig_fault(lcd, "mend");
	ASSERT_TRUE(comes_on());
	EXPECT_TRUE(shows_now());
}

TEST(text_backlight)
{
	open_case("text-expander", true, NULL);
	bind_display();
	EXPECT_EQ(0444, mode_of("backlight"));

	for (int lit = 1; lit >= 0; lit--) {
		text_print(&t, lit ? LCD "+" : LCD "-");
		sleep_ms(NOTICE_MS);
		EXPECT_EQ(lit, rig_state(lcd, "backlight"));
		EXPECT_EQ(lit, file_number(lcd->sysfs, "backlight"));
	}
	EXPECT_EQ(0, stop());

	open_case("4bit", true, NULL);
	bind_display();
	EXPECT_EQ(0, mode_of("backlight"));
	EXPECT_EQ(0, stop());
}

TEST_HARNESS_MAIN

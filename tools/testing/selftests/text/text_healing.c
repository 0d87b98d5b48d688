// SPDX-License-Identifier: GPL-2.0
/* The background refresh: unseen on a healthy text module, and a cure for every fault. */
#include <fcntl.h>

#include "kselftest_harness.h"
#include "lib/adapter.h"
#include "lib/text.h"

#define PERIOD_MS		1000
/* On an MCP230xx each strobe takes several messages, so a round does not fit the shorter one. */
#define SLOW_PERIOD_MS		3000
#define DEFAULT_PERIOD_MS	10000
#define DRAW_MS			200
/* Several looks, since the last slices of a round come close together and move the cursor. */
#define LOOK_MS			60
/* A slice's 10 bytes, and those that regain control and put the cursor back. */
#define SLICE_NIBBLES		(2 * (10 + 9))
/* On a readable bus, those that regain control again, check the chip and put the cursor back. */
#define CHECK_NIBBLES		(2 * 7)

static struct text t;
static struct picture healthy;

/* Text and all the glyphs, shifted. */
static void draw(const char *name, const char *modes)
{
	long long writes;

	text_start(&t, name, NULL);
	text_define_random_glyphs(&t);
	text_want_random(&t);
	for (int slot = 0; slot < 8; slot++)
		t.wanted[4 + slot] = slot;
	text_repaint(&t);
	text_print(&t, LCD "L" LCD "L" LCD "L" LCD "x13;%s", modes);

	/* A slice moves the cursor for a moment, so look while the bus is quiet. */
	do {
		sleep_ms(DRAW_MS);
		writes = rig_counter(t.lcd, "writes");
		rig_glass(t.lcd, &healthy);
		sleep_ms(7);
	} while (writes != rig_counter(t.lcd, "writes"));
}

/* After this nothing may be amiss any more, but the fault itself may have caused breaches. */
static bool is_healed(unsigned int period_ms)
{
	sleep_ms(period_ms * 3 / 2 - LOOK_MS);
	file_write(t.lcd->sim, "counters", "0");
	return rig_shows_within(t.lcd, &healthy, LOOK_MS);
}

FIXTURE(healing) {};

FIXTURE_VARIANT(healing) {
	const char *name;
	bool slow;
};

FIXTURE_VARIANT_ADD(healing, 24x2) { "24x2" };
FIXTURE_VARIANT_ADD(healing, 8bit) { "8bit" };
FIXTURE_VARIANT_ADD(healing, unused_lines_grounded) { "grounded" };
FIXTURE_VARIANT_ADD(healing, 40x4) { "40x4" };
FIXTURE_VARIANT_ADD(healing, split) { "split" };
FIXTURE_VARIANT_ADD(healing, readable) { "readable" };
FIXTURE_VARIANT_ADD(healing, backpack) { "backpack" };
FIXTURE_VARIANT_ADD(healing, expander) { "expander" };
FIXTURE_VARIANT_ADD(healing, mcp23008) { "mcp23008", true };
FIXTURE_VARIANT_ADD(healing, mcp23017) { "mcp23017", true };

static unsigned int period_ms(const FIXTURE_VARIANT(healing) * variant)
{
	return variant->slow ? SLOW_PERIOD_MS : PERIOD_MS;
}

FIXTURE_SETUP(healing)
{
}

FIXTURE_TEARDOWN(healing)
{
	EXPECT_EQ(0, text_stop(&t));
}

TEST_F(healing, is_unseen)
{
	unsigned int nibbles = SLICE_NIBBLES + !strcmp(variant->name, "readable") * CHECK_NIBBLES;
	long long slices;

	draw(variant->name, "");
	rig_zero_counters(t.lcd);
	slices = text_counter(&t, "refresh_slices");
	sleep_ms(2 * period_ms(variant));
	slices = text_counter(&t, "refresh_slices") - slices;
	EXPECT_LT(64 + t.columns * t.rows, rig_counter(t.lcd, "writes"));
	EXPECT_GE((slices + 1) * nibbles, rig_counter(t.lcd, "writes"));

	file_write(t.lcd->sysfs, "refresh", "1");
	sleep_ms(DRAW_MS);
	EXPECT_EQ(0, rig_counter(t.lcd, "glass_changes"));
}

TEST_F_TIMEOUT(healing, cures_faults, 120)
{
	static const char *const faults[] = {
		"scramble", "power-cut", "stray-strobe", "lose-strobe", "lose-strobe 6",
		"lose-strobe 7", "lose-strobe 10", "lose-strobe 19",
	};

	draw(variant->name, LCD "C");
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		sleep_ms(random_below(period_ms(variant)));
		rig_fault(t.lcd, faults[i]);
		ASSERT_TRUE(is_healed(period_ms(variant)))
			TH_LOG("after %s", faults[i]);
	}
}

TEST_F(healing, unplugged_for_a_while)
{
	draw(variant->name, LCD "C");
	rig_fault(t.lcd, "unplug");
	sleep_ms(period_ms(variant));
	rig_fault(t.lcd, "mend");
	ASSERT_TRUE(is_healed(period_ms(variant)));
}

TEST_F(healing, not_while_blanked)
{
	draw(variant->name, "");
	text_print(&t, LCD "d");
	sleep_ms(DRAW_MS);
	rig_zero_counters(t.lcd);
	sleep_ms(2 * period_ms(variant));
	EXPECT_EQ(0, rig_counter(t.lcd, "line_changes"));

	text_print(&t, LCD "D");
	ASSERT_TRUE(rig_shows_within(t.lcd, &healthy, period_ms(variant)));
	rig_fault(t.lcd, "scramble");
	ASSERT_TRUE(is_healed(period_ms(variant)));
}

TEST_F(healing, under_a_nonstop_writer)
{
	pid_t writer;

	draw(variant->name, "");
	writer = text_writer_start(&t, LCD "x13;");
	rig_fault(t.lcd, "power-cut");
	ASSERT_TRUE(is_healed(period_ms(variant)));
	EXPECT_TRUE(text_writer_stop(writer));
}

TEST(default_period)
{
	draw("default", LCD "C");
	rig_fault(t.lcd, "power-cut");
	ASSERT_TRUE(is_healed(DEFAULT_PERIOD_MS));
	EXPECT_EQ(0, text_stop(&t));
}

TEST(on_request)
{
	draw("never", LCD "C");
	rig_fault(t.lcd, "power-cut");
	rig_zero_counters(t.lcd);
	sleep_ms(DEFAULT_PERIOD_MS);
	EXPECT_EQ(-EINVAL, file_try_write(t.lcd->sysfs, "refresh", "0"));
	EXPECT_EQ(-EINVAL, file_try_write(t.lcd->sysfs, "refresh", "now"));
	sleep_ms(DRAW_MS);
	EXPECT_EQ(0, rig_counter(t.lcd, "writes"));

	file_write(t.lcd->sysfs, "refresh", "1");
	ASSERT_TRUE(is_healed(DRAW_MS));

	rig_fault(t.lcd, "stray-strobe");
	text_print(&t, LCD "I");
	EXPECT_TRUE(text_shows_random(&t));
	file_write(t.lcd->sim, "counters", "0");
	EXPECT_EQ(0, text_stop(&t));
}

/* Losing the first nibble of an address leaves the second, the column, as half a command. */
TEST(every_stray_half_byte)
{
	text_start(&t, "never", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	text_print(&t, LCD "C");
	rig_settle(t.lcd);

	for (unsigned int column = 0; column < 16; column++) {
		rig_fault(t.lcd, "lose-strobe");
		text_print(&t, LCD "x%uy0;", column);
		rig_settle(t.lcd);
		file_write(t.lcd->sysfs, "refresh", "1");
		rig_settle(t.lcd);

		/* A clear or a home would have kept it busy under the strobes that followed. */
		EXPECT_EQ(0, text_breaches(&t, "busy"));
		rig_glass(t.lcd, &healthy);
		EXPECT_EQ(0x1f, text_dots(&healthy, column, 0, 7));
		ASSERT_TRUE(text_shows_wanted(&t));
		file_write(t.lcd->sim, "counters", "0");
	}

	EXPECT_EQ(0, text_stop(&t));
}

/* While the hardware is away there is one message, and writers are not held up. */
static void check_outage(struct __test_metadata *_metadata, const char *message)
{
	for (int i = 0; i < 10; i++) {
		text_want_random(&t);
		text_repaint(&t);
		sleep_ms(PERIOD_MS / 2);
	}

	EXPECT_EQ(1, kmsg_count(t.lcd->device, message));
	EXPECT_EQ(1, kmsg_count(t.lcd->device, NULL));
	EXPECT_LT(1, text_counter(&t, "errors"));
}

static void check_return(struct __test_metadata *_metadata)
{
	EXPECT_TRUE(text_shows_wanted(&t));
	file_write(t.lcd->sim, "counters", "0");
	EXPECT_TRUE(text_shows_random(&t));
	EXPECT_EQ(0, text_stop(&t));
}

static void check_expander(struct __test_metadata *_metadata, const char *name)
{
	text_start(&t, name, NULL);
	text_print(&t, LCD "-");
	sleep_ms(DRAW_MS);
	kmsg_mark();
	file_write(t.rig.sim, "fail", "1");
	text_print(&t, LCD "+");
	check_outage(_metadata, "cannot reach the panel");

	file_write(t.rig.sim, "fail", "0");
	sleep_ms(2 * PERIOD_MS);
	EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
	check_return(_metadata);
}

TEST(failing_expander)
{
	check_expander(_metadata, "expander");
}

TEST(failing_expander_without_refresh)
{
	check_expander(_metadata, "expander-never");
}

FIXTURE(board) {};

FIXTURE_VARIANT(board) {
	const char *name, *default_period;
	const char *silence;
};

FIXTURE_VARIANT_ADD(board, pcf8574) {
	"backpack", "backpack-default", "the backpack at 0x3f does not answer"
};

FIXTURE_VARIANT_ADD(board, mcp23008) {
	"mcp23008", "mcp23008-default", "the GPIO expander does not answer"
};

FIXTURE_VARIANT_ADD(board, mcp23017) {
	"mcp23017", "mcp23017-default", "the GPIO expander does not answer"
};

FIXTURE_SETUP(board)
{
}

FIXTURE_TEARDOWN(board)
{
}

static void check_backpack(struct __test_metadata *_metadata, const char *state)
{
	char seen[32];

	file_read(t.lcd->sysfs, "state", seen, sizeof(seen));
	EXPECT_STREQ(state, seen);
	adapter_fault(&t.rig, "mend");
	rig_fault(t.lcd, "mend");
	sleep_ms(2 * PERIOD_MS);
	EXPECT_EQ(1, rig_state(t.lcd, "backlight"));
	file_read(t.lcd->sysfs, "state", seen, sizeof(seen));
	EXPECT_STREQ("on\n", seen);
	check_return(_metadata);
}

/* The kernel's driver for an MCP230xx does not bind without its chip. */
TEST(backpack_missing_at_boot)
{
	text_open(&t, "backpack", NULL);
	rig_fault(t.lcd, "unplug");
	kmsg_mark();
	ASSERT_TRUE(rig_bind(t.lcd));
	t.fd = open(TEXT_NODE, O_WRONLY);
	check_outage(_metadata, "the backpack at 0x3f does not answer");
	check_backpack(_metadata, "no-answer\n");
}

TEST_F(board, unplugged)
{
	text_start(&t, variant->name, NULL);
	kmsg_mark();
	rig_fault(t.lcd, "unplug");
	check_outage(_metadata, variant->silence);
	check_backpack(_metadata, "no-answer\n");
}

TEST_F(board, failing_adapter)
{
	text_start(&t, variant->name, NULL);
	kmsg_mark();
	adapter_fault(&t.rig, "fail");
	check_outage(_metadata, "cannot reach the panel");
	check_backpack(_metadata, "unreachable\n");
}

/* No message fails, and the first slice alone brings all back, long before its round ends. */
TEST_F(board, replugged_between_slices)
{
	draw(variant->default_period, "");
	kmsg_mark();
	rig_fault(t.lcd, "unplug");
	rig_fault(t.lcd, "mend");
	rig_zero_counters(t.lcd);
	EXPECT_TRUE(rig_shows_within(t.lcd, &healthy, DEFAULT_PERIOD_MS / 3));
	EXPECT_EQ(1, kmsg_count(t.lcd->device, variant->silence));
	EXPECT_EQ(0, text_stop(&t));
}

/* Nothing is sent meanwhile, and a start expects the expander to be in any state. */
TEST_F(board, power_dip_while_blanked)
{
	draw(variant->default_period, "");
	text_print(&t, LCD "d");
	sleep_ms(DRAW_MS);
	rig_fault(t.lcd, "power-cut");
	text_print(&t, LCD "D");
	EXPECT_TRUE(rig_shows_within(t.lcd, &healthy, 2 * PERIOD_MS));
	EXPECT_TRUE(rig_state_becomes(t.lcd, "backlight", 1));
	EXPECT_EQ(0, text_counter(&t, "errors"));
	EXPECT_EQ(0, text_stop(&t));
}

/* It may stop with E high or low, in either half of a byte. */
TEST(message_cut_at_each_byte)
{
	text_start(&t, "backpack-default", NULL);
	for (unsigned int bytes = 0; bytes < 10; bytes++) {
		char fault[16];

		rig_settle(t.lcd);
		snprintf(fault, sizeof(fault), "cut 2 %u", bytes);
		adapter_fault(&t.rig, fault);
		ASSERT_TRUE(text_shows_random(&t));
	}

	EXPECT_LE(10, text_counter(&t, "errors"));
	EXPECT_EQ(0, text_breaches(&t, "address-hold") + text_breaches(&t, "data-setup"));
	check_return(_metadata);
}

/* On an idle bus: a chip that sticks in the middle of a check seems at first not to answer. */
TEST(stuck_busy)
{
	text_start(&t, "readable-never", NULL);
	rig_settle(t.lcd);
	kmsg_mark();
	rig_fault(t.lcd, "stuck-busy");
	check_outage(_metadata, "stays busy");
	rig_fault(t.lcd, "mend");
	check_return(_metadata);
}

TEST(unbind_during_an_outage)
{
	text_start(&t, "expander", NULL);
	file_write(t.rig.sim, "fail", "1");
	sleep_ms(PERIOD_MS);
	rig_unbind(t.lcd);
	file_write(t.rig.sim, "fail", "0");

	/* The display never went off, so only new text shows that it has been started again. */
	text_bind(&t);
	text_want_random(&t);
	text_repaint(&t);
	check_return(_metadata);
}

TEST_HARNESS_MAIN

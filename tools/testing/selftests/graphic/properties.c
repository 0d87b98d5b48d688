// SPDX-License-Identifier: GPL-2.0
/* A bad property fails the probe, with one line that names it and what is allowed. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include <linux/gpio.h>

#include "kselftest_harness.h"
#include "lib/display.h"

static struct display d;

static void check_refusal(struct __test_metadata *_metadata, const struct rig_lcd *lcd,
			  const char *property)
{
	char deferred[1024];

	kmsg_mark();
	EXPECT_FALSE(rig_bind(lcd));
	EXPECT_EQ(1, kmsg_count(lcd->device, "allowed"));
	EXPECT_EQ(1, kmsg_count(property, "allowed"));

	/* A probe that is merely put off would wait for ever, and in silence. */
	file_read("/sys/kernel/debug", "devices_deferred", deferred, sizeof(deferred));
	EXPECT_EQ(NULL, strstr(deferred, lcd->device));
}

FIXTURE(bad) {};

FIXTURE_VARIANT(bad) {
	const char *name;
	const char *property;
};

FIXTURE_VARIANT_ADD(bad, width_0) { "width-0", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_huge) { "width-huge", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_missing) { "width-missing", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_two_cells) { "width-two-cells", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_empty) { "width-empty", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_string) { "width-string", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, width_six) { "width-six", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, height_0) { "height-0", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, height_huge) { "height-huge", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, height_one_scan) { "height-one-scan", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, height_odd_dual) { "height-odd-dual", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, six_chips) { "six-chips", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, lower_overlaps) { "lower-overlaps", "parlcd,lower-half-address" };
FIXTURE_VARIANT_ADD(bad, lower_beyond) { "lower-beyond", "parlcd,lower-half-address" };
FIXTURE_VARIANT_ADD(bad, cell_7) { "cell-7", "parlcd,cell-width" };
FIXTURE_VARIANT_ADD(bad, ram_small) { "ram-small", "parlcd,ram-bytes" };
FIXTURE_VARIANT_ADD(bad, ram_huge) { "ram-huge", "parlcd,ram-bytes" };
FIXTURE_VARIANT_ADD(bad, duty_0) { "duty-0", "parlcd,duty" };
FIXTURE_VARIANT_ADD(bad, duty_257) { "duty-257", "parlcd,duty" };
FIXTURE_VARIANT_ADD(bad, rotation_45) { "rotation-45", "rotation" };
FIXTURE_VARIANT_ADD(bad, rotation_360) { "rotation-360", "rotation" };
FIXTURE_VARIANT_ADD(bad, threshold_256) { "threshold-256", "parlcd,threshold" };
FIXTURE_VARIANT_ADD(bad, invert_valued) { "invert-valued", "parlcd,invert" };
FIXTURE_VARIANT_ADD(bad, dither_valued) { "dither-valued", "parlcd,dither" };
FIXTURE_VARIANT_ADD(bad, readable_valued) { "readable-valued", "parlcd,readable" };
FIXTURE_VARIANT_ADD(bad, busy_0) { "busy-0", "parlcd,busy-ns" };
FIXTURE_VARIANT_ADD(bad, busy_huge) { "busy-huge", "parlcd,busy-ns" };
FIXTURE_VARIANT_ADD(bad, timing_99) { "timing-99", "parlcd,timing-percent" };
FIXTURE_VARIANT_ADD(bad, timing_huge) { "timing-huge", "parlcd,timing-percent" };
FIXTURE_VARIANT_ADD(bad, fps_huge) { "fps-huge", "parlcd,max-fps" };
FIXTURE_VARIANT_ADD(bad, refresh_huge) { "refresh-huge", "parlcd,refresh-ms" };
FIXTURE_VARIANT_ADD(bad, mm_0) { "mm-0", "width-mm" };
FIXTURE_VARIANT_ADD(bad, mm_huge) { "mm-huge", "height-mm" };
FIXTURE_VARIANT_ADD(bad, data_missing) { "data-missing", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, data_three) { "data-three", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, data_twice) { "data-twice", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, data_cut_short) { "data-cut-short", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_missing) { "rs-missing", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_two) { "rs-two", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_no_such_line) { "rs-no-such-line", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_empty) { "rs-empty", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, rs_no_controller) { "rs-no-controller", "rs-gpios" };
FIXTURE_VARIANT_ADD(bad, enable_missing) { "enable-missing", "enable-gpios" };
FIXTURE_VARIANT_ADD(bad, wr_missing) { "wr-missing", "wr-gpios" };
FIXTURE_VARIANT_ADD(bad, reset_is_rs) { "reset-is-rs", "-gpios[0] is used twice" };
FIXTURE_VARIANT_ADD(bad, cs_too_few) { "cs-too-few", "cs-gpios" };
FIXTURE_VARIANT_ADD(bad, cs_missing) { "cs-missing", "cs-gpios" };
FIXTURE_VARIANT_ADD(bad, cs_two) { "cs-two", "cs-gpios" };
FIXTURE_VARIANT_ADD(bad, cs_hole) { "cs-hole", "cs-gpios" };
FIXTURE_VARIANT_ADD(bad, codes_twice) { "codes-twice", "parlcd,cs-codes" };
FIXTURE_VARIANT_ADD(bad, codes_too_big) { "codes-too-big", "parlcd,cs-codes" };
FIXTURE_VARIANT_ADD(bad, codes_too_many) { "codes-too-many", "parlcd,cs-codes" };
FIXTURE_VARIANT_ADD(bad, readable_no_rw) { "readable-no-rw", "rw-gpios" };
FIXTURE_VARIANT_ADD(bad, readable_no_rd) { "readable-no-rd", "rd-gpios" };
FIXTURE_VARIANT_ADD(bad, backlight_dangling) { "backlight-dangling", "backlight" };
FIXTURE_VARIANT_ADD(bad, supply_dangling) { "supply-dangling", "power-supply" };
FIXTURE_VARIANT_ADD(bad, st7920_ragged) { "st7920-ragged", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, st7920_two_chips) { "st7920-two-chips", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, st7920_48) { "st7920-48", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, serial_readable) { "serial-readable", "parlcd,readable" };
FIXTURE_VARIANT_ADD(bad, serial_no_data) { "serial-no-data", "rw-gpios" };
FIXTURE_VARIANT_ADD(bad, serial_wide) { "serial-wide", "data-gpios" };
FIXTURE_VARIANT_ADD(bad, clock_0) { "clock-0", "clock-frequency" };
FIXTURE_VARIANT_ADD(bad, sed1335_wide) { "sed1335-wide", "parlcd,width" };
FIXTURE_VARIANT_ADD(bad, dual_odd) { "dual-odd", "parlcd,height" };
FIXTURE_VARIANT_ADD(bad, 6800_no_enable) { "6800-no-enable", "enable-gpios" };

FIXTURE_SETUP(bad)
{
	display_open(&d, variant->name, NULL);
}

FIXTURE_TEARDOWN(bad)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(bad, is_refused)
{
	check_refusal(_metadata, d.lcd, variant->property);
}

/* A kernel that looks for shared lines in the tree has the first display refused as well. */
TEST(a_pin_in_two_displays)
{
	display_open(&d, "rivals", NULL);
	rig_bind(d.lcd);
	check_refusal(_metadata, &d.rig.lcd[1], "data-gpios[0] is used twice");
	EXPECT_EQ(0, display_stop(&d));
}

static int hold_pin(unsigned int pin)
{
	struct gpio_v2_line_request request = { .offsets = { pin }, .num_lines = 1 };
	struct gpiochip_info chip = {};
	char path[32];
	int fd = -1;

	for (int i = 0; !strstr(chip.label, d.rig.name); i++) {
		snprintf(path, sizeof(path), "/dev/gpiochip%d", i);
		close(fd);
		fd = open(path, O_RDWR);
		if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip))
			die("cannot find the GPIO chip");
	}

	if (ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
		die("cannot hold pin %u", pin);

	close(fd);
	return request.fd;
}

TEST(a_pin_held_by_another_user)
{
	int pin;

	display_open(&d, "held", NULL);
	pin = hold_pin(26);
	check_refusal(_metadata, d.lcd, "data-gpios[7]");

	/* The failed probe kept none of its lines. */
	close(pin);
	display_bind(&d);
	EXPECT_TRUE(display_shows_random(&d));
	EXPECT_EQ(0, display_stop(&d));
}

TEST_HARNESS_MAIN

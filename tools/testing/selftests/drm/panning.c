// SPDX-License-Identifier: GPL-2.0
/* A framebuffer of two pages, as double-buffering fbdev programs use it. */
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <linux/fb.h>

#include "kselftest_harness.h"
#include "lib/display.h"

#define WIDTH	128
#define HEIGHT	64

static struct display d;
static uint32_t (*pages)[HEIGHT][WIDTH];

FIXTURE(panning) {};

FIXTURE_SETUP(panning)
{
	display_start(&d, "plain", NULL);
	ASSERT_EQ(2 * HEIGHT, d.fb.height);
	pages = mmap(NULL, 2 * sizeof(*pages), PROT_READ | PROT_WRITE, MAP_SHARED, d.fb.fd, 0);
	ASSERT_NE(MAP_FAILED, pages);
}

FIXTURE_TEARDOWN(panning)
{
	EXPECT_EQ(0, display_stop(&d));
}

static int pan(unsigned int page)
{
	struct fb_var_screeninfo var = { .yoffset = page * HEIGHT };

	return ioctl(d.fb.fd, FBIOPAN_DISPLAY, &var);
}

static void draw_random(unsigned int page, struct picture *picture)
{
	picture_random(picture, WIDTH, HEIGHT);
	picture_to_pixels(picture, pages[page], WIDTH * 4);
}

TEST_F(panning, drawing_on_the_second_page_shows)
{
	uint32_t pixel;

	ASSERT_EQ(0, pan(1));
	draw_random(1, &d.picture);
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, WIDTH - 1, HEIGHT - 1, 1, 1);
	pages[1][HEIGHT - 1][WIDTH - 1] ^= WHITE;
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, 5, 9, 1, 1);
	pixel = pages[1][9][5] ^ WHITE;
	fbdev_write_pixels(&d.fb, 5, HEIGHT + 9, &pixel, 1);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(panning, a_write_may_span_both_pages)
{
	uint32_t white[20];

	ASSERT_EQ(0, pan(1));
	picture_fill(&d.picture, WIDTH, HEIGHT, true);
	ASSERT_TRUE(display_shows(&d));

	memset(white, 0xff, sizeof(white));
	picture_flip(&d.picture, 0, 0, 10, 1);
	fbdev_write_pixels(&d.fb, WIDTH - 10, HEIGHT - 1, white, ARRAY_SIZE(white));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(panning, the_hidden_page_shows_only_after_a_pan)
{
	static struct picture hidden;

	draw_random(0, &d.picture);
	for (unsigned int page = 1; page < 4; page++) {
		draw_random(page % 2, &hidden);
		ASSERT_TRUE(display_shows(&d));

		ASSERT_EQ(0, pan(page % 2));
		d.picture = hidden;
		ASSERT_TRUE(display_shows(&d));
	}
}

TEST_F(panning, a_mode_set_pans_too)
{
	struct fb_var_screeninfo var;
	static struct picture first;

	draw_random(0, &first);
	draw_random(1, &d.picture);
	ASSERT_EQ(0, ioctl(d.fb.fd, FBIOGET_VSCREENINFO, &var));
	var.yoffset = HEIGHT;
	ASSERT_EQ(0, ioctl(d.fb.fd, FBIOPUT_VSCREENINFO, &var));
	EXPECT_TRUE(display_shows(&d));

	ASSERT_EQ(0, pan(0));
	EXPECT_TRUE(rig_shows(d.lcd, &first));
}

TEST_F(panning, a_pan_under_a_drm_client_is_refused_and_forgotten)
{
	static struct picture first;

	draw_random(0, &first);
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	EXPECT_EQ(EBUSY, pan(1) ? errno : 0);
	EXPECT_TRUE(display_shows(&d));

	kms_unmap(&d.buffer);
	kms_close(&d.kms);
	EXPECT_TRUE(rig_shows(d.lcd, &first));
}

/* The pages are made equal just before the pan, so anything that is sent is out of date. */
TEST_F(panning, a_pan_shows_no_stale_picture)
{
	draw_random(0, &d.picture);
	ASSERT_TRUE(display_shows(&d));

	rig_zero_counters(d.lcd);
	memcpy(pages[1], pages[0], sizeof(*pages));
	ASSERT_EQ(0, pan(1));
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, rig_counter(d.lcd, "writes"));
}

TEST_HARNESS_MAIN

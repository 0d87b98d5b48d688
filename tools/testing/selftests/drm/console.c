// SPDX-License-Identifier: GPL-2.0
/* The console's colours, fonts, cursor and rotation. */
#include <sys/ioctl.h>

#include <linux/fb.h>
#include <linux/kd.h>

#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"

static struct display d;
static int tty;

static void start(const char *name)
{
	display_start(&d, name, NULL);
	tty = console_open();
}

static bool shows_console(unsigned int degrees)
{
	static struct picture upright;

	console_render(tty, &upright, d.fb.width, d.fb.height);
	picture_turn(&d.picture, &upright, degrees);
	return picture_count_dark(&upright) < d.fb.width * d.fb.height && display_shows(&d);
}

FIXTURE(console) {};

FIXTURE_SETUP(console)
{
}

FIXTURE_TEARDOWN(console)
{
	EXPECT_EQ(0, display_stop(&d));
}

static void print_every_colour(void)
{
	for (int colour = 1; colour < 16; colour++)
		console_print(tty, "\033[%dmAb%x ", colour < 8 ? 30 + colour : 82 + colour, colour);
	console_print(tty, "\033[0;1;32mbold \033[0;2mdim \033[0;4munderlined");
}

TEST_F(console, every_colour_is_plain_text)
{
	start("plain");
	print_every_colour();
	EXPECT_TRUE(shows_console(0));
}

TEST_F(console, text_is_not_dithered)
{
	start("dithered");
	print_every_colour();
	EXPECT_TRUE(shows_console(0));
}

TEST_F(console, text_shows_on_every_background)
{
	start("dithered");
	for (int colour = 0; colour < 7; colour++)
		console_print(tty, "\033[3%d;4%dmAb", colour + 1, colour);
	console_print(tty, "\033[0m\r\n\033[7mreverse\033[0;33;47m on grey\033[K");

	/* Only grey is a light background. */
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	picture_flip(&d.picture, 0, 8, d.fb.width, 8);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(console, colours_from_before_the_driver)
{
	tty = console_open();
	console_print(tty, "\033[34mblue \033[32mgreen");
	display_start(&d, "dithered", NULL);
	EXPECT_TRUE(shows_console(0));
}

TEST_F(console, pictures_beside_it_divide_at_mid_grey)
{
	static const uint32_t pixels[] = { 0x7f7f7f, 0x808080, 0x555555, 0x00aa00, 0x00ff00 };

	start("plain");
	picture_fill(&d.picture, d.fb.width, d.fb.height, true);
	d.picture.dark[9][1] = false;
	d.picture.dark[9][4] = false;
	fbdev_write_pixels(&d.fb, 0, 9, pixels, ARRAY_SIZE(pixels));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(console, smaller_font)
{
	static unsigned char glyphs[256][32];
	struct console_font_op font = { KD_FONT_OP_SET, 0, 5, 7, 256, *glyphs };

	for (int code = '!'; code < 256; code++)
		for (int row = 0; row < 7; row++)
			glyphs[code][row] = random_below(32) << 3;

	start("plain");
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	for (int line = 0; line < 12; line++) {
		console_print(tty, "\r\n%d: twenty-five columns", line);
		if (line >= 9)
			ASSERT_TRUE(shows_console(0));
	}

	font = (struct console_font_op){ KD_FONT_OP_SET_DEFAULT };
	EXPECT_EQ(0, ioctl(tty, KDFONTOP, &font));
}

static void check_cursor(struct __test_metadata *_metadata, long long writes_per_blink)
{
	long long frames;

	console_print(tty, "\033[3;10H\033[?25h\033[?6c");
	sleep_ms(1000);

	frames = display_counter(&d, "frames");
	rig_zero_counters(d.lcd);
	sleep_ms(2000);
	EXPECT_GT(rig_counter(d.lcd, "glass_changes"), 0);
	EXPECT_LE(rig_counter(d.lcd, "writes"),
		  (display_counter(&d, "frames") + 1 - frames) * writes_per_blink);
}

TEST_F(console, cursor_rewrites_its_own_cell_in_paged_ram)
{
	start("plain");
	check_cursor(_metadata, 10);
}

TEST_F(console, cursor_rewrites_its_own_cell_in_linear_ram)
{
	start("wide");
	check_cursor(_metadata, 40);
}

TEST_F(console, rotation)
{
	for (unsigned int degrees = 90; degrees < 360; degrees += 90) {
		char name[16];

		snprintf(name, sizeof(name), "turned-%u", degrees);
		start(name);
		for (int line = 0; line < 32; line++)
			console_print(tty, "\r\nrow %d", line * 37);
		ASSERT_TRUE(shows_console(degrees));
		console_print(tty, "\r\nlast");
		ASSERT_TRUE(shows_console(degrees));
		ASSERT_EQ(0, display_stop(&d));
	}
}

TEST_F(console, smallest_glass)
{
	start("smallest");
	console_print(tty, "abcdefg");
	EXPECT_TRUE(shows_console(0));
}

/* fbcon then keeps the terminal's old size, and draws it all. */
TEST_F(console, arrives_with_a_font_taller_than_the_glass)
{
	static unsigned char glyphs[256][32] = { ['x'] = { 0xff } };
	struct console_font_op font = { KD_FONT_OP_SET, 0, 8, 32, 256, *glyphs };
	struct fb_con2fbmap map = { .console = 1 };
	struct fbdev low;

	start("high-and-low");
	ASSERT_TRUE(rig_bind(&d.rig.lcd[1]));
	fbdev_open(&low, &d.rig.lcd[1]);
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	map.framebuffer = low.index;
	ASSERT_EQ(0, ioctl(low.fd, FBIOPUT_CON2FBMAP, &map));
	console_print(tty, "\033[2Jxxx\r\nxxx\r\nxxx\033[K");

	font = (struct console_font_op){ KD_FONT_OP_SET_DEFAULT };
	ASSERT_EQ(0, ioctl(tty, KDFONTOP, &font));
	console_print(tty, "\033[2J\033[Hfits");
	console_render(tty, &d.picture, low.width, low.height);
	EXPECT_TRUE(rig_shows(&d.rig.lcd[1], &d.picture));

	map.framebuffer = d.fb.index;
	EXPECT_EQ(0, ioctl(low.fd, FBIOPUT_CON2FBMAP, &map));
}

TEST_F(console, returns_after_a_drm_client)
{
	start("plain");
	console_print(tty, "before");
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	console_print(tty, " and during");
	ASSERT_TRUE(display_shows(&d));

	kms_unmap(&d.buffer);
	kms_close(&d.kms);
	EXPECT_TRUE(shows_console(0));
}

TEST_HARNESS_MAIN

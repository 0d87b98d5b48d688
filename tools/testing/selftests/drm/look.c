// SPDX-License-Identifier: GPL-2.0
/* From pixels to dots: threshold, invert, dither, formats and rotation. And snapshots of them. */
#include <sys/ioctl.h>

#include "../../../../drivers/include/parlcd/uapi.h"
#include "kselftest_harness.h"
#include "lib/display.h"

#define GREY	0x010101
#define NOBODY	65534

static struct display d;

FIXTURE(look) {};

FIXTURE_SETUP(look)
{
}

FIXTURE_TEARDOWN(look)
{
	EXPECT_EQ(0, display_stop(&d));
}

/* Every grey, each twice as wide as it is high. */
static unsigned int ramp(unsigned int x, unsigned int y)
{
	return y / 4 * 16 + x / 8;
}

/* Sixteen greys from black to white, each over whole tiles of the dither pattern. */
static unsigned int steps(unsigned int x, unsigned int y)
{
	return x / 8 * 17;
}

static void write_greys(unsigned int (*grey)(unsigned int x, unsigned int y))
{
	static uint32_t pixels[64][128];

	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = 0; x < 128; x++)
			pixels[y][x] = grey(x, y) * GREY;

	fbdev_write_pixels(&d.fb, 0, 0, *pixels, 128 * 64);
}

static bool shows_ramp(unsigned int threshold, bool invert)
{
	picture_fill(&d.picture, 128, 64, false);
	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = 0; x < 128; x++)
			d.picture.dark[y][x] = (ramp(x, y) < threshold) != invert;

	return display_shows(&d);
}

TEST_F(look, settings_from_the_tree)
{
	display_start(&d, "inverted", NULL);
	write_greys(ramp);
	EXPECT_TRUE(shows_ramp(128, true));
	EXPECT_EQ(1, file_number(d.lcd->sysfs, "invert"));
	EXPECT_EQ(0, display_stop(&d));

	display_start(&d, "threshold", NULL);
	write_greys(ramp);
	EXPECT_TRUE(shows_ramp(40, false));
	EXPECT_EQ(40, file_number(d.lcd->sysfs, "threshold"));
}

TEST_F(look, settings_act_at_once_from_sysfs)
{
	display_start(&d, "plain", NULL);
	write_greys(ramp);
	EXPECT_TRUE(shows_ramp(128, false));

	file_write(d.lcd->sysfs, "threshold", "200\n");
	EXPECT_TRUE(shows_ramp(200, false));
	file_write(d.lcd->sysfs, "invert", "1\n");
	EXPECT_TRUE(shows_ramp(200, true));

	fbdev_blank(&d.fb, true);
	file_write(d.lcd->sysfs, "threshold", "1");
	fbdev_blank(&d.fb, false);
	EXPECT_TRUE(shows_ramp(1, true));

	file_write(d.lcd->sysfs, "dither", "1");
	rig_settle(d.lcd);
	file_write(d.lcd->sysfs, "dither", "0");
	EXPECT_TRUE(shows_ramp(1, true));
}

TEST_F(look, bad_sysfs_writes_change_nothing)
{
	static const char *const bad[][2] = {
		{ "threshold", "256" }, { "threshold", "-1" }, { "threshold", "4294967424" },
		{ "threshold", "12x" }, { "invert", "2" }, { "invert", "\n" }, { "dither", "many" },
		{ "busy_ns", "0" }, { "busy_ns", "4294967295" }, { "refresh", "0" },
	};

	display_start(&d, "plain", NULL);
	write_greys(ramp);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		kmsg_mark();
		EXPECT_EQ(-EINVAL, file_try_write(d.lcd->sysfs, bad[i][0], bad[i][1]));
		EXPECT_EQ(1, kmsg_count(bad[i][0], "allowed"));
	}

	EXPECT_EQ(128, file_number(d.lcd->sysfs, "threshold"));
	EXPECT_EQ(0, file_number(d.lcd->sysfs, "invert"));
	EXPECT_EQ(0, file_number(d.lcd->sysfs, "dither"));
	EXPECT_EQ(20000, file_number(d.lcd->sysfs, "busy_ns"));
	EXPECT_TRUE(shows_ramp(128, false));
}

static unsigned int clear_dots_in_step(unsigned int step)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = step * 8; x < step * 8 + 8; x++)
			count += !d.picture.dark[y][x];

	return count;
}

static void read_settled_glass(void)
{
	sleep_ms(500);
	rig_settle(d.lcd);
	rig_glass(d.lcd, &d.picture);
}

TEST_F(look, dither_keeps_the_brightness)
{
	unsigned int middle;

	display_start(&d, "dithered", NULL);
	write_greys(steps);
	read_settled_glass();

	/* Within one dot of each tile's 64. */
	for (int step = 0; step < 16; step++)
		EXPECT_LE(abs((int)clear_dots_in_step(step) - step * 512 / 15), 8);
	middle = clear_dots_in_step(8);

	file_write(d.lcd->sysfs, "threshold", "220");
	read_settled_glass();
	EXPECT_LT(clear_dots_in_step(8), middle * 2 / 3);
	EXPECT_EQ(0, clear_dots_in_step(0));
	EXPECT_EQ(512, clear_dots_in_step(15));
}

TEST_F(look, dither_is_stable_under_partial_updates)
{
	struct drm_clip_rect clip = { 13, 7, 91, 42 };

	display_start(&d, "dithered", NULL);
	kms_open(&d.kms, d.lcd);
	kms_screen_buffer(&d.kms, &d.buffer);
	memset(d.buffer.pixels, 0x61, d.buffer.size);
	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
	read_settled_glass();
	ASSERT_EQ(128 * 64 * 40 / 64, picture_count_dark(&d.picture));

	ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, &clip, 1));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(look, colours_weigh_as_the_eye_sees_them)
{
	static const uint32_t colours[] = {
		0x00ff00, 0xffff00, 0x00ffff, 0xff808080,			/* clear */
		0xff0000, 0x0000ff, 0xff00ff, 0x00aa00, 0x555555, 0xff000000,	/* dark */
	};

	display_start(&d, "plain", NULL);
	picture_fill(&d.picture, 128, 64, true);
	picture_flip(&d.picture, 0, 0, 4, 1);
	fbdev_write_pixels(&d.fb, 0, 0, colours, ARRAY_SIZE(colours));
	EXPECT_TRUE(display_shows(&d));
}

/* Orange is clear and azure dark, so the order of red and blue shows. Alpha must not. */
TEST_F(look, formats_of_32_bits)
{
	static const struct {
		uint32_t format, clear, dark;
	} formats[] = {
		{ DRM_FORMAT_ARGB8888, 0xff8000, 0x0080ff },
		{ DRM_FORMAT_XBGR8888, 0x0080ff, 0xff8000 },
		{ DRM_FORMAT_ABGR8888, 0x0080ff, 0xff8000 },
	};

	display_start(&d, "plain", NULL);
	kms_open(&d.kms, d.lcd);
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		uint32_t *pixel, clear = formats[i].clear, dark = formats[i].dark;

		ASSERT_EQ(0, kms_add_buffer(&d.kms, &d.buffer, formats[i].format, 128, 64, 512, 0));
		pixel = d.buffer.map;
		picture_random(&d.picture, 128, 64);
		for (unsigned int y = 0; y < 64; y++)
			for (unsigned int x = 0; x < 128; x++)
				*pixel++ = random_below(256) << 24 |
					   (d.picture.dark[y][x] ? dark : clear);

		ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
		EXPECT_TRUE(display_shows(&d));
	}
}

TEST_F(look, rgb565)
{
	static const uint16_t clear[] = { 0xffff, 0x07e0, 0x8410, 0xffe0 };
	static const uint16_t dark[] = { 0x0000, 0xf800, 0x7bef, 0x001f };
	struct drm_clip_rect clip = { 61, 30, 67, 31 };
	uint16_t (*pixels)[128];

	display_start(&d, "plain", NULL);
	kms_open(&d.kms, d.lcd);
	ASSERT_EQ(0, kms_add_buffer(&d.kms, &d.buffer, DRM_FORMAT_RGB565, 128, 64, 256, 0));
	pixels = d.buffer.map;

	picture_random(&d.picture, 128, 64);
	for (unsigned int y = 0; y < 64; y++)
		for (unsigned int x = 0; x < 128; x++)
			pixels[y][x] = (d.picture.dark[y][x] ? dark : clear)[random_below(4)];
	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, 61, 30, 6, 1);
	for (unsigned int x = 61; x < 67; x++)
		pixels[30][x] = d.picture.dark[30][x] ? dark[0] : clear[0];
	ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, &clip, 1));
	EXPECT_TRUE(display_shows(&d));
}

static bool shows_turned(const struct picture *upright, unsigned int degrees)
{
	picture_turn(&d.picture, upright, degrees);
	return display_shows(&d);
}

TEST_F(look, rotation)
{
	static struct picture upright;

	for (unsigned int degrees = 0; degrees < 360; degrees += 90) {
		struct drm_clip_rect clip = { 3, 11, 20, 16 };
		char name[16];

		snprintf(name, sizeof(name), "turned-%u", degrees);
		display_start(&d, name, NULL);
		ASSERT_EQ(degrees % 180 ? 40 : 100, d.fb.width);
		fbdev_write_random(&d.fb, &upright);
		ASSERT_TRUE(shows_turned(&upright, degrees));

		kms_open(&d.kms, d.lcd);
		kms_show_random(&d.kms, &d.buffer, &upright);
		ASSERT_TRUE(shows_turned(&upright, degrees));

		picture_flip(&upright, 3, 11, 17, 5);
		kms_draw(&d.buffer, &upright);
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, &clip, 1));
		ASSERT_TRUE(shows_turned(&upright, degrees));
		ASSERT_EQ(0, display_stop(&d));
	}
}

#define R1_LEFT		13
#define R1_TOP		3
#define R1_PITCH	17

/* The first pixel of a byte is in its top bit, and 1 is white. */
static void draw_r1(const struct picture *picture)
{
	memset(d.buffer.map, 0, d.buffer.size);
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = R1_LEFT; x < R1_LEFT + picture->width; x++)
			d.buffer.pixels[(R1_TOP + y) * R1_PITCH + x / 8] |=
				!picture->dark[y][x - R1_LEFT] << (7 - x % 8);
}

/* Panned to the middle of a byte, with damage that starts and ends in others. */
TEST_F(look, one_bit_a_pixel)
{
	struct drm_clip_rect clip = { R1_LEFT + 5, R1_TOP + 11, R1_LEFT + 22, R1_TOP + 16 };
	static struct picture upright;

	for (unsigned int degrees = 0; degrees < 360; degrees += 90) {
		char name[16];

		snprintf(name, sizeof(name), "turned-%u", degrees);
		display_start(&d, name, NULL);
		kms_open(&d.kms, d.lcd);
		ASSERT_EQ(0, kms_add_buffer(&d.kms, &d.buffer, DRM_FORMAT_R1, R1_LEFT + d.fb.width,
					    R1_TOP + d.fb.height, R1_PITCH, 5));
		picture_random(&upright, d.fb.width, d.fb.height);
		draw_r1(&upright);
		ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, R1_LEFT, R1_TOP));
		ASSERT_TRUE(shows_turned(&upright, degrees));

		picture_flip(&upright, 5, 11, 17, 5);
		draw_r1(&upright);
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, &clip, 1));
		ASSERT_TRUE(shows_turned(&upright, degrees));

		file_write(d.lcd->sysfs, "dither", "1");
		file_write(d.lcd->sysfs, "invert", "1");
		picture_flip(&upright, 0, 0, d.fb.width, d.fb.height);
		ASSERT_TRUE(shows_turned(&upright, degrees));
		ASSERT_EQ(0, display_stop(&d));
	}
}

TEST_F(look, a_dumb_buffer_may_have_one_bit_a_pixel)
{
	struct drm_mode_create_dumb dumb = { .width = 128, .height = 64, .bpp = 1 };
	struct drm_mode_fb_cmd2 fb = { .width = 128, .height = 64, .pixel_format = DRM_FORMAT_R1 };

	display_start(&d, "plain", NULL);
	kms_open(&d.kms, d.lcd);
	ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb));
	EXPECT_EQ(128 / 8, dumb.pitch);
	fb.handles[0] = dumb.handle;
	fb.pitches[0] = dumb.pitch;
	ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_ADDFB2, &fb));
	EXPECT_EQ(0, kms_set_crtc(&d.kms, &(struct kms_buffer){ fb.fb_id }, 0, 0));
}

/* Returns 0 if the snapshot of a 128x64 display is d.picture, 1 if not, or a negative errno. */
static int snapshot_as(uid_t user)
{
	uint8_t bitmap[64][16];
	struct parlcd_snapshot snapshot = { (uintptr_t)bitmap, sizeof(bitmap) };
	int result;

	result = seteuid(user) || ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, &snapshot) ? -errno : 0;
	for (unsigned int i = 0; !result && i < 128 * 64; i++)
		result = (bitmap[i / 128][i % 128 / 8] >> (7 - i % 8) & 1) !=
			 d.picture.dark[i / 128][i % 128];

	return seteuid(0) ? -errno : result;
}

TEST_F(look, a_snapshot_has_the_last_write)
{
	struct parlcd_snapshot small = { .size = 1023 }, nowhere = { .size = 1024 };

	display_start(&d, "plain", NULL);
	for (int i = 0; i < 5; i++) {
		fbdev_write_random(&d.fb, &d.picture);
		EXPECT_EQ(0, snapshot_as(NOBODY));
	}

	EXPECT_EQ(EINVAL, ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, &small) ? errno : 0);
	EXPECT_EQ(EFAULT, ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, &nowhere) ? errno : 0);
	EXPECT_EQ(EFAULT, ioctl(d.fb.fd, PARLCD_FBIO_SNAPSHOT, NULL) ? errno : 0);
}

TEST_F(look, a_snapshot_of_a_client_is_for_root)
{
	struct drm_mode_rect one_dot = { 0, 0, 1, 1 };
	struct drm_mode_crtc crtc = {};
	static struct picture written;

	display_start(&d, "plain", NULL);
	fbdev_write_random(&d.fb, &written);
	kms_open(&d.kms, d.lcd);
	crtc.crtc_id = d.kms.crtc;
	ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_GETCRTC, &crtc));

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	EXPECT_EQ(0, snapshot_as(0));
	EXPECT_EQ(-EACCES, snapshot_as(NOBODY));
	ASSERT_EQ(0, kms_set_active(&d.kms, false));
	EXPECT_EQ(-EACCES, snapshot_as(NOBODY));
	ASSERT_EQ(0, kms_set_active(&d.kms, true));

	/* However little is said to have changed, fbdev's buffer replaces all of the client's. */
	ASSERT_EQ(0, kms_commit(&d.kms, &(struct kms_buffer){ crtc.fb_id }, 0, 0, &one_dot, 1));
	d.picture = written;
	EXPECT_EQ(0, snapshot_as(NOBODY));
}

TEST_HARNESS_MAIN

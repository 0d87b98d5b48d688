// SPDX-License-Identifier: GPL-2.0
/* Odd framebuffers, modes, damage and writes give the right picture or a clean error. */
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <linux/fb.h>

#include "kselftest_harness.h"
#include "lib/display.h"

#define XRGB	DRM_FORMAT_XRGB8888
#define FIXED	16

static struct display d;
static struct picture whole;

FIXTURE(drm) {};

FIXTURE_SETUP(drm)
{
	display_start(&d, "plain", NULL);
	kms_open(&d.kms, d.lcd);
}

FIXTURE_TEARDOWN(drm)
{
	EXPECT_EQ(0, display_stop(&d));
}

static bool shows_window(unsigned int left, unsigned int top)
{
	picture_fill(&d.picture, 128, 64, false);
	for (unsigned int y = 0; y < 64; y++)
		memcpy(d.picture.dark[y], &whole.dark[top + y][left], 128);

	return display_shows(&d);
}

TEST_F(drm, any_pitch_and_offset)
{
	static const uint32_t shapes[][2] = { { 16384, 0 }, { 512, 12340 }, { 515, 1 } };

	for (size_t i = 0; i < ARRAY_SIZE(shapes); i++) {
		ASSERT_EQ(0, kms_add_buffer(&d.kms, &d.buffer, XRGB, 128, 64, shapes[i][0],
					    shapes[i][1]));
		picture_random(&d.picture, 128, 64);
		kms_draw(&d.buffer, &d.picture);
		ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
		ASSERT_TRUE(display_shows(&d));
	}
}

TEST_F(drm, larger_than_the_mode_and_panned)
{
	struct drm_mode_rect straddling = { 20, 10, 50, 40 }, outside = { 0, 0, 30, 20 };

	ASSERT_EQ(0, kms_add_buffer(&d.kms, &d.buffer, XRGB, 256, 128, 1024, 0));
	picture_random(&whole, 256, 128);
	kms_draw(&d.buffer, &whole);
	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 128, 64));
	ASSERT_TRUE(shows_window(128, 64));

	/* A pan redraws everything, whatever the clips say. */
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 37 << FIXED, 21 << FIXED, &outside, 1));
	ASSERT_TRUE(shows_window(37, 21));

	picture_flip(&whole, 20, 10, 30, 30);
	kms_draw(&d.buffer, &whole);
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 37 << FIXED, 21 << FIXED, &straddling, 1));
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 37 << FIXED, 21 << FIXED, &outside, 1));
	ASSERT_TRUE(shows_window(37, 21));

	/* Half a pixel short of the far corner. */
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 255 << FIXED >> 1, 127 << FIXED >> 1, NULL, 0));
	ASSERT_TRUE(shows_window(127, 63));

	EXPECT_EQ(-ENOSPC, kms_set_crtc(&d.kms, &d.buffer, 129, 0));
	EXPECT_EQ(-ENOSPC, kms_commit(&d.kms, &d.buffer, 0xffffffff, 0, NULL, 0));
	EXPECT_TRUE(shows_window(127, 63));
}

static bool is_clean(int err)
{
	return !err || err == -EINVAL;
}

TEST_F(drm, odd_damage)
{
	static const struct drm_mode_rect bad[] = {
		{ 10, 10, 10, 20 }, { 30, 30, 20, 20 }, { -5, 0, 10, 10 }, { 120, 60, 129, 64 },
		{ 0, 0, INT32_MAX, INT32_MAX }, { INT32_MIN, INT32_MIN, 5, 5 },
	};
	static const struct drm_clip_rect overlapping[] = {
		{ 10, 10, 40, 30 }, { 25, 20, 70, 30 }, { 10, 10, 40, 30 },
	};
	struct drm_clip_rect beyond = { 0, 0, 65535, 65535 };

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	/* The kernel refuses most, but lets through some that reach past the framebuffer. */
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_TRUE(is_clean(kms_commit(&d.kms, &d.buffer, 0, 0, &bad[i], 1)));
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, 100, 50, 28, 14);
	kms_draw(&d.buffer, &d.picture);
	if (kms_dirty(&d.kms, &d.buffer, &beyond, 1) == -EINVAL)
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, NULL, 0));
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, 10, 10, 30, 10);
	picture_flip(&d.picture, 10, 20, 60, 10);
	kms_draw(&d.buffer, &d.picture);
	ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, overlapping, ARRAY_SIZE(overlapping)));
	EXPECT_TRUE(display_shows(&d));
}

/* Converted one by one, these would keep the CPU until the kernel reports a lock-up. */
TEST_F(drm, endless_damage)
{
	static struct drm_mode_rect clips[1 << 18];

	for (size_t i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = (struct drm_mode_rect){ 0, 0, 128, 64 };

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	picture_random(&d.picture, 128, 64);
	kms_draw(&d.buffer, &d.picture);
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 0, 0, clips, ARRAY_SIZE(clips)));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(drm, a_plane_off_the_screen_is_refused)
{
	struct drm_mode_set_plane plane = {
		.plane_id = d.kms.plane, .crtc_id = d.kms.crtc, .crtc_x = 10000,
		.crtc_w = 128, .crtc_h = 64, .src_w = 128 << FIXED, .src_h = 64 << FIXED,
	};

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	plane.fb_id = d.buffer.fb;
	EXPECT_EQ(-1, ioctl(d.kms.fd, DRM_IOCTL_MODE_SETPLANE, &plane));
	plane.crtc_x = 0;
	EXPECT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_SETPLANE, &plane));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(drm, what_cannot_be_shown_is_refused)
{
	struct drm_mode_modeinfo mode = d.kms.mode;
	struct kms_buffer other;

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	/* Older kernels look at the format only when the buffer is to be shown. */
	EXPECT_EQ(-EINVAL, kms_add_buffer(&d.kms, &other, DRM_FORMAT_RGB888, 128, 64, 384, 0) ?:
			   kms_set_crtc(&d.kms, &other, 0, 0));
	EXPECT_EQ(-EINVAL, kms_add_buffer(&d.kms, &other, XRGB, 128, 64, 508, 0));

	ASSERT_EQ(0, kms_add_buffer(&d.kms, &other, XRGB, 127, 64, 512, 0));
	EXPECT_EQ(-ENOSPC, kms_set_crtc(&d.kms, &other, 0, 0));

	ASSERT_EQ(0, kms_add_buffer(&d.kms, &other, XRGB, 256, 256, 1024, 0));
	d.kms.mode.hdisplay = 120;
	EXPECT_EQ(-EINVAL, kms_set_crtc(&d.kms, &other, 0, 0));
	d.kms.mode = mode;
	d.kms.mode.flags = DRM_MODE_FLAG_3D_FRAME_PACKING;
	EXPECT_EQ(-EINVAL, kms_set_crtc(&d.kms, &other, 0, 0));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(drm, senseless_modes_are_refused)
{
	struct drm_mode_modeinfo own = d.kms.mode, bad[12];

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		bad[i] = own;
	bad[0].clock = 0;
	bad[1].clock = INT32_MAX;
	bad[2].clock = own.clock / own.vrefresh - 1;
	bad[3].clock = own.clock / own.vrefresh * 1000 + 1;
	bad[4].htotal = own.hdisplay - 1;
	bad[5].vtotal = own.vdisplay - 1;
	bad[6].hsync_start = own.hdisplay - 1;
	bad[7].vsync_end = own.vsync_start - 1;
	bad[8].flags = DRM_MODE_FLAG_INTERLACE;
	/* These overflow the kernel's own sums, which could make a frame very short. */
	bad[9].vscan = 874;
	bad[10].htotal = 32768;
	bad[10].vtotal = 32768;
	bad[10].vscan = 4;
	bad[11].htotal = UINT16_MAX;
	bad[11].vtotal = UINT16_MAX;
	bad[11].clock = INT32_MAX;

	kms_show_random(&d.kms, &d.buffer, &d.picture);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		d.kms.mode = bad[i];
		EXPECT_EQ(-EINVAL, kms_set_crtc(&d.kms, &d.buffer, 0, 0))
			TH_LOG("mode %zu", i);
	}
	EXPECT_TRUE(display_shows(&d));
}

static bool is_on_with_no_plane(void)
{
	struct drm_mode_crtc crtc = { .crtc_id = d.kms.crtc };

	picture_fill(&d.picture, 128, 64, !file_number(d.lcd->sysfs, "invert"));
	return !ioctl(d.kms.fd, DRM_IOCTL_MODE_GETCRTC, &crtc) && crtc.mode_valid && !crtc.fb_id &&
	       display_shows(&d) && rig_state(d.lcd, "display_on");
}

TEST_F(drm, a_plane_that_is_off_shows_black)
{
	struct drm_mode_set_plane off = { .plane_id = d.kms.plane };

	kms_show_random(&d.kms, &d.buffer, &whole);
	ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_SETPLANE, &off));
	EXPECT_TRUE(is_on_with_no_plane());

	file_write(d.lcd->sysfs, "invert", "1");
	EXPECT_TRUE(is_on_with_no_plane());

	ASSERT_EQ(0, kms_set_active(&d.kms, false));
	EXPECT_EQ(0, rig_state(d.lcd, "display_on"));
	file_write(d.lcd->sysfs, "invert", "0");
	ASSERT_EQ(0, kms_set_active(&d.kms, true));
	EXPECT_TRUE(is_on_with_no_plane());

	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
	EXPECT_TRUE(shows_window(0, 0));
}

TEST_F(drm, removing_the_framebuffer_leaves_the_crtc_on)
{
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_MODE_RMFB, &d.buffer.fb));
	EXPECT_TRUE(is_on_with_no_plane());

	ASSERT_EQ(0, kms_switch_off(&d.kms));
	EXPECT_EQ(0, rig_state(d.lcd, "display_on"));
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(drm, the_plane_may_outlast_the_mode)
{
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	ASSERT_EQ(0, kms_set_enabled(&d.kms, false));
	EXPECT_EQ(0, rig_state(d.lcd, "display_on"));

	picture_random(&d.picture, 128, 64);
	kms_draw(&d.buffer, &d.picture);
	EXPECT_EQ(0, kms_dirty(&d.kms, &d.buffer, NULL, 0));
	ASSERT_EQ(0, kms_set_enabled(&d.kms, true));
	EXPECT_TRUE(display_shows(&d));
}

FIXTURE(fbdev) {};

FIXTURE_SETUP(fbdev)
{
	display_start(&d, "ragged", NULL);
	picture_fill(&d.picture, d.fb.width, d.fb.height, true);
}

FIXTURE_TEARDOWN(fbdev)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F(fbdev, writes_that_end_with_a_row)
{
	uint32_t white[132];

	memset(white, 0xff, sizeof(white));
	picture_flip(&d.picture, 0, 7, 132, 1);
	fbdev_write_pixels(&d.fb, 0, 7, white, 132);
	ASSERT_TRUE(display_shows(&d));

	picture_flip(&d.picture, 131, 31, 1, 1);
	fbdev_write_pixels(&d.fb, 131, 31, white, 1);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(fbdev, a_write_past_the_end_is_cut_short)
{
	uint32_t white[8];

	memset(white, 0xff, sizeof(white));
	picture_flip(&d.picture, 130, 31, 2, 1);
	EXPECT_EQ(8, pwrite(d.fb.fd, white, sizeof(white), (132 * 32 - 2) * 4));
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(ENOSPC, pwrite(d.fb.fd, white, 4, 132 * 32 * 4) < 0 ? errno : 0);
}

/* The kernel would list each size in sysfs, and warn once the list outgrew its page. */
TEST_F(fbdev, a_smaller_size_becomes_the_screens)
{
	struct fb_var_screeninfo var;
	char modes[8192];

	ASSERT_EQ(0, ioctl(d.fb.fd, FBIOGET_VSCREENINFO, &var));
	for (unsigned int i = 0; i < 400; i++) {
		var.xres = 8 + i % 100;
		var.yres = 8 + i / 100;
		var.left_margin = i;
		ASSERT_EQ(0, ioctl(d.fb.fd, FBIOPUT_VSCREENINFO, &var));
		ASSERT_EQ(132, var.xres);
		ASSERT_EQ(32, var.yres);
	}

	file_read("/sys/class/graphics/fb0", "modes", modes, sizeof(modes));
	EXPECT_STREQ("U:132x32p-0\n", modes);
}

TEST_F(fbdev, last_mapped_page)
{
	uint32_t *pixels = mmap(NULL, 132 * 32 * 4, PROT_READ | PROT_WRITE, MAP_SHARED, d.fb.fd, 0);

	ASSERT_NE(MAP_FAILED, pixels);
	picture_flip(&d.picture, 131, 31, 1, 1);
	pixels[132 * 32 - 1] = WHITE;
	EXPECT_TRUE(display_shows(&d));
}

/* Deferred I/O keeps no record of such pages, and the buffer must still be freed. */
TEST_F(fbdev, mapped_only_for_reading)
{
	uint32_t *pixels = mmap(NULL, 132 * 32 * 4, PROT_READ, MAP_SHARED, d.fb.fd, 0);

	ASSERT_NE(MAP_FAILED, pixels);
	ASSERT_TRUE(display_shows_random(&d));
	for (unsigned int y = 0; y < 32; y++)
		EXPECT_EQ(d.picture.dark[y][0] ? BLACK : WHITE, pixels[y * 132]);
	munmap(pixels, 132 * 32 * 4);
}

TEST_F(fbdev, impossible_requests)
{
	struct fb_var_screeninfo var, wanted;

	ASSERT_EQ(0, ioctl(d.fb.fd, FBIOGET_VSCREENINFO, &var));
	wanted = var;
	wanted.xres = 4000;
	wanted.xres_virtual = 4000;
	EXPECT_NE(0, ioctl(d.fb.fd, FBIOPUT_VSCREENINFO, &wanted));
	wanted = var;
	wanted.yoffset = 1000;
	EXPECT_NE(0, ioctl(d.fb.fd, FBIOPAN_DISPLAY, &wanted));
	EXPECT_EQ(-1, pwrite(d.fb.fd, &var, 4, 1 << 20));
	EXPECT_TRUE(display_shows_random(&d));
}

TEST_HARNESS_MAIN

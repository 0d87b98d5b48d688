// SPDX-License-Identifier: GPL-2.0
/* Every way of drawing, on each graphic module, with no console. */
#include <sys/mman.h>

#include "module_variants.h"

static void draw_through_mmap_and_exit(void)
{
	size_t size = d.fb.width * d.fb.height * 4;
	struct fbdev fb;
	void *pixels;

	fbdev_open(&fb, d.lcd);
	pixels = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fb.fd, 0);
	if (pixels == MAP_FAILED)
		_exit(1);

	picture_to_pixels(&d.picture, pixels, fb.width * 4);
	_exit(0);
}

TEST_F(module, fbdev_write_then_mmap)
{
	int status;

	ASSERT_TRUE(display_shows_random(&d));

	/* The writer must be the last to close the device. */
	fbdev_close(&d.fb);
	picture_random(&d.picture, d.fb.width, d.fb.height);
	if (!fork())
		draw_through_mmap_and_exit();

	ASSERT_GT(wait(&status), 0);
	ASSERT_EQ(0, status);
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(module, page_flips_then_damage)
{
	static const struct drm_clip_rect clips[] = {
		{ 37, 21, 42, 26 },	/* within a byte or two, away from the origin */
		{ 59, 5, 70, 19 },	/* across the KS0108's chips and pages */
		{ 127, 63, 128, 64 },
	};
	struct kms_buffer back;

	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	ASSERT_TRUE(display_shows(&d));

	kms_screen_buffer(&d.kms, &back);
	for (int i = 0; i < 2; i++) {
		const struct kms_buffer *next = i ? &d.buffer : &back;

		picture_flip(&d.picture, 20 + 30 * i, 10, 50, 20);
		kms_draw(next, &d.picture);
		ASSERT_EQ(0, kms_flip(&d.kms, next));
		ASSERT_TRUE(kms_wait_event(&d.kms, 5000));
		ASSERT_TRUE(rig_shows_within(d.lcd, &d.picture, 0));
	}

	for (size_t i = 0; i < ARRAY_SIZE(clips); i++) {
		const struct drm_clip_rect *clip = &clips[i];

		picture_flip_clip(&d.picture, clip);
		kms_draw(&d.buffer, &d.picture);
		/* A change just outside the clip must not reach the glass. */
		((uint32_t *)d.buffer.pixels)[clip->y1 * d.fb.width + clip->x1 - 1] ^= WHITE;
		ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, clip, 1));
		ASSERT_TRUE(display_shows(&d));
	}
}

TEST_HARNESS_MAIN

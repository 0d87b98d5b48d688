// SPDX-License-Identifier: GPL-2.0
/*
 * Vblanks, and the events that wait for them. Their times are compared with each
 * other and with the simulator's, so a slow machine cannot fail these checks.
 */
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include <linux/fb.h>

#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"
#include "lib/painter.h"

#define NS_PER_S	1000000000LL
#define FRAME_NS	(NS_PER_S / 25)
/* Most events give whole microseconds. */
#define EVENT_STEP_NS	1000
#define DRM_PARAMETERS	"/sys/module/drm/parameters"
#define DEBUG_VBLANKS	"0x20"

struct vblank {
	long long count;
	long long ns;
};

static struct display d;

FIXTURE(vblank) {};

FIXTURE_SETUP(vblank)
{
}

FIXTURE_TEARDOWN(vblank)
{
	file_write(DRM_PARAMETERS, "debug", "0");
	EXPECT_EQ(0, display_stop(&d));
}

static void start_client(const char *name)
{
	display_start(&d, name, NULL);
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
}

static struct vblank last_vblank(void)
{
	struct drm_crtc_get_sequence last = { .crtc_id = d.kms.crtc };

	if (ioctl(d.kms.fd, DRM_IOCTL_CRTC_GET_SEQUENCE, &last))
		die("cannot get the CRTC's sequence");

	return (struct vblank){ last.sequence, last.sequence_ns };
}

static struct vblank flip_event(void)
{
	const struct drm_event_vblank *event = &d.kms.event;

	require(kms_wait_event(&d.kms, 5000), "the flip's event comes");
	return (struct vblank){ event->sequence,
				event->tv_sec * NS_PER_S + event->tv_usec * 1000LL };
}

static void wait_for_vsync(void)
{
	uint32_t crtc = 0;

	if (ioctl(d.fb.fd, FBIO_WAITFORVSYNC, &crtc))
		die("cannot wait for the framebuffer's vsync");
}

/* Whether @later has happened, and is as many frames after @first as their counts say. */
static bool is_true(struct vblank first, struct vblank later, long long frame_ns)
{
	long long error = later.ns - first.ns - (later.count - first.count) * frame_ns;

	return llabs(error) < EVENT_STEP_NS && later.ns <= now_ns();
}

static bool waits_keep_time(long long frame_ns)
{
	struct vblank first = last_vblank(), last = first, next;

	for (int i = 0; i < 10; i++, last = next) {
		struct drm_wait_vblank_reply reply;

		require(!kms_wait_vblanks(&d.kms, 1, &reply), "the wait succeeds");
		next = (struct vblank){ reply.sequence,
					reply.tval_sec * NS_PER_S + reply.tval_usec * 1000LL };
		if (next.count <= last.count || !is_true(first, next, frame_ns))
			return false;
	}

	return true;
}

TEST_F(vblank, waits_follow_the_mode)
{
	start_client("default");
	EXPECT_TRUE(waits_keep_time(FRAME_NS));

	d.kms.mode.hsync_start += 8;
	d.kms.mode.hsync_end += 16;
	d.kms.mode.htotal *= 2;
	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
	EXPECT_TRUE(waits_keep_time(2 * FRAME_NS));

	d.kms.mode.clock *= 80;
	ASSERT_EQ(0, kms_set_crtc(&d.kms, &d.buffer, 0, 0));
	EXPECT_TRUE(waits_keep_time(NS_PER_S / 1000));
	EXPECT_TRUE(display_shows(&d));
}

TEST_F(vblank, ten_vsyncs_take_ten_frames)
{
	long long began;

	display_start(&d, "default", NULL);
	began = now_ns();
	for (int i = 0; i < 10; i++)
		wait_for_vsync();
	EXPECT_GT(now_ns() - began, 9 * FRAME_NS);
}

TEST_F(vblank, a_slow_mode_is_waited_for)
{
	long long began;

	display_start(&d, "slow", NULL);
	began = now_ns();
	wait_for_vsync();
	wait_for_vsync();
	EXPECT_GT(now_ns() - began, NS_PER_S);
}

static void ignore_signal(int number)
{
}

/* The frame lasts a second, and the waiter must still be in it when the signal comes. */
TEST_F(vblank, a_wait_holds_up_nobody_and_can_be_interrupted)
{
	struct sigaction action = { .sa_handler = ignore_signal };
	uint32_t crtc = 0;
	pid_t waiter;
	int status;

	display_start(&d, "slow", NULL);
	ASSERT_EQ(0, sigaction(SIGUSR1, &action, NULL));
	wait_for_vsync();
	waiter = fork_helper();
	if (!waiter)
		_exit(ioctl(d.fb.fd, FBIO_WAITFORVSYNC, &crtc) ? errno : 0);

	sleep_ms(200);
	fbdev_blank(&d.fb, false);
	kill(waiter, SIGUSR1);
	ASSERT_EQ(waiter, waitpid(waiter, &status, 0));
	EXPECT_EQ(EINTR, WEXITSTATUS(status));
}

TEST_F(vblank, the_count_goes_on_while_the_timer_is_stopped)
{
	struct drm_event_crtc_sequence event;
	struct vblank first, last;

	start_client("default");
	first = last_vblank();
	for (unsigned int ms = 210; ms < 240; ms += 10) {
		struct drm_crtc_queue_sequence queue = { .crtc_id = d.kms.crtc };
		long long asked;

		sleep_ms(ms);
		asked = now_ns();
		last = last_vblank();
		EXPECT_TRUE(is_true(first, last, FRAME_NS));
		EXPECT_GT(last.ns, asked - FRAME_NS);

		queue.sequence = last.count + 3;
		ASSERT_EQ(0, ioctl(d.kms.fd, DRM_IOCTL_CRTC_QUEUE_SEQUENCE, &queue));
		ASSERT_EQ(sizeof(event), read(d.kms.fd, &event, sizeof(event)));
		EXPECT_GE(event.sequence, last.count + 3);
		EXPECT_TRUE(is_true(first, (struct vblank){ event.sequence, event.time_ns },
				    FRAME_NS));
	}
}

static bool was_on_the_glass_by(struct vblank vblank)
{
	return rig_shows_within(d.lcd, &d.picture, 0) &&
	       rig_counter(d.lcd, "last_write_ns") < vblank.ns + EVENT_STEP_NS;
}

/* Each of these frames takes longer to send than a frame of the mode lasts. */
TEST_F(vblank, an_event_names_a_vblank_after_its_frame)
{
	struct vblank first, event;

	start_client("patient");
	first = last_vblank();
	for (int i = 0; i < 3; i++) {
		ASSERT_TRUE(display_shows(&d));
		picture_flip(&d.picture, 0, 0, 128, 32);
		kms_draw(&d.buffer, &d.picture);
		ASSERT_EQ(0, kms_flip(&d.kms, &d.buffer));
		event = flip_event();
		EXPECT_TRUE(is_true(first, event, FRAME_NS));
		EXPECT_TRUE(was_on_the_glass_by(event));
	}

	d.kms.commit_flags = DRM_MODE_PAGE_FLIP_EVENT;
	ASSERT_EQ(0, kms_set_active(&d.kms, false));
	flip_event();
	ASSERT_EQ(0, kms_set_active(&d.kms, true));
	EXPECT_TRUE(was_on_the_glass_by(flip_event()));
}

/* DRM logs each look at the count, which it takes when the timer starts, ticks and stops. */
static void watch_the_timer(void)
{
	file_write(DRM_PARAMETERS, "debug", DEBUG_VBLANKS);
	kmsg_mark();
}

static unsigned int timer_activity(void)
{
	return kmsg_count("updating vblank count", NULL);
}

TEST_F(vblank, the_timer_stops_when_nobody_waits)
{
	start_client("default");
	watch_the_timer();
	ASSERT_EQ(0, kms_flip(&d.kms, &d.buffer));
	flip_event();
	wait_for_vsync();
	sleep_ms(200);
	EXPECT_GT(timer_activity(), 0);

	kmsg_mark();
	sleep_ms(1000);
	EXPECT_EQ(0, timer_activity());
}

/* Nothing can wait for a vblank without starting the timer. */
TEST_F(vblank, drawing_does_not_start_the_timer)
{
	long long commits;
	int tty;

	display_start(&d, "default", NULL);
	tty = console_open();
	sleep_ms(200);
	watch_the_timer();

	fbdev_write_random(&d.fb, &d.picture);
	console_print(tty, "\033[?25hblinking");
	sleep_ms(200);
	commits = display_counter(&d, "commits");
	sleep_ms(1000);
	EXPECT_GT(display_counter(&d, "commits"), commits);
	close(tty);

	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	ASSERT_EQ(0, kms_dirty(&d.kms, &d.buffer, NULL, 0));
	ASSERT_EQ(0, kms_commit(&d.kms, &d.buffer, 0, 0, NULL, 0));
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(0, timer_activity());
}

TEST_F(vblank, a_crtc_that_is_off_has_none)
{
	struct drm_wait_vblank_reply reply;
	struct vblank before;

	start_client("default");
	before = last_vblank();
	ASSERT_EQ(0, kms_set_active(&d.kms, false));
	EXPECT_EQ(-EINVAL, kms_wait_vblanks(&d.kms, 1, &reply));
	EXPECT_EQ(-EINVAL, kms_flip(&d.kms, &d.buffer));
	wait_for_vsync();

	ASSERT_EQ(0, kms_set_active(&d.kms, true));
	EXPECT_GT(last_vblank().count, before.count);
	EXPECT_TRUE(waits_keep_time(FRAME_NS));
}

static void blank(void)
{
	require(!kms_set_active(&d.kms, false), "blanking works");
}

static void unbind(void)
{
	rig_unbind(d.lcd);
}

/* One sleeper of each kind. The DRM call would time out with EBUSY if nothing woke it. */
static bool sleepers_wake(void (*switch_off)(void))
{
	struct drm_wait_vblank_reply reply;
	int status, failures = 0;

	wait_for_vsync();
	if (!fork_helper()) {
		wait_for_vsync();
		_exit(0);
	}
	if (!fork_helper())
		_exit(kms_wait_vblanks(&d.kms, 1000, &reply) == -EBUSY);

	sleep_ms(100);
	switch_off();
	while (wait(&status) > 0)
		failures += !!status;

	return !failures;
}

TEST_F_TIMEOUT(vblank, sleepers_wake_when_the_display_goes_off, 120)
{
	start_client("slow");
	EXPECT_TRUE(sleepers_wake(suspend_and_resume));
	EXPECT_TRUE(sleepers_wake(blank));
	ASSERT_EQ(0, kms_set_active(&d.kms, true));
	EXPECT_TRUE(sleepers_wake(unbind));
}

TEST_HARNESS_MAIN

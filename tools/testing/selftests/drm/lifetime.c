// SPDX-License-Identifier: GPL-2.0
/* Unbind, rmmod and suspend, under fbcon and clients that keep drawing. */
#include "kselftest_harness.h"
#include "lib/console.h"
#include "lib/display.h"
#include "lib/painter.h"

#define TIMEOUT_S	120

static struct display d;
static struct painters painters;

static bool console_works(void)
{
	int tty = console_open();

	console_print(tty, "back");
	console_render(tty, &d.picture, d.fb.width, d.fb.height);
	close(tty);
	return display_shows(&d);
}

static int run(const char *command, const char *controller)
{
	char line[64];

	snprintf(line, sizeof(line), "%s parlcd-%s 2>/dev/null", command, controller);
	return system(line);
}

FIXTURE(lifetime) {};

FIXTURE_VARIANT(lifetime) {
	const char *name;
};

FIXTURE_VARIANT_ADD(lifetime, t6963) { "t6963" };
FIXTURE_VARIANT_ADD(lifetime, lc7981) { "lc7981" };
FIXTURE_VARIANT_ADD(lifetime, ks0108) { "ks0108" };
FIXTURE_VARIANT_ADD(lifetime, st7920) { "st7920" };
FIXTURE_VARIANT_ADD(lifetime, sed1335) { "sed1335" };

FIXTURE_SETUP(lifetime)
{
	display_start(&d, variant->name, NULL);
	fbdev_close(&d.fb);
}

FIXTURE_TEARDOWN(lifetime)
{
	EXPECT_EQ(0, display_stop(&d));
}

TEST_F_TIMEOUT(lifetime, unbind_and_rebind, TIMEOUT_S)
{
	painters_start(&painters, d.lcd);
	rig_unbind(d.lcd);
	EXPECT_TRUE(rig_is_at_rest(d.lcd));

	rig_zero_counters(d.lcd);
	sleep_ms(1000);
	EXPECT_EQ(0, rig_counter(d.lcd, "line_changes"));

	/* The old device lives on in its clients, beside the new one. */
	display_bind(&d);
	EXPECT_TRUE(painters_stop(&painters));
	EXPECT_TRUE(console_works());
}

TEST_F_TIMEOUT(lifetime, rmmod, TIMEOUT_S)
{
	static const char *const controllers[] = {
		"t6963", "lc7981", "ks0108", "st7920", "sed1335",
	};

	painters_start(&painters, d.lcd);
	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		EXPECT_EQ(0, run("rmmod", controllers[i]));
	EXPECT_TRUE(rig_is_at_rest(d.lcd));

	EXPECT_NE(0, run("rmmod", "drm"));
	EXPECT_TRUE(painters_stop(&painters));
	EXPECT_EQ(0, run("rmmod", "drm"));

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		ASSERT_EQ(0, run("modprobe", controllers[i]));
	ASSERT_TRUE(rig_is_bound(d.lcd));
	EXPECT_TRUE(console_works());
}

/* No file is open. The console has one hold, and the device itself the other. */
TEST_F(lifetime, a_device_holds_the_module)
{
	long long users = file_number("/sys/module/parlcd_drm", "refcnt");

	rig_unbind(d.lcd);
	EXPECT_EQ(users - 2, file_number("/sys/module/parlcd_drm", "refcnt"));
}

TEST_F_TIMEOUT(lifetime, suspend, TIMEOUT_S)
{
	painters_start(&painters, d.lcd);
	suspend_and_resume();
	EXPECT_TRUE(painters_stop(&painters));
	ASSERT_TRUE(console_works());

	/* A still picture must come back with no help, on a panel that is started afresh. */
	kms_open(&d.kms, d.lcd);
	kms_show_random(&d.kms, &d.buffer, &d.picture);
	ASSERT_TRUE(display_shows(&d));
	rig_zero_counters(d.lcd);
	suspend_and_resume();
	EXPECT_TRUE(display_shows(&d));
	EXPECT_EQ(1, rig_counter(d.lcd, "resets"));
}

TEST_HARNESS_MAIN

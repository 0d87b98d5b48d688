// SPDX-License-Identifier: GPL-2.0
/* A trace holds every transfer that the module saw, each job, and each fault. */
#include <sys/mount.h>

#include "kselftest_harness.h"
#include "lib/display.h"
#include "lib/text.h"

#define TRACING		"/sys/kernel/tracing"
#define RUN_MS		500
/* Long enough for two attempts to start the panel again. */
#define OUTAGE_MS	2500

static struct display d;
static struct text t;

static void record(void)
{
	mount("tracefs", TRACING, "tracefs", 0, NULL);
	fclose(fopen(TRACING "/trace", "w"));
	file_write(TRACING, "events/parlcd/enable", "1");
}

/* Counts a display's events whose details start with @details; a transfer counts its strobes. */
static long long count(const struct rig_lcd *lcd, const char *event, const char *details)
{
	FILE *trace = fopen(TRACING "/trace", "r");
	char line[256], wanted[192];
	long long sum = 0;

	snprintf(wanted, sizeof(wanted), "parlcd_%s: %s%s", event, lcd->device, details);
	while (fgets(line, sizeof(line), trace)) {
		const char *strobes = strstr(line, "strobes=");

		if (strstr(line, wanted))
			sum += strobes ? atoi(strobes + strlen("strobes=")) : 1;
	}

	fclose(trace);
	return sum;
}

/* Unbinds first, so that the bus is quiet. */
static void check_transfers(struct __test_metadata *_metadata, const struct rig_lcd *lcd)
{
	sleep_ms(RUN_MS);
	rig_unbind(lcd);
	EXPECT_LT(0, rig_counter(lcd, "writes"));
	EXPECT_EQ(rig_counter(lcd, "writes"), count(lcd, "write", ""));
	EXPECT_EQ(rig_counter(lcd, "reads"), count(lcd, "read", ""));

	EXPECT_EQ(1, count(lcd, "job_begin", " job=start"));
	EXPECT_LT(0, count(lcd, "job_begin", " job=frame"));
	EXPECT_LT(0, count(lcd, "job_begin", " job=slice"));
	EXPECT_EQ(count(lcd, "job_begin", ""), count(lcd, "job_end", ""));
	EXPECT_EQ(0, count(lcd, "fault", ""));
}

TEST(graphic_transfers)
{
	record();
	display_start(&d, "graphic", NULL);
	ASSERT_TRUE(display_shows_random(&d));
	check_transfers(_metadata, d.lcd);
	EXPECT_LT(0, count(d.lcd, "read", " chips=0x2"));
	EXPECT_EQ(0, display_stop(&d));
}

TEST(text_transfers)
{
	record();
	text_start(&t, "text", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	text_print(&t, "\f\xa5");
	check_transfers(_metadata, t.lcd);
	EXPECT_LT(0, count(t.lcd, "write", " chips=0x1 rs=1 value=0xa5 strobes=2"));
	EXPECT_EQ(0, text_stop(&t));
}

TEST(backpack_transfers)
{
	record();
	text_start(&t, "backpack", NULL);
	ASSERT_TRUE(text_shows_random(&t));
	check_transfers(_metadata, t.lcd);
	EXPECT_EQ(0, text_stop(&t));
}

TEST(each_fault)
{
	text_start(&t, "backpack", NULL);
	record();
	rig_fault(t.lcd, "unplug");
	sleep_ms(OUTAGE_MS);
	rig_fault(t.lcd, "mend");
	sleep_ms(OUTAGE_MS);
	EXPECT_LT(1, text_counter(&t, "errors"));
	EXPECT_EQ(text_counter(&t, "errors"), count(t.lcd, "fault", " state=no-answer"));
	text_stop(&t);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0
/* What parlcd run costs. With an argument, this is the program that it runs. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "controllers.h"
#include "lib/text.h"

#define SELF		"/terminal"
#define SECONDS		20
#define FLOOD_LINES	10000
#define LINE_LENGTH	23
/* Between two ticks, and long after the start. */
#define START_MS	2500
#define COMMAND_SIZE	256

/* All three of the last digits change each time, as in the clock that draws through DRM. */
static void be_clock(void)
{
	for (unsigned int tick = 0;; tick++) {
		dprintf(STDOUT_FILENO, "\033[H12:3%u:%u%u", tick % 10, (tick + 3) % 10,
			(tick + 6) % 10);
		sleep_ms(1000);
	}
}

static void be_flood(void)
{
	char line[LINE_LENGTH + 1] = "";

	for (int count = 0; count < FLOOD_LINES; count++) {
		for (int i = 0; i < LINE_LENGTH; i++)
			line[i] = 'a' + random_below(26);
		dprintf(STDOUT_FILENO, "%s\n", line);
	}
}

static long long frame_ns(const struct rig_lcd *lcd)
{
	char folder[COMMAND_SIZE];

	snprintf(folder, sizeof(folder), "/sys/kernel/debug/parlcd/%s", lcd->device);
	return file_number(folder, "frame_ns");
}

static void clock_scene(const char *label, const struct rig_lcd *lcd)
{
	pid_t run = fork();
	long long earlier_ns;
	struct cost cost;

	if (!run) {
		execlp("parlcd", "parlcd", "run", SELF, "clock", NULL);
		die("cannot start parlcd");
	}

	sleep_ms(START_MS);
	earlier_ns = frame_ns(lcd);
	meter_start(lcd);
	sleep_ms(SECONDS * 1000);
	cost = meter_read(lcd);
	cost.bus_ns = frame_ns(lcd) - earlier_ns;
	require(cost.writes >= SECONDS && !waitpid(run, NULL, WNOHANG), "the clock runs");
	kill(run, SIGTERM);
	waitpid(run, NULL, 0);
	meter_print(label, "parlcd run, a clock", cost, SECONDS);
}

/* Its "bus time" is how long the lines took, and its floor the same with no display behind them. */
static void flood_scene(const char *label, const struct rig_lcd *lcd, unsigned int width,
			unsigned int height)
{
	char command[COMMAND_SIZE];
	struct cost cost;
	long long start;

	meter_start(lcd);
	must_run("parlcd run " SELF " flood");
	cost = meter_read(lcd);
	require(cost.writes, "the flood shows");
	rig_settle(lcd);

	snprintf(command, sizeof(command),
		 "parlcd run --output /dev/null --size %ux%u " SELF " flood", width, height);
	start = now_ns();
	must_run(command);
	cost.floor_ns = now_ns() - start;
	cost.bus_ns = cost.elapsed_ns;
	cost.elapsed_ns = 0;
	meter_print(label, "parlcd run, 10,000 lines", cost, 1);
}

static void measure(void)
{
	static struct display d;
	static struct text t;

	for (const struct controller *own = controllers; own < controllers + CONTROLLERS; own++) {
		display_start(&d, own->name, NULL);
		clock_scene(own->label, d.lcd);
		flood_scene(own->label, d.lcd, d.fb.width, d.fb.height);
		require(!display_stop(&d), "the scenes keep the controller's limits");
	}

	text_start(&t, "text", NULL);
	clock_scene("ST7066U", t.lcd);
	flood_scene("ST7066U", t.lcd, t.columns, t.rows);
	require(!text_stop(&t), "the scenes keep the controller's limits");
}

int main(int argc, char **argv)
{
	if (argc < 2)
		measure();
	else if (!strcmp(argv[1], "clock"))
		be_clock();
	else
		be_flood();
	return 0;
}

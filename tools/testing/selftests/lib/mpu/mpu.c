// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "fbdev.h"
#include "mpu.h"

#define DATA_PINS	8
#define DATA_MASK	0xff
/* Longer than any set-up, hold or pulse time, and than half of any cycle. */
#define STEP_NS		700
#define SPIN_NS		200000
#define AWAKE_MS	41

#define WIRING		" data=0,1,2,3,4,5,6,7 rs=8 backlight=19"

struct mpu mpu;

/* The T6963C and the LC7981 have a small glass but a large one's clock, which saves time. */
const struct mpu_model sim_t6963c = {
	.attach = "model=t6963c width=64 height=16 clock_hz=1970000 wr=9 rd=11 cs=12 reset=16"
		  WIRING,
	.bus_8080 = true,
	.command_rs = true,
	.select_low = true,
	.harmless = { 0xb2, 0x80 },
	.byte_us = 17,
};

const struct mpu_model sim_ks0108 = {
	.attach = "model=ks0108 width=128 height=64 e=9 rw=11 cs=12,13 reset=16" WIRING,
	.harmless = { 0x40, 0x41 },
	.byte_us = 20,
};

const struct mpu_model sim_lc7981 = {
	.attach = "model=lc7981 width=64 height=16 clock_hz=500000 e=9 rw=11 cs=12 reset=16" WIRING,
	.command_rs = true,
	.select_low = true,
	.harmless = { 0x0c, 0x0a },
	.byte_us = 37,
};

const struct mpu_model sim_st7066u = {
	.attach = "model=st7066u width=24 height=2 e=9 rw=11" WIRING,
	.harmless = { 0x80, 0x81 },
	.byte_us = 61,
};

const struct mpu_model sim_st7920 = {
	.attach = "model=st7920 width=128 height=32 e=9 rw=11 reset=16" WIRING,
	.harmless = { 0x80, 0x81 },
	.byte_us = 15,
};

const struct mpu_model sim_sed1335 = {
	.attach = "model=sed1335 width=64 height=16 wr=9 rd=11 cs=12 reset=16" WIRING,
	.bus_8080 = true,
	.command_rs = true,
	.select_low = true,
	.reads_swapped = true,
	.harmless = { 0x4c, 0x4d },
};

const struct mpu_model sim_sed1335_6800 = {
	.attach = "model=sed1335-6800 width=64 height=16 e=9 rw=11 cs=12 reset=16" WIRING,
	.command_rs = true,
	.select_low = true,
	.reads_swapped = true,
	.harmless = { 0x4c, 0x4d },
};

void mpu_wait(long long ns)
{
	long long end = now_ns() + ns;

	if (ns > SPIN_NS) {
		struct timespec time = { (ns - SPIN_NS) / 1000000000, (ns - SPIN_NS) % 1000000000 };

		nanosleep(&time, NULL);
	}
	while (now_ns() < end)
		;
}

static void wait_a_step(void)
{
	mpu_wait((long long)STEP_NS * mpu.stretch);
}

static struct gpio_v2_line_config outputs(uint32_t levels, unsigned int count)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1 };

	config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
	config.attrs[0].attr.values = levels;
	config.attrs[0].mask = (1U << count) - 1;
	return config;
}

static int request_lines(int chip, unsigned int first, unsigned int count, uint32_t levels)
{
	struct gpio_v2_line_request request = {
		.num_lines = count,
		.config = outputs(levels >> first, count),
	};

	for (unsigned int i = 0; i < count; i++)
		request.offsets[i] = first + i;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		die("cannot request the lines");
	return request.fd;
}

static int open_chip(const char *name)
{
	struct rig_lcd chip = { };
	char path[32];
	int fd;

	snprintf(chip.sysfs, sizeof(chip.sysfs), "/sys/bus/platform/devices/%s:gpio", name);
	snprintf(path, sizeof(path), "/dev/gpiochip%d", node_index(&chip, ".", "gpiochip"));
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		die("cannot open %s", path);
	return fd;
}

void mpu_close(void)
{
	if (!mpu.model)
		return;

	close(mpu.data);
	close(mpu.control);
	rig_close(&mpu.rig);
	memset(&mpu, 0, sizeof(mpu));
}

void mpu_attach(const char *name, const struct mpu_model *model, const char *words)
{
	uint32_t levels = 1 << PIN_RESET | !model->select_low << PIN_CS;
	static struct picture glass;
	char line[512];
	int chip;

	mpu_close();
	rig_open(&mpu.rig, name, NULL);
	mpu.model = model;
	mpu.strobe = PIN_STROBE;
	mpu.stretch = 1;
	mpu.byte_us = model->byte_us;
	if (model->bus_8080)
		levels |= 1 << PIN_STROBE | 1 << PIN_READ;

	chip = open_chip(name);
	mpu.data = request_lines(chip, 0, DATA_PINS, 0);
	mpu.control = request_lines(chip, DATA_PINS, MPU_PINS - DATA_PINS, levels);
	close(chip);

	snprintf(line, sizeof(line), "%s %s", model->attach, words);
	file_write(mpu.rig.sim, "attach", line);
	snprintf(mpu.lcd.sim, sizeof(mpu.lcd.sim), "%s/lcd0", mpu.rig.sim);
	rig_glass(&mpu.lcd, &glass);
	mpu.width = glass.width;
	mpu.height = glass.height;
}

void mpu_open(const struct mpu_model *model, const char *words, ...)
{
	char text[256];
	va_list args;

	va_start(args, words);
	vsnprintf(text, sizeof(text), words, args);
	va_end(args);
	mpu_attach("bare", model, text);
	sleep_ms(AWAKE_MS);
}

/* All of @pins are data lines, or none is. */
static int transfer(unsigned long request, uint32_t pins, uint32_t *levels)
{
	unsigned int first = pins & DATA_MASK ? 0 : DATA_PINS;
	struct gpio_v2_line_values values = { .bits = *levels >> first, .mask = pins >> first };

	if (ioctl(first ? mpu.control : mpu.data, request, &values))
		return -errno;

	*levels = values.bits << first;
	return 0;
}

int mpu_try_set(uint32_t pins, uint32_t levels)
{
	return transfer(GPIO_V2_LINE_SET_VALUES_IOCTL, pins, &levels);
}

int mpu_try_get(uint32_t pins, uint32_t *levels)
{
	*levels = 0;
	return transfer(GPIO_V2_LINE_GET_VALUES_IOCTL, pins, levels);
}

static void set_pins(uint32_t pins, uint32_t levels)
{
	if (mpu_try_set(pins, levels))
		die("cannot set the lines %#x", pins);
}

void mpu_set(enum mpu_pin pin, bool level)
{
	set_pins(1 << pin, level << pin);
}

void mpu_put(uint8_t byte)
{
	set_pins(DATA_MASK, byte);
}

uint8_t mpu_sample(void)
{
	uint32_t levels;

	if (mpu_try_get(DATA_MASK, &levels))
		die("cannot read the data lines");
	return levels;
}

void mpu_drive_data(bool drive)
{
	struct gpio_v2_line_config config = { .flags = GPIO_V2_LINE_FLAG_INPUT };

	if (drive)
		config = outputs(0, DATA_PINS);
	if (ioctl(mpu.data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
		die("cannot turn the data lines round");
}

void mpu_select(unsigned int selects)
{
	set_pins(0xf << PIN_CS, (mpu.model->select_low ? ~selects : selects) << PIN_CS);
}

void mpu_strobe(bool active)
{
	mpu_set(mpu.strobe, active != mpu.model->bus_8080);
}

void mpu_pulse(void)
{
	wait_a_step();
	mpu_strobe(true);
	wait_a_step();
	mpu_strobe(false);
}

void mpu_read_strobe(bool active)
{
	if (mpu.model->bus_8080) {
		mpu_set(PIN_READ, !active);
	} else if (active) {
		mpu_set(PIN_READ, true);
		wait_a_step();
		mpu_strobe(true);
	} else {
		mpu_strobe(false);
		mpu_set(PIN_READ, false);
	}
}

static void write_byte(bool rs, uint8_t byte)
{
	mpu_set(PIN_RS, rs);
	mpu_put(byte);
	mpu_pulse();
	if (mpu.nibbles) {
		mpu_put(byte << 4);
		mpu_pulse();
	}
	usleep(mpu.byte_us);
}

void mpu_command(uint8_t byte)
{
	write_byte(mpu.model->command_rs, byte);
}

void mpu_data(uint8_t byte)
{
	write_byte(!mpu.model->command_rs, byte);
}

static uint8_t read_once(void)
{
	uint8_t byte;

	mpu_read_strobe(true);
	wait_a_step();
	byte = mpu_sample();
	mpu_read_strobe(false);
	wait_a_step();
	return byte;
}

static uint8_t read_byte(bool rs)
{
	uint8_t byte;

	mpu_set(PIN_RS, rs);
	mpu_drive_data(false);
	mpu_set(PIN_DIR, true);
	byte = read_once();
	if (mpu.nibbles)
		byte = (byte & 0xf0) | read_once() >> 4;
	mpu_set(PIN_DIR, false);
	mpu_drive_data(true);
	return byte;
}

static bool status_rs(void)
{
	return mpu.model->command_rs != mpu.model->reads_swapped;
}

uint8_t mpu_status(void)
{
	return read_byte(status_rs());
}

uint8_t mpu_fetch(void)
{
	uint8_t byte = read_byte(!status_rs());

	usleep(mpu.byte_us);
	return byte;
}

const char *sim_breaches(void)
{
	static char text[8192];

	file_read(mpu.lcd.sim, "breaches", text, sizeof(text));
	return text;
}

const char *sim_verdict(void)
{
	static char kinds[512];
	size_t length;

	/* Spaces on both sides keep "read" from being found in "multiple-read". */
	snprintf(kinds, sizeof(kinds), " ");
	for (const char *row = sim_breaches(); *row; row = strchr(row, '\n') + 1) {
		char kind[32];

		snprintf(kind, sizeof(kind), " %.*s ", (int)strcspn(row, ":"), row);
		if (!strstr(kinds, kind))
			strcat(kinds, kind + 1);
	}

	length = strlen(kinds);
	kinds[length - 1] = '\0';
	file_write(mpu.lcd.sim, "counters", "0");
	return length > 1 ? kinds + 1 : kinds;
}

long long sim_ready_at(void)
{
	const char *left = strstr(sim_breaches(), " ns");

	if (!left)
		return 0;

	while (isdigit(left[-1]))
		left--;
	return sim_counter("last_write_ns") + atoll(left);
}

long long sim_measure_wait(long long gap_ns)
{
	rig_zero_counters(&mpu.lcd);
	mpu_pulse();
	mpu_wait(gap_ns);
	mpu_pulse();
	return sim_ready_at() - sim_counter("first_write_ns");
}

void sim_use_pi5_link(void)
{
	char wake[16];

	snprintf(wake, sizeof(wake), "%u", WAKE_NS);
	file_write(mpu.rig.sim, "link", "pi5");
	file_write(mpu.rig.sim, "link_wake_ns", wake);
}

/* The waking link bunches the two strobes, however slow the kernel is. */
long long sim_measure_short_wait(void)
{
	sim_use_pi5_link();
	sleep_ms(1);
	return sim_measure_wait(0);
}

long long sim_counter(const char *name)
{
	return rig_counter(&mpu.lcd, name);
}

long long sim_state(const char *name)
{
	return rig_state(&mpu.lcd, name);
}

bool sim_shows(const struct picture *wanted)
{
	return rig_shows_within(&mpu.lcd, wanted, 0);
}

bool sim_is_clear(void)
{
	static struct picture glass;

	rig_glass(&mpu.lcd, &glass);
	return !picture_count_dark(&glass);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A host that drives the ST7920 model by its datasheet, on either bus. */
#ifndef PARLCD_ST7920_HOST_H
#define PARLCD_ST7920_HOST_H

#include "mpu.h"

#define SERIAL		" model=st7920-serial data="
#define PIN_SELECT	PIN_RS
#define PIN_SID		PIN_READ
#define STEP_NS		250
#define CLEAR_US	1840
#define CELL		16
#define GRAPHICS	0x02
/* Makes a nanosecond long enough for user space to place an edge within it. */
#define STRETCH		100000

static struct picture picture, glass;
static bool serial;
static uint8_t basic, extended;

static void clock_out(unsigned int bits, int count)
{
	while (count--) {
		mpu_set(PIN_SID, bits >> count & 1);
		mpu_wait(STEP_NS);
		mpu_strobe(true);
		mpu_wait(STEP_NS);
		mpu_strobe(false);
	}
}

static void clock_out_byte(uint8_t byte)
{
	clock_out((byte & 0xf0) << 8 | (byte & 0x0f) << 4, 16);
	usleep(mpu.byte_us);
}

static void command(uint8_t byte)
{
	if (!serial)
		return mpu_command(byte);

	clock_out(0xf8, 8);
	clock_out_byte(byte);
}

static void begin_data(void)
{
	if (serial)
		clock_out(0xfa, 8);
}

static void data(uint8_t byte)
{
	if (serial)
		clock_out_byte(byte);
	else
		mpu_data(byte);
}

static void address(unsigned int row, unsigned int word)
{
	command(0x80 | row);
	command(0x80 | word);
	begin_data();
}

static void clear_text(void)
{
	command(basic);
	command(0x01);
	usleep(CLEAR_US);
	command(extended & ~GRAPHICS);
	command(extended);
}

/* Writes the picture to 32 rows of RAM, from @top on. */
static void write_rows(unsigned int top)
{
	for (unsigned int y = 0; y < picture.height; y++) {
		address((top + y % 32) % 64, y / 32 * 8);
		for (unsigned int left = 0; left < picture.width; left += 8) {
			uint8_t byte = 0;

			for (unsigned int x = left; x < left + 8; x++)
				byte = byte << 1 | picture.dark[y][x];
			data(byte);
		}
	}
}

static void attach(const char *words)
{
	mpu_open(&sim_st7920, "%s", words);
	serial = strstr(words, SERIAL);
	basic = strstr(words, FOUR_BITS) ? 0x22 : 0x32;
	extended = basic | 0x04;
	mpu_set(PIN_SELECT, serial);
}

/* Hitachi's way into step, from any state. */
static void synchronise(void)
{
	mpu.nibbles = false;
	for (int i = 0; i < 3; i++) {
		command(0x30);
		usleep(CLEAR_US);
	}
	mpu.nibbles = !(basic & 0x10);
	if (mpu.nibbles) {
		mpu_put(0x20);
		mpu_pulse();
		usleep(mpu.byte_us);
	}
}

static void draw(void)
{
	picture_random(&picture, mpu.width, mpu.height);
	synchronise();
	clear_text();
	command(0x03);
	command(0x40);
	command(0x02);
	write_rows(0);
	command(basic);
	command(0x06);
	command(0x0c);
	command(extended);
}

static void start(const char *words)
{
	attach(words);
	draw();
	rig_zero_counters(&mpu.lcd);
}

static bool shows_the_picture(void)
{
	rig_glass(&mpu.lcd, &glass);
	return picture_equal(&glass, &picture);
}

#endif

// SPDX-License-Identifier: GPL-2.0
#include <sys/param.h>
#include <unistd.h>

#include "recipes.h"

#define SCAN_LINE_US	260
#define CLEAR_US	2200
#define FIRST_INIT_US	4100
#define SECOND_INIT_US	100
#define KS0108_SIDE	64

/* Beyond the glass it is dark, which must not show. */
static bool dot(const struct picture *picture, unsigned int x, unsigned int y)
{
	return x >= picture->width || y >= picture->height || picture->dark[y][x];
}

void t6963c_set(uint8_t command, uint16_t value)
{
	mpu_data(value);
	mpu_data(value >> 8);
	mpu_command(command);
	usleep(SCAN_LINE_US);
}

void t6963c_write_rows(const struct picture *picture, unsigned int cell, unsigned int first,
		       unsigned int count, uint16_t address)
{
	t6963c_set(0x24, address);
	mpu_command(0xb0);
	for (unsigned int y = first; y < first + count; y++) {
		for (unsigned int left = 0; left < picture->width; left += cell) {
			uint8_t byte = 0xff;

			for (unsigned int x = left; x < left + cell; x++)
				byte = byte << 1 | dot(picture, x, y);
			mpu_data(byte);
		}
	}
	mpu_command(0xb2);
}

static void t6963c_set_up(unsigned int cell)
{
	t6963c_set(0x42, 0);
	t6963c_set(0x43, howmany(mpu.width, cell));
	mpu_command(0x80);
}

void t6963c_draw(struct picture *picture, unsigned int cell)
{
	picture_random(picture, mpu.width, mpu.height);
	t6963c_set_up(cell);
	t6963c_write_rows(picture, cell, 0, mpu.height, 0);
	mpu_command(0x98);
}

void lc7981_set(uint8_t instruction, uint8_t value)
{
	mpu_command(instruction);
	mpu_data(value);
}

void lc7981_set_pair(uint8_t instruction, uint16_t value)
{
	lc7981_set(instruction, value);
	lc7981_set(instruction + 1, value >> 8);
}

static unsigned int lc7981_row_bytes(unsigned int dots)
{
	return howmany(mpu.width, 2 * dots) * 2;
}

void lc7981_write_rows(const struct picture *picture, unsigned int dots, uint16_t address)
{
	lc7981_set_pair(0x0a, address);
	mpu_command(0x0c);
	for (unsigned int y = 0; y < picture->height; y++) {
		for (unsigned int column = 0; column < lc7981_row_bytes(dots); column++) {
			uint8_t byte = 0xff;

			for (unsigned int bit = dots; bit--;)
				byte = byte << 1 | dot(picture, column * dots + bit, y);
			mpu_data(byte);
		}
	}
}

static void lc7981_set_up(unsigned int dots, unsigned int duty)
{
	lc7981_set(0x00, 0x12);
	lc7981_set(0x01, dots - 1);
	lc7981_set(0x02, lc7981_row_bytes(dots) - 1);
	lc7981_set(0x03, duty - 1);
	lc7981_set_pair(0x08, 0);
}

void lc7981_draw(struct picture *picture, unsigned int dots, unsigned int duty)
{
	picture_random(picture, mpu.width, mpu.height);
	lc7981_set_up(dots, duty);
	lc7981_write_rows(picture, dots, 0);
	lc7981_set(0x00, 0x32);
}

static void ks0108_draw_chip(const struct picture *picture, unsigned int left, unsigned int top)
{
	mpu_command(0xc0);
	for (unsigned int y = top; y < top + KS0108_SIDE && y < picture->height; y += 8) {
		mpu_command(0xb8 + (y - top) / 8);
		mpu_command(0x40);
		for (unsigned int x = left; x < left + KS0108_SIDE && x < picture->width; x++) {
			uint8_t byte = 0;

			for (unsigned int bit = 0; bit < 8; bit++)
				byte |= dot(picture, x, y + bit) << bit;
			mpu_data(byte);
		}
	}
	mpu_command(0x3f);
}

void ks0108_draw(struct picture *picture, const uint8_t *codes)
{
	unsigned int chip = 0;

	picture_random(picture, mpu.width, mpu.height);
	for (unsigned int top = 0; top < mpu.height; top += KS0108_SIDE) {
		for (unsigned int left = 0; left < mpu.width; left += KS0108_SIDE, chip++) {
			mpu_select(codes ? codes[chip] : 1U << chip);
			ks0108_draw_chip(picture, left, top);
		}
	}
}

void st7066u_clear(void)
{
	mpu_command(0x01);
	usleep(CLEAR_US);
}

void st7066u_init(bool four_bits, bool two_lines)
{
	mpu.nibbles = false;
	mpu_command(0x30);
	usleep(FIRST_INIT_US);
	mpu_command(0x30);
	usleep(SECOND_INIT_US);
	mpu_command(0x30);
	if (four_bits)
		mpu_command(0x20);

	mpu.nibbles = four_bits;
	mpu_command((four_bits ? 0x20 : 0x30) | (two_lines ? 0x08 : 0));
	mpu_command(0x08);
	st7066u_clear();
	mpu_command(0x06);
	mpu_command(0x0c);
}

void st7066u_print(uint8_t address, const char *text)
{
	mpu_command(0x80 | address);
	while (*text)
		mpu_data(*text++);
}

const char *st7066u_text(void)
{
	static char text[256];

	file_read(mpu.lcd.sim, "text", text, sizeof(text));
	return text;
}

void mpu_draw(struct picture *picture)
{
	if (mpu.model == &sim_t6963c) {
		t6963c_draw(picture, 8);
	} else if (mpu.model == &sim_lc7981) {
		lc7981_draw(picture, 8, mpu.height);
	} else if (mpu.model == &sim_ks0108) {
		ks0108_draw(picture, NULL);
	} else {
		st7066u_init(false, true);
		st7066u_print(0, "Something to see");
		rig_glass(&mpu.lcd, picture);
	}
}

void mpu_show_ram(void)
{
	if (mpu.model == &sim_t6963c) {
		t6963c_set_up(8);
		mpu_command(0x98);
	} else if (mpu.model == &sim_lc7981) {
		lc7981_set_up(8, mpu.height);
		lc7981_set(0x00, 0x32);
	} else if (mpu.model == &sim_ks0108) {
		mpu_command(0x3f);
	} else {
		mpu_command(0x38);
		usleep(FIRST_INIT_US);
		mpu_command(0x0c);
	}
}

void mpu_begin_stream(void)
{
	if (mpu.model == &sim_t6963c) {
		t6963c_set(0x24, 0);
		mpu_command(0xb0);
	} else if (mpu.model == &sim_lc7981) {
		lc7981_set(0x01, 7);
		lc7981_set_pair(0x0a, 0);
		mpu_command(0x0c);
	} else if (mpu.model == &sim_ks0108) {
		mpu_command(0xb8);
		mpu_command(0x40);
	}
	mpu_set(PIN_RS, !mpu.model->command_rs);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* The datasheets' command sequences, sent by the MPU. */
#ifndef PARLCD_RECIPES_H
#define PARLCD_RECIPES_H

#include "mpu.h"

/* Sends two operands and a command, and waits out a scan line. */
void t6963c_set(uint8_t command, uint16_t value);
/* Writes @count rows from @first on to @address. */
void t6963c_write_rows(const struct picture *picture, unsigned int cell, unsigned int first,
		       unsigned int count, uint16_t address);
/* Draws a new random picture, which is returned, and turns the display on. */
void t6963c_draw(struct picture *picture, unsigned int cell);

void lc7981_set(uint8_t instruction, uint8_t value);
/* Sets the low byte's register, and then the one after it. */
void lc7981_set_pair(uint8_t instruction, uint16_t value);
void lc7981_write_rows(const struct picture *picture, unsigned int dots, uint16_t address);
void lc7981_draw(struct picture *picture, unsigned int dots, unsigned int duty);

/* @codes has the selects of each chip, or is NULL for a line each. */
void ks0108_draw(struct picture *picture, const uint8_t *codes);

/* Initialises by instruction, to a clear display that is on. */
void st7066u_init(bool four_bits, bool two_lines);
/* Clears the display, and waits for it. */
void st7066u_clear(void);
void st7066u_print(uint8_t address, const char *text);
/* The visible characters, row after row. */
const char *st7066u_text(void);

/* Any model in its default size: shows something, which is returned. */
void mpu_draw(struct picture *picture);
/* Any model: sets the registers and turns the display on, but writes no RAM. */
void mpu_show_ram(void);
/* Any model: makes each further strobe store a byte, from address 0 on. */
void mpu_begin_stream(void);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays' parameters, one at a time. The tests hold this table against the overlays. */
#ifndef PARLCD_PARAMETER_H
#define PARLCD_PARAMETER_H

#include "catalogue/panel.h"

#define HEADER_GPIOS	28
#define MAX_CHIPS	4
#define MIN_BUSY_NS	100
#define MAX_BUSY_NS	1000000

/*
 * The pins come first. Of those, the ones that can start a read lead, to be driven first.
 * No overlay takes SDA and SCL, which follow from the bus.
 */
enum parameter {
	PIN_RW, PIN_RD, PIN_DIR,
	PIN_EN, PIN_EN2, PIN_WR, PIN_CS, PIN_CS1, PIN_CS2, PIN_CS3, PIN_CS4, PIN_RS,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_RESET, PIN_SDA, PIN_SCL, PIN_BL, PWM_BL,
	PINS,
	ADDR = PINS, ON_I2C0, ON_I2C1, ON_I2C2, ON_I2C3, ON_I2C4, ON_I2C5, ON_I2C6, ON_I2C_GPIO,
	YWROBOT, LCM1602, MJKDZ, LCDXIO,
	BIT_RS, BIT_RW, BIT_EN, BIT_D4, BIT_D5, BIT_D6, BIT_D7, BIT_BL, NO_BL, BL_LOW,
	NO_RESET, NO_CS, CS_LOW, CS_LINES, CS_CODES, EIGHT_BIT, FOUR_BIT, SERIAL, BUS_6800,
	READABLE, ALWAYS_POLL,
	WIDTH, HEIGHT, WIDTH_MM, HEIGHT_MM, DISPLAY_WIDTH, DISPLAY_HEIGHT, SPLIT_LINE,
	WS0010, ROM, DARK_AT_HALT, DEV_LCD,
	CELL_WIDTH, LOWER_HALF, RAM, DUTY, CLOCK, DUAL_SCAN, ROTATE, INVERT, DITHER, THRESHOLD,
	BUSY_NS, TIMING, FPS, REFRESH_MS,
	PARAMETERS
};

const char *parameter_name(enum parameter parameter);
/* Its name, and whether it is missing from @words, which has a place for each parameter. */
char *parameter_mention(enum parameter parameter, const char *const *words);
/* What it sets in the display's node, or NULL. */
const char *parameter_property(enum parameter parameter);
bool parameter_is_flag(enum parameter parameter);
/* In words, or NULL if it is no number. */
char *parameter_range(enum parameter parameter);
/* Takes NAME or NAME=VALUE. Returns PARAMETERS if the panel has no such parameter. */
enum parameter parameter_find(const struct panel *panel, const char *word);
bool parameter_applies(const struct panel *panel, enum parameter parameter);
/* Returns what is wrong, or NULL. cs_codes gives a byte per chip, after a leading byte of 1. */
char *parameter_parse(enum parameter parameter, const char *word, long long *value);
/* The word that a value of rom stands for. */
const char *rom_name(long long value);
long long parameter_default(enum parameter parameter);
/* @mark follows each name that takes a value. */
char *parameter_list(const struct panel *panel, const char *separator, const char *mark);

#endif

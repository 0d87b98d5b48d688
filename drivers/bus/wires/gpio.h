/* SPDX-License-Identifier: GPL-2.0 */
/* The wire that makes 6800 and 8080 cycles on GPIO lines. Its clock is CLOCK_MONOTONIC. */
#ifndef PARLCD_WIRE_GPIO_H
#define PARLCD_WIRE_GPIO_H

#include <linux/bits.h>

#include "../wire.h"

/* Bit positions in a set of lines. A set bit means active, whatever the line's polarity. */
enum parlcd_line {
	LINE_DB0,
	LINE_DB4 = LINE_DB0 + 4,
	LINE_RS = LINE_DB0 + 8,
	LINE_CS,
	LINE_STROBE = LINE_CS + PARLCD_BUS_MAX_CHIPS,	/* E or /WR */
	LINE_STROBE2,					/* the second E */
	LINE_RD,
	LINE_RW,
	LINE_DIR,
	LINE_RESET,
	LINE_BACKLIGHT,
	LINE_COUNT
};

#define DATA_LINES	GENMASK(LINE_RS - 1, LINE_DB0)
#define CS_LINES	GENMASK(LINE_STROBE - 1, LINE_CS)
#define ADDRESS_LINES	(BIT(LINE_RS) | CS_LINES | BIT(LINE_RW))
#define STROBE_LINES	(BIT(LINE_STROBE) | BIT(LINE_STROBE2) | BIT(LINE_RD))

struct parlcd_gpio {
	struct parlcd_bus *bus;
	struct gpio_desc *line[LINE_COUNT];
	unsigned long select[PARLCD_BUS_MAX_CHIPS];	/* the lines that pick each chip */
	unsigned long wired;		/* the lines that have a GPIO */
	unsigned long active;		/* as last driven */
	unsigned long sleeping;		/* the lines that are on an expander */
	bool data_is_input;
	u32 clock_tick;
};

int parlcd_gpio_probe(struct parlcd_bus *bus);

void parlcd_lines_set(struct parlcd_gpio *gpio, unsigned long mask, unsigned long active);
u64 parlcd_lines_settle(struct parlcd_gpio *gpio);
void parlcd_lines_drive(struct parlcd_gpio *gpio, unsigned long mask);
void parlcd_lines_release_data(struct parlcd_gpio *gpio);
u8 parlcd_lines_sample(struct parlcd_gpio *gpio);

#endif

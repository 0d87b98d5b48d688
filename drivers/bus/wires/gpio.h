/* SPDX-License-Identifier: GPL-2.0 */
/* What the wires on GPIO lines share. Their clock is CLOCK_MONOTONIC. */
#ifndef PARLCD_WIRE_GPIO_H
#define PARLCD_WIRE_GPIO_H

#include <linux/bits.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>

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
	unsigned long plain;		/* those that are not, and are driven both ways */
	unsigned long active_low;
	unsigned long unsettled;	/* those that may not have changed at their pins yet */
	u64 address_set_at;		/* by then the last change to those lines had arrived */
	u64 now;			/* a moment that has come */
	bool data_is_input;
	u8 start_byte;			/* serial: the last since the select, or 0 */
	u32 clock_tick;
};

int parlcd_gpio_probe(struct parlcd_bus *bus);
int parlcd_serial_probe(struct parlcd_bus *bus);
void parlcd_gpio_reclaim(struct parlcd_bus *bus);
void parlcd_gpio_lower(struct parlcd_bus *bus, u64 ready_at);
void parlcd_gpio_ground(struct parlcd_bus *bus);
u64 parlcd_gpio_reset(struct parlcd_bus *bus, bool active);
int parlcd_gpio_light(struct parlcd_bus *bus, bool lit);

void parlcd_lines_set_together(struct parlcd_gpio *gpio, unsigned long lines, unsigned long active);
void parlcd_lines_drive(struct parlcd_gpio *gpio, unsigned long mask);
void parlcd_lines_release_data(struct parlcd_gpio *gpio);
u8 parlcd_lines_sample(struct parlcd_gpio *gpio);
void parlcd_lines_confirm(struct parlcd_gpio *gpio);

static inline void parlcd_lines_check(struct parlcd_gpio *gpio, int ret)
{
	parlcd_bus_fail(gpio->bus, parlcd_expander_error(ret));
}

/* Changes the lines in @mask that differ from @active. */
static __always_inline void parlcd_lines_set(struct parlcd_gpio *gpio, unsigned long mask,
					     unsigned long active)
{
	unsigned long changed = (gpio->active ^ active) & mask & gpio->wired;
	unsigned int line, count = 0;

	gpio->active ^= changed;
	gpio->unsettled |= changed;
	if (changed & ~gpio->plain) {
		parlcd_lines_set_together(gpio, changed, active);
		return;
	}

	/* A Pi sets one line at a time anyway, and this is gpiolib's shortest way. */
	parlcd_for_each_bit(line, changed) {
		gpiod_set_raw_value(gpio->line[line], ((active ^ gpio->active_low) >> line) & 1);
		count++;
	}
	gpio->bus->line_changes += count;
}

/*
 * Returns a moment by which every change made so far has reached its pin.
 *
 * The Pi 5's GPIO is behind PCIe, which delays and bunches writes however long
 * the CPU waits between them, but a read cannot overtake them. An expander has
 * finished when its call returns. The clock may be almost a tick behind, and a
 * tick is a whole microsecond on the first Pis.
 */
static inline u64 parlcd_lines_settle(struct parlcd_gpio *gpio)
{
	if (!(gpio->sleeping & BIT(LINE_STROBE)))
		gpiod_get_raw_value(gpio->line[LINE_STROBE]);

	gpio->now = ktime_get_ns();
	if (gpio->unsettled & ADDRESS_LINES)
		gpio->address_set_at = gpio->now + gpio->clock_tick;
	gpio->unsettled = 0;
	return gpio->now + gpio->clock_tick;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated GPIO chip. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include <linux/gpio/driver.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>

#include "config.h"
#include "link.h"

struct sim_lcd;

struct sim_line {
	bool output;
	bool level;
	bool strobe;	/* of any module */
	unsigned long changes;
	unsigned long times_made_input;
};

struct sim_chip {
	struct gpio_chip gc;
	struct dentry *folder;
	bool failing;

	/* Guards the link, the lines, the list of modules and all that is in them. */
	raw_spinlock_t lock;
	struct sim_link link;
	struct sim_line line[SIM_PINS];
	struct list_head lcds;

	/* Guards the making of folders, which must not overlap their removal. */
	struct mutex attach_lock;
	unsigned int attached;
	bool closing;
};

/* The simulator's folder in debugfs. */
extern struct dentry *sim_root;

/*
 * Takes the lock for anything but a GPIO access, and brings the backpacks up to date. Returns the
 * time at the pins.
 */
u64 sim_chip_lock(struct sim_chip *chip, unsigned long *flags) __acquires(&chip->lock);
void sim_chip_unlock(struct sim_chip *chip, unsigned long flags) __releases(&chip->lock);
/* Wires a module to the pins, and takes ownership of it. */
void sim_chip_connect(struct sim_chip *chip, struct sim_lcd *lcd);

int sim_chip_add_files(struct sim_chip *chip);
void sim_lcd_add_files(struct sim_lcd *lcd);

#endif

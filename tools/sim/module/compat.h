/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A GPIO chip's setters return nothing at first. They return an error under another name from
 * 98ce1eb1fd87 ("gpiolib: introduce gpio_chip setters that return values"), which 6.12.114 has,
 * and under their own from
 * d9d87d90cc0b ("treewide: rename GPIO set callbacks back to their original names").
 */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/gpio/driver.h>

#ifdef HAVE_SET_RV
#define SETTER(name)	name##_rv
#else
#define SETTER(name)	name
#endif

typedef void (*silent_setter)(struct gpio_chip *gc, unsigned int pin, int level);

/* Picks the form of a setter that this kernel takes. */
#define SETTER_FORM(checked, silent) \
	__builtin_choose_expr(__same_type(((struct gpio_chip *)NULL)->SETTER(set), silent_setter), \
			      silent, checked)

#endif

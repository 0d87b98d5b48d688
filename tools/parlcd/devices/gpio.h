/* SPDX-License-Identifier: GPL-2.0 */
/* The little of libgpiod that is needed. gpio1.c or gpio2.c provides it, by version. */
#ifndef PARLCD_GPIO_H
#define PARLCD_GPIO_H

#include <stdbool.h>

struct gpiod_chip;
struct gpio_output;

/* These return NULL or false with errno set. */
struct gpio_output *gpio_take(struct gpiod_chip *chip, unsigned int line, bool high);
bool gpio_set(struct gpio_output *output, bool high);
/* @user becomes NULL for a free line, and "" for one that is taken under no name. */
bool gpio_user(struct gpiod_chip *chip, unsigned int line, const char **user);

const char *gpio_chip_label(struct gpiod_chip *chip);

#endif

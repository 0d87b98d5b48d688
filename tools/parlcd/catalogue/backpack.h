/* SPDX-License-Identifier: GPL-2.0 */
/* I2C backpacks: their addresses, how each make is wired, and the buses of a Pi's header. */
#ifndef PARLCD_BACKPACK_H
#define PARLCD_BACKPACK_H

#include "catalogue/setup.h"

#define I2C_ADDRESSES	128

enum soc { BCM2835, BCM2711, BCM2712, SOCS };

bool backpack_can_have(const struct panel *panel, long long address);
/* The same in words. */
const char *backpack_addresses(const struct panel *panel);
unsigned int backpack_usual_address(const struct panel *panel);
/* Fills in the address, the bus with its pins, and the map, as far as no word gives them. */
void backpack_settle(struct setup *setup);
/* Returns what is wrong with those, or NULL. */
char *backpack_verify(const struct setup *setup);

/* Returns the GPIO that SDA is on by default, or UNWIRED. SCL is on the next one. */
int bus_sda(enum parameter bus, enum soc soc);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_BUS_INTERNAL_H
#define PARLCD_BUS_INTERNAL_H

#include "wire.h"

#define BUSY_SCALE_SHIFT	16

int parlcd_power_get(struct parlcd_bus *bus);
u64 parlcd_bus_ready_at(const struct parlcd_bus *bus, unsigned long chips);

#endif

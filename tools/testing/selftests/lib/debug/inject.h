/* SPDX-License-Identifier: GPL-2.0 */
/* The debug kernel's fault injection. */
#ifndef PARLCD_INJECT_H
#define PARLCD_INJECT_H

#include "rig.h"

/* Probes with that allocation failing, 1 being the first. Returns whether it came so far. */
bool probe_failing_at(const struct rig_lcd *lcd, unsigned int allocation);
/* Probes with none failing, and returns how many there were. */
unsigned int probe_allocations(const struct rig_lcd *lcd);

#endif

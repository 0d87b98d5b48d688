/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated I2C adapter of an open case, or the first if it has several switched on. */
#ifndef PARLCD_ADAPTER_H
#define PARLCD_ADAPTER_H

#include "rig.h"

/* Its folder in debugfs, until the next call. */
const char *adapter_folder(const struct rig *rig);
/* A row of its counters file. */
long long adapter_counter(const struct rig *rig, const char *name);
void adapter_zero_counters(const struct rig *rig);
void adapter_fault(const struct rig *rig, const char *fault);
/* Opens its node of i2c-dev. */
int adapter_open(const struct rig *rig);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* An entry of config.txt, held against the node that the firmware made at the last boot. */
#ifndef PARLCD_RUNNING_H
#define PARLCD_RUNNING_H

#include "catalogue/setup.h"

/*
 * Returns the names of the parameters in which they differ, each after a space.
 * @busy_ns is that of the driver, which parlcd tune sets with no reboot.
 */
char *setup_differences(const struct setup *setup, const void *blob, int node, long long busy_ns);

#endif

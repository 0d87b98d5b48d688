/* SPDX-License-Identifier: GPL-2.0 */
/* The check with a meter that shows whether a bare module could hurt the Pi. */
#ifndef PARLCD_METER_H
#define PARLCD_METER_H

#include "catalogue/setup.h"

/* Why the check is needed. */
char *connector_note(const struct panel *panel);
/* A few sentences each. NULL ends the list. */
char *const *meter_steps(const struct setup *setup);

#endif

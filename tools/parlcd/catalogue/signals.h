/* SPDX-License-Identifier: GPL-2.0 */
/* The two ends of a wire: the module's signal and the Pi's header. */
#ifndef PARLCD_SIGNALS_H
#define PARLCD_SIGNALS_H

#include "catalogue/setup.h"

const char *signal_name(const struct setup *setup, enum parameter pin);
bool signal_is_active_low(const struct setup *setup, enum parameter pin);
/* Whether making it active could send the module's 5 V towards the Pi. */
bool signal_can_start_read(const struct setup *setup, enum parameter pin);
bool signal_is_data(enum parameter pin);
bool signal_is_i2c(enum parameter pin);

unsigned int header_pin(unsigned int gpio);
/* What else the GPIO is commonly used for, or NULL. */
const char *header_other_use(unsigned int gpio);

#endif

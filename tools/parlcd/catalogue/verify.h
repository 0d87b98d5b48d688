/* SPDX-License-Identifier: GPL-2.0 */
/* What the drivers would refuse at the next boot, found out now. */
#ifndef PARLCD_VERIFY_H
#define PARLCD_VERIFY_H

#include "catalogue/setup.h"

/* Returns the first way in which the parameters do not fit together, or NULL. */
char *setup_verify(const struct setup *setup);

#endif

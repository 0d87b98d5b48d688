/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_DEVNODE_H
#define PARLCD_DEVNODE_H

#include "terminal.h"

/* Only where CONFIG_PARLCD_CHARLCD is defined. */
int parlcd_devnode_init(void);
void parlcd_devnode_exit(void);
int parlcd_devnode_register(struct parlcd_terminal *terminal, struct parlcd_text_flush *flush);

#endif

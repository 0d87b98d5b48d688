/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_DEVNODE_H
#define PARLCD_DEVNODE_H

struct charlcd;
struct device;

int parlcd_devnode_init(void);
void parlcd_devnode_exit(void);

int parlcd_devnode_register(struct device *dev, struct charlcd *lcd,
			    void (*changed)(struct charlcd *lcd));
void parlcd_devnode_unregister(void);

#endif

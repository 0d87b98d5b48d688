/* SPDX-License-Identifier: GPL-2.0 */
/* Checked input: each call logs one line that names what is wrong and what is allowed. */
#ifndef PARLCD_PROPERTY_H
#define PARLCD_PROPERTY_H

#include <linux/types.h>

struct device;
struct device_node;

int parlcd_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int parlcd_size_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int parlcd_optional_choice(struct device *dev, const char *name, u32 min, u32 max, u32 step,
			   u32 *value);
int parlcd_optional_flag(struct device *dev, const char *name, bool *value);

int parlcd_sysfs_u32(struct device *dev, const char *name, const char *text, u32 min, u32 max,
		     u32 *value);
bool parlcd_node_is_enabled(struct device_node *node);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Numbers and flags from the device tree and from sysfs, checked against their ranges. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/property.h>

#include <parlcd/property.h>

static void describe_range(char *text, size_t size, u32 min, u32 max, u32 step)
{
	size_t length = 0;
	u32 value;

	if (step == 1 && max - min > 1) {
		scnprintf(text, size, "%u to %u", min, max);
		return;
	}

	for (value = min; value < max; value += step)
		length += scnprintf(text + length, size - length, "%u%s", value,
				    value + step < max ? ", " : " or ");
	scnprintf(text + length, size - length, "%u", max);
}

/* Reads one of @min, @min + @step ... @max. Without the property, @value keeps its default. */
int parlcd_optional_choice(struct device *dev, const char *name, u32 min, u32 max, u32 step,
			   u32 *value)
{
	char allowed[48];
	u32 found;

	if (!device_property_present(dev, name))
		return 0;

	describe_range(allowed, sizeof(allowed), min, max, step);
	if (device_property_count_u8(dev, name) != sizeof(found) ||
	    device_property_read_u32(dev, name, &found))
		return dev_err_probe(dev, -EINVAL, "%s is not a single cell; allowed: %s\n",
				     name, allowed);

	if (found < min || found > max || (found - min) % step)
		return dev_err_probe(dev, -EINVAL, "%s is %u; allowed: %s\n", name, found, allowed);

	*value = found;
	return 0;
}
EXPORT_SYMBOL_GPL(parlcd_optional_choice);

int parlcd_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	return parlcd_optional_choice(dev, name, min, max, 1, value);
}
EXPORT_SYMBOL_GPL(parlcd_optional_u32);

/* Reads a size. The property may be missing only if @value holds a known part's own. */
int parlcd_size_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!*value && !device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing; allowed: %u to %u\n",
				     name, min, max);

	return parlcd_optional_u32(dev, name, min, max, value);
}
EXPORT_SYMBOL_GPL(parlcd_size_u32);

/* Refuses a value, because "parlcd,readable = <0>" would otherwise switch reading on. */
int parlcd_optional_flag(struct device *dev, const char *name, bool *value)
{
	*value = device_property_present(dev, name);
	if (*value && device_property_count_u8(dev, name) > 0)
		return dev_err_probe(dev, -EINVAL, "%s has a value; allowed: present or absent\n",
				     name);

	return 0;
}
EXPORT_SYMBOL_GPL(parlcd_optional_flag);

/* Parses a decimal number written to the attribute @name. An error leaves @value alone. */
int parlcd_sysfs_u32(struct device *dev, const char *name, const char *text, u32 min, u32 max,
		     u32 *value)
{
	char allowed[48];
	u32 found;

	if (!kstrtou32(text, 10, &found) && found >= min && found <= max) {
		*value = found;
		return 0;
	}

	describe_range(allowed, sizeof(allowed), min, max, 1);
	dev_err_ratelimited(dev, "bad value written to %s; allowed: %s\n", name, allowed);
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(parlcd_sysfs_u32);

/* Whether @node and all its parents are enabled, so that a device can come of it. */
bool parlcd_node_is_enabled(struct device_node *node)
{
	for (node = of_node_get(node); node; node = of_get_next_parent(node)) {
		if (!of_device_is_available(node)) {
			of_node_put(node);
			return false;
		}
	}

	return true;
}
EXPORT_SYMBOL_GPL(parlcd_node_is_enabled);

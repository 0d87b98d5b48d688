// SPDX-License-Identifier: GPL-2.0
/* Numbers and flags from the device tree and from sysfs, checked against their ranges. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include <parlcd/property.h>

#define DEFAULT_REFRESH_MS	10000
#define MAX_REFRESH_MS		3600000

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

static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 step,
		       u32 *value)
{
	char allowed[48];
	u32 found;

	describe_range(allowed, sizeof(allowed), min, max, step);

	if (!device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s is missing; allowed: %s\n", name, allowed);

	if (device_property_count_u8(dev, name) != sizeof(found) ||
	    device_property_read_u32(dev, name, &found))
		return dev_err_probe(dev, -EINVAL, "%s is not a single cell; allowed: %s\n",
				     name, allowed);

	if (found < min || found > max || (found - min) % step)
		return dev_err_probe(dev, -EINVAL, "%s is %u; allowed: %s\n", name, found, allowed);

	*value = found;
	return 0;
}

/* Reads a property that must be there. */
int parlcd_required_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	return read_number(dev, name, min, max, 1, value);
}
EXPORT_SYMBOL_GPL(parlcd_required_u32);

/* Reads one of @min, @min + @step ... @max. Without the property, @value keeps its default. */
int parlcd_optional_choice(struct device *dev, const char *name, u32 min, u32 max, u32 step,
			   u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return read_number(dev, name, min, max, step, value);
}
EXPORT_SYMBOL_GPL(parlcd_optional_choice);

int parlcd_optional_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	return parlcd_optional_choice(dev, name, min, max, 1, value);
}
EXPORT_SYMBOL_GPL(parlcd_optional_u32);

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

/* Reads parlcd,refresh-ms, or gives its default. */
int parlcd_refresh_period(struct device *dev, u32 *ms)
{
	*ms = DEFAULT_REFRESH_MS;
	return parlcd_optional_u32(dev, "parlcd,refresh-ms", 0, MAX_REFRESH_MS, ms);
}
EXPORT_SYMBOL_GPL(parlcd_refresh_period);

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

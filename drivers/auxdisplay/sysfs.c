// SPDX-License-Identifier: GPL-2.0
/* A text display's attributes; see Documentation/ABI/testing/sysfs-driver-parlcd-hd44780. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "text.h"

static struct parlcd_text *text_of(struct device *dev)
{
	return dev_get_drvdata(dev);
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", text_of(dev)->panel.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", text_of(dev)->panel.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", text_of(dev)->panel.rom->name);
}
static DEVICE_ATTR_RO(rom);

static ssize_t dev_lcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", !!READ_ONCE(text_of(dev)->terminal.lcd));
}
static DEVICE_ATTR_RO(dev_lcd);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(text_of(dev)->panel.bus->lit));
}
static DEVICE_ATTR_RO(backlight);

static struct attribute *text_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_rom.attr,
	&dev_attr_dev_lcd.attr,
	&dev_attr_backlight.attr,
	NULL
};

static umode_t text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct parlcd_bus *bus = text_of(kobj_to_dev(kobj))->panel.bus;

	return attr == &dev_attr_backlight.attr && !parlcd_bus_has_light(bus) ? 0 : attr->mode;
}

static const struct attribute_group text_group = {
	.is_visible = text_attr_mode,
	.attrs = text_attrs,
};

const struct attribute_group *parlcd_text_groups[] = {
	&text_group,
	&parlcd_bus_group,
	&parlcd_trial_group,
	NULL
};

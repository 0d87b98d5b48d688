// SPDX-License-Identifier: GPL-2.0
/* The settings that start from the device tree and can then be changed in sysfs. */

#include <linux/sysfs.h>

#include <parlcd/property.h>

#include "display.h"

#define MAX_THRESHOLD	255

struct look_attribute {
	struct device_attribute attr;
	size_t offset;
	u32 max;
};

int parlcd_look_probe(struct parlcd_look *look, struct device *dev)
{
	bool invert = false, dither = false;
	int err;

	look->threshold = PARLCD_MID_GREY;
	err = parlcd_optional_u32(dev, "parlcd,threshold", 0, MAX_THRESHOLD, &look->threshold) ?:
	      parlcd_optional_flag(dev, "parlcd,invert", &invert) ?:
	      parlcd_optional_flag(dev, "parlcd,dither", &dither);

	look->invert = invert;
	look->dither = dither;
	return err;
}

static u32 *look_setting(struct device *dev, struct device_attribute *attr)
{
	struct parlcd_display *display = dev_get_drvdata(dev);

	return (void *)&display->look + container_of(attr, struct look_attribute, attr)->offset;
}

static ssize_t look_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(*look_setting(dev, attr)));
}

/* Returns the value that @setting had. */
static u32 look_change(struct parlcd_display *display, u32 *setting, u32 value)
{
	u32 old;

	parlcd_flush_begin_drawing(&display->flush);
	old = *setting;
	WRITE_ONCE(*setting, value);
	parlcd_flush_end_drawing(&display->flush);

	return old;
}

static ssize_t look_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct parlcd_display *display = dev_get_drvdata(dev);
	u32 max = container_of(attr, struct look_attribute, attr)->max;
	u32 value;
	int err;

	err = parlcd_sysfs_u32(dev, attr->attr.name, buf, 0, max, &value);
	if (err)
		return err;

	value = look_change(display, look_setting(dev, attr), value);
	err = parlcd_plane_redraw(display);
	if (err) {
		look_change(display, look_setting(dev, attr), value);
		/* Another commit may have used the refused setting meanwhile. */
		parlcd_plane_redraw(display);
		return err;
	}

	return count;
}

static struct look_attribute look_attrs[] = {
	{ __ATTR(invert, 0644, look_show, look_store), offsetof(struct parlcd_look, invert), 1 },
	{ __ATTR(dither, 0644, look_show, look_store), offsetof(struct parlcd_look, dither), 1 },
	{ __ATTR(threshold, 0644, look_show, look_store), offsetof(struct parlcd_look, threshold),
	  MAX_THRESHOLD },
};

static struct attribute *display_attrs[] = {
	&look_attrs[0].attr.attr,
	&look_attrs[1].attr.attr,
	&look_attrs[2].attr.attr,
	NULL
};

static const struct attribute_group display_group = {
	.attrs = display_attrs,
};

const struct attribute_group *parlcd_drm_groups[] = {
	&display_group,
	&parlcd_bus_group,
	&parlcd_trial_group,
	NULL
};
EXPORT_SYMBOL_GPL(parlcd_drm_groups);

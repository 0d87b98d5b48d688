// SPDX-License-Identifier: GPL-2.0
/*
 * Text modules on an ST7066U, HD44780 or compatible: the device and its attributes.
 *
 *   /dev/lcd -> devnode.c -> charlcd -> terminal.c -> screen.c      in write()
 *            -> flush.c -> panel.c -> st7066.c -> the bus           a little later
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "devnode.h"
#include "terminal.h"

struct parlcd_text {
	struct parlcd_text_panel panel;
	struct parlcd_text_flush flush;
	struct parlcd_terminal terminal;
};

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", text->panel.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", text->panel.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(text->panel.bus->lit));
}
static DEVICE_ATTR_RO(backlight);

static struct attribute *text_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_backlight.attr,
	NULL
};

static umode_t text_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	struct parlcd_text *text = dev_get_drvdata(kobj_to_dev(kobj));

	return attr == &dev_attr_backlight.attr && !text->panel.bus->has_backlight ? 0 : attr->mode;
}

static const struct attribute_group text_group = {
	.is_visible = text_attr_mode,
	.attrs = text_attrs,
};

static const struct attribute_group *text_groups[] = {
	&text_group,
	&parlcd_bus_group,
	NULL
};

static int text_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct parlcd_text *text = devm_kzalloc(dev, sizeof(*text), GFP_KERNEL);
	int err;

	if (!text)
		return -ENOMEM;
	platform_set_drvdata(pdev, text);

	err = parlcd_text_panel_probe(&text->panel, dev) ?:
	      parlcd_text_flush_init(&text->flush, &text->panel) ?:
	      parlcd_terminal_init(&text->terminal, &text->panel.geometry, &text->flush, dev);
	if (!err)
		parlcd_worker_enable(&text->flush.worker);

	return err;
}

/* The supply and the backlight stay on, for charlcd's reboot or halt message to be read. */
static void text_shutdown(struct platform_device *pdev)
{
	struct parlcd_text *text = platform_get_drvdata(pdev);

	parlcd_worker_drain(&text->flush.worker);
}

static int text_suspend(struct device *dev)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	parlcd_worker_disable(&text->flush.worker);
	parlcd_text_panel_off(&text->panel);
	return 0;
}

static int text_resume(struct device *dev)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	parlcd_worker_enable(&text->flush.worker);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(text_pm_ops, text_suspend, text_resume);

static const struct parlcd_geometry pc2402lrs = { .columns = 24, .rows = 2 };

static const struct of_device_id text_of_match[] = {
	{ .compatible = "powertip,pc2402lrs", .data = &pc2402lrs },
	{ .compatible = "sitronix,st7066u" },
	{ }
};
MODULE_DEVICE_TABLE(of, text_of_match);

static struct platform_driver text_driver = {
	.probe = text_probe,
	.shutdown = text_shutdown,
	.driver = {
		.name = "parlcd-hd44780",
		.of_match_table = text_of_match,
		.dev_groups = text_groups,
		.pm = pm_sleep_ptr(&text_pm_ops),
	},
};

static int __init text_init(void)
{
	int err = parlcd_devnode_init();

	if (err)
		return err;

	err = platform_driver_register(&text_driver);
	if (err)
		parlcd_devnode_exit();

	return err;
}
module_init(text_init);

static void __exit text_exit(void)
{
	platform_driver_unregister(&text_driver);
	parlcd_devnode_exit();
}
module_exit(text_exit);

MODULE_DESCRIPTION("ST7066U and HD44780 text LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/*
 * Text modules of the HD44780 class, on GPIO lines or on an I2C backpack.
 *
 *   /dev/lcd -> devnode.c -> charlcd -> terminal.c -\
 *   /dev/parlcd/<name>/ -> cells.c ------------------ screen.c      in write()
 *            -> flush.c -> panel.c -> st7066.c -> the bus           a little later
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include <compat.h>
#include <parlcd/property.h>

#include "devnode.h"
#include "st7066.h"
#include "text.h"

#define DRIVER_NAME	"parlcd-hd44780"
#define DEV_LCD		"parlcd,dev-lcd"

static const struct parlcd_text_part pc2402lrs = { &parlcd_st7066, .columns = 24, .rows = 2 };
static const struct parlcd_text_part any_st7066 = { &parlcd_st7066 };
static const struct parlcd_text_part any_ws0010 = { &parlcd_ws0010 };

static const struct of_device_id gpio_matches[] = {
	{ .compatible = "powertip,pc2402lrs", .data = &pc2402lrs },
	{ .compatible = "sitronix,st7066u", .data = &any_st7066 },
	{ .compatible = "winstar,ws0010", .data = &any_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, gpio_matches);

static const struct of_device_id backpack_matches[] = {
	{ .compatible = "parlcd,hd44780-pcf8574", .data = &any_st7066 },
	{ .compatible = "parlcd,ws0010-pcf8574", .data = &any_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_matches);

/* Each overlay's phandles follow those before it, so the lowest is that of the first line. */
static u64 rank_of(struct device_node *node)
{
	return of_find_property(node, DEV_LCD, NULL) ? 0 : 1ULL + node->phandle;
}

/*
 * /dev/lcd goes by the device tree alone. If it went to the display that is there
 * first, a program would write to another one after some boots.
 */
static bool is_first(struct device_node *own)
{
	static const struct of_device_id *const tables[] = { gpio_matches, backpack_matches };
	struct device_node *node;
	u64 best = U64_MAX;
	bool first = false;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++) {
		for_each_matching_node(node, tables[i]) {
			if (parlcd_node_is_enabled(node) && rank_of(node) < best) {
				best = rank_of(node);
				first = node == own;
			}
		}
	}

	return first;
}

static int add_dev_lcd(struct parlcd_text *text, struct device *dev)
{
	bool chosen;
	int err = parlcd_optional_flag(dev, DEV_LCD, &chosen);

	if (err || !IS_ENABLED(CONFIG_PARLCD_CHARLCD) || !(chosen || is_first(dev->of_node)))
		return err;

	return parlcd_devnode_register(&text->terminal, &text->flush);
}

static int text_probe(struct device *dev)
{
	struct parlcd_text *text = devm_kzalloc(dev, sizeof(*text), GFP_KERNEL);
	struct device *cells;
	int err;

	if (!text)
		return -ENOMEM;
	dev_set_drvdata(dev, text);

	/* charlcd's own messages take no lock, so it comes before the cells and goes after. */
	err = parlcd_text_panel_probe(&text->panel, dev) ?:
	      parlcd_text_flush_init(&text->flush, &text->panel) ?: add_dev_lcd(text, dev);
	if (err)
		return err;

	cells = parlcd_cells_register(&text->flush);
	err = PTR_ERR_OR_ZERO(cells) ?: parlcd_backlight_register(&text->flush, cells);
	if (!err)
		parlcd_worker_enable(&text->flush.worker);

	return err;
}

static void text_shutdown(struct device *dev)
{
	struct parlcd_text *text = dev_get_drvdata(dev);

	parlcd_text_flush_halt(&text->flush);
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

#define TEXT_DRIVER(matches) {				\
	.name = DRIVER_NAME,				\
	.of_match_table = matches,			\
	.dev_groups = parlcd_text_groups,		\
	.pm = pm_sleep_ptr(&text_pm_ops),		\
}

static int gpio_probe(struct platform_device *pdev)
{
	return text_probe(&pdev->dev);
}

static void gpio_shutdown(struct platform_device *pdev)
{
	text_shutdown(&pdev->dev);
}

static struct platform_driver gpio_driver = {
	.probe = gpio_probe,
	.shutdown = gpio_shutdown,
	.driver = TEXT_DRIVER(gpio_matches),
};

static int backpack_probe(struct i2c_client *client)
{
	return text_probe(&client->dev);
}

static void backpack_shutdown(struct i2c_client *client)
{
	text_shutdown(&client->dev);
}

static struct i2c_driver backpack_driver = {
	.PARLCD_I2C_PROBE = backpack_probe,
	.shutdown = backpack_shutdown,
	.driver = TEXT_DRIVER(backpack_matches),
};

static int __init text_init(void)
{
	int err = IS_ENABLED(CONFIG_PARLCD_CHARLCD) ? parlcd_devnode_init() : 0;

	if (err)
		return err;

	err = platform_driver_register(&gpio_driver);
	if (!err) {
		err = parlcd_i2c_add_driver(&backpack_driver);
		if (err)
			platform_driver_unregister(&gpio_driver);
	}
	if (err && IS_ENABLED(CONFIG_PARLCD_CHARLCD))
		parlcd_devnode_exit();

	return err;
}
module_init(text_init);

static void __exit text_exit(void)
{
	parlcd_i2c_del_driver(&backpack_driver);
	platform_driver_unregister(&gpio_driver);
	if (IS_ENABLED(CONFIG_PARLCD_CHARLCD))
		parlcd_devnode_exit();
}
module_exit(text_exit);

MODULE_DESCRIPTION("Text LCD modules of the HD44780 class, on GPIO lines or an I2C backpack");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* An entry in /sys/class/backlight for a light that the display's own wire switches. */

#include <linux/backlight.h>

#include "text.h"

/* Not backlight_get_brightness(): blanking any framebuffer makes that 0. */
static int update_status(struct backlight_device *entry)
{
	struct parlcd_text_flush *flush = bl_get_data(entry);

	parlcd_text_edit(flush);
	if (!flush->halting)
		flush->light = entry->props.brightness && !entry->props.power;
	parlcd_text_commit(flush);
	return 0;
}

static int get_brightness(struct backlight_device *entry)
{
	struct parlcd_text_flush *flush = bl_get_data(entry);

	return READ_ONCE(flush->panel->bus->lit);
}

static const struct backlight_ops entry_ops = {
	.update_status = update_status,
	.get_brightness = get_brightness,
};

static void remove_entry(void *entry)
{
	struct parlcd_text_flush *flush = bl_get_data(entry);

	mutex_lock(&flush->worker.lock);
	flush->light_entry = NULL;
	mutex_unlock(&flush->worker.lock);
	backlight_device_unregister(entry);
}

/* @parent is not the display itself, whose attribute "backlight" has the name of the folder. */
int parlcd_backlight_register(struct parlcd_text_flush *flush, struct device *parent)
{
	struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct parlcd_bus *bus = flush->panel->bus;
	struct backlight_device *entry;

	/* A light with a device of its own has its entry already. */
	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !bus->has_backlight || bus->backlight)
		return 0;

	entry = backlight_device_register(dev_name(bus->dev), parent, flush, &entry_ops,
					  &properties);
	if (IS_ERR(entry))
		return dev_err_probe(bus->dev, PTR_ERR(entry), "cannot register the backlight\n");

	parlcd_text_edit(flush);
	flush->light_entry = entry;
	parlcd_text_light(flush, flush->light);
	parlcd_text_commit(flush);
	return devm_add_action_or_reset(bus->dev, remove_entry, entry);
}

// SPDX-License-Identifier: GPL-2.0
/* A panel as its device tree node describes it. */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include <parlcd/property.h>

#include "panel.h"

/* fbcon assumes room for a character of its default fonts, which reach 8x16. */
#define MIN_DOTS		16
/* The least RAM that such modules are known to have. */
#define DEFAULT_RAM_BYTES	SZ_4K
/* Turning the data lines round for a poll takes as long as this many writes on a Pi 5. */
#define POLL_WRITES		5

/* Sets the layout's width and height, from the tree or else from the module. */
int parlcd_describe_size(struct parlcd_chips *chips, u32 max_width, u32 max_height)
{
	struct parlcd_layout *layout = &chips->layout;

	layout->width = chips->module->width;
	layout->height = chips->module->height;
	return parlcd_size_u32(chips->dev, "parlcd,width", MIN_DOTS, max_width, &layout->width) ?:
	       parlcd_size_u32(chips->dev, "parlcd,height", MIN_DOTS, max_height, &layout->height);
}
EXPORT_SYMBOL_GPL(parlcd_describe_size);

/* Sets the size of linear RAM, once the layout has its rows. */
int parlcd_describe_ram(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	u32 frame = layout->row_bytes * layout->height;

	layout->ram_bytes = max_t(u32, frame, DEFAULT_RAM_BYTES);
	return parlcd_optional_u32(chips->dev, "parlcd,ram-bytes", frame, SZ_64K,
				   &layout->ram_bytes);
}
EXPORT_SYMBOL_GPL(parlcd_describe_ram);

static void free_planner(void *memory)
{
	kvfree(memory);
}

static int add_planner(struct parlcd_panel *panel, struct device *dev)
{
	void *memory = kvzalloc(parlcd_planner_size(&panel->chips.layout), GFP_KERNEL);

	if (!memory)
		return -ENOMEM;

	parlcd_planner_init(&panel->planner, &panel->chips.layout, memory);
	return devm_add_action_or_reset(dev, free_planner, memory);
}

/* Takes the panel's resources, which last until unbind. Sends nothing to it. */
int parlcd_panel_probe(struct parlcd_panel *panel, struct device *dev)
{
	struct parlcd_chips *chips = &panel->chips;
	int err;

	chips->dev = dev;
	chips->module = device_get_match_data(dev);
	if (!chips->module)
		return dev_err_probe(dev, -ENODEV, "compatible does not name this controller\n");

	panel->controller = chips->module->controller;
	err = panel->controller->describe(chips);
	if (err)
		return err;

	chips->bus = devm_parlcd_bus_get(dev, &panel->controller->bus, chips->layout.chips);
	if (IS_ERR(chips->bus))
		return PTR_ERR(chips->bus);

	chips->layout.gang = chips->bus->can_gang;
	if (chips->bus->readable)
		chips->layout.costs.address_pause =
			min_t(u8, chips->layout.costs.address_pause, POLL_WRITES);
	panel->write_ns = panel->controller->bus.busy_ns;

	return add_planner(panel, dev);
}

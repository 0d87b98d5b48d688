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
/* Until a slice has been timed, a byte is taken to cost the GPIO calls at least this. */
#define LEAST_WRITE_NS		4000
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

/* Sets the size of linear RAM, once the layout has its rows. Modules have at least @usual_bytes. */
int parlcd_describe_ram(struct parlcd_chips *chips, u32 usual_bytes)
{
	struct parlcd_layout *layout = &chips->layout;
	u32 frame = layout->row_bytes * layout->height;

	layout->ram_bytes = max(frame, usual_bytes);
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
	chips->spec = panel->controller->bus;
	chips->layout = (struct parlcd_layout) { .chips = 1, .word_bytes = 1, .cell_width = 8 };
	err = panel->controller->describe(chips);
	if (err)
		return err;

	chips->bus = devm_parlcd_bus_get(dev, &chips->spec, chips->layout.chips);
	if (IS_ERR(chips->bus))
		return PTR_ERR(chips->bus);

	chips->layout.gang = chips->bus->can_gang;
	if (chips->bus->readable)
		chips->layout.costs.address_pause =
			min_t(u8, chips->layout.costs.address_pause, POLL_WRITES);
	panel->write_ns = max_t(u32, chips->spec.busy_ns, LEAST_WRITE_NS);

	return add_planner(panel, dev);
}

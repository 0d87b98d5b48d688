// SPDX-License-Identifier: GPL-2.0
/* The pins and I2C addresses that the nodes of a device tree take. */
#include <string.h>

#include "base/strings.h"
#include "boot/claims.h"

/* Deeper than any real tree, and shallow enough for the stack. */
#define MAX_DEPTH	64
#define MAX_GPIO_CELLS	16

struct walk {
	const void *blob;
	int header;
	struct claim *claims;
};

static bool is_inside(const void *blob, int node, int ancestor)
{
	while (node > 0 && node != ancestor)
		node = fdt_parent_offset(blob, node);
	return node == ancestor;
}

/* A display's backlight is a node of its own, as are the PWM that dims it and an expander. */
static const char *display_served_by(const void *blob, int node)
{
	for (int display = 0; display >= 0; display = fdt_next_node(blob, display, NULL)) {
		int size, light = tree_follow(blob, display, "backlight");
		const char *compatibles = fdt_getprop(blob, display, "compatible", &size);
		const char *name = fdt_get_name(blob, display, NULL) ?: "";
		const struct panel *panel = compatibles ? panel_of_node(name, compatibles, size) :
							  NULL;

		if (!panel)
			continue;
		if (node == display || node == light || node == tree_follow(blob, light, "pwms") ||
		    (panel->expander && node == tree_follow(blob, display, "rs-gpios")))
			return name;
	}
	return NULL;
}

static void take_resource(struct walk *walk, int node, long long resource)
{
	const char *compatible = tree_string(walk->blob, node, "compatible");

	claim_add(&walk->claims, (struct claim) {
		.source = FROM_TREE,
		.user = format("%s%s in the device tree", tree_path(walk->blob, node),
			       *compatible ? format(" (%s)", compatible) : ""),
		.display = display_served_by(walk->blob, node),
		.is_i2c = after(fdt_get_name(walk->blob, node, NULL) ?: "", "i2c"),
	}, resource);
}

static void take(struct walk *walk, int node, long long gpio)
{
	if (gpio >= 0 && gpio < HEADER_GPIOS)
		take_resource(walk, node, gpio);
}

/* The BCM2835 lists numbers. RP1 takes those too, and names such as "gpio14", also in children. */
static void take_group(struct walk *walk, int node, int group)
{
	const void *blob = walk->blob;
	const char *name;
	long long gpio;

	for (int depth = 0; depth >= 0 && group >= 0; group = fdt_next_node(blob, group, &depth)) {
		for (int i = 0; (gpio = tree_cell(blob, group, "brcm,pins", i)) >= 0; i++)
			take(walk, node, gpio);

		for (int i = 0; (name = fdt_stringlist_get(blob, group, "pins", i, NULL)); i++)
			take(walk, node, whole_number(after(name, "gpio") ?: ""));
		for (int i = 0; (name = fdt_stringlist_get(blob, group, "groups", i, NULL)); i++)
			take(walk, node, whole_number(after(name, "gpio") ?: ""));
	}
}

static void take_groups(struct walk *walk, int node, const char *property)
{
	long long phandle;

	for (int i = 0; (phandle = tree_cell(walk->blob, node, property, i)) >= 0; i++) {
		int group = fdt_node_offset_by_phandle(walk->blob, phandle);

		if (group != walk->header && is_inside(walk->blob, group, walk->header))
			take_group(walk, node, group);
	}
}

/* Each controller says how many cells follow its phandle. A phandle of 0 is a gap in the list. */
static void take_lines(struct walk *walk, int node, const char *property)
{
	const void *blob = walk->blob;
	bool is_hog = fdt_getprop(blob, node, "gpio-hog", NULL);
	long long first;

	for (unsigned int at = 0; (first = tree_cell(blob, node, property, at)) >= 0;) {
		/* A hog is a child of its controller, and leaves the phandle out. */
		int chip = is_hog ? fdt_parent_offset(blob, node) :
				    fdt_node_offset_by_phandle(blob, first);
		long long cells = is_hog || first ? tree_cell(blob, chip, "#gpio-cells", 0) : 0;

		if (cells < is_hog || cells > MAX_GPIO_CELLS)
			return;

		at += !is_hog;
		if (chip == walk->header)
			take(walk, node, tree_cell(blob, node, property, at));
		at += cells;
	}
}

/* The kernel still takes the old spelling, without the s. nr-gpios is a count. */
static bool lists_lines(const char *property)
{
	const char *end = strrchr(property, '-') ? strrchr(property, '-') + 1 : property;

	return (!strcmp(end, "gpios") || !strcmp(end, "gpio")) && !strstr(property, "nr-gpio");
}

static bool is_enabled(const void *blob, int node)
{
	const char *status = tree_string(blob, node, "status");

	return !*status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* The bus may be off, since a backpack's overlay switches it on with all that is on it. */
static void take_addresses(struct walk *walk, enum parameter bus)
{
	const void *blob = walk->blob;
	const char *path = tree_string(blob, fdt_path_offset(blob, "/aliases"),
				       parameter_name(bus));
	int adapter = *path == '/' ? fdt_path_offset(blob, path) : -1, node;

	if (adapter < 0)
		return;

	fdt_for_each_subnode(node, blob, adapter)
		if (is_enabled(blob, node))
			take_resource(walk, node,
				      address_resource(bus, tree_cell(blob, node, "reg", 0)));
}

static void visit(struct walk *walk, int node, int depth)
{
	const char *name;
	int at;

	if (!is_enabled(walk->blob, node) || depth > MAX_DEPTH)
		return;

	fdt_for_each_property_offset(at, walk->blob, node) {
		if (!fdt_getprop_by_offset(walk->blob, at, &name, NULL))
			continue;
		if (whole_number(after(name, "pinctrl-") ?: "") >= 0)
			take_groups(walk, node, name);
		else if (lists_lines(name))
			take_lines(walk, node, name);
	}

	/* __overrides__ and its like are notes for the firmware, and no devices. */
	fdt_for_each_subnode(at, walk->blob, node)
		if (!after(fdt_get_name(walk->blob, at, NULL) ?: "", "__"))
			visit(walk, at, depth + 1);
}

struct claim *claims_in_tree(const void *blob)
{
	struct walk walk = { .blob = blob, .header = tree_header(blob) };

	if (walk.header >= 0)
		visit(&walk, 0, 0);
	for (int bus = ON_I2C0; bus <= ON_I2C_GPIO; bus++)
		take_addresses(&walk, bus);
	return walk.claims;
}

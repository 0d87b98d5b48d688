// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "boot/overlay_folder.h"
#include "boot/preview.h"

#define CELL	((int)sizeof(fdt32_t))

/* The map names another file for some chips, and none for a chip that an overlay does not suit. */
static const char *remap(const char *prefix, const struct tree *tree, const char *name)
{
	static const char *const chips[SOCS] = { "bcm2835", "bcm2711", "bcm2712" };
	const void *map = blob_read(format("%soverlay_map.dtb", prefix));
	int node = map ? fdt_subnode_offset(map, 0, name) : -1;
	const char *chip = chips[tree_soc(tree)];

	if (node < 0 || (fdt_getprop(map, node, chip, NULL) && !*tree_string(map, node, chip)))
		return name;
	return tree_string(map, node, fdt_getprop(map, node, chip, NULL) ? chip : "renamed");
}

/* Follows the form PROPERTY:OFFSET. Returns false for another form, if pins may depend on it. */
static bool set_target(void *overlay, uint32_t phandle, const char *target, const char *value)
{
	int node = fdt_node_offset_by_phandle(overlay, phandle), size = 0;
	char *property = format("%.*s", (int)strcspn(target, ":?![{.;#="), target);
	long long offset = whole_number(after(target + strlen(property), ":") ?: "");
	char *bytes = fdt_getprop_w(overlay, node, property, &size);

	if (bytes && offset >= 0 && offset <= size - CELL && whole_number(value) >= 0) {
		fdt32_st(bytes + offset, whole_number(value));
		return true;
	}

	/* Without a phandle, the target switches fragments. */
	return phandle && !strstr(property, "gpio") && !strstr(property, "pin") &&
	       strcmp(property, "status") && strcmp(property, "target-path");
}

/* A parameter is a list of phandles and strings. After a final = comes one more cell. */
static bool set_parameter(void *overlay, const char *name, const char *value)
{
	int size = 0, overrides = fdt_subnode_offset(overlay, 0, "__overrides__");
	const char *targets = fdt_getprop(overlay, overrides, name, &size);

	for (int at = 0; targets && at + CELL < size;) {
		const char *target = format("%.*s", size - at - CELL, targets + at + CELL);

		/* A lookup table can have cells anywhere in it, so what follows it is lost. */
		if (!set_target(overlay, fdt32_ld((const void *)(targets + at)), target, value) ||
		    (strchr(target, '{') && !strchr(target, '}')))
			return false;

		at += CELL + strlen(target) + 1;
		if (*target && target[strlen(target) - 1] == '=')
			at += CELL;
	}
	return true;
}

void *overlay_preview(const struct config *config, const struct tree *tree, const char *name,
		      const char *parameters)
{
	const char *prefix = *overlay_prefixes(config);
	char *rest = format("%s", parameters), *word;
	void *overlay, *merged;
	bool known;

	if (!prefix)
		return NULL;

	overlay = blob_read(format("%s%s.dtbo", prefix, remap(prefix, tree, name)));
	for (known = overlay; known && (word = strsep(&rest, ","));) {
		const char *parameter = strsep(&word, "=");

		known = set_parameter(overlay, parameter, word ?: "1");
	}

	/* An overlay's labels are its own, and libfdt refuses those of dormant fragments. */
	if (known)
		fdt_del_node(overlay, fdt_subnode_offset(overlay, 0, "__symbols__"));

	merged = allocate(fdt_totalsize(tree->blob), 1);
	known = known && !fdt_open_into(tree->blob, merged, fdt_totalsize(tree->blob)) &&
		!fdt_overlay_apply(merged, overlay);
	free(overlay);
	if (known)
		return merged;

	free(merged);
	return NULL;
}

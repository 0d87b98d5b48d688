// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/memory.h"
#include "base/strings.h"
#include "boot/tree.h"

/* A Pi 5's tree has under 100 KiB. */
#define MAX_BLOB	(4 * 1024 * 1024)

void *blob_read(const char *path)
{
	FILE *file = fopen(path, "rbe");
	size_t size;
	void *blob;
	int cause;

	if (!file)
		return NULL;

	blob = allocate(MAX_BLOB, 1);
	size = fread(blob, 1, MAX_BLOB, file);
	cause = ferror(file) ? errno : 0;
	fclose(file);
	if (!cause && !fdt_check_full(blob, size) && !fdt_open_into(blob, blob, MAX_BLOB))
		return blob;

	free(blob);
	errno = cause;
	return NULL;
}

const struct tree *tree_from_file(const char *path)
{
	struct tree *tree = allocate(1, sizeof(*tree));

	tree->blob = blob_read(path);
	if (!tree->blob && errno)
		fail_errno("cannot read %s", path);
	if (!tree->blob)
		fail(EXIT_BAD_INPUT, "%s is not a compiled device tree (.dtb)", path);
	if (tree_header(tree->blob) < 0)
		fail(EXIT_BAD_INPUT, "%s has no Raspberry Pi GPIO; give the board's .dtb", path);
	return tree;
}

/* libfdt wants a node's properties before its children, and keeps a failure until the end. */
static int copy_node(void *blob, const char *folder, const char *name)
{
	struct dirent **files = NULL;
	int count = scandir(folder, &files, NULL, alphasort), err = fdt_begin_node(blob, name);

	for (int i = 0; i < count && !err; i++) {
		char *value = NULL;
		size_t size;

		if (files[i]->d_type == DT_REG)
			value = read_attribute(folder, files[i]->d_name, &size);
		if (value)
			err = fdt_property(blob, files[i]->d_name, value, size);
		free(value);
	}

	for (int i = 0; i < count && !err; i++)
		if (files[i]->d_type == DT_DIR && *files[i]->d_name != '.')
			err = copy_node(blob, format("%s/%s", folder, files[i]->d_name),
					files[i]->d_name);
	return err ?: fdt_end_node(blob);
}

/* /sys/firmware/fdt would be quicker, but needs root and lacks what dtoverlay has added. */
const struct tree *tree_running(void)
{
	static struct tree tree = { .is_running = true };
	void *blob;
	int err;

	if (tree.blob || !exists(RUNNING_TREE, "."))
		return tree.blob ? &tree : NULL;

	blob = allocate(MAX_BLOB, 1);
	err = fdt_create(blob, MAX_BLOB) ?: fdt_finish_reservemap(blob) ?:
	      copy_node(blob, RUNNING_TREE, "") ?: fdt_finish(blob) ?:
	      fdt_open_into(blob, blob, MAX_BLOB);
	if (err)
		fail(EXIT_SYSTEM, "cannot read " RUNNING_TREE ": %s", fdt_strerror(err));

	tree.blob = blob;
	return &tree;
}

const struct filter *tree_board(const struct tree *tree)
{
	return tree ? filter_of_board(tree_string(tree->blob, 0, "compatible")) : NULL;
}

enum soc tree_soc(const struct tree *tree)
{
	return !fdt_node_check_compatible(tree->blob, 0, "brcm,bcm2712") ? BCM2712 :
	       !fdt_node_check_compatible(tree->blob, 0, "brcm,bcm2711") ? BCM2711 : BCM2835;
}

/* The controller that overlays mean by &gpio. A Pi 5 has others, which do not reach the header. */
int tree_header(const void *blob)
{
	static const char *const compatibles[] = {
		"raspberrypi,rp1-gpio", "brcm,bcm2711-gpio", "brcm,bcm2835-gpio",
	};
	const char *path = tree_string(blob, fdt_path_offset(blob, "/__symbols__"), "gpio");
	int node = *path == '/' ? fdt_path_offset(blob, path) : -1;

	for (size_t i = 0; i < COUNT_OF(compatibles) && node < 0; i++)
		node = fdt_node_offset_by_compatible(blob, -1, compatibles[i]);
	return node;
}

int tree_follow(const void *blob, int node, const char *property)
{
	return fdt_node_offset_by_phandle(blob, tree_cell(blob, node, property, 0));
}

char *tree_path(const void *blob, int node)
{
	char path[PATH_MAX];

	return format("%s", fdt_get_path(blob, node, path, sizeof(path)) ? "?" : path);
}

const char *tree_string(const void *blob, int node, const char *property)
{
	return fdt_stringlist_get(blob, node, property, 0, NULL) ?: "";
}

long long tree_cell(const void *blob, int node, const char *property, unsigned int index)
{
	int size;
	const fdt32_t *cells = fdt_getprop(blob, node, property, &size);

	if (!cells || index >= size / sizeof(*cells))
		return -1;
	return fdt32_ld(cells + index);
}

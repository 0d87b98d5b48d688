/* SPDX-License-Identifier: GPL-2.0 */
/* A device tree, from a file or from the running system, for libfdt to read. */
#ifndef PARLCD_TREE_H
#define PARLCD_TREE_H

#include <libfdt.h>
#include <stdbool.h>

#include "boot/filter.h"
#include "catalogue/backpack.h"

#define RUNNING_TREE	"/sys/firmware/devicetree/base"

struct tree {
	const void *blob;
	bool is_running;
};

/* Returns the blob with room to grow, or NULL. errno is then 0 if the contents are at fault. */
void *blob_read(const char *path);
/* Exits on failure. */
const struct tree *tree_from_file(const char *path);
/* Returns NULL on a machine that has none. */
const struct tree *tree_running(void);

/* The filter that passes the tree's board. NULL if that is not known, or @tree is NULL. */
const struct filter *tree_board(const struct tree *tree);
enum soc tree_soc(const struct tree *tree);
/* These return a node's offset, which is negative if there is none. */
int tree_header(const void *blob);
int tree_follow(const void *blob, int node, const char *property);

char *tree_path(const void *blob, int node);
/* Returns a property that starts with a string, or "". */
const char *tree_string(const void *blob, int node, const char *property);
/* Returns one cell of a property, or -1. */
long long tree_cell(const void *blob, int node, const char *property, unsigned int index);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * dtparams IN.dtbo OUT.dtbo [PARAM[=VALUE]..]
 *
 * Applies Raspberry Pi overlay parameters, in the forms that parlcd's overlays
 * use. Fragments aimed at the overlay's own nodes are then merged and dormant
 * ones dropped, so that fdtoverlay or a kernel can apply the result.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_BLOB	(64 * 1024)
#define MAX_NODES	256
#define MAX_PROPERTIES	64
#define MAX_VALUE	512
#define MAX_NAME	128
#define CELL		((int)sizeof(fdt32_t))

#define LIVE		"__overlay__"
#define DORMANT		"__dormant__"

/* Marks a cell that holds the phandle of one of the overlay's own nodes. */
static const char local[] = "";

/* A property carries its references, so they follow it through renames and merges. */
struct property {
	const char *name;
	int size;
	char value[MAX_VALUE];
	const char *reference[MAX_VALUE];	/* by offset: NULL, local, or a label in the base */
};

struct node {
	char name[MAX_NAME];
	struct node *parent;			/* NULL: the root, or dropped */
	struct property *properties[MAX_PROPERTIES];
	int count;
};

static struct node nodes[MAX_NODES], *const root = nodes;
static int node_count;

/* Moves @child on to the next child of @parent, or from NULL to the first. */
static bool next_child(const struct node *parent, struct node **child)
{
	for (*child = *child ? *child + 1 : nodes; *child < nodes + node_count; ++*child)
		if ((*child)->parent == parent)
			return true;
	return false;
}

static int check(int result)
{
	if (result < 0)
		errx(1, "%s", fdt_strerror(result));
	return result;
}

static struct node *find_child(struct node *parent, const char *name)
{
	for (struct node *node = NULL; next_child(parent, &node);)
		if (!strcmp(node->name, name))
			return node;
	return NULL;
}

static struct property *find_property(struct node *node, const char *name)
{
	for (int i = 0; i < node->count; i++)
		if (!strcmp(node->properties[i]->name, name))
			return node->properties[i];
	return NULL;
}

static struct property *get_property(struct node *node, const char *name)
{
	struct property *property = find_property(node, name);

	if (property)
		return property;

	property = calloc(1, sizeof(*property));
	if (!property || node->count == MAX_PROPERTIES)
		errx(1, "no room for %s", name);
	property->name = name;
	node->properties[node->count++] = property;
	return property;
}

static void delete_property(struct node *node, const char *name)
{
	for (int i = 0; i < node->count; i++)
		if (!strcmp(node->properties[i]->name, name))
			node->properties[i] = node->properties[--node->count];
}

static void put_bytes(struct property *property, int offset, const void *bytes, int size)
{
	if (offset < 0 || size > MAX_VALUE - offset)
		errx(1, "%s is too long", property->name);

	memcpy(property->value + offset, bytes, size);
	if (property->size < offset + size)
		property->size = offset + size;
}

static uint32_t cell_at(const void *bytes)
{
	return fdt32_ld(bytes);
}

static struct node *find_phandle(uint32_t phandle)
{
	for (struct node *node = nodes; node < nodes + node_count; node++) {
		struct property *property = find_property(node, "phandle");

		if (property && cell_at(property->value) == phandle)
			return node;
	}
	errx(1, "no node has phandle %u", phandle);
}

/* @fixups is the node's twin under __local_fixups__, or negative. */
static void read_node(const void *blob, int offset, int fixups, struct node *parent)
{
	struct node *node = nodes + node_count;
	int at, size;

	if (node_count++ == MAX_NODES)
		errx(1, "too many nodes");
	snprintf(node->name, MAX_NAME, "%s", fdt_get_name(blob, offset, NULL));
	node->parent = parent;

	fdt_for_each_property_offset(at, blob, offset) {
		const char *name, *value = fdt_getprop_by_offset(blob, at, &name, &size);
		struct property *property = get_property(node, name);

		put_bytes(property, 0, value, size);
		value = fixups < 0 ? NULL : fdt_getprop(blob, fixups, name, &size);
		for (int i = 0; value && i < size; i += CELL)
			property->reference[cell_at(value + i) % MAX_VALUE] = local;
	}

	fdt_for_each_subnode(at, blob, offset) {
		const char *name = fdt_get_name(blob, at, NULL);
		int twin = fixups < 0 ? -1 : fdt_subnode_offset(blob, fixups, name);

		if (parent || !strncmp(name, "fragment@", strlen("fragment@")) ||
		    !strcmp(name, "__overrides__"))
			read_node(blob, at, twin, node);
	}
}

/* @place is PATH:PROPERTY:OFFSET. */
static void read_fixup(const char *label, const char *place)
{
	char path[MAX_VALUE], name[MAX_NAME];
	struct property *property;
	struct node *node = root;
	unsigned int offset;

	if (sscanf(place, "%511[^:]:%127[^:]:%u", path, name, &offset) != 3)
		errx(1, "malformed fixup %s", place);

	for (char *step = strtok(path, "/"); step && node; step = strtok(NULL, "/"))
		node = find_child(node, step);

	property = node ? find_property(node, name) : NULL;
	if (!property || offset >= MAX_VALUE)
		errx(1, "fixup %s leads nowhere", place);
	property->reference[offset] = label;
}

static void read_overlay(const char *path)
{
	static uint64_t blob[MAX_BLOB / sizeof(uint64_t)];
	FILE *file = fopen(path, "rb");
	int fixups, at, size;

	if (!file)
		err(1, "%s", path);
	if (fdt_check_full(blob, fread(blob, 1, sizeof(blob), file)))
		errx(1, "%s is not a compiled overlay", path);
	fclose(file);

	read_node(blob, 0, fdt_path_offset(blob, "/__local_fixups__"), NULL);

	fixups = fdt_path_offset(blob, "/__fixups__");
	fdt_for_each_property_offset(at, blob, fixups) {
		const char *label, *places = fdt_getprop_by_offset(blob, at, &label, &size);

		for (int i = 0; i < size; i += strlen(places + i) + 1)
			read_fixup(label, places + i);
	}
}

/* As on a Pi, a leading 0 means octal. */
static uint32_t parse_number(const char *parameter, const char *text)
{
	static const char *const truths[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	unsigned long long number;
	char *end;

	for (unsigned int i = 0; i < sizeof(truths) / sizeof(*truths); i++)
		if (!strcmp(text, truths[i]))
			return i % 2;

	number = strtoull(text, &end, 0);
	if (*end || end == text || number > UINT32_MAX)
		errx(1, "%s: '%s' is not a 32-bit number", parameter, text);
	return number;
}

/* @switches is a run of +N (on), -N (off), =N (as the value) and !N (opposite). */
static void switch_fragments(const char *switches, bool value)
{
	char name[MAX_NAME], *end;

	for (; *switches; switches = end) {
		bool live = *switches == '+' || *switches == (value ? '=' : '!');
		struct node *fragment;

		snprintf(name, sizeof(name), "fragment@%lu", strtoul(switches + 1, &end, 10));
		fragment = find_child(root, name);
		if (!fragment || !strchr("+-=!", *switches))
			errx(1, "cannot follow '%s'", switches);

		for (struct node *body = NULL; next_child(fragment, &body);)
			snprintf(body->name, MAX_NAME, live ? LIVE : DORMANT);
	}
}

static void set_cell(struct node *node, const char *name, int offset, uint32_t number,
		     const char *reference)
{
	char *address = strchr(node->name, '@');
	fdt32_t cell = cpu_to_fdt32(number);
	bool is_reg = !strcmp(name, "reg");

	if (is_reg && address)
		snprintf(address, node->name + MAX_NAME - address, "@%x", number);
	/* Setting reg renames a node, but does not give it that property. */
	if (is_reg && !find_property(node, name))
		return;

	put_bytes(get_property(node, name), offset, &cell, CELL);
	get_property(node, name)->reference[offset] = reference;
}

static void set_string(struct node *node, const char *name, const char *string)
{
	delete_property(node, name);
	put_bytes(get_property(node, name), 0, string, strlen(string) + 1);
}

static void set_hex_bytes(struct node *node, const char *name, const char *text)
{
	struct property *property = get_property(node, name);

	property->size = 0;
	for (const char *at = text; *(at += strspn(at, ": ")); at += 2) {
		unsigned char byte;

		if (strspn(at, "0123456789abcdefABCDEF") < 2 || sscanf(at, "%2hhx", &byte) != 1)
			errx(1, "%s: '%s' is not pairs of hex digits", name, text);
		put_bytes(property, property->size, &byte, 1);
	}
}

/* @table is KEY[=VALUE],..}. A key with no value stands for itself. */
static const char *look_up(const char *table, const char *parameter, const char *value)
{
	int size = strcspn(table, "}");
	char *entries = strndup(table, size), *entry;

	while ((entry = strsep(&entries, ",")))
		if (!strcmp(strsep(&entry, "="), value))
			return entry ?: value;
	errx(1, "%s: '%s' is not allowed, only %.*s", parameter, value, size, table);
}

/* Applies one <phandle>, "PROPERTY<form>" pair of @targets, and returns where the next starts. */
static const char *apply_target(const struct property *targets, const char *target,
				const char *parameter, const char *value)
{
	const char *text = target + CELL, *next = text + strlen(text) + 1;
	const char *form = text + strcspn(text, ":?[{.;#!="), *source = form + strcspn(form, "{=");
	struct node *node;
	char *name;

	if (!cell_at(target)) {
		switch_fragments(text, parse_number(parameter, value));
		return next;
	}

	node = find_phandle(cell_at(target));
	name = strndup(text, form - text);
	if (!name)
		err(1, "%s", parameter);

	/* The overlay may bring the value itself: in a table, as text, or as the next cell. */
	if (*source)
		value = *source == '{' ? look_up(source + 1, parameter, value) : source + 1;

	if (*form == ':' && !strcmp(source, "=")) {
		set_cell(node, name, atoi(form + 1), cell_at(next),
			 targets->reference[next - targets->value]);
		next += CELL;
	} else if (*form == ':') {
		set_cell(node, name, atoi(form + 1), parse_number(parameter, value), NULL);
	} else if (*form == '?' || *form == '!') {
		delete_property(node, name);
		if (!parse_number(parameter, value) == (*form == '!'))
			get_property(node, name);
	} else if (*form == '[') {
		set_hex_bytes(node, name, value);
	} else if (form == source) {
		set_string(node, name, value);
	} else {
		errx(1, "%s: unsupported form '%s'", parameter, text);
	}

	return next;
}

static void apply_parameter(char *parameter)
{
	struct node *overrides = find_child(root, "__overrides__");
	char *value = strchr(parameter, '=');
	struct property *targets;

	if (value)
		*value++ = '\0';

	targets = overrides ? find_property(overrides, parameter) : NULL;
	if (!targets)
		errx(1, "unknown parameter '%s'", parameter);

	for (const char *at = targets->value; at < targets->value + targets->size;)
		at = apply_target(targets, at, parameter, value ?: "true");
}

/* Leaves only the live fragments that are aimed at the base tree. */
static void merge_fragments(void)
{
	for (struct node *fragment = NULL; next_child(root, &fragment);) {
		struct property *target = find_property(fragment, "target");
		struct node *body = find_child(fragment, LIVE), *into;

		if (body && !(target && target->reference[0] == local))
			continue;

		fragment->parent = NULL;
		if (!body)
			continue;

		into = find_phandle(cell_at(target->value));
		for (int i = 0; i < body->count; i++) {
			const struct property *property = body->properties[i];

			if (strcmp(property->name, "phandle"))
				*get_property(into, property->name) = *property;
		}
		for (struct node *child = NULL; next_child(body, &child);)
			child->parent = into;
	}
}

/* Returns the offset of the node at @path, which is made if need be. */
static int make_path(void *blob, const char *path)
{
	int offset = 0;

	while (*path++) {
		int length = strcspn(path, "/");
		int child = fdt_subnode_offset_namelen(blob, offset, path, length);

		if (child < 0)
			child = check(fdt_add_subnode_namelen(blob, offset, path, length));
		offset = child;
		path += length;
	}
	return offset;
}

static void write_property(void *blob, const char *path, const struct property *property)
{
	char place[2 * MAX_VALUE];

	check(fdt_setprop(blob, make_path(blob, path), property->name, property->value,
			  property->size));

	for (int offset = 0; offset < property->size; offset++) {
		const char *label = property->reference[offset];

		if (label == local) {
			snprintf(place, sizeof(place), "/__local_fixups__%s", path);
			check(fdt_appendprop_u32(blob, make_path(blob, place), property->name,
						 offset));
		} else if (label) {
			snprintf(place, sizeof(place), "%s:%s:%d", path, property->name, offset);
			check(fdt_appendprop_string(blob, make_path(blob, "/__fixups__"), label,
						    place));
		}
	}
}

/* libfdt puts what is new first, so going backwards keeps the order. */
static void write_node(void *blob, const char *path, const struct node *node)
{
	char child_path[MAX_VALUE];

	make_path(blob, path);
	for (int i = node->count; i--;)
		write_property(blob, path, node->properties[i]);

	for (int i = node_count; i--;) {
		if (nodes[i].parent != node)
			continue;
		if (snprintf(child_path, MAX_VALUE, "%s/%s", path, nodes[i].name) >= MAX_VALUE)
			errx(1, "%s is too deep", nodes[i].name);
		write_node(blob, child_path, &nodes[i]);
	}
}

static void write_overlay(const char *path)
{
	static uint64_t blob[MAX_BLOB / sizeof(uint64_t)];
	FILE *file;

	check(fdt_create_empty_tree(blob, sizeof(blob)));
	write_node(blob, "", root);
	check(fdt_pack(blob));

	file = fopen(path, "wb");
	if (!file || fwrite(blob, fdt_totalsize(blob), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: dtparams IN.dtbo OUT.dtbo [PARAM[=VALUE]..]");

	read_overlay(argv[1]);
	for (int i = 3; i < argc; i++)
		apply_parameter(argv[i]);
	merge_fragments();
	write_overlay(argv[2]);
	return 0;
}

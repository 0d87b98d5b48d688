// SPDX-License-Identifier: GPL-2.0
/*
 * The files in /dev/parlcd/<name>/; see Documentation/ABI/testing/dev-parlcd. Each is
 * a few bytes that view a part of the wanted screen, for any number of openers.
 */

#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "text.h"

#define MAX_VIEW_BYTES		(TEXT_MAX_CHIPS * TEXT_CELLS)
#define STYLE_UNDERLINE		BIT(0)
#define STYLE_BLOCK		BIT(1)

/* Where the overlays put a display unless told otherwise. Such a one gets the shortest name. */
#define DEFAULT_RS_PIN		20
#define DEFAULT_ADAPTER		1
#define DEFAULT_ADDRESS		0x27
/* A unit address from here on is that of an expander, not a pin. */
#define FIRST_EXPANDER		0x20

enum { VIEW_CELLS, VIEW_GLYPHS, VIEW_CURSOR, VIEW_BACKLIGHT, VIEW_COUNT };
enum { CURSOR_COLUMN, CURSOR_ROW, CURSOR_STYLE, CURSOR_BYTES };

/* A write loads the view, changes a part of it, and stores it. All is under the flush's lock. */
struct view {
	const char *name;
	size_t size;		/* 0: a byte for each cell */
	void (*prepare)(struct parlcd_text_flush *flush);
	void (*load)(struct parlcd_text_flush *flush, u8 *bytes);
	int (*store)(struct parlcd_text_flush *flush, const u8 *bytes);
};

struct text_node {
	struct miscdevice misc;
	struct folder *folder;
	const struct view *view;
	size_t size;
};

/* Lives as long as any of its files is open. */
struct folder {
	struct kref users;
	/* Keeps unbind from taking the flush away during a call. */
	struct mutex lock;
	struct parlcd_text_flush *flush;
	struct text_node nodes[VIEW_COUNT];
};

/* What is written must show, whatever the last user of /dev/lcd has left. */
static void prepare_cells(struct parlcd_text_flush *flush)
{
	if (flush->shows_banner)
		memset(flush->wanted.cells, ' ', sizeof(flush->wanted.cells));

	flush->shows_banner = false;
	flush->wanted.on = true;
	flush->wanted.two_lines = flush->panel->geometry.rows > 1;
}

static void load_cells(struct parlcd_text_flush *flush, u8 *bytes)
{
	const struct parlcd_geometry *geometry = &flush->panel->geometry;
	unsigned int place;

	for (place = 0; place < geometry->rows * geometry->columns; place++) {
		const u8 *cell = parlcd_screen_cell(&flush->wanted, geometry, place);

		bytes[place] = cell ? *cell : ' ';
	}
}

static int store_cells(struct parlcd_text_flush *flush, const u8 *bytes)
{
	const struct parlcd_geometry *geometry = &flush->panel->geometry;
	unsigned int place;

	for (place = 0; place < geometry->rows * geometry->columns; place++)
		*parlcd_screen_cell(&flush->wanted, geometry, place) = bytes[place];

	return 0;
}

static void load_glyphs(struct parlcd_text_flush *flush, u8 *bytes)
{
	memcpy(bytes, flush->wanted.glyphs, TEXT_GLYPH_BYTES);
}

static int store_glyphs(struct parlcd_text_flush *flush, const u8 *bytes)
{
	memcpy(flush->wanted.glyphs, bytes, TEXT_GLYPH_BYTES);
	return 0;
}

static void load_cursor(struct parlcd_text_flush *flush, u8 *bytes)
{
	const struct parlcd_geometry *geometry = &flush->panel->geometry;
	struct parlcd_screen *screen = &flush->wanted;
	int place = parlcd_screen_cursor_place(screen, geometry);

	memset(bytes, 0, CURSOR_BYTES);
	if (place < 0)
		return;

	bytes[CURSOR_COLUMN] = place % geometry->columns;
	bytes[CURSOR_ROW] = place / geometry->columns;
	bytes[CURSOR_STYLE] = (screen->cursor ? STYLE_UNDERLINE : 0) |
			      (screen->blink ? STYLE_BLOCK : 0);
}

static int store_cursor(struct parlcd_text_flush *flush, const u8 *bytes)
{
	const struct parlcd_geometry *geometry = &flush->panel->geometry;
	unsigned int place = bytes[CURSOR_ROW] * geometry->columns + bytes[CURSOR_COLUMN];

	if (bytes[CURSOR_COLUMN] >= geometry->columns || bytes[CURSOR_ROW] >= geometry->rows ||
	    bytes[CURSOR_STYLE] > (STYLE_UNDERLINE | STYLE_BLOCK))
		return -EINVAL;

	parlcd_screen_point(&flush->wanted, geometry, place);
	flush->wanted.cursor = bytes[CURSOR_STYLE] & STYLE_UNDERLINE;
	flush->wanted.blink = bytes[CURSOR_STYLE] & STYLE_BLOCK;
	return 0;
}

static void load_light(struct parlcd_text_flush *flush, u8 *bytes)
{
	bytes[0] = '0' + flush->light;
	bytes[1] = '\n';
}

static int store_light(struct parlcd_text_flush *flush, const u8 *bytes)
{
	if ((bytes[0] != '0' && bytes[0] != '1') || bytes[1] != '\n')
		return -EINVAL;

	parlcd_text_light(flush, bytes[0] == '1');
	return 0;
}

static const struct view views[VIEW_COUNT] = {
	[VIEW_CELLS] = { "cells", 0, prepare_cells, load_cells, store_cells },
	[VIEW_GLYPHS] = { "glyphs", TEXT_GLYPH_BYTES, NULL, load_glyphs, store_glyphs },
	[VIEW_CURSOR] = { "cursor", CURSOR_BYTES, NULL, load_cursor, store_cursor },
	[VIEW_BACKLIGHT] = { "backlight", 2, NULL, load_light, store_light },
};

static struct text_node *node_of(struct file *file)
{
	return container_of(file->private_data, struct text_node, misc);
}

/* Copying to and from the user is done outside the locks, since a page may never come. */
static ssize_t node_read(struct file *file, char __user *buffer, size_t count, loff_t *pos)
{
	struct text_node *node = node_of(file);
	struct parlcd_text_flush *flush;
	u8 bytes[MAX_VIEW_BYTES];

	mutex_lock(&node->folder->lock);
	flush = node->folder->flush;
	if (flush) {
		mutex_lock(&flush->worker.lock);
		node->view->load(flush, bytes);
		mutex_unlock(&flush->worker.lock);
	}
	mutex_unlock(&node->folder->lock);

	return flush ? simple_read_from_buffer(buffer, count, pos, bytes, node->size) : -ENODEV;
}

static int change_view(const struct view *view, struct parlcd_text_flush *flush, size_t offset,
		       const u8 *given, size_t count)
{
	u8 bytes[MAX_VIEW_BYTES];
	int err = -ESHUTDOWN;

	parlcd_text_edit(flush);
	if (!flush->halting) {
		if (view->prepare)
			view->prepare(flush);
		view->load(flush, bytes);
		memcpy(bytes + offset, given, count);
		err = view->store(flush, bytes);
	}
	parlcd_text_commit(flush);
	return err;
}

static ssize_t node_write(struct file *file, const char __user *buffer, size_t count, loff_t *pos)
{
	struct text_node *node = node_of(file);
	u8 given[MAX_VIEW_BYTES];
	loff_t offset = *pos;
	int err = -ENODEV;

	if (!count)
		return 0;
	if (offset >= node->size)
		return -ENOSPC;

	count = min_t(size_t, count, node->size - offset);
	if (copy_from_user(given, buffer, count))
		return -EFAULT;

	mutex_lock(&node->folder->lock);
	if (node->folder->flush)
		err = change_view(node->view, node->folder->flush, offset, given, count);
	mutex_unlock(&node->folder->lock);
	if (err)
		return err;

	*pos = offset + count;
	return count;
}

static loff_t node_seek(struct file *file, loff_t offset, int whence)
{
	return fixed_size_llseek(file, offset, whence, node_of(file)->size);
}

/* The misc core's lock keeps the node registered meanwhile. */
static int node_open(struct inode *inode, struct file *file)
{
	kref_get(&node_of(file)->folder->users);
	return 0;
}

static void free_folder(struct kref *users)
{
	kfree(container_of(users, struct folder, users));
}

static int node_release(struct inode *inode, struct file *file)
{
	kref_put(&node_of(file)->folder->users, free_folder);
	return 0;
}

static const struct file_operations node_fops = {
	.owner = THIS_MODULE,
	.open = node_open,
	.read = node_read,
	.write = node_write,
	.llseek = node_seek,
	.release = node_release,
};

/* On the header's pins, this is the rule by which udev/parlcd-name names graphic displays. */
static void name_folder(struct device *dev, char *name, size_t size)
{
	struct i2c_client *client = i2c_verify_client(dev);
	const char *node = client ? fwnode_get_name(dev_fwnode(dev)) : dev_name(dev);
	unsigned int unit;
	char part[32], more;

	if (!node || sscanf(node, "parlcd-%31[^@]@%x%c", part, &unit, &more) != 2)
		snprintf(name, size, "%s", dev_name(dev));
	else if (client && (client->adapter->nr != DEFAULT_ADAPTER || unit != DEFAULT_ADDRESS))
		snprintf(name, size, "%s%d-%x", part, client->adapter->nr, unit);
	else if (client || unit == DEFAULT_RS_PIN)
		snprintf(name, size, "%s", part);
	else
		snprintf(name, size, unit < FIRST_EXPANDER ? "%s-rs%u" : "%s-%x", part, unit);
}

static void remove_node(void *misc)
{
	misc_deregister(misc);
}

static int add_node(struct folder *folder, unsigned int index, const char *folder_name)
{
	const struct parlcd_text_panel *panel = folder->flush->panel;
	struct text_node *node = &folder->nodes[index];
	struct miscdevice *misc = &node->misc;
	struct device *dev = panel->bus->dev;
	int err;

	node->folder = folder;
	node->view = &views[index];
	node->size = node->view->size ?: panel->geometry.rows * panel->geometry.columns;

	misc->minor = MISC_DYNAMIC_MINOR;
	misc->fops = &node_fops;
	misc->parent = dev;
	misc->name = devm_kasprintf(dev, GFP_KERNEL, "%s-%s", dev_name(dev), node->view->name);
	misc->nodename = devm_kasprintf(dev, GFP_KERNEL, "parlcd/%s/%s", folder_name,
					node->view->name);
	if (!misc->name || !misc->nodename)
		return -ENOMEM;

	err = misc_register(misc);
	if (err)
		return dev_err_probe(dev, err, "cannot make /dev/%s\n", misc->nodename);

	return devm_add_action_or_reset(dev, remove_node, misc);
}

static void orphan_folder(void *data)
{
	struct folder *folder = data;

	mutex_lock(&folder->lock);
	folder->flush = NULL;
	mutex_unlock(&folder->lock);
	kref_put(&folder->users, free_folder);
}

/* Provides the files until unbind. Returns the device of the cells, or an error pointer. */
struct device *parlcd_cells_register(struct parlcd_text_flush *flush)
{
	struct parlcd_bus *bus = flush->panel->bus;
	unsigned int count = parlcd_bus_has_light(bus) ? VIEW_COUNT : VIEW_BACKLIGHT;
	struct folder *folder = kzalloc(sizeof(*folder), GFP_KERNEL);
	char name[64];
	int err;

	if (!folder)
		return ERR_PTR(-ENOMEM);

	kref_init(&folder->users);
	mutex_init(&folder->lock);
	folder->flush = flush;
	name_folder(bus->dev, name, sizeof(name));

	/* The cells come last, so that whoever waits for them finds the others too. */
	err = devm_add_action_or_reset(bus->dev, orphan_folder, folder);
	while (!err && count--)
		err = add_node(folder, count, name);

	return err ? ERR_PTR(err) : folder->nodes[VIEW_CELLS].misc.this_device;
}

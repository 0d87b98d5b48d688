// SPDX-License-Identifier: GPL-2.0
/* A chip's folder in debugfs. */
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "chip.h"
#include "files.h"
#include "lcd.h"

#define MAX_LINE	1024
#define MAX_LCDS	16
#define MAX_WAKE_NS	1000000

ssize_t sim_file_write(struct file *file, const char __user *buffer, size_t size,
		       int (*store)(void *data, char *text))
{
	char *text;
	int err;

	if (size > MAX_LINE)
		return -E2BIG;

	text = memdup_user_nul(buffer, size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	err = store(file_inode(file)->i_private, strim(text));
	kfree(text);
	return err ?: (ssize_t)size;
}

static int attach_locked(struct sim_chip *chip, char *text)
{
	struct sim_lcd *lcd;

	if (chip->closing)
		return -ENODEV;
	if (chip->attached == MAX_LCDS)
		return -ENOSPC;

	lcd = sim_lcd_create(chip, chip->gc.parent, text);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	if (lcd->config.expander &&
	    sim_backpack_find(chip, lcd->config.adapter, lcd->config.addr)) {
		sim_lcd_free(lcd);
		return sim_refuse(chip->gc.parent, "addr is taken");
	}

	snprintf(lcd->name, sizeof(lcd->name), "lcd%u", chip->attached++);
	sim_chip_connect(chip, lcd);
	sim_lcd_add_files(lcd);
	return 0;
}

static int attach_store(void *data, char *text)
{
	struct sim_chip *chip = data;
	int err;

	mutex_lock(&chip->attach_lock);
	err = attach_locked(chip, text);
	mutex_unlock(&chip->attach_lock);
	return err;
}

SIM_WRITE_ONLY_FILE(attach);

static const char *const link_names[] = { "direct", "pi5" };

static int link_show(struct seq_file *out, void *unused)
{
	struct sim_chip *chip = out->private;

	seq_printf(out, "%s\n", link_names[READ_ONCE(chip->link.pi5)]);
	return 0;
}

static int link_store(void *data, char *text)
{
	int pi5 = match_string(link_names, ARRAY_SIZE(link_names), text);
	struct sim_chip *chip = data;
	unsigned long flags;

	if (pi5 < 0)
		return pi5;

	sim_chip_lock(chip, &flags);
	chip->link.pi5 = pi5;
	sim_chip_unlock(chip, flags);
	return 0;
}

SIM_READ_WRITE_FILE(link);

static int link_wake_ns_show(struct seq_file *out, void *unused)
{
	struct sim_chip *chip = out->private;

	seq_printf(out, "%u\n", READ_ONCE(chip->link.wake_ns));
	return 0;
}

static int link_wake_ns_store(void *data, char *text)
{
	struct sim_chip *chip = data;
	u32 ns;

	if (kstrtou32(text, 0, &ns) || ns > MAX_WAKE_NS)
		return -EINVAL;

	WRITE_ONCE(chip->link.wake_ns, ns);
	return 0;
}

SIM_READ_WRITE_FILE(link_wake_ns);

static int lines_show(struct seq_file *out, void *unused)
{
	struct sim_chip *chip = out->private;
	unsigned long flags;

	sim_chip_lock(chip, &flags);
	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		const struct sim_line *line = &chip->line[pin];

		seq_printf(out, "%u %s %d %lu %lu\n", pin, line->output ? "out" : "in",
			   line->output && line->level, line->changes, line->times_made_input);
	}
	sim_chip_unlock(chip, flags);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(lines);

static void remove_files(void *data)
{
	struct sim_chip *chip = data;

	/* Removal waits for writers with the folder locked, and attach needs that lock. */
	mutex_lock(&chip->attach_lock);
	chip->closing = true;
	mutex_unlock(&chip->attach_lock);
	debugfs_remove(chip->folder);
}

int sim_chip_add_files(struct sim_chip *chip)
{
	struct dentry *folder = debugfs_create_dir(dev_name(chip->gc.parent), sim_root);

	chip->folder = folder;
	debugfs_create_file("attach", 0200, folder, chip, &attach_fops);
	debugfs_create_file("link", 0600, folder, chip, &link_fops);
	debugfs_create_file("link_wake_ns", 0600, folder, chip, &link_wake_ns_fops);
	debugfs_create_file("lines", 0400, folder, chip, &lines_fops);
	if (chip->gc.can_sleep)
		debugfs_create_bool("fail", 0600, folder, &chip->failing);

	return devm_add_action_or_reset(chip->gc.parent, remove_files, chip);
}

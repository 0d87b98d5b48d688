// SPDX-License-Identifier: GPL-2.0
/*
 * A guard in front of charlcd's /dev/lcd.
 *
 * charlcd has one global display. Its file operations take no lock, pin no
 * module, and follow the global pointer even before it is set and after it is
 * cleared. It tells a driver nothing of open, close or the end of a write. So
 * while the display is ours, its miscdevice gets the operations below, which
 * call charlcd's own one at a time and only while that is safe.
 *
 * The exchange is made from a class interface. That runs inside
 * misc_register(), under the lock that misc_open() takes, so no file can have
 * been opened unguarded.
 */

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/pagemap.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/uaccess.h>

#include <compat.h>

#include "charlcd.h"
#include "devnode.h"

/* A write of up to this size is one piece. Between pieces, unbind and signals get their turn. */
#define PIECE_BYTES	SZ_64K

/* Held across registering and unregistering, and so outside the misc core's lock. */
static DEFINE_MUTEX(registration_lock);
static struct task_struct *registrar;
static DECLARE_COMPLETION(registration_over);
static struct charlcd *display;
static void (*display_changed)(struct charlcd *lcd);
static const struct file_operations *charlcd_fops;
/* /dev/lcd exists, whether ours or another driver's. */
static bool node_exists;

/* Held across each call into charlcd on behalf of a file; guards is_usable. */
static DEFINE_MUTEX(file_lock);
static bool is_usable;

static void set_usable(bool usable)
{
	mutex_lock(&file_lock);
	is_usable = usable;
	mutex_unlock(&file_lock);
}

static int guarded_open(struct inode *inode, struct file *file)
{
	int err = -ENODEV;

	/* The node appears, and udev hears of it, a moment before charlcd is ready. */
	wait_for_completion(&registration_over);

	/* Waiting on a writer would hold up every misc device, and this one is taken anyway. */
	if (!mutex_trylock(&file_lock))
		return -EBUSY;

	if (is_usable)
		err = charlcd_fops->open(inode, file);
	if (!err)
		display_changed(display);

	mutex_unlock(&file_lock);
	return err;
}

static ssize_t write_piece(struct file *file, const char __user *text, size_t size)
{
	ssize_t ret = -ENODEV;
	loff_t taken = 0;

	/* A page may take for ever to come, and must not keep unbind or reboot from the lock. */
	if (size && fault_in_readable(text, size) == size)
		return -EFAULT;

	if (mutex_lock_killable(&file_lock))
		return -EINTR;

	if (is_usable) {
		pagefault_disable();
		/* At a missing page it returns no count, but it has moved the position. */
		charlcd_fops->write(file, text, size, &taken);
		pagefault_enable();
		ret = taken;
		display_changed(display);
	}

	mutex_unlock(&file_lock);
	return ret;
}

static ssize_t guarded_write(struct file *file, const char __user *text, size_t size, loff_t *pos)
{
	ssize_t done = 0;

	do {
		size_t piece = min_t(size_t, size - done, PIECE_BYTES);
		ssize_t ret = write_piece(file, text + done, piece);

		if (ret < 0)
			return done ?: ret;
		done += ret;
		*pos += ret;
	} while (done < size && !signal_pending(current));

	return done || !size ? done : -ERESTARTSYS;
}

/* charlcd's release does not need a display. */
static int guarded_release(struct inode *inode, struct file *file)
{
	return charlcd_fops->release(inode, file);
}

static const struct file_operations guarded_fops = {
	.owner = THIS_MODULE,
	.open = guarded_open,
	.write = guarded_write,
	.release = guarded_release,
};

static struct miscdevice *as_lcd_node(struct device *dev)
{
	return dev->devt == MKDEV(MISC_MAJOR, LCD_MINOR) ? dev_get_drvdata(dev) : NULL;
}

static int node_added(PARLCD_CLASS_INTERFACE_ARGS)
{
	struct miscdevice *node = as_lcd_node(dev);

	if (!node)
		return 0;

	WRITE_ONCE(node_exists, true);
	if (READ_ONCE(registrar) == current) {
		charlcd_fops = node->fops;
		node->fops = &guarded_fops;
	}

	return 0;
}

static void node_removed(PARLCD_CLASS_INTERFACE_ARGS)
{
	struct miscdevice *node = as_lcd_node(dev);

	if (!node)
		return;

	if (node->fops == &guarded_fops)
		node->fops = charlcd_fops;
	WRITE_ONCE(node_exists, false);
}

static struct class_interface node_watcher = {
	.add_dev = node_added,
	.remove_dev = node_removed,
};

/* charlcd prints its reboot message from a notifier of priority 0. No writer may spoil it. */
static int before_message(struct notifier_block *block, unsigned long event, void *unused)
{
	set_usable(false);
	return NOTIFY_DONE;
}

static int after_message(struct notifier_block *block, unsigned long event, void *unused)
{
	display_changed(display);
	return NOTIFY_DONE;
}

static struct notifier_block before_notifier = { .notifier_call = before_message, .priority = 1 };
static struct notifier_block after_notifier = { .notifier_call = after_message, .priority = -1 };

static int claim(struct device *dev, struct charlcd *lcd, void (*changed)(struct charlcd *lcd))
{
	int err;

	/* Not left to charlcd: registering its miscdevice twice corrupts the list of them. */
	if (READ_ONCE(node_exists))
		return dev_err_probe(dev, -EBUSY,
				     "another text display has /dev/lcd; allowed: one, all that charlcd has room for\n");

	reinit_completion(&registration_over);
	WRITE_ONCE(registrar, current);
	err = charlcd_register(lcd);
	WRITE_ONCE(registrar, NULL);
	if (err)
		return dev_err_probe(dev, err, "cannot register with charlcd\n");

	display = lcd;
	display_changed = changed;
	changed(lcd);
	set_usable(true);
	complete_all(&registration_over);
	register_reboot_notifier(&before_notifier);
	register_reboot_notifier(&after_notifier);
	return 0;
}

/**
 * parlcd_devnode_register() - charlcd_register(), with /dev/lcd guarded
 * @dev: the device that a refusal is logged for
 * @lcd: the display
 * @changed: called after each run of @lcd's operations, such as one write()
 *
 * Return: 0, or an error once the cause has been logged.
 */
int parlcd_devnode_register(struct device *dev, struct charlcd *lcd,
			    void (*changed)(struct charlcd *lcd))
{
	int err;

	mutex_lock(&registration_lock);
	err = claim(dev, lcd, changed);
	mutex_unlock(&registration_lock);
	return err;
}

/* A file that is still open gets -ENODEV, until a display is registered again. */
void parlcd_devnode_unregister(void)
{
	mutex_lock(&registration_lock);
	unregister_reboot_notifier(&after_notifier);
	unregister_reboot_notifier(&before_notifier);
	set_usable(false);
	charlcd_unregister(display);
	display_changed(display);
	display = NULL;
	mutex_unlock(&registration_lock);
}

/* The misc class is not exported, so a device of our own joins it for a moment to name it. */
int parlcd_devnode_init(void)
{
	struct miscdevice member = { .minor = MISC_DYNAMIC_MINOR, .name = KBUILD_MODNAME };
	int err = misc_register(&member);

	if (err)
		return err;

	node_watcher.class = member.this_device->class;
	misc_deregister(&member);
	return class_interface_register(&node_watcher);
}

void parlcd_devnode_exit(void)
{
	class_interface_unregister(&node_watcher);
}

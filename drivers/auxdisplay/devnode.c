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
#include <linux/of.h>
#include <linux/pagemap.h>
#include <linux/reboot.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/uaccess.h>

#include <compat.h>
#include <parlcd/property.h>

#include "charlcd.h"
#include "devnode.h"

/* A write of up to this size is one piece. Between pieces, unbind and signals get their turn. */
#define PIECE_BYTES	SZ_64K
#define RIVAL_MESSAGE	"/dev/lcd is left to the kernel's own driver, which has a node too\n"

/* Held across registering and unregistering, and so outside the misc core's lock. */
static DEFINE_MUTEX(registration_lock);
static struct task_struct *registrar;
static DECLARE_COMPLETION(registration_over);
static struct parlcd_terminal *display;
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

	if (is_usable) {
		parlcd_text_edit(display->flush);
		err = charlcd_fops->open(inode, file);
		if (!err)
			display->flush->shows_banner = false;
		parlcd_text_commit(display->flush);
	}

	mutex_unlock(&file_lock);
	return err;
}

/* Returns how many bytes there were before a missing page. */
static size_t feed(struct file *file, const char __user *text, size_t size)
{
	loff_t pos = 0;
	size_t done;
	char byte;

	for (done = 0; done < size; done++) {
		if (get_user(byte, text + done) ||
		    charlcd_fops->write(file, text + done, 1, &pos) < 1)
			break;

		parlcd_terminal_follow(display, byte);
		cond_resched();
	}

	return done;
}

static ssize_t write_piece(struct file *file, const char __user *text, size_t size)
{
	ssize_t ret = -ENODEV;

	/* A page may take for ever to come, and must not keep unbind or reboot from the lock. */
	if (size && fault_in_readable(text, size) == size)
		return -EFAULT;

	if (mutex_lock_killable(&file_lock))
		return -EINTR;

	if (is_usable) {
		parlcd_terminal_begin(display);
		display->flush->shows_banner = false;
		pagefault_disable();
		ret = feed(file, text, size);
		pagefault_enable();
		parlcd_terminal_end(display);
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

/* What the escapes at the end of charlcd's messages mean, whatever its record says. */
static void end_message(struct parlcd_text_flush *flush, bool lit)
{
	parlcd_text_edit(flush);
	flush->wanted.cursor = false;
	flush->wanted.blink = false;
	parlcd_text_light(flush, lit);
	parlcd_text_commit(flush);
}

/* charlcd prints its reboot message from a notifier of priority 0. No writer may spoil it. */
static int before_message(struct notifier_block *block, unsigned long event, void *unused)
{
	set_usable(false);
	parlcd_text_flush_freeze(display->flush);
	return NOTIFY_DONE;
}

static int after_message(struct notifier_block *block, unsigned long event, void *unused)
{
	end_message(display->flush, true);
	parlcd_text_flush_halt(display->flush);
	return NOTIFY_DONE;
}

static struct notifier_block before_notifier = { .notifier_call = before_message, .priority = 1 };
static struct notifier_block after_notifier = { .notifier_call = after_message, .priority = -1 };

/* A file that is still open gets -ENODEV, until a display is registered again. */
static void stop_callers(void)
{
	unregister_reboot_notifier(&after_notifier);
	unregister_reboot_notifier(&before_notifier);
	set_usable(false);
}

/* charlcd prints a last message, without our lock. */
static void unregister_display(void)
{
	struct charlcd *lcd = display->lcd;

	charlcd_unregister(lcd);
	WRITE_ONCE(display->lcd, NULL);
	display = NULL;
	charlcd_free(lcd);
}

static void give_back(void *data)
{
	struct parlcd_terminal *terminal = data;

	mutex_lock(&registration_lock);
	if (display == terminal) {
		stop_callers();
		parlcd_text_flush_freeze(terminal->flush);
		unregister_display();
		end_message(terminal->flush, false);
	}
	mutex_unlock(&registration_lock);
}

/*
 * The kernel's own drivers register with charlcd whether or not /dev/lcd exists, which ties
 * the list of misc devices into a loop. So it is theirs as soon as the tree has a node for one.
 */
static bool tree_has_rival(void)
{
	static const struct of_device_id rivals[] = {
		{ .compatible = "hit,hd44780" },
		{ .compatible = "modtronix,lcd2s" },
		{ }
	};
	struct device_node *node;
	bool found = false;

	for_each_matching_node(node, rivals)
		found |= parlcd_node_is_enabled(node);

	return found;
}

static int tree_changed(struct notifier_block *block, unsigned long action, void *data)
{
	/* Takes charlcd's last message, since the display goes on showing its cells. */
	static struct parlcd_screen unseen;

	mutex_lock(&registration_lock);
	if (display && tree_has_rival()) {
		dev_info(display->flush->panel->bus->dev, RIVAL_MESSAGE);
		stop_callers();
		display->screen = &unseen;
		unregister_display();
	}
	mutex_unlock(&registration_lock);

	return NOTIFY_DONE;
}

/* The buses make an overlay's devices from notifiers of priority 0. */
static struct notifier_block tree_notifier = { .notifier_call = tree_changed, .priority = 1 };

static int claim(struct parlcd_terminal *terminal, struct parlcd_text_flush *flush)
{
	struct charlcd *lcd = parlcd_terminal_alloc(terminal, flush);
	int err;

	if (!lcd)
		return -ENOMEM;

	reinit_completion(&registration_over);
	WRITE_ONCE(registrar, current);
	err = charlcd_register(lcd);
	WRITE_ONCE(registrar, NULL);
	if (err) {
		charlcd_free(lcd);
		return dev_err_probe(flush->panel->bus->dev, err, "cannot register with charlcd\n");
	}

	display = terminal;
	terminal->lcd = lcd;
	flush->shows_banner = true;
	set_usable(true);
	complete_all(&registration_over);
	register_reboot_notifier(&before_notifier);
	register_reboot_notifier(&after_notifier);
	return 0;
}

/* Gives a display /dev/lcd until unbind, unless that is taken. Its worker is still disabled. */
int parlcd_devnode_register(struct parlcd_terminal *terminal, struct parlcd_text_flush *flush)
{
	struct device *dev = flush->panel->bus->dev;
	int err = 0;

	/* Not left to charlcd: registering its miscdevice twice corrupts the list of them. */
	mutex_lock(&registration_lock);
	if (tree_has_rival())
		dev_info(dev, RIVAL_MESSAGE);
	else if (READ_ONCE(node_exists))
		dev_info(dev, "another text display has /dev/lcd\n");
	else
		err = claim(terminal, flush);
	mutex_unlock(&registration_lock);

	return err ?: devm_add_action_or_reset(dev, give_back, terminal);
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
	err = class_interface_register(&node_watcher);
	if (err)
		return err;

	/* This fails only on a kernel whose tree cannot change. */
	of_reconfig_notifier_register(&tree_notifier);
	return 0;
}

void parlcd_devnode_exit(void)
{
	of_reconfig_notifier_unregister(&tree_notifier);
	class_interface_unregister(&node_watcher);
}

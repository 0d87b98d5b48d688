// SPDX-License-Identifier: GPL-2.0
/* A bus as a managed resource of its device: set-up, attributes, counters. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/sysfs.h>

#include <parlcd/property.h>
#include <parlcd/worker.h>

#include "internal.h"

#define MIN_BUSY_NS		100
#define MIN_TIMING_PERCENT	100
#define MAX_TIMING_PERCENT	10000

static struct dentry *debugfs_root;

static u32 stretch(u32 ns, u32 percent)
{
	return DIV_ROUND_UP(ns * percent, 100);
}

static int read_timing(struct parlcd_bus *bus)
{
	const struct parlcd_bus_timing *t = &bus->spec->timing;
	/* With the gap covering the rest of the cycle, no strobe can come too soon. */
	u32 idle = max(t->strobe_idle + t->strobe_active, t->cycle) - t->strobe_active;
	u32 percent = MIN_TIMING_PERCENT;
	u32 busy_ns = bus->spec->busy_ns;
	int err;

	err = parlcd_optional_u32(bus->dev, "parlcd,timing-percent", MIN_TIMING_PERCENT,
				  MAX_TIMING_PERCENT, &percent) ?:
	      parlcd_optional_u32(bus->dev, "parlcd,busy-ns", MIN_BUSY_NS, MAX_BUSY_NS, &busy_ns);
	if (err)
		return err;

	bus->timing = (struct parlcd_bus_timing) {
		.address_setup = stretch(t->address_setup, percent),
		.address_hold = stretch(t->address_hold, percent),
		.data_setup = stretch(t->data_setup, percent),
		.data_hold = stretch(t->data_hold, percent),
		.strobe_active = stretch(t->strobe_active, percent),
		.strobe_idle = stretch(idle, percent),
		.read_access = stretch(t->read_access, percent),
		.read_release = stretch(t->read_release, percent),
	};
	bus->busy_ns = busy_ns;
	bus->proven_ns = NOT_PROVEN;
	parlcd_bus_set_pace(bus, busy_ns, true);
	return 0;
}

static void add_counters(struct parlcd_bus *bus)
{
	bus->debugfs = debugfs_create_dir(dev_name(bus->dev), debugfs_root);
	debugfs_create_u64("writes", 0444, bus->debugfs, &bus->writes);
	debugfs_create_u64("reads", 0444, bus->debugfs, &bus->reads);
	debugfs_create_u64("line_changes", 0444, bus->debugfs, &bus->line_changes);
}

/* Also the key by which the attributes find the bus of their device. */
static void bus_release(struct device *dev, void *res)
{
	struct parlcd_bus *bus = res;

	debugfs_remove_recursive(bus->debugfs);
}

static const struct parlcd_wire *choose_wire(const struct parlcd_bus *bus)
{
	if (IS_ENABLED(CONFIG_I2C) && i2c_verify_client(bus->dev))
		return &parlcd_pcf8574_wire;

	return bus->spec->protocol == PARLCD_BUS_SERIAL ? &parlcd_serial_wire : &parlcd_gpio_wire;
}

/**
 * devm_parlcd_bus_get() - take the wire, supply and backlight that a device's node lists
 * @dev: the device
 * @spec: what its controller needs; must outlive the bus
 * @chips: how many chips the module has, 1 to %PARLCD_BUS_MAX_CHIPS
 *
 * The supply is left as it was. The lines are low if it is off, and otherwise idle.
 *
 * Return: the bus, or an error pointer once the cause has been logged.
 */
struct parlcd_bus *devm_parlcd_bus_get(struct device *dev, const struct parlcd_bus_spec *spec,
				       unsigned int chips)
{
	struct parlcd_bus *bus = devres_alloc(bus_release, sizeof(*bus), GFP_KERNEL);
	int err;

	if (!bus)
		return ERR_PTR(-ENOMEM);
	devres_add(dev, bus);

	bus->dev = dev;
	bus->spec = spec;
	bus->chips = chips;
	bus->wire = choose_wire(bus);
	mutex_init(&bus->supply_lock);
	add_counters(bus);

	err = read_timing(bus) ?: parlcd_backlight_get(bus) ?: parlcd_supply_get(bus) ?:
	      bus->wire->probe(bus) ?: parlcd_supply_follow(bus);
	return err ? ERR_PTR(err) : bus;
}
EXPORT_SYMBOL_GPL(devm_parlcd_bus_get);

struct parlcd_bus *parlcd_bus_of(struct device *dev)
{
	return devres_find(dev, bus_release, NULL, NULL);
}

static ssize_t busy_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(parlcd_bus_of(dev)->busy_ns));
}

static ssize_t busy_ns_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	u32 ns;
	int err = parlcd_sysfs_u32(dev, attr->attr.name, buf, MIN_BUSY_NS, MAX_BUSY_NS, &ns);

	if (err)
		return err;

	WRITE_ONCE(parlcd_bus_of(dev)->busy_ns, ns);
	return count;
}
static DEVICE_ATTR_RW(busy_ns);

static ssize_t polling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_bus *bus = parlcd_bus_of(dev);

	return sysfs_emit(buf, "%d\n", parlcd_must_poll(bus, READ_ONCE(bus->busy_ns)));
}
static DEVICE_ATTR_RO(polling);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct parlcd_worker *worker = parlcd_bus_of(dev)->worker;
	u32 value;
	int err = parlcd_sysfs_u32(dev, attr->attr.name, buf, 1, 1, &value);

	if (err)
		return err;

	mutex_lock(&worker->lock);
	worker->rewrite = true;
	if (!worker->pending)
		parlcd_worker_request(worker, 0);
	mutex_unlock(&worker->lock);
	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct parlcd_worker *worker = parlcd_bus_of(dev)->worker;
	const char *state;

	mutex_lock(&worker->lock);
	if (worker->fault)
		state = parlcd_fault_name(worker->fault);
	else
		state = worker->enabled && !worker->blank ? "on" : "off";
	mutex_unlock(&worker->lock);

	return sysfs_emit(buf, "%s\n", state);
}
static DEVICE_ATTR_RO(state);

static struct attribute *bus_attrs[] = {
	&dev_attr_busy_ns.attr,
	&dev_attr_polling.attr,
	&dev_attr_refresh.attr,
	&dev_attr_state.attr,
	NULL
};

const struct attribute_group parlcd_bus_group = {
	.attrs = bus_attrs,
};
EXPORT_SYMBOL_GPL(parlcd_bus_group);

static int __init parlcd_bus_init(void)
{
	debugfs_root = debugfs_create_dir("parlcd", NULL);
	return 0;
}
module_init(parlcd_bus_init);

static void __exit parlcd_bus_exit(void)
{
	debugfs_remove_recursive(debugfs_root);
}
module_exit(parlcd_bus_exit);

MODULE_DESCRIPTION("Bus and update worker for parallel LCD modules");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that takes as long as the wire would, and carries a GPIO chip's backpacks. */
#include <linux/hrtimer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "adapter.h"
#include "chip.h"
#include "lcd.h"

#define MIN_HZ		1000
/* What Raspberry Pi's i2c-bcm2835 returns for a missing acknowledge. */
#define NOT_ANSWERED(message)	((message)->read ? -EIO : -EREMOTEIO)

#define SMBUS_FUNCTIONS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
			 I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA)

static void sleep_until(u64 ns)
{
	ktime_t end = ns_to_ktime(ns);

	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

/* Shortens the message to the bytes that get through, and returns the error that follows them. */
static int apply_faults(struct sim_adapter_faults *faults, const struct sim_lcd *lcd,
			struct sim_message *message)
{
	bool cut = faults->messages_to_cut && !--faults->messages_to_cut;

	if (faults->failing || !lcd || !lcd->powered) {
		message->length = 0;
		return faults->failing ? -ETIMEDOUT : NOT_ANSWERED(message);
	}

	if (!cut)
		return 0;

	message->length = faults->cut_after == U32_MAX ? message->length / 2 :
							 min(message->length, faults->cut_after);
	return -EIO;
}

/* @held_ns is how long the transfer has had the bus. */
static int run_message(struct sim_adapter *adapter, struct i2c_msg *msg, u64 *held_ns)
{
	struct sim_adapter_counters *counters = &adapter->counters;
	struct sim_message message = {
		.bytes = msg->buf,
		.length = msg->len,
		.read = msg->flags & I2C_M_RD,
		.hz = adapter->hz,
	};
	struct sim_lcd *lcd;
	unsigned long flags;
	int err;
	u64 ns;

	message.began = sim_chip_lock(adapter->chip, &flags);
	lcd = sim_backpack_find(adapter->chip, adapter->number, msg->addr);
	err = apply_faults(&adapter->faults, lcd, &message);
	if (lcd)
		lcd->backpack.message = &message;
	sim_chip_unlock(adapter->chip, flags);

	ns = sim_message_ns(message.hz, message.length);
	sleep_until(message.began + ns);
	*held_ns += ns;

	sim_chip_lock(adapter->chip, &flags);
	if (lcd)
		lcd->backpack.message = NULL;
	/* The backpack lost its power on the way. */
	if (message.done < message.length)
		err = NOT_ANSWERED(&message);

	counters->messages++;
	counters->bytes += message.done;
	counters->errors += !!err;
	counters->bus_ns += ns;
	counters->longest_ns = max(counters->longest_ns, *held_ns);
	(message.read ? counters->reads : counters->writes)[msg->addr]++;
	sim_chip_unlock(adapter->chip, flags);
	return err;
}

int sim_adapter_transfer(struct i2c_adapter *i2c, struct i2c_msg *messages, int count)
{
	u64 held_ns = 0;
	int err = 0;

	for (int i = 0; i < count; i++)
		if (messages[i].addr >= SIM_ADDRESSES ||
		    (messages[i].flags & ~(I2C_M_RD | I2C_M_DMA_SAFE)))
			return -EOPNOTSUPP;

	for (int i = 0; i < count && !err; i++)
		err = run_message(i2c_get_adapdata(i2c), &messages[i], &held_ns);
	return err ?: count;
}

static u32 functionality(struct i2c_adapter *i2c)
{
	struct sim_adapter *adapter = i2c_get_adapdata(i2c);

	return adapter->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = sim_adapter_transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = sim_adapter_smbus,
	.functionality = functionality,
};

/* The link has the adapter, and all on it, unbound and shut down before the chip. */
static struct sim_chip *link_to_chip(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "parlcd,chip", 0);
	struct sim_chip *chip = ERR_PTR(-EPROBE_DEFER);
	struct device *supplier;

	if (!node)
		return ERR_PTR(-EINVAL);

	supplier = bus_find_device_by_of_node(&platform_bus_type, node);
	if (!of_device_is_compatible(node, "parlcd,sim-gpio"))
		chip = ERR_PTR(-EINVAL);
	else if (supplier && device_link_add(dev, supplier, DL_FLAG_AUTOREMOVE_CONSUMER) &&
		 supplier->links.status == DL_DEV_DRIVER_BOUND)
		chip = dev_get_drvdata(supplier);

	put_device(supplier);
	of_node_put(node);
	return chip;
}

static int read_properties(struct sim_adapter *adapter, struct device *dev)
{
	u32 limit = 0;

	if (device_property_read_u32(dev, "parlcd,adapter", &adapter->number))
		return dev_err_probe(dev, -EINVAL, "parlcd,adapter is required\n");

	adapter->hz = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &adapter->hz);
	device_property_read_u32(dev, "parlcd,true-frequency", &adapter->hz);
	if (adapter->hz < MIN_HZ)
		return dev_err_probe(dev, -EINVAL, "the frequency is below %u Hz\n", MIN_HZ);

	device_property_read_u32(dev, "parlcd,max-message-bytes", &limit);
	adapter->quirks.max_write_len = min_t(u32, limit, U16_MAX);
	adapter->quirks.max_read_len = adapter->quirks.max_write_len;
	if (limit)
		adapter->i2c.quirks = &adapter->quirks;

	if (device_property_read_bool(dev, "parlcd,smbus-only")) {
		adapter->i2c.algo = &smbus_algorithm;
		adapter->functionality = SMBUS_FUNCTIONS;
		if (!device_property_read_bool(dev, "parlcd,no-blocks"))
			adapter->functionality |= I2C_FUNC_SMBUS_I2C_BLOCK;
	} else {
		adapter->i2c.algo = &plain_algorithm;
		adapter->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}

	return 0;
}

static int sim_adapter_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_adapter *adapter;

	adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	adapter->chip = link_to_chip(dev);
	if (IS_ERR(adapter->chip))
		return dev_err_probe(dev, PTR_ERR(adapter->chip), "cannot use parlcd,chip\n");

	adapter->i2c.owner = THIS_MODULE;
	adapter->i2c.dev.parent = dev;
	device_set_node(&adapter->i2c.dev, dev_fwnode(dev));
	snprintf(adapter->i2c.name, sizeof(adapter->i2c.name), "parlcd-sim %s", dev_name(dev));
	i2c_set_adapdata(&adapter->i2c, adapter);

	return read_properties(adapter, dev) ?: sim_adapter_add_files(adapter, dev) ?:
	       devm_i2c_add_adapter(dev, &adapter->i2c);
}

static const struct of_device_id sim_adapter_of_match[] = {
	{ .compatible = "parlcd,sim-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_adapter_of_match);

struct platform_driver sim_adapter_driver = {
	.driver = {
		.name = "parlcd-sim-i2c",
		.of_match_table = sim_adapter_of_match,
	},
	.probe = sim_adapter_probe,
};

/* SPDX-License-Identifier: GPL-2.0 */
/* The simulated I2C adapter. */
#ifndef SIM_ADAPTER_H
#define SIM_ADAPTER_H

#include <linux/i2c.h>
#include <linux/platform_device.h>

#include "backpack.h"

struct sim_adapter_counters {
	u64 messages;
	u64 bytes;
	u64 errors;
	u64 bus_ns;
	u64 longest_ns;
	u64 reads[SIM_ADDRESSES];
	u64 writes[SIM_ADDRESSES];
};

struct sim_adapter_faults {
	bool failing;
	u32 messages_to_cut;
	u32 cut_after;		/* bytes; U32_MAX for half of them */
};

struct sim_adapter {
	struct i2c_adapter i2c;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 number;
	u32 hz;

	/* It keeps the modules, and its lock guards all below. */
	struct sim_chip *chip;
	struct sim_adapter_counters counters;
	struct sim_adapter_faults faults;
};

extern struct platform_driver sim_adapter_driver;

int sim_adapter_transfer(struct i2c_adapter *i2c, struct i2c_msg *messages, int count);
int sim_adapter_smbus(struct i2c_adapter *i2c, u16 address, unsigned short flags, char direction,
		      u8 command, int protocol, union i2c_smbus_data *data);
int sim_adapter_add_files(struct sim_adapter *adapter, struct device *dev);

#endif

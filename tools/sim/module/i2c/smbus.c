// SPDX-License-Identifier: GPL-2.0
/* An adapter that knows only SMBus transactions: what each of them puts on the wire. */
#include <linux/string.h>

#include "adapter.h"

/* Returns how many bytes follow the command, or come back. */
static int payload_length(const struct sim_adapter *adapter, int protocol, bool read,
			  const union i2c_smbus_data *data)
{
	switch (protocol) {
	case I2C_SMBUS_QUICK:
		return 0;
	case I2C_SMBUS_BYTE:
		return read;
	case I2C_SMBUS_BYTE_DATA:
		return 1;
	case I2C_SMBUS_WORD_DATA:
		return 2;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (adapter->functionality & I2C_FUNC_SMBUS_I2C_BLOCK)
			return data->block[0] <= I2C_SMBUS_BLOCK_MAX ? data->block[0] : -EINVAL;
		fallthrough;
	default:
		return -EOPNOTSUPP;
	}
}

int sim_adapter_smbus(struct i2c_adapter *i2c, u16 address, unsigned short flags, char direction,
		      u8 command, int protocol, union i2c_smbus_data *data)
{
	struct sim_adapter *adapter = i2c_get_adapdata(i2c);
	bool read = direction == I2C_SMBUS_READ;
	bool has_command = protocol != I2C_SMBUS_QUICK && !(protocol == I2C_SMBUS_BYTE && read);
	int length = payload_length(adapter, protocol, read, data);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	u16 limit = adapter->quirks.max_write_len;
	struct i2c_msg messages[2];
	int count = 0, sent;
	u8 *payload = NULL;

	if (length < 0)
		return length;
	/* The kernel applies the quirks only to plain messages. */
	if ((flags & (I2C_CLIENT_TEN | I2C_CLIENT_PEC)) ||
	    (limit && length + (has_command && !read) > limit))
		return -EOPNOTSUPP;

	/* A word goes low byte first, which is its order in memory on every simulated machine. */
	if (length)
		payload = data->block + (protocol == I2C_SMBUS_I2C_BLOCK_DATA);
	if (length && !read)
		memcpy(bytes + 1, payload, length);

	if (has_command || !read)
		messages[count++] = (struct i2c_msg) {
			.addr = address, .len = has_command + (read ? 0 : length), .buf = bytes,
		};
	if (read)
		messages[count++] = (struct i2c_msg) {
			.addr = address, .flags = I2C_M_RD, .len = length, .buf = payload,
		};

	sent = sim_adapter_transfer(i2c, messages, count);
	return min(sent, 0);
}

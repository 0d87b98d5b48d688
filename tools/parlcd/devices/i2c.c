// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "base/fail.h"
#include "base/files.h"
#include "base/strings.h"
#include "boot/tree.h"
#include "devices/i2c.h"

int i2c_adapter(const char *alias)
{
	const char *path = read_attribute(RUNNING_TREE "/aliases", alias, NULL);
	glob_t adapters = {};

	if (path)
		glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &adapters);

	for (size_t i = 0; i < adapters.gl_pathc; i++) {
		char *own = realpath(format("%s/of_node", adapters.gl_pathv[i]), NULL);

		if (own && !strcmp(own, format(RUNNING_TREE "%s", path)))
			return atoi(after(last_part(adapters.gl_pathv[i]), "i2c-"));
	}
	return -1;
}

char *i2c_client(int adapter, unsigned int address)
{
	return format(I2C_DEVICES "/%d-%04x", adapter, address);
}

bool i2c_place(const char *client, int *adapter, unsigned int *address)
{
	return client && sscanf(last_part(client), "%d-%x", adapter, address) == 2;
}

int i2c_open(int adapter)
{
	const char *path = format("/dev/i2c-%d", adapter);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0 && errno == ENOENT)
		fail(EXIT_NO_DEVICE, "there is no %s; first run: sudo modprobe i2c-dev", path);
	if (fd < 0)
		fail_errno("cannot open %s", path);
	return fd;
}

enum i2c_answer i2c_ask(int fd, unsigned int address)
{
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data request = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &byte,
	};

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address)) {
		if (errno != EBUSY)
			fail_errno("cannot address %#x", address);
		return I2C_HELD;
	}

	if (!ioctl(fd, I2C_SMBUS, &request))
		return I2C_ANSWERS;
	/* Adapters differ in how they say that nobody acknowledged. EIO is the Pi 0 to 4's way. */
	if (errno != ENXIO && errno != EREMOTEIO && errno != EIO)
		fail(EXIT_NO_DEVICE, "the bus fails at %#x (%s); %s", address, strerror(errno),
		     "see that SDA and SCL rest high, and that the level shifter has power");
	return I2C_SILENT;
}

// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "port.h"

#define AWAKE_MS	41
#define LONGEST_WAIT_MS	5
#define IDLE_AT_1_MHZ	4

int port_fd = -1;

void port_open(const char *name, const char *words)
{
	char line[256];

	/* An adapter cannot go while its node is open. */
	if (port_fd >= 0)
		close(port_fd);

	rig_open(&mpu.rig, name, NULL);
	snprintf(line, sizeof(line), PORT_ATTACH " %s", words);
	file_write(mpu.rig.sim, "attach", line);
	snprintf(mpu.lcd.sim, sizeof(mpu.lcd.sim), "%s/lcd0", mpu.rig.sim);
	port_fd = adapter_open(&mpu.rig);
	sleep_ms(AWAKE_MS);
}

int port_transfer(uint16_t address, bool read, uint8_t *bytes, size_t length)
{
	struct i2c_msg message = { address, read ? I2C_M_RD : 0, length, bytes };
	struct i2c_rdwr_ioctl_data transfer = { &message, 1 };

	return ioctl(port_fd, I2C_RDWR, &transfer) < 0 ? -errno : 0;
}

int port_read(void)
{
	uint8_t levels;

	return port_transfer(PORT_ADDRESS, true, &levels, 1) ?: levels;
}

int port_stream(uint8_t rs, const char *bytes, unsigned int idle)
{
	uint8_t rest = rs | PORT_LIGHT, message[256] = { rest };
	size_t length = 1;

	for (; *bytes; bytes++) {
		for (int shift = 0; shift <= 4; shift += 4) {
			uint8_t nibble = (*bytes << shift & PORT_DATA) | rest;

			message[length++] = nibble | PORT_E;
			message[length++] = nibble;
		}
		for (unsigned int i = 0; i < idle; i++)
			message[length++] = rest;
	}

	return port_transfer(PORT_ADDRESS, false, message, length);
}

void port_init(void)
{
	static const uint8_t nibbles[] = { 0x30, 0x30, 0x30, 0x20 };
	int err = port_send(0xff & ~PORT_E, 0);

	for (size_t i = 0; i < sizeof(nibbles); i++) {
		err |= port_send(nibbles[i] | PORT_E, nibbles[i]);
		sleep_ms(LONGEST_WAIT_MS);
	}

	err |= port_stream(0, "\x28\x08\x06\x01", IDLE_AT_1_MHZ);
	sleep_ms(LONGEST_WAIT_MS);
	err |= port_stream(0, "\x0c", IDLE_AT_1_MHZ);
	require(!err, "the backpack took its initialisation");
}

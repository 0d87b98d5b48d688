/* SPDX-License-Identifier: GPL-2.0 */
/* The running kernel's I2C buses, and who answers on them. */
#ifndef PARLCD_I2C_H
#define PARLCD_I2C_H

#include <stdbool.h>

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_CLIENTS	I2C_DEVICES "/*-00*"

enum i2c_answer { I2C_SILENT, I2C_ANSWERS, I2C_HELD };

/* Returns the number of the adapter that has this alias in the device tree, or -1. */
int i2c_adapter(const char *alias);
/* Returns the sysfs folder that a device at the address has, or would have. */
char *i2c_client(int adapter, unsigned int address);
/* The reverse. */
bool i2c_place(const char *client, int *adapter, unsigned int *address);

/* These exit on failure. */
int i2c_open(int adapter);
/* Reads one byte, and writes none. An address that a driver holds is left alone. */
enum i2c_answer i2c_ask(int fd, unsigned int address);

#endif

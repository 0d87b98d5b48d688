/* SPDX-License-Identifier: GPL-2.0 */
/* The MPU as an I2C master: it drives a simulated backpack through i2c-dev. */
#ifndef PARLCD_PORT_H
#define PARLCD_PORT_H

#include "adapter.h"
#include "mpu.h"

/* The usual backpack. */
#define PORT_ADDRESS	0x27
#define PORT_RS		0x01
#define PORT_RW		0x02
#define PORT_E		0x04
#define PORT_LIGHT	0x08
#define PORT_DATA	0xf0
#define PORT_ATTACH	"model=st7066u width=8 height=1 expander=pcf8574 addr=0x27 " \
			"rs=0 rw=1 e=2 backlight=3 data=4,5,6,7"

/* Returns 0 or a negative errno. */
#define port_send(...) \
	port_transfer(PORT_ADDRESS, false, (uint8_t []){ __VA_ARGS__ }, \
		      sizeof((uint8_t []){ __VA_ARGS__ }))

extern int port_fd;

/* Attaches the usual backpack, with @words added, as mpu.lcd, and waits until it is awake. */
void port_open(const char *name, const char *words);
int port_transfer(uint16_t address, bool read, uint8_t *bytes, size_t length);
/* Returns the pins' levels, or a negative errno. */
int port_read(void);

/* Ends the read in which a backpack starts, and initialises by instruction. */
void port_init(void);
/* Sends one message, in which @idle more port bytes follow each of the module's bytes. */
int port_stream(uint8_t rs, const char *bytes, unsigned int idle);

#endif

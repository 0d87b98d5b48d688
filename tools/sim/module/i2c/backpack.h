/* SPDX-License-Identifier: GPL-2.0 */
/* A backpack: an I2C expander whose port is wired to one text module, and shares its supply. */
#ifndef SIM_BACKPACK_H
#define SIM_BACKPACK_H

#include <linux/types.h>

#define SIM_ADDRESSES		128
#define SIM_EXPANDER_PINS	16
#define SIM_MCP_REGISTERS	11

struct sim_chip;
struct sim_lcd;

/* A message on the wire. */
struct sim_message {
	u8 *bytes;
	unsigned int length;
	unsigned int done;
	bool read;
	u32 hz;
	u64 began;
};

struct sim_expander {
	const char *name;
	unsigned int pins;
	/* Three pins add 0 to 7 to an address. A second one is that of a sister part. */
	u8 base_address[2];
	/* Its outputs only pull up, and its port is its only register. */
	bool quasi_bidirectional;

	/* Sets the registers, and the backpack's driven and levels, as at power-on. */
	void (*reset)(struct sim_lcd *lcd);
	/* @first is set for a message's first byte. */
	void (*write)(struct sim_lcd *lcd, bool first, u8 byte, u64 now);
	u8 (*read)(struct sim_lcd *lcd, u64 now);
};

extern const struct sim_expander sim_pcf8574, sim_mcp23008, sim_mcp23017;

struct sim_backpack {
	u32 signal_of[SIM_EXPANDER_PINS];
	u16 driven;
	u16 levels;
	struct sim_message *message;	/* that is running */

	/* An MCP230xx's. */
	u8 pointer;
	u16 registers[SIM_MCP_REGISTERS];
};

/* How long a message of @length bytes holds the bus. */
u64 sim_message_ns(u32 hz, unsigned int length);

/* Checks the keys, if the module has an expander. */
int sim_backpack_setup(struct sim_lcd *lcd);
/* Needs either of the chip's locks. */
struct sim_lcd *sim_backpack_find(struct sim_chip *chip, u32 adapter, u32 address);

/* All below need the chip's lock. */
void sim_backpack_start(struct sim_lcd *lcd, u64 now);
void sim_backpack_cycle_power(struct sim_lcd *lcd, u64 now);
/* Passes on the running message's bytes that are due by @now, each with its own time. */
void sim_backpack_catch_up(struct sim_lcd *lcd, u64 now);
/* For expanders: changes all pins at one instant. */
void sim_backpack_drive(struct sim_lcd *lcd, u16 driven, u16 levels, u64 now);
/* For expanders: returns @levels, changed on those of @pins that the module drives. */
u16 sim_backpack_sample(struct sim_lcd *lcd, u16 pins, u16 levels, u64 now);

#endif

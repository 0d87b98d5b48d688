// SPDX-License-Identifier: GPL-2.0
/*
 * Microchip MCP23008 and MCP23017, without interrupts. The MCP23017 has each register twice, port
 * A's and then port B's, which are kept here as the two bytes of one.
 */
#include "lcd.h"

#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define  IOCON_BANK	0x80
#define  IOCON_SEQOP	0x20
#define GPPU		0x06
#define INTF		0x07
#define INTCAP		0x08
#define GPIO		0x09
#define OLAT		0x0a

static unsigned int ports(const struct sim_lcd *lcd)
{
	return lcd->config.expander->pins / BITS_PER_BYTE;
}

static void mcp_reset(struct sim_lcd *lcd)
{
	struct sim_backpack *backpack = &lcd->backpack;

	memset(backpack->registers, 0, sizeof(backpack->registers));
	backpack->registers[IODIR] = U16_MAX;
	backpack->pointer = 0;
	backpack->driven = 0;
	backpack->levels = 0;
}

/* Returns the register at the pointer, sets @shift to the port's place in it, and moves on. */
static unsigned int next_register(struct sim_lcd *lcd, unsigned int *shift)
{
	struct sim_backpack *backpack = &lcd->backpack;
	unsigned int number = backpack->pointer / ports(lcd);

	*shift = backpack->pointer % ports(lcd) * BITS_PER_BYTE;
	if (backpack->registers[IOCON] & IOCON_SEQOP)
		backpack->pointer ^= ports(lcd) - 1;
	else
		backpack->pointer = (backpack->pointer + 1) % (SIM_MCP_REGISTERS * ports(lcd));
	return number;
}

static void set_pointer(struct sim_lcd *lcd, u8 byte)
{
	if (byte < SIM_MCP_REGISTERS * ports(lcd))
		lcd->backpack.pointer = byte;
	else
		sim_breach(lcd, BREACH_REGISTER, "the expander has no register %#04x", byte);
}

static void mcp_write(struct sim_lcd *lcd, bool first, u8 byte, u64 now)
{
	u16 *registers = lcd->backpack.registers;
	unsigned int number, shift;

	if (first) {
		set_pointer(lcd, byte);
		return;
	}

	number = next_register(lcd, &shift);
	if (number == GPIO)
		number = OLAT;

	if (number == IOCON) {
		if (ports(lcd) > 1 && (byte & IOCON_BANK))
			sim_breach(lcd, BREACH_REGISTER, "the expander's BANK bit is not modelled");
		/* The two ports share this one. */
		registers[IOCON] = byte << BITS_PER_BYTE | byte;
	} else if (number != INTF && number != INTCAP) {
		registers[number] = (registers[number] & ~(0xff << shift)) | byte << shift;
	}

	sim_backpack_drive(lcd, ~registers[IODIR], registers[OLAT], now);
}

static u8 mcp_read(struct sim_lcd *lcd, u64 now)
{
	const u16 *registers = lcd->backpack.registers;
	unsigned int shift, number = next_register(lcd, &shift);
	u16 inputs = registers[IODIR];
	u16 levels = (registers[OLAT] & ~inputs) | (registers[GPPU] & inputs);

	if (number != GPIO)
		return registers[number] >> shift;

	levels = sim_backpack_sample(lcd, inputs & 0xff << shift, levels, now);
	return (levels ^ (registers[IPOL] & inputs)) >> shift;
}

const struct sim_expander sim_mcp23008 = {
	.name = "mcp23008",
	.pins = 8,
	.base_address = { 0x20 },
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_expander sim_mcp23017 = {
	.name = "mcp23017",
	.pins = 16,
	.base_address = { 0x20 },
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};

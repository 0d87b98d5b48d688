/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set of the ST7066U and the HD44780. @chips has a bit for each chip. */
#ifndef PARLCD_ST7066_H
#define PARLCD_ST7066_H

#include <linux/bits.h>

#include <parlcd/bus.h>

#define ST7066_CLEAR			0x01
#define ST7066_HOME			0x02
#define ST7066_ENTRY_MODE		0x04
#define   ST7066_INCREMENT		BIT(1)
#define ST7066_CONTROL			0x08
#define   ST7066_DISPLAY_ON		BIT(2)
#define   ST7066_CURSOR_ON		BIT(1)
#define   ST7066_BLINK_ON		BIT(0)
#define ST7066_FUNCTION			0x20
#define   ST7066_8BIT			BIT(4)
#define   ST7066_TWO_LINES		BIT(3)
#define   ST7066_TALL_FONT		BIT(2)
#define ST7066_GLYPH_ADDRESS		0x40
#define ST7066_CELL_ADDRESS		0x80

extern const struct parlcd_bus_spec parlcd_st7066_bus;

u8 parlcd_st7066_function(struct parlcd_bus *bus, bool two_lines, bool tall_font);
void parlcd_st7066_command(struct parlcd_bus *bus, unsigned int chips, u8 command);
void parlcd_st7066_data(struct parlcd_bus *bus, unsigned int chips, u8 byte);
void parlcd_st7066_reset(struct parlcd_bus *bus, unsigned int chips, u8 function);
void parlcd_st7066_resync(struct parlcd_bus *bus, unsigned int chips, u8 function, bool patient);
void parlcd_st7066_check(struct parlcd_bus *bus, unsigned int chip);

#endif

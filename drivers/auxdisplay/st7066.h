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

/* The levels of RS. */
#define ST7066_COMMAND			false
#define ST7066_DATA			true

/* A set of characters, and the bits of the function set that choose it. */
struct parlcd_rom {
	const char *name;
	u8 function;
};

/**
 * struct parlcd_text_chip - a controller of this class
 * @bus: what it needs from the bus
 * @slow_ns: how long a clear or a home keeps it busy
 * @slow_status_ns: how soon after those its busy flag may be read
 * @setting_ns: how long any other command but an address keeps it busy
 * @roms: the ROMs that it may have, the default first, ended by an empty one
 * @rom_names: those, for a message
 * @reset: starts it from any state, and ends on the function set @function
 * @resync: regains bus width and nibble phase while text shows. If that disturbs the
 *	display, it sends @control. With @patient it allows for a chip that is slow
 *	because it has just been powered on; without, such a chip needs a second call.
 */
struct parlcd_text_chip {
	struct parlcd_bus_spec bus;
	u32 slow_ns;
	u32 slow_status_ns;
	u32 setting_ns;
	const struct parlcd_rom *roms;
	const char *rom_names;
	void (*reset)(struct parlcd_bus *bus, unsigned int chips, u8 function);
	void (*resync)(struct parlcd_bus *bus, unsigned int chips, u8 function, u8 control,
		       bool patient);
};

extern const struct parlcd_text_chip parlcd_st7066, parlcd_ws0010;

u8 parlcd_st7066_function(struct parlcd_bus *bus, bool two_lines, bool tall_font);
void parlcd_st7066_command(struct parlcd_bus *bus, unsigned int chips, u8 command);
void parlcd_st7066_data(struct parlcd_bus *bus, unsigned int chips, u8 byte);
u8 parlcd_st7066_fetch(struct parlcd_bus *bus, unsigned int chip);
void parlcd_st7066_check(struct parlcd_bus *bus, unsigned int chip);

#endif

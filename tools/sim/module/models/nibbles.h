/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780's bus of eight or four bits, which the ST7920 has too. */
#ifndef SIM_NIBBLES_H
#define SIM_NIBBLES_H

#include <linux/types.h>

struct sim_lcd;

struct sim_nibbles {
	bool four_bits;
	bool half_done;
	bool half_inherited;	/* from an earlier host or a stray strobe */
	bool half_rs;
	bool half_read;
	u8 half_byte;
};

/* Takes a strobe, and returns whether it completes a byte. */
bool sim_nibbles_count(struct sim_lcd *lcd, struct sim_nibbles *bus, bool rs, bool read);
/* The same for a write. A whole byte is left in @byte. */
bool sim_nibbles_assemble(struct sim_lcd *lcd, struct sim_nibbles *bus, bool rs, u8 *byte);
/* Puts the bus into the state that the attach line's start gives. */
void sim_nibbles_warm_start(const struct sim_lcd *lcd, struct sim_nibbles *bus);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The ST7920's serial mode: turns clocked bits into bytes, and judges their framing. */
#ifndef SIM_SERIAL_H
#define SIM_SERIAL_H

#include <linux/types.h>

struct sim_lcd;

enum sim_serial_phase { SERIAL_IDLE, SERIAL_FLAGS, SERIAL_BYTES };

struct sim_serial {
	enum sim_serial_phase phase;
	u8 ones;		/* in a row */
	u8 count;		/* of the bits */
	u16 bits;
	bool rs;
	bool out_of_step;	/* by a fault, or already reported; until the next start byte */
	bool was_selected;	/* since power-on or reset */
};

void sim_serial_reset(struct sim_serial *serial);
void sim_serial_select_changed(struct sim_lcd *lcd);
/* Takes the data line's level, as the clock rises. */
void sim_serial_take_bit(struct sim_lcd *lcd, u64 now);

#endif

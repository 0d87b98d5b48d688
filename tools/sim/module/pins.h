/* SPDX-License-Identifier: GPL-2.0 */
/* A module's connector: turns timed edges into bus cycles, and judges their timing. */
#ifndef SIM_PINS_H
#define SIM_PINS_H

#include <linux/bits.h>

#include "config.h"

/* A set bit means active, whatever the level. */
#define SIGNAL_DATA	GENMASK(7, 0)
#define SIGNAL_DB0	BIT(0)
#define SIGNAL_DB4	BIT(4)
#define SIGNAL_CS_SHIFT	8
#define SIGNAL_CS	GENMASK(11, 8)
#define SIGNAL_CS0	BIT(8)
#define SIGNAL_E0	BIT(12)
#define SIGNAL_E1	BIT(13)
#define SIGNAL_WR	BIT(14)
#define SIGNAL_RD	BIT(15)
#define SIGNAL_RS	BIT(16)
#define SIGNAL_RW	BIT(17)
#define SIGNAL_DIR	BIT(18)
#define SIGNAL_RESET	BIT(19)
#define SIGNAL_SUPPLY	BIT(20)
#define SIGNAL_LIGHT	GENMASK(23, 21)	/* a line for each colour */
#define SIGNAL_LIGHT0	BIT(21)
/* What E, R/W and RS are on a serial bus. */
#define SIGNAL_SCLK	BIT(24)
#define SIGNAL_SID	BIT(25)
#define SIGNAL_SELECT	BIT(26)
#define SIGNAL_SERIAL	GENMASK(26, 24)
/* These go to a switch or to the transceiver, and not to the controller. */
#define SIGNAL_OUTSIDE	(SIGNAL_DIR | SIGNAL_SUPPLY | SIGNAL_LIGHT)

struct sim_lcd;

/* One E line of a 6800 bus; /WR or /RD, with /CE, of an 8080 bus. */
struct sim_strobe {
	u64 began;
	u64 ended;
	bool active;
	bool reading;
	bool resting;	/* it is active only because all lines went low with the supply */
	u8 chips;	/* that the running cycle is for */
};

struct sim_pins {
	u32 signal_of[SIM_PINS];		/* by the GPIO chip's pin */
	u32 wired;
	u32 active_low;
	u32 weak_high;				/* data lines that the host only pulls up */
	u32 strobes;
	u32 addresses;
	u8 chips_of[BIT(SIM_MAX_SELECTS)];	/* by the active selects */
	struct sim_bus_times times;		/* stretched */

	u32 active;
	u32 driven;				/* by the host */
	struct sim_strobe strobe[2];
	u64 data_changed;
	u64 address_changed;
	u64 write_ended;
	u64 cycle_ended;

	bool answering;				/* the module drives the data lines */
	bool answer_inherited;			/* the host did not begin this read */
	u8 last_written;
	u8 answer;
	u64 answer_began;
	u64 answer_ended;
};

int sim_pins_wire(struct sim_lcd *lcd);
void sim_pins_stretch(struct sim_lcd *lcd);
/* Takes a line's state as found, with no edge. */
void sim_pins_preset(struct sim_pins *pins, u32 signal, bool driven, bool level);
/* Forgets any running cycle, and begins the one that preset lines on a 6800 bus ask for. */
void sim_pins_resume(struct sim_lcd *lcd, u64 now);
void sim_pins_change(struct sim_lcd *lcd, u32 signal, bool driven, bool level, u64 now);
/* Sets @level if @signal is a data line. Returns whether the module drives it. */
bool sim_pins_sample(struct sim_lcd *lcd, u32 signal, bool *level, u64 now);
/* The byte that the controller sees. */
u8 sim_pins_byte(const struct sim_lcd *lcd);
u8 sim_pins_selected(const struct sim_pins *pins);
/* The controller's lines that the host drives high. */
u32 sim_pins_high(const struct sim_pins *pins);
bool sim_pins_parked(const struct sim_pins *pins);

#endif

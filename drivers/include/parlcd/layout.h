/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller tells the planner about its RAM, and the steps that it gets back. */
#ifndef PARLCD_LAYOUT_H
#define PARLCD_LAYOUT_H

#include <linux/types.h>

/* A chip of paged RAM holds a square of this many dots. */
#define PARLCD_TILE_DOTS	64
#define PARLCD_MAX_TILES	4
#define PARLCD_MAX_WORD_BYTES	2

/**
 * enum parlcd_ram - how dots map to bytes
 * @PARLCD_RAM_LINEAR: a byte is dots side by side, and row follows row from
 *	a start address
 * @PARLCD_RAM_PAGED: a byte is eight dots, bit 0 on top, and each chip shows
 *	its 64 rows in a ring from a start line
 * @PARLCD_RAM_ROWS: a word is dots side by side, and each row is addressed apart
 */
enum parlcd_ram {
	PARLCD_RAM_LINEAR,
	PARLCD_RAM_PAGED,
	PARLCD_RAM_ROWS,
};

/**
 * struct parlcd_linear_costs - the price of each step, in bus writes
 * @address: setting the address
 * @run: what a run costs on top of its bytes
 * @single: each byte sent by itself, outside a run; 0 if there is no such command
 * @address_pause: the bus then idles after an address for as long as this many writes
 */
struct parlcd_linear_costs {
	u8 address;
	u8 run;
	u8 single;
	u8 address_pause;
};

/**
 * struct parlcd_layout - the glass and the RAM behind it
 * @ram: the kind of RAM
 * @width: of the glass, in dots
 * @height: the same
 * @chips: how many; paged ones tile the glass, left to right and then down
 * @word_bytes: RAM is written in whole words of this size, at most %PARLCD_MAX_WORD_BYTES
 * @gang: paged: one write can reach several chips
 * @cell_width: linear: the dots in a byte, which are its low bits
 * @lsb_left: linear: bit 0 is the leftmost dot, not the rightmost
 * @row_bytes: linear and rows: from one row to the next
 * @ram_bytes: linear: the picture stays below this address
 * @lower_half: linear: where dual-scan glass finds its lower half, or 0
 * @costs: linear: see above
 */
struct parlcd_layout {
	enum parlcd_ram ram;
	u32 width;
	u32 height;
	u32 chips;
	u32 word_bytes;
	bool gang;
	u32 cell_width;
	bool lsb_left;
	u32 row_bytes;
	u32 ram_bytes;
	u32 lower_half;
	struct parlcd_linear_costs costs;
};

/**
 * enum parlcd_step_kind - what a step does
 * @PARLCD_STEP_ADDRESS: sets the address; in paged RAM, the column
 * @PARLCD_STEP_PAGE: sets the page
 * @PARLCD_STEP_RUN: writes bytes from the address on, and advances it
 * @PARLCD_STEP_SINGLES: the same, with a command for each byte
 * @PARLCD_STEP_START: sets the address or line that the top of the glass shows
 */
enum parlcd_step_kind {
	PARLCD_STEP_ADDRESS,
	PARLCD_STEP_PAGE,
	PARLCD_STEP_RUN,
	PARLCD_STEP_SINGLES,
	PARLCD_STEP_START,
};

/**
 * struct parlcd_step - one step of a plan
 * @kind: an &enum parlcd_step_kind
 * @chips: a bit for each chip that it goes to
 * @value: the address, page or start, or else how many bytes; one in paged RAM
 * @bytes: those bytes
 */
struct parlcd_step {
	u8 kind;
	u8 chips;
	u32 value;
	const u8 *bytes;
};

#endif

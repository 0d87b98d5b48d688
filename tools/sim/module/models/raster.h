/* SPDX-License-Identifier: GPL-2.0 */
/* External display RAM that is scanned row by row, as on the T6963C, LC7981 and SED1335. */
#ifndef SIM_RASTER_H
#define SIM_RASTER_H

#include <linux/sizes.h>
#include <linux/types.h>

struct sim_lcd;

/* How a controller's registers map RAM to the glass. */
struct sim_scan {
	u16 on;
	u16 start;
	u16 pitch;	/* from one row's address to the next */
	u16 dots;	/* per byte */
	u16 rows;	/* after which the picture repeats */

	/* The bottom rows may be a block with an address of its own. */
	u16 lower_rows;
	u16 lower_start;
	u16 upper_off, lower_off;
};

struct sim_raster {
	struct sim_lcd *lcd;
	bool lsb_left;
	u32 bank_size;		/* of the RAM at address 0 */
	u32 second_bank;	/* the address of as much again, or 0 */

	struct sim_scan scan;
	u32 columns;		/* visible bytes per row */
	u8 mask;		/* the visible bits of a byte */
	u8 last_mask;		/* and of a row's last byte */

	DECLARE_BITMAP(unwritten, SZ_64K);
	u8 ram[SZ_64K];
};

/* @row_bytes is what a row needs, and gives the least RAM. */
int sim_raster_setup(struct sim_raster *raster, struct sim_lcd *lcd, u32 row_bytes, bool lsb_left);
void sim_raster_power_on(struct sim_raster *raster);
void sim_raster_scramble(struct sim_raster *raster);
u8 sim_raster_read(struct sim_raster *raster, u16 address);
void sim_raster_write(struct sim_raster *raster, u16 address, u8 byte);
void sim_raster_write_bit(struct sim_raster *raster, u16 address, unsigned int bit, bool set);
/* Returns whether the scan is a different one. */
bool sim_raster_set_scan(struct sim_raster *raster, const struct sim_scan *scan);
/* Reports a scan that shows RAM which is not fitted, or was never written. */
void sim_raster_judge_scan(struct sim_raster *raster);
bool sim_raster_shows(const struct sim_raster *raster, u16 address);
bool sim_raster_dot(const struct sim_raster *raster, unsigned int x, unsigned int y);

#endif

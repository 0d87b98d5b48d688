/* SPDX-License-Identifier: GPL-2.0 */
/* What the SED1335's commands and its scan share. */
#ifndef SIM_SED1335_H
#define SIM_SED1335_H

#include "raster.h"

/* The parameters of "system set", and of "scroll". */
enum { SED_MODE, SED_FX, SED_FY, SED_CR, SED_TCR, SED_LF, SED_PITCH, SED_SYSTEM_BYTES = 8 };
enum {
	SED_START1, SED_ROWS1 = 2, SED_START2, SED_ROWS2 = 5, SED_START3, SED_START4 = 8,
	SED_SCROLL_BYTES = 10
};

/* The parameter of "display on". Each pair of bits is off, steady, or one of two flash rates. */
#define SED_CURSOR	0x03
#define SED_BLOCK1	0x0c
#define SED_BLOCK2	0x30
#define SED_BLOCK3	0xc0
#define SED_FLASHING	0xa8

#define SED_DOT_SCROLL	0x07

/* All that the picture depends on, but RAM. */
struct sed1335_view {
	u8 system[SED_SYSTEM_BYTES];
	u8 scroll[SED_SCROLL_BYTES];
	u8 blocks;
	u8 overlay;
	u8 dot_scroll;
	bool on;
	bool asleep;
};

struct sed1335 {
	u8 command;
	u8 transfers;		/* parameters, or bytes of the address read, since the command */
	u8 low_byte;		/* of a start address */
	bool excused;		/* the host did not choose this sleep or command */
	u8 direction;
	u16 address;
	u64 clock_stable_at;	/* after sleep, which stops the oscillator */

	struct sed1335_view view;
	bool unjudged;		/* it changed, and more parameters may follow */
	u64 changed_at;
	const char *misfit;	/* why it gives no proper picture on this glass, or NULL */
	u64 scan_began;
	struct sim_raster raster;
};

static inline u16 sed1335_pair(const u8 *bytes)
{
	return bytes[1] << 8 | bytes[0];
}

static inline bool sed1335_lit(const struct sed1335_view *view)
{
	return view->on && !view->asleep && (view->blocks & ~SED_CURSOR);
}

int sed1335_scan_setup(struct sim_lcd *lcd);
void sed1335_scan_set_view(struct sim_lcd *lcd, const struct sed1335_view *view, u64 now);
/* Reports settings that do not fit the module, if they are new. */
void sed1335_scan_judge(struct sim_lcd *lcd);
/* Whether it is fetching a line's dots. */
bool sed1335_scan_is_fetching(const struct sim_lcd *lcd, u64 now);
/* Counts an access to RAM that disturbs the picture. */
void sed1335_scan_note_access(struct sim_lcd *lcd, u64 now);
u32 sed1335_scan_frame_hz(const struct sim_lcd *lcd);
bool sed1335_scan_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y);

#endif

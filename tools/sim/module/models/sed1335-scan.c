// SPDX-License-Identifier: GPL-2.0
/* What an SED1335's registers put on the glass, and when it fetches the dots. */
#include <linux/math64.h>

#include "lcd.h"
#include "sed1335.h"

#define MODE_FIXED		0x30	/* a bit that is always set, and no blank top line */
#define MODE_DUAL_SCAN		0x08
#define MODE_FONT		0x07
#define FX_DOTS			0x0f
#define OVERLAY_MIX		0x03
#define  MIX_XOR		1
#define  MIX_AND		2
#define OVERLAY_GRAPHICS	0x0c

/* RA8835 3.0, sections 6-2-1 and 7-7. A line is timed in slots, one for each byte. */
#define MAX_COLUMNS		240
#define MAX_EXCESS_DOTS		64
#define SLOT_CLOCKS		9
#define MIN_GAP_SLOTS		4
#define UNSAFE_SLOTS_AFTER	5
#define UNSAFE_SLOTS_BEFORE	2

#define DEFAULT_RAM		SZ_32K

int sed1335_scan_setup(struct sim_lcd *lcd)
{
	struct sim_config *config = &lcd->config;
	u32 columns = DIV_ROUND_UP(config->width, BITS_PER_BYTE);
	struct sed1335 *sed = lcd->state;

	if (columns > MAX_COLUMNS)
		return sim_refuse(lcd->dev, "width is more than %u bytes", MAX_COLUMNS);
	if (config->lower_half || (config->split && config->height % 2))
		return sim_refuse(lcd->dev, "two halves take split=1 and an even height");

	if (!config->ram)
		config->ram = columns * config->height > DEFAULT_RAM ? SZ_64K : DEFAULT_RAM;
	return sim_raster_setup(&sed->raster, lcd, columns, false);
}

/* @which is SED_ROWS1 or SED_ROWS2. */
static u32 block_rows(const struct sim_lcd *lcd, const struct sed1335_view *view, u32 which)
{
	return min(view->scroll[which] + lcd->config.extra_row,
		   lcd->config.height >> lcd->config.split);
}

/* Block 3 continues the layer whose first block is the shorter. */
static bool block3_is_in_layer2(const struct sim_lcd *lcd, const struct sed1335_view *view)
{
	return !lcd->config.split && view->scroll[SED_ROWS2] < view->scroll[SED_ROWS1];
}

static const char *find_misfit(const struct sim_lcd *lcd, const struct sed1335_view *view)
{
	const struct sim_config *config = &lcd->config;
	const u8 *system = view->system;
	u32 dots = (system[SED_CR] + 1) * BITS_PER_BYTE;

	if ((system[SED_MODE] & ~MODE_FONT) != (MODE_FIXED | (config->split ? MODE_DUAL_SCAN : 0)))
		return "the first parameter of system set does not fit the glass";
	if ((system[SED_FX] & FX_DOTS) + 1 != BITS_PER_BYTE)
		return "a byte does not have 8 dots";
	if (dots < config->width || dots > config->width + MAX_EXCESS_DOTS)
		return "C/R does not fit the width";
	if (system[SED_TCR] < system[SED_CR] + MIN_GAP_SLOTS)
		return "TC/R is less than C/R + 4";
	/* u8g2 scans a row too many on several modules. */
	if (system[SED_LF] + 1 != config->height && system[SED_LF] != config->height)
		return "L/F does not fit the height";
	if (sed1335_pair(&system[SED_PITCH]) * BITS_PER_BYTE < config->width)
		return "the pitch is less than a row";
	if (config->split && block_rows(lcd, view, SED_ROWS1) < config->height / 2)
		return "block 1 does not fill the upper half";
	if ((view->overlay & ~OVERLAY_MIX) != OVERLAY_GRAPHICS)
		return "the overlay is not two layers of graphics";
	if (view->blocks & (SED_CURSOR | SED_FLASHING))
		return "the cursor is on, or a block flashes";
	return NULL;
}

void sed1335_scan_set_view(struct sim_lcd *lcd, const struct sed1335_view *view, u64 now)
{
	struct sed1335 *sed = lcd->state;
	struct sim_scan scan = {
		.on = sed1335_lit(view),
		.start = sed1335_pair(&view->scroll[SED_START1]),
		.pitch = sed1335_pair(&view->system[SED_PITCH]),
		.dots = BITS_PER_BYTE,
		.rows = lcd->config.height,
		.lower_rows = lcd->config.height - block_rows(lcd, view, SED_ROWS1),
		.lower_start = sed1335_pair(&view->scroll[SED_START3]),
		.upper_off = !(view->blocks & SED_BLOCK1),
		.lower_off = !(view->blocks & SED_BLOCK3) || block3_is_in_layer2(lcd, view),
	};

	if (!memcmp(&sed->view, view, sizeof(*view)))
		return;

	if (sed1335_lit(&sed->view) && !scan.on)
		lcd->counters.blinks += !lcd->faults.injecting;
	sed->view = *view;
	sed->misfit = scan.on ? find_misfit(lcd, view) : NULL;
	sed->unjudged = !lcd->faults.injecting;
	sed->changed_at = now;
	sim_raster_set_scan(&sed->raster, &scan);
}

void sed1335_scan_judge(struct sim_lcd *lcd)
{
	struct sed1335 *sed = lcd->state;

	if (!sed->unjudged)
		return;

	sed->unjudged = false;
	if (sed->misfit)
		sim_breach(lcd, BREACH_REGISTER, "%s", sed->misfit);
	else
		sim_raster_judge_scan(&sed->raster);
}

static u32 line_slots(const struct sed1335 *sed)
{
	return sed->view.system[SED_TCR] + 1;
}

static u32 present_slot(const struct sim_lcd *lcd, u64 now)
{
	const struct sed1335 *sed = lcd->state;
	u32 line_ns = sim_clocks_ns(lcd, line_slots(sed) * SLOT_CLOCKS);
	u32 into_line;

	div_u64_rem(now - sed->scan_began, line_ns, &into_line);
	return into_line * line_slots(sed) / line_ns;
}

bool sed1335_scan_is_fetching(const struct sim_lcd *lcd, u64 now)
{
	const struct sed1335 *sed = lcd->state;

	return present_slot(lcd, now) <= sed->view.system[SED_CR];
}

void sed1335_scan_note_access(struct sim_lcd *lcd, u64 now)
{
	const struct sed1335 *sed = lcd->state;
	u32 slot;

	if (!sed->raster.scan.on || lcd->faults.injecting)
		return;

	slot = present_slot(lcd, now);
	lcd->counters.snow += slot <= sed->view.system[SED_CR] + UNSAFE_SLOTS_AFTER ||
			      slot + UNSAFE_SLOTS_BEFORE >= line_slots(sed);
}

u32 sed1335_scan_frame_hz(const struct sim_lcd *lcd)
{
	const struct sed1335 *sed = lcd->state;

	return DIV_ROUND_CLOSEST(lcd->config.clock_hz,
				 SLOT_CLOCKS * line_slots(sed) * (sed->view.system[SED_LF] + 1));
}

static bool layer2_dot(const struct sim_lcd *lcd, u32 x, u32 y)
{
	const struct sed1335 *sed = lcd->state;
	const struct sed1335_view *view = &sed->view;
	u32 rows = block_rows(lcd, view, SED_ROWS2);
	u32 start = SED_START2, block = SED_BLOCK2;
	u16 address;

	if (y >= rows) {
		y -= rows;
		start = lcd->config.split ? SED_START4 : SED_START3;
		if (!lcd->config.split)
			block = block3_is_in_layer2(lcd, view) ? SED_BLOCK3 : 0;
	}

	address = sed1335_pair(&view->scroll[start]) + y * sed->raster.scan.pitch + x / 8;
	return (view->blocks & block) && (sed->raster.ram[address] & (0x80 >> x % 8));
}

bool sed1335_scan_dot(const struct sim_lcd *lcd, unsigned int x, unsigned int y)
{
	const struct sed1335 *sed = lcd->state;
	bool first, second;

	/* Nobody knows what it would show. Stripes are at least no picture. */
	if (sed->misfit)
		return y % 2;

	x += sed->view.dot_scroll;
	first = sim_raster_dot(&sed->raster, x, y);
	second = layer2_dot(lcd, x, y);
	switch (sed->view.overlay & OVERLAY_MIX) {
	case MIX_XOR:
		return first != second;
	case MIX_AND:
		return first && second;
	default:
		return first || second;
	}
}

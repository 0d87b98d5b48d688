// SPDX-License-Identifier: GPL-2.0
#include <linux/bitmap.h>

#include "lcd.h"
#include "raster.h"

#define DEFAULT_RAM	SZ_4K

int sim_raster_setup(struct sim_raster *raster, struct sim_lcd *lcd, u32 row_bytes, bool lsb_left)
{
	struct sim_config *config = &lcd->config;
	u32 frame = row_bytes * config->height;
	u32 lower_half = config->lower_half;

	config->ram = config->ram ?: clamp_t(u32, frame, DEFAULT_RAM, SZ_64K);
	if (config->ram < frame)
		return sim_refuse(lcd->dev, "ram is less than a frame of %u bytes", frame);
	if (config->cs.count > 1)
		return sim_refuse(lcd->dev, "cs takes one pin");
	if (lower_half && config->height % 2)
		return sim_refuse(lcd->dev, "lower_half needs an even height");
	if (lower_half && (lower_half < frame / 2 || lower_half + frame / 2 > SZ_64K))
		return sim_refuse(lcd->dev, "lower_half takes %u to %u", frame / 2,
				  SZ_64K - frame / 2);

	raster->lcd = lcd;
	raster->lsb_left = lsb_left;
	raster->bank_size = config->ram;
	/* RAM that does not reach the lower half in one piece is split between the halves. */
	if (lower_half + frame / 2 > config->ram) {
		raster->bank_size /= 2;
		raster->second_bank = lower_half;
	}

	return 0;
}

void sim_raster_scramble(struct sim_raster *raster)
{
	struct rnd_state *random = &raster->lcd->random;

	prandom_bytes_state(random, raster->ram, raster->bank_size);
	if (raster->second_bank)
		prandom_bytes_state(random, raster->ram + raster->second_bank,
				    min_t(u32, raster->bank_size, SZ_64K - raster->second_bank));
}

void sim_raster_power_on(struct sim_raster *raster)
{
	sim_raster_scramble(raster);
	bitmap_fill(raster->unwritten, SZ_64K);
	raster->scan.on = false;
}

static bool is_fitted(const struct sim_raster *raster, u16 address)
{
	return address < raster->bank_size || address - raster->second_bank < raster->bank_size;
}

static bool check_fitted(struct sim_raster *raster, u16 address)
{
	if (likely(is_fitted(raster, address)))
		return true;

	sim_breach(raster->lcd, BREACH_RAM, "an access at %#06x, where no RAM is fitted", address);
	return false;
}

static u32 upper_rows(const struct sim_raster *raster, const struct sim_scan *scan)
{
	return raster->lcd->config.height - scan->lower_rows;
}

/* The bits of the byte at @offset from the start of a block that are on the glass. */
static u8 bits_shown_in_block(const struct sim_raster *raster, u16 offset, u32 height)
{
	u32 rows = min_t(u32, height, raster->scan.rows);
	u32 pitch = raster->scan.pitch;
	/* Where rows overlap, the last one has the byte furthest to the left. */
	u32 row = pitch ? min(offset / pitch, rows - 1) : 0;
	u32 column = offset - row * pitch;

	if (!rows || column >= raster->columns)
		return 0;

	return column == raster->columns - 1 ? raster->last_mask : raster->mask;
}

static u8 bits_shown(const struct sim_raster *raster, u16 address)
{
	const struct sim_scan *scan = &raster->scan;
	u8 bits = 0;

	if (scan->on && !scan->upper_off)
		bits = bits_shown_in_block(raster, address - scan->start, upper_rows(raster, scan));
	if (scan->on && scan->lower_rows && !scan->lower_off)
		bits |= bits_shown_in_block(raster, address - scan->lower_start, scan->lower_rows);
	return bits;
}

bool sim_raster_shows(const struct sim_raster *raster, u16 address)
{
	return bits_shown(raster, address);
}

u8 sim_raster_read(struct sim_raster *raster, u16 address)
{
	return check_fitted(raster, address) ? raster->ram[address] : sim_random(raster->lcd);
}

static __always_inline void store(struct sim_raster *raster, u16 address, u8 byte)
{
	u8 flipped = raster->ram[address] ^ byte;

	raster->ram[address] = byte;
	if (flipped && (flipped & bits_shown(raster, address)))
		raster->lcd->glass_changed = true;
}

void sim_raster_write(struct sim_raster *raster, u16 address, u8 byte)
{
	if (!check_fitted(raster, address))
		return;

	__clear_bit(address, raster->unwritten);
	store(raster, address, byte);
}

void sim_raster_write_bit(struct sim_raster *raster, u16 address, unsigned int bit, bool set)
{
	if (check_fitted(raster, address))
		store(raster, address, (raster->ram[address] & ~BIT(bit)) | set << bit);
}

static bool row_is_on(const struct sim_raster *raster, const struct sim_scan *scan, u32 y)
{
	return scan->on && !(y < upper_rows(raster, scan) ? scan->upper_off : scan->lower_off);
}

static u16 row_address(const struct sim_raster *raster, const struct sim_scan *scan, u32 y)
{
	u32 start = scan->start;

	if (y >= upper_rows(raster, scan)) {
		y -= upper_rows(raster, scan);
		start = scan->lower_start;
	}

	return start + y % scan->rows * scan->pitch;
}

static bool dot_of_scan(const struct sim_raster *raster, const struct sim_scan *scan, u32 x, u32 y)
{
	u32 place;
	u16 address;

	if (!row_is_on(raster, scan, y))
		return false;

	place = x % scan->dots;
	address = row_address(raster, scan, y) + x / scan->dots;
	return raster->ram[address] & BIT(raster->lsb_left ? place : scan->dots - 1 - place);
}

bool sim_raster_dot(const struct sim_raster *raster, unsigned int x, unsigned int y)
{
	return dot_of_scan(raster, &raster->scan, x, y);
}

/* Whether a row looks the same under the current scan as under @old. */
static bool row_is_alike(const struct sim_raster *raster, const struct sim_scan *old, u32 y)
{
	const struct sim_scan *new = &raster->scan;
	bool was_on = row_is_on(raster, old, y), is_on = row_is_on(raster, new, y);
	u16 from = was_on ? row_address(raster, old, y) : 0;
	u16 to = is_on ? row_address(raster, new, y) : 0;

	if (was_on && old->dots != new->dots) {
		for (u32 x = 0; x < raster->lcd->config.width; x++)
			if (dot_of_scan(raster, old, x, y) != dot_of_scan(raster, new, x, y))
				return false;
		return true;
	}

	for (u32 left = raster->columns; left; left--, from++, to++) {
		u8 flipped = (was_on ? raster->ram[from] : 0) ^ (is_on ? raster->ram[to] : 0);

		if (flipped & (left == 1 ? raster->last_mask : raster->mask))
			return false;
	}

	return true;
}

bool sim_raster_set_scan(struct sim_raster *raster, const struct sim_scan *scan)
{
	struct sim_lcd *lcd = raster->lcd;
	struct sim_scan old = raster->scan;
	u32 hidden;

	if ((!old.on && !scan->on) || !memcmp(&old, scan, sizeof(old)))
		return false;

	raster->scan = *scan;
	raster->columns = DIV_ROUND_UP(lcd->config.width, scan->dots);
	raster->mask = BIT(scan->dots) - 1;
	hidden = raster->columns * scan->dots - lcd->config.width;
	raster->last_mask = raster->mask & (raster->lsb_left ? raster->mask >> hidden :
							       raster->mask << hidden);

	for (u32 y = 0; y < lcd->config.height && !lcd->glass_changed; y++)
		lcd->glass_changed = !row_is_alike(raster, &old, y);
	return true;
}

static bool any_unwritten(const struct sim_raster *raster, u32 first, u32 count)
{
	u32 end = min_t(u32, first + count, SZ_64K);
	u32 wrapped = first + count - end;

	return find_next_bit(raster->unwritten, end, first) < end ||
	       (wrapped && find_first_bit(raster->unwritten, wrapped) < wrapped);
}

static bool all_fitted(const struct sim_raster *raster, u32 first, u32 count)
{
	u32 bank = first < raster->bank_size ? 0 : raster->second_bank;

	if (raster->bank_size == SZ_64K)
		return true;

	return first >= bank && first + count <= min_t(u32, bank + raster->bank_size, SZ_64K);
}

void sim_raster_judge_scan(struct sim_raster *raster)
{
	const struct sim_scan *scan = &raster->scan;
	struct sim_lcd *lcd = raster->lcd;
	u32 upper = upper_rows(raster, scan);
	/* A block whose rows follow each other in RAM is judged in one go. */
	bool packed = scan->pitch == raster->columns && scan->rows >= upper;
	bool random = false;

	for (u32 y = 0, rows; scan->on && y < lcd->config.height; y += rows) {
		u16 first = row_address(raster, scan, y);
		u32 count;

		rows = !packed ? 1 : y < upper ? upper : scan->lower_rows;
		count = rows * raster->columns;
		if (!row_is_on(raster, scan, y))
			continue;

		if (!all_fitted(raster, first, count)) {
			sim_breach(lcd, BREACH_RAM, "the scan from %#06x leaves the fitted RAM",
				   scan->start);
			break;
		}
		random = random || any_unwritten(raster, first, min_t(u32, count, SZ_64K));
	}

	lcd->counters.random_shown += random;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Plans for paged RAM. Each chip holds eight pages of 64 bytes:
 *
 *             column 0 ... 63    column 0 ... 63
 *   page 0   | bit 0           |                 |
 *            |  ...   chip 0   |     chip 1      |   The top row of the glass shows
 *            | bit 7           |                 |   the start line, and the rest
 *    ...     |                 |                 |   follow, round from 63 to 0.
 *   page 7   |                 |                 |
 *
 * A step is one bus write. Chips are busy independently, so the plan takes them
 * in turn, and those that need the same write next get it together.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "plan.h"

#define COLUMNS		PARLCD_TILE_DOTS
#define PAGES		(PARLCD_TILE_DOTS / 8)
#define TILE_BYTES	(PAGES * COLUMNS)
/* Pricing a draft takes about as long as this many writes, so it cannot pay to look for fewer. */
#define WALK_WRITES	16

/* How far one chip has got. A place is page * COLUMNS + column. */
struct lane {
	const u8 *image;
	const u8 *old;		/* NULL: send every byte */
	unsigned int columns;	/* those behind the glass */
	unsigned int place;
	unsigned int end;
	int page;
	int column;
	bool needs_start;
};

/* One way to show the next picture. */
struct draft {
	int start;
	bool rewrite;
	unsigned int writes;
};

static size_t max_steps(const struct parlcd_layout *layout)
{
	return layout->chips * (PAGES * (2 + COLUMNS) + 1);
}

static unsigned int places(const struct parlcd_layout *layout)
{
	return TILE_BYTES;
}

static unsigned int tiles_across(const struct parlcd_layout *layout)
{
	return (layout->width + COLUMNS - 1) / COLUMNS;
}

static unsigned int tile_left(const struct parlcd_layout *layout, unsigned int chip)
{
	return chip % tiles_across(layout) * COLUMNS;
}

static unsigned int tile_columns(const struct parlcd_layout *layout, unsigned int chip)
{
	return min_t(u32, COLUMNS, layout->width - tile_left(layout, chip));
}

/* Mirrors 8x8 bits in their diagonal, by swapping ever larger blocks across it. */
static u64 transpose(u64 bits)
{
	static const u64 masks[] = {
		0x00aa00aa00aa00aaULL, 0x0000cccc0000ccccULL, 0x00000000f0f0f0f0ULL
	};
	unsigned int i;

	for (i = 0; i < 3; i++) {
		unsigned int distance = 7 << i;
		u64 differing = (bits ^ (bits >> distance)) & masks[i];

		bits ^= differing | (differing << distance);
	}

	return bits;
}

static void pack_page(struct parlcd_planner *planner, const u8 *bitmap, int start,
		      unsigned int chip, unsigned int page)
{
	const struct parlcd_layout *layout = planner->layout;
	unsigned int top = chip / tiles_across(layout) * PARLCD_TILE_DOTS;
	unsigned int first = chip * TILE_BYTES + page * COLUMNS;
	unsigned int columns = tile_columns(layout, chip);
	unsigned int bit, x, i;
	const u8 *rows[8];
	u8 hidden = 0;

	for (bit = 0; bit < 8; bit++) {
		unsigned int y = top + (page * 8 + bit - start) % PARLCD_TILE_DOTS;

		/* Rows below short glass keep what they hold, which costs nothing. */
		if (y >= layout->height) {
			hidden |= BIT(bit);
			y = 0;
		}
		rows[bit] = bitmap + y * parlcd_bitmap_stride(layout) + tile_left(layout, chip) / 8;
	}

	for (x = 0; x < columns; x += 8) {
		u64 block = 0;

		for (bit = 0; bit < 8; bit++)
			block |= (u64)rows[bit][x / 8] << (8 * bit);
		block = transpose(block);

		for (i = first + x; i < first + x + 8; i++, block <<= 8)
			planner->next_ram[i] = (block >> 56 & ~hidden) | (planner->ram[i] & hidden);
	}
}

static void pack(struct parlcd_planner *planner, const u8 *bitmap, int start)
{
	unsigned int chip, page;

	for (chip = 0; chip < planner->layout->chips; chip++)
		for (page = 0; page < PAGES; page++)
			pack_page(planner, bitmap, start, chip, page);
}

static bool is_due(const struct lane *lane, unsigned int place)
{
	return place % COLUMNS < lane->columns &&
	       (!lane->old || lane->old[place] != lane->image[place]);
}

/* Finds the write that a chip needs next. Returns false if it needs no more. */
static bool peek(struct lane *lane, int start, struct parlcd_step *step)
{
	int page, column;

	while (lane->place < lane->end && !is_due(lane, lane->place))
		lane->place++;

	if (lane->place == lane->end) {
		*step = (struct parlcd_step){ .kind = PARLCD_STEP_START, .value = start };
		return lane->needs_start;
	}

	page = lane->place / COLUMNS;
	column = lane->place % COLUMNS;

	/* Stepping over one byte costs as much as a column, and keeps the chips in step. */
	if (page != lane->page)
		*step = (struct parlcd_step){ .kind = PARLCD_STEP_PAGE, .value = page };
	else if (lane->column == PARLCD_UNKNOWN || lane->column > column ||
		 lane->column < column - 1)
		*step = (struct parlcd_step){ .kind = PARLCD_STEP_ADDRESS, .value = column };
	else
		*step = (struct parlcd_step){
			.kind = PARLCD_STEP_RUN,
			.value = 1,
			.bytes = lane->image + page * COLUMNS + lane->column,
		};

	return true;
}

static void advance(struct lane *lane, const struct parlcd_step *step)
{
	switch (step->kind) {
	case PARLCD_STEP_PAGE:
		lane->page = step->value;
		break;
	case PARLCD_STEP_ADDRESS:
		lane->column = step->value;
		break;
	case PARLCD_STEP_START:
		lane->needs_start = false;
		break;
	default:
		lane->place = lane->page * COLUMNS + ++lane->column;
		/* No datasheet promises that the column wraps. */
		if (lane->column == COLUMNS)
			lane->column = PARLCD_UNKNOWN;
	}
}

static bool same_write(const struct parlcd_step *a, const struct parlcd_step *b)
{
	return a->kind == b->kind && a->value == b->value && (!a->bytes || *a->bytes == *b->bytes);
}

/* Gives each chip its next write, and returns how many bus writes that takes. */
static unsigned int take_turn(struct parlcd_planner *planner, struct lane *lanes, int start,
			      bool planning)
{
	struct parlcd_step turn[PARLCD_MAX_TILES];
	unsigned int chip, i, count = 0;

	for (chip = 0; chip < planner->layout->chips; chip++) {
		if (!peek(&lanes[chip], start, &turn[count]))
			continue;
		advance(&lanes[chip], &turn[count]);

		i = planner->layout->gang ? 0 : count;
		while (i < count && !same_write(&turn[i], &turn[count]))
			i++;
		turn[i].chips |= BIT(chip);
		count += i == count;
	}

	for (i = 0; planning && i < count; i++)
		planner->steps[planner->step_count++] = turn[i];

	return count;
}

/* Runs every chip through a copy of @pattern, whose pointers are those of chip 0. */
static unsigned int walk(struct parlcd_planner *planner, const struct lane *pattern, int start,
			 bool planning)
{
	struct lane lanes[PARLCD_MAX_TILES];
	unsigned int chip, turn, writes = 0;

	for (chip = 0; chip < planner->layout->chips; chip++) {
		struct lane *lane = &lanes[chip];

		*lane = *pattern;
		lane->image += chip * TILE_BYTES;
		lane->columns = tile_columns(planner->layout, chip);
		/* A rewrite starts afresh, so that all chips take the same commands. */
		lane->page = lane->old ? planner->page[chip] : PARLCD_UNKNOWN;
		lane->column = lane->old ? planner->address[chip] : PARLCD_UNKNOWN;
		if (lane->old)
			lane->old += chip * TILE_BYTES;
	}

	while ((turn = take_turn(planner, lanes, start, planning)))
		writes += turn;

	for (chip = 0; planning && chip < planner->layout->chips; chip++) {
		if (lanes[chip].page == PARLCD_UNKNOWN)
			continue;
		planner->page[chip] = lanes[chip].page;
		planner->address[chip] = lanes[chip].column;
	}

	return writes;
}

/* The picture must have been packed for the draft's start. */
static unsigned int walk_draft(struct parlcd_planner *planner, const struct draft *draft,
			       bool planning)
{
	struct lane pattern = {
		.image = planner->next_ram,
		.old = draft->rewrite ? NULL : planner->ram,
		.end = TILE_BYTES,
		.needs_start = draft->start != planner->start || !planner->known,
	};

	return walk(planner, &pattern, draft->start, planning);
}

/* Chips of one width stay in step through a rewrite, which can then be counted with no walk. */
unsigned int parlcd_paged_rewrite_cost(const struct parlcd_layout *layout, const u8 *ram)
{
	const u8 *byte, *other;
	unsigned int writes;

	writes = layout->chips * TILE_BYTES + 2 * PAGES * (layout->gang ? 1 : layout->chips);
	for (byte = ram + TILE_BYTES; layout->gang && byte < ram + layout->chips * TILE_BYTES;
	     byte++) {
		other = byte;
		do
			other -= TILE_BYTES;
		while (*other != *byte && other >= ram + TILE_BYTES);
		writes -= *other == *byte;
	}

	return writes;
}

static void consider(struct parlcd_planner *planner, struct draft *best, int start, bool rewrite)
{
	struct draft draft = { .start = start, .rewrite = rewrite };

	if (rewrite && planner->layout->width % COLUMNS == 0)
		draft.writes = parlcd_paged_rewrite_cost(planner->layout, planner->next_ram);
	else
		draft.writes = walk_draft(planner, &draft, false);

	if (draft.writes < best->writes)
		*best = draft;
}

static struct draft choose(struct parlcd_planner *planner, const u8 *bitmap, int shift)
{
	int moved = (unsigned int)(planner->start + shift) % PARLCD_TILE_DOTS;
	unsigned int size = planner->layout->chips * TILE_BYTES;
	struct draft best = { .writes = ~0U };

	pack(planner, bitmap, planner->start);
	if (parlcd_count_differences(planner->ram, planner->next_ram, size) + WALK_WRITES < size)
		consider(planner, &best, planner->start, false);

	/* Chips that skip different bytes fall out of step, and then share fewer writes. */
	if (best.writes > PAGES * tile_columns(planner->layout, 0))
		consider(planner, &best, planner->start, true);

	if (moved != planner->start) {
		pack(planner, bitmap, moved);
		consider(planner, &best, moved, false);
		if (best.start != moved)
			pack(planner, bitmap, best.start);
	}

	return best;
}

static void plan_frame(struct parlcd_planner *planner, const u8 *bitmap, int shift)
{
	struct draft draft = { .start = 0, .rewrite = true };

	if (planner->known)
		draft = choose(planner, bitmap, shift);
	else
		pack(planner, bitmap, draft.start);

	walk_draft(planner, &draft, true);
	planner->start = draft.start;
	swap(planner->ram, planner->next_ram);
}

static unsigned int plan_refresh(struct parlcd_planner *planner, unsigned int writes)
{
	unsigned int from = planner->refresh_at;
	unsigned int count = clamp(writes / planner->layout->chips, 1U, TILE_BYTES - from);
	struct lane pattern = { .image = planner->ram, .place = from, .end = from + count };

	walk(planner, &pattern, planner->start, true);
	planner->refresh_at = pattern.end % TILE_BYTES;
	return count;
}

static void plan_seek(struct parlcd_planner *planner, unsigned int chip, unsigned int place)
{
	parlcd_plan_add(planner, PARLCD_STEP_PAGE, BIT(chip), place / COLUMNS, NULL);
	parlcd_plan_add(planner, PARLCD_STEP_ADDRESS, BIT(chip), place % COLUMNS, NULL);
}

const struct parlcd_planner_ops parlcd_paged_planner = {
	.max_steps = max_steps,
	.places = places,
	.frame = plan_frame,
	.refresh = plan_refresh,
	.seek = plan_seek,
};

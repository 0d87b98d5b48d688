// SPDX-License-Identifier: GPL-2.0
/*
 * Plans for linear RAM. The glass is a window on it, and scrolling moves the window:
 *
 *   0          start            start + frame             ram_bytes
 *   |...........|row 0|row 1| ... |last row|..................|
 *                ---- scrolling up ---->     spare
 *
 * RAM may not wrap, so when the spare part runs out the window goes back to the
 * other end, at the price of one full frame.
 */

#include <linux/bitrev.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "plan.h"

/* One way to show the next picture. It is priced first, and planned if it wins. */
struct draft {
	struct parlcd_planner *planner;
	int start;
	bool by_time;		/* count the pause after an address as if it were writes */
	bool planning;

	int address;		/* the chip's, so far */
	unsigned int writes;
	unsigned int addresses;
};

static unsigned int frame_size(const struct parlcd_layout *layout)
{
	return layout->row_bytes * layout->height;
}

static unsigned int halves(const struct parlcd_layout *layout)
{
	return layout->lower_half ? 2 : 1;
}

static bool singles_are_cheaper(const struct parlcd_linear_costs *costs, unsigned int length)
{
	return costs->single && length * costs->single < length + costs->run;
}

static unsigned int bytes_cost(const struct parlcd_linear_costs *costs, unsigned int length)
{
	return singles_are_cheaper(costs, length) ? length * costs->single : length + costs->run;
}

/* An address and its bytes are two steps, and pay for themselves only across a gap. */
static size_t max_steps(const struct parlcd_layout *layout)
{
	unsigned int spacing = layout->costs.address + bytes_cost(&layout->costs, 1);

	return 2 * (frame_size(layout) / spacing + 2 * halves(layout)) + 1;
}

/* Returns the @count dots from @x on, the leftmost in the highest of @count bits. */
static u8 dots_at(const u8 *row, unsigned int stride, unsigned int x, unsigned int count)
{
	unsigned int index = x / 8;
	unsigned int pair = (index < stride ? row[index] << 8 : 0) |
			    (index + 1 < stride ? row[index + 1] : 0);

	return (pair >> (16 - count - x % 8)) & ((1 << count) - 1);
}

static void pack(const struct parlcd_layout *layout, const u8 *bitmap, u8 *ram)
{
	unsigned int stride = parlcd_bitmap_stride(layout);
	unsigned int cell = layout->cell_width;
	unsigned int y, i;

	for (y = 0; y < layout->height; y++, bitmap += stride) {
		for (i = 0; i < layout->row_bytes; i++) {
			u8 dots = cell == 8 && i < stride ? bitmap[i] :
				  dots_at(bitmap, stride, i * cell, cell);

			*ram++ = layout->lsb_left ? bitrev8(dots) >> (8 - cell) : dots;
		}
	}
}

static void add_step(struct draft *draft, enum parlcd_step_kind kind, u32 value, const u8 *bytes)
{
	if (draft->planning)
		parlcd_plan_add(draft->planner, kind, 1, value, bytes);
}

static unsigned int address_cost(const struct draft *draft)
{
	const struct parlcd_linear_costs *costs = &draft->planner->layout->costs;

	return costs->address + (draft->by_time ? costs->address_pause : 0);
}

/* Sends bytes @from to @to of @image, whose first byte belongs at @base. */
static void add_run(struct draft *draft, const u8 *image, int base, int from, int to)
{
	const struct parlcd_linear_costs *costs = &draft->planner->layout->costs;
	int held = draft->address - base;

	/* The chip may already point at the run, or so shortly before that it can run on. */
	if (draft->address != PARLCD_UNKNOWN && held >= 0 && held <= from &&
	    bytes_cost(costs, to - held) < address_cost(draft) + bytes_cost(costs, to - from)) {
		from = held;
	} else {
		add_step(draft, PARLCD_STEP_ADDRESS, base + from, NULL);
		draft->writes += costs->address;
		draft->addresses++;
	}

	add_step(draft, singles_are_cheaper(costs, to - from) ? PARLCD_STEP_SINGLES :
		 PARLCD_STEP_RUN, to - from, image + from);
	draft->writes += bytes_cost(costs, to - from);
	draft->address = base + to;
}

/* Sends what differs in the @length bytes of the picture from @first, which belong at @base. */
static void add_changes(struct draft *draft, int first, int length, int base)
{
	const struct parlcd_planner *planner = draft->planner;
	const struct parlcd_linear_costs *costs = &planner->layout->costs;
	unsigned int restart = address_cost(draft) + bytes_cost(costs, 1);
	unsigned int known = planner->known ? frame_size(planner->layout) : 0;
	int old_first = first + draft->start - planner->start;
	const u8 *image = planner->next_ram + first;
	int i, from = 0, to = 0;

	for (i = 0; i < length; i++) {
		unsigned int old = old_first + i;

		if (old < known && planner->ram[old] == image[i])
			continue;

		if (!to) {
			from = i;
		} else if (i > to && bytes_cost(costs, to - from) + restart <
				     bytes_cost(costs, i + 1 - from)) {
			add_run(draft, image, base, from, to);
			from = i;
		}
		to = i + 1;
	}

	if (to)
		add_run(draft, image, base, from, to);
}

static void walk(struct draft *draft)
{
	const struct parlcd_planner *planner = draft->planner;
	const struct parlcd_layout *layout = planner->layout;
	int length = frame_size(layout) / halves(layout);

	draft->address = planner->address[0];
	draft->writes = 0;
	draft->addresses = 0;

	add_changes(draft, 0, length, draft->start);
	if (layout->lower_half)
		add_changes(draft, length, length, layout->lower_half);

	/* Last, so that the new rows are there before they come into view. */
	if (draft->start != planner->start || !planner->known) {
		add_step(draft, PARLCD_STEP_START, draft->start, NULL);
		draft->writes += layout->costs.address;
	}
}

/* Aims at the fewest writes, unless their pauses would outlast a full rewrite. */
static struct draft price(struct parlcd_planner *planner, int start)
{
	const struct parlcd_layout *layout = planner->layout;
	const struct parlcd_linear_costs *costs = &layout->costs;
	struct draft draft = { .planner = planner, .start = start };

	walk(&draft);
	if (draft.addresses > halves(layout) &&
	    draft.writes + draft.addresses * costs->address_pause > frame_size(layout)) {
		draft.by_time = true;
		walk(&draft);
	}

	return draft;
}

static struct draft choose(struct parlcd_planner *planner, int shift)
{
	const struct parlcd_layout *layout = planner->layout;
	int spare_rows = (layout->ram_bytes - frame_size(layout)) / layout->row_bytes;
	int last_start = spare_rows * layout->row_bytes;
	struct draft still, moved, rewound;
	unsigned int saving;

	still = price(planner, planner->known ? planner->start : 0);
	if (!shift || layout->lower_half || abs(shift) > spare_rows)
		return still;

	moved = price(planner, planner->start + shift * (int)layout->row_bytes);
	if (moved.writes >= still.writes)
		return still;
	if (moved.start >= 0 && moved.start <= last_start)
		return moved;

	/* Out of room. Going back is worth it if the scrolls that it makes room for repay it. */
	rewound = price(planner, shift > 0 ? 0 : last_start);
	saving = (still.writes - moved.writes) * (spare_rows / abs(shift));
	return rewound.writes < still.writes + saving ? rewound : still;
}

static void plan_frame(struct parlcd_planner *planner, const u8 *bitmap, int shift)
{
	struct draft draft;

	pack(planner->layout, bitmap, planner->next_ram);

	draft = choose(planner, shift);
	draft.planning = true;
	walk(&draft);

	/* The refresh keeps its place in RAM, so that no row can scroll past it unwritten. */
	planner->refresh_at += planner->start - draft.start;
	planner->start = draft.start;
	planner->address[0] = draft.address;
	swap(planner->ram, planner->next_ram);
}

static unsigned int plan_refresh(struct parlcd_planner *planner, unsigned int writes)
{
	const struct parlcd_layout *layout = planner->layout;
	struct draft draft = { .planner = planner, .planning = true, .address = PARLCD_UNKNOWN };
	unsigned int length = frame_size(layout) / halves(layout);
	unsigned int at = planner->refresh_at < frame_size(layout) ? planner->refresh_at : 0;
	unsigned int from = at % length;
	unsigned int count = clamp(writes, 1U, length - from);

	add_run(&draft, planner->ram + at - from, at < length ? planner->start : layout->lower_half,
		from, from + count);

	planner->address[0] = draft.address;
	planner->refresh_at = (at + count) % frame_size(layout);
	return count;
}

static void plan_seek(struct parlcd_planner *planner, unsigned int chip, unsigned int place)
{
	unsigned int length = frame_size(planner->layout) / halves(planner->layout);
	u32 base = place < length ? planner->start : planner->layout->lower_half;

	parlcd_plan_add(planner, PARLCD_STEP_ADDRESS, 1, base + place % length, NULL);
}

const struct parlcd_planner_ops parlcd_linear_planner = {
	.max_steps = max_steps,
	.places = frame_size,
	.frame = plan_frame,
	.refresh = plan_refresh,
	.seek = plan_seek,
};

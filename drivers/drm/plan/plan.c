// SPDX-License-Identifier: GPL-2.0
/* What planning has in common for every kind of RAM: memory, and noticing a scroll. */

#include <linux/bits.h>
#include <linux/string.h>

#include "plan.h"

static const struct parlcd_planner_ops *ops_for(const struct parlcd_layout *layout)
{
	static const struct parlcd_planner_ops *const planners[] = {
		[PARLCD_RAM_LINEAR] = &parlcd_linear_planner,
		[PARLCD_RAM_PAGED] = &parlcd_paged_planner,
		[PARLCD_RAM_ROWS] = &parlcd_rows_planner,
	};

	return planners[layout->ram];
}

static size_t votes_size(const struct parlcd_layout *layout)
{
	return 2 * layout->height * sizeof(u32);
}

/* How much memory parlcd_planner_init() needs. */
size_t parlcd_planner_size(const struct parlcd_layout *layout)
{
	const struct parlcd_planner_ops *ops = ops_for(layout);

	return ops->max_steps(layout) * sizeof(struct parlcd_step) + votes_size(layout) +
	       2 * layout->chips * ops->places(layout) + parlcd_bitmap_size(layout);
}

/* @memory is zeroed, and like @layout must last as long as the planner. */
void parlcd_planner_init(struct parlcd_planner *planner, const struct parlcd_layout *layout,
			 void *memory)
{
	const struct parlcd_planner_ops *ops = ops_for(layout);

	*planner = (struct parlcd_planner){ .layout = layout, .ops = ops, .steps = memory };
	planner->places = ops->places(layout);
	planner->shift_votes = (u32 *)(planner->steps + ops->max_steps(layout));
	planner->ram = (u8 *)planner->shift_votes + votes_size(layout);
	planner->next_ram = planner->ram + layout->chips * planner->places;
	planner->shown = planner->next_ram + layout->chips * planner->places;
	parlcd_planner_forget(planner);
}

static void forget_addresses(struct parlcd_planner *planner)
{
	unsigned int chip;

	for (chip = 0; chip < PARLCD_MAX_TILES; chip++) {
		planner->address[chip] = PARLCD_UNKNOWN;
		planner->page[chip] = PARLCD_UNKNOWN;
	}
}

/* Makes the next frame rewrite every byte and the start. */
void parlcd_planner_forget(struct parlcd_planner *planner)
{
	planner->known = false;
	forget_addresses(planner);
}

/*
 * Guesses how many rows the picture has moved up; down is negative. Each changed
 * row votes, with the bytes it would cost, for every distance at which the old
 * picture has it. The guess need not be right: it is only used if it is cheaper.
 */
static int find_shift(struct parlcd_planner *planner, const u8 *bitmap)
{
	unsigned int stride = parlcd_bitmap_stride(planner->layout);
	int height = planner->layout->height;
	u32 *votes = planner->shift_votes + height;
	int y, from, distance, best = 0;

	memset(planner->shift_votes, 0, votes_size(planner->layout));

	for (y = 0; y < height; y++) {
		const u8 *row = bitmap + y * stride;
		const u8 *shown = planner->shown + y * stride;
		unsigned int changed = parlcd_count_differences(row, shown, stride);

		for (from = 0; changed && from < height; from++) {
			const u8 *old = planner->shown + from * stride;

			if (*old == *row && !memcmp(old, row, stride))
				votes[from - y] += changed;
		}
	}

	for (distance = 1; distance < height; distance++) {
		if (votes[distance] > votes[best])
			best = distance;
		if (votes[-distance] > votes[best])
			best = -distance;
	}

	return best;
}

/* Plans the change to @bitmap, for no more than a full rewrite would cost. */
void parlcd_plan_frame(struct parlcd_planner *planner, const u8 *bitmap)
{
	size_t size = parlcd_bitmap_size(planner->layout);

	planner->step_count = 0;
	if (planner->known && !memcmp(planner->shown, bitmap, size))
		return;

	planner->ops->frame(planner, bitmap, planner->known ? find_shift(planner, bitmap) : 0);
	memcpy(planner->shown, bitmap, size);
	planner->known = true;
}

/*
 * Plans to send the next stretch of RAM again, in about @writes bus writes, and
 * returns how many places that is: at least one. A frame must have been planned.
 */
unsigned int parlcd_plan_refresh(struct parlcd_planner *planner, unsigned int writes)
{
	planner->step_count = 0;
	forget_addresses(planner);
	return planner->ops->refresh(planner, writes);
}

/* Plans to send the start address or line again. */
void parlcd_plan_start(struct parlcd_planner *planner)
{
	unsigned int all = BIT(planner->layout->chips) - 1;
	unsigned int chips = planner->layout->gang ? all : 1;

	planner->step_count = 0;
	for (; chips <= all; chips <<= 1)
		parlcd_plan_add(planner, PARLCD_STEP_START, chips, planner->start, NULL);
}

/* Plans to point a chip at a place, for a transfer that is the caller's own. */
void parlcd_plan_seek(struct parlcd_planner *planner, unsigned int chip, unsigned int place)
{
	planner->step_count = 0;
	forget_addresses(planner);
	planner->ops->seek(planner, chip, place);
}

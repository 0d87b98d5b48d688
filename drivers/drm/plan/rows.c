// SPDX-License-Identifier: GPL-2.0
/*
 * Plans for RAM in rows of words. The address moves along a row by itself, but never
 * to the next. Glass that has more rows than RAM is folded, so that they lie side by side:
 *
 *   RAM row 0    | glass row 0  | glass row 32 |
 *   ...
 *   RAM row 31   | glass row 31 | glass row 63 |
 *
 * An address costs as much as a word, so it never pays to write across a gap. The folds
 * would scroll apart from each other, so the start never moves.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

static unsigned int places(const struct parlcd_layout *layout)
{
	return parlcd_bitmap_size(layout);
}

/* An address and a run for every other word, and the start. */
static size_t max_steps(const struct parlcd_layout *layout)
{
	return places(layout) / layout->word_bytes + places(layout) / layout->row_bytes + 1;
}

static void pack(const struct parlcd_layout *layout, const u8 *bitmap, u8 *ram)
{
	unsigned int stride = parlcd_bitmap_stride(layout);
	unsigned int rows = places(layout) / layout->row_bytes;
	unsigned int y;

	for (y = 0; y < layout->height; y++, bitmap += stride)
		memcpy(ram + y % rows * layout->row_bytes + y / rows * stride, bitmap, stride);
}

static void plan_seek(struct parlcd_planner *planner, unsigned int chip, unsigned int place)
{
	parlcd_plan_add(planner, PARLCD_STEP_ADDRESS, 1, place, NULL);
}

static bool differs(const struct parlcd_planner *planner, unsigned int place)
{
	return !planner->known ||
	       memcmp(planner->ram + place, planner->next_ram + place, planner->layout->word_bytes);
}

static void plan_frame(struct parlcd_planner *planner, const u8 *bitmap, int shift)
{
	const struct parlcd_layout *layout = planner->layout;
	bool running = false;
	unsigned int place;

	pack(layout, bitmap, planner->next_ram);

	for (place = 0; place < planner->places; place += layout->word_bytes) {
		if (!differs(planner, place)) {
			running = false;
			continue;
		}

		if (!running || place % layout->row_bytes == 0) {
			plan_seek(planner, 0, place);
			parlcd_plan_add(planner, PARLCD_STEP_RUN, 1, 0, planner->next_ram + place);
		}
		planner->steps[planner->step_count - 1].value += layout->word_bytes;
		running = true;
	}

	if (!planner->known)
		parlcd_plan_add(planner, PARLCD_STEP_START, 1, 0, NULL);
	swap(planner->ram, planner->next_ram);
}

static unsigned int plan_refresh(struct parlcd_planner *planner, unsigned int writes)
{
	const struct parlcd_layout *layout = planner->layout;
	unsigned int from = planner->refresh_at;
	unsigned int count = clamp(writes - writes % layout->word_bytes, layout->word_bytes,
				   layout->row_bytes - from % layout->row_bytes);

	plan_seek(planner, 0, from);
	parlcd_plan_add(planner, PARLCD_STEP_RUN, 1, count, planner->ram + from);
	planner->refresh_at = (from + count) % planner->places;
	return count;
}

const struct parlcd_planner_ops parlcd_rows_planner = {
	.max_steps = max_steps,
	.places = places,
	.frame = plan_frame,
	.refresh = plan_refresh,
	.seek = plan_seek,
};

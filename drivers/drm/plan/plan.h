/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner: from a wanted bitmap to the cheapest steps that show it.
 *
 * It does no I/O and allocates nothing, so it also builds and is tested on the
 * host. It assumes that each plan is carried out whole; after one that was not,
 * call parlcd_planner_forget().
 *
 * A bitmap is rows of parlcd_bitmap_stride() bytes, the top bit leftmost, 1 for
 * a dark dot, with spare bits 0.
 */
#ifndef PARLCD_PLAN_H
#define PARLCD_PLAN_H

#include <parlcd/layout.h>

#define PARLCD_UNKNOWN	(-1)

struct parlcd_planner {
	const struct parlcd_layout *layout;
	const struct parlcd_planner_ops *ops;
	unsigned int places;		/* the bytes of each chip, and so a round of the refresh */

	struct parlcd_step *steps;	/* the latest plan */
	unsigned int step_count;

	/*
	 * What the panel holds. RAM that is off the glass and is not refreshed
	 * may have decayed, so of linear RAM only the visible part is kept.
	 */
	bool known;
	u8 *shown;			/* as a bitmap */
	u8 *ram;			/* as the chips store it: the places of each in turn */
	int start;
	int address[PARLCD_MAX_TILES];
	int page[PARLCD_MAX_TILES];

	u8 *next_ram;			/* scratch */
	u32 *shift_votes;		/* scratch */
	unsigned int refresh_at;	/* the place that is rewritten next */
};

/* One for each kind of RAM. */
struct parlcd_planner_ops {
	size_t (*max_steps)(const struct parlcd_layout *layout);
	unsigned int (*places)(const struct parlcd_layout *layout);
	/* @shift is how many rows the picture seems to have moved up. */
	void (*frame)(struct parlcd_planner *planner, const u8 *bitmap, int shift);
	unsigned int (*refresh)(struct parlcd_planner *planner, unsigned int writes);
	void (*seek)(struct parlcd_planner *planner, unsigned int chip, unsigned int place);
};

extern const struct parlcd_planner_ops parlcd_linear_planner;
extern const struct parlcd_planner_ops parlcd_paged_planner;
extern const struct parlcd_planner_ops parlcd_rows_planner;

static inline unsigned int parlcd_bitmap_stride(const struct parlcd_layout *layout)
{
	return (layout->width + 7) / 8;
}

static inline size_t parlcd_bitmap_size(const struct parlcd_layout *layout)
{
	return (size_t)parlcd_bitmap_stride(layout) * layout->height;
}

/* How many places the address passes through by itself, from a multiple of that number on. */
static inline unsigned int parlcd_plan_row_places(const struct parlcd_planner *planner)
{
	const struct parlcd_layout *layout = planner->layout;

	return layout->ram == PARLCD_RAM_PAGED ? PARLCD_TILE_DOTS : layout->row_bytes;
}

static inline unsigned int parlcd_count_differences(const u8 *a, const u8 *b, unsigned int length)
{
	unsigned int count = 0;

	while (length--)
		count += a[length] != b[length];

	return count;
}

static inline void parlcd_plan_add(struct parlcd_planner *planner, enum parlcd_step_kind kind,
				   u8 chips, u32 value, const u8 *bytes)
{
	planner->steps[planner->step_count++] = (struct parlcd_step){ kind, chips, value, bytes };
}

size_t parlcd_planner_size(const struct parlcd_layout *layout);
void parlcd_planner_init(struct parlcd_planner *planner, const struct parlcd_layout *layout,
			 void *memory);
void parlcd_planner_forget(struct parlcd_planner *planner);

/* For a width of whole chips. The planner's test holds it against the steps of a real rewrite. */
unsigned int parlcd_paged_rewrite_cost(const struct parlcd_layout *layout, const u8 *ram);

void parlcd_plan_frame(struct parlcd_planner *planner, const u8 *bitmap);
unsigned int parlcd_plan_refresh(struct parlcd_planner *planner, unsigned int writes);
void parlcd_plan_start(struct parlcd_planner *planner);
void parlcd_plan_seek(struct parlcd_planner *planner, unsigned int chip, unsigned int place);

#endif

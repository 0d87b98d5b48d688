// SPDX-License-Identifier: GPL-2.0
/* Seeded random frames through the planner, on random layouts of each kind. Prints TAP. */
#include <stdio.h>

#include "plan.h"
#include "replay.h"

#define SEEDS		60
#define FRAMES		40

enum kind { T6963, T6963_NARROW, T6963_DUAL, LC7981, ST7920, KS0108, KS0108_DECODED, KINDS };

static const char *const kind_names[] = {
	"T6963C", "T6963C, 6 dots a byte", "T6963C, dual scan", "LC7981", "ST7920", "KS0108",
	"KS0108, decoded selects",
};

static struct parlcd_layout layout;
static struct parlcd_planner planner;
static struct replay panel;
static u8 *bitmap;

static unsigned int between(unsigned int low, unsigned int high)
{
	return low + rand() % (high - low + 1);
}

static void choose_layout(enum kind kind)
{
	unsigned int frame;

	layout = (struct parlcd_layout){ .chips = 1, .cell_width = kind == T6963_NARROW ? 6 : 8 };
	layout.width = between(16, 256);
	layout.height = between(16, 128);

	layout.word_bytes = kind == ST7920 ? 2 : 1;
	if (kind == ST7920) {
		layout.ram = PARLCD_RAM_ROWS;
		layout.height = 32 * between(1, 2);
		layout.width = layout.height > 32 ? 128 : 16 * between(8, 16);
		layout.row_bytes = layout.width * layout.height / 32 / 8;
		return;
	}

	if (kind >= KS0108) {
		if (!(rand() % 3))
			layout.width = PARLCD_TILE_DOTS * between(1, PARLCD_MAX_TILES);
		if (layout.width > 128)
			layout.height = between(16, 64);
		layout.ram = PARLCD_RAM_PAGED;
		layout.chips = (layout.width + 63) / 64 * ((layout.height + 63) / 64);
		layout.gang = kind == KS0108;
		return;
	}

	layout.row_bytes = (layout.width + layout.cell_width - 1) / layout.cell_width;
	layout.costs = (struct parlcd_linear_costs){ 3, 2, 2, rand() % 2 * 15 };
	if (kind == LC7981) {
		layout.row_bytes += layout.row_bytes % 2;
		layout.lsb_left = true;
		layout.costs = (struct parlcd_linear_costs){ 4, 1 };
	}
	if (kind == T6963_DUAL)
		layout.height &= ~1;

	frame = layout.row_bytes * layout.height;
	layout.ram_bytes = rand() % 4 ? between(frame, 3 * frame) : 65536;
	if (kind == T6963_DUAL)
		layout.lower_half = between(frame / 2, 65536 - frame / 2);
}

static u8 *byte_at(unsigned int x, unsigned int y)
{
	return &bitmap[y * parlcd_bitmap_stride(&layout) + x / 8];
}

static void set_dot(unsigned int x, unsigned int y, bool dark)
{
	*byte_at(x, y) = (*byte_at(x, y) & ~(0x80 >> x % 8)) | dark << (7 - x % 8);
}

/* @percent of the dots come out dark. */
static void paint(unsigned int left, unsigned int top, unsigned int width, unsigned int height,
		  unsigned int percent)
{
	for (unsigned int y = top; y < top + height; y++)
		for (unsigned int x = left; x < left + width; x++)
			set_dot(x, y, rand() % 100 < percent);
}

static void scroll(int rows)
{
	unsigned int fresh = abs(rows), kept = layout.height - fresh;

	memmove(byte_at(0, rows > 0 ? 0 : fresh), byte_at(0, rows > 0 ? fresh : 0),
		kept * parlcd_bitmap_stride(&layout));
	paint(0, rows > 0 ? kept : 0, layout.width, fresh, 50);
}

static void change_picture(void)
{
	unsigned int x = between(0, layout.width - 1), y = between(0, layout.height - 1);
	unsigned int spacing = between(1, 200);

	switch (rand() % 7) {
	case 0:
		paint(0, 0, layout.width, layout.height, 50 * between(0, 2));
		break;
	case 1:
		paint(x, y, between(1, layout.width - x), between(1, layout.height - y), 50);
		break;
	case 2:
		/* Evenly spaced changes find the gap at which addresses cost most. */
		for (unsigned int i = x; i < layout.width * layout.height; i += spacing) {
			x = i % layout.width;
			*byte_at(x, i / layout.width) ^= 0x80 >> x % 8;
		}
		break;
	case 3:
		paint(x, y, 1, 1, 50);
		break;
	case 4:
		scroll(-(int)between(1, layout.height - 1));
		break;
	default:
		scroll(between(1, 15));
	}
}

static unsigned int full_rewrite_writes(void)
{
	unsigned int halves = layout.lower_half ? 2 : 1;

	if (layout.ram == PARLCD_RAM_ROWS)
		return 32 * (2 + layout.row_bytes);
	if (layout.ram == PARLCD_RAM_PAGED)
		return layout.width * (layout.height > 64 ? 16 : 8) +
		       (8 * 2 + 1) * (layout.gang && layout.width % 64 == 0 ? 1 : layout.chips);

	return layout.row_bytes * layout.height + layout.costs.address +
	       halves * (layout.costs.address + layout.costs.run);
}

static const char *judge_glass(void)
{
	for (unsigned int y = 0; y < layout.height; y++)
		for (unsigned int x = 0; x < layout.width; x++)
			if (replay_dot(&panel, x, y) != !!(*byte_at(x, y) & 0x80 >> x % 8))
				return panel.fault ?: "the glass differs";

	return panel.fault;
}

static void replay_plan(void)
{
	if (planner.step_count > planner.ops->max_steps(&layout))
		panel.fault = "more steps than there is room for";

	replay_run(&panel, planner.steps, planner.step_count);
}

/* A rewrite of paged RAM has a quick price, which must be that of its steps. */
static bool rewrite_is_priced_right(void)
{
	unsigned int writes = 0;

	if (layout.ram != PARLCD_RAM_PAGED || layout.width % PARLCD_TILE_DOTS)
		return true;

	for (unsigned int i = 0; i < planner.step_count; i++)
		writes += planner.steps[i].kind != PARLCD_STEP_START;
	return writes == parlcd_paged_rewrite_cost(&layout, planner.ram);
}

static const char *show_frame(void)
{
	unsigned int full_pauses = layout.costs.address_pause * (layout.lower_half ? 2 : 1);
	bool is_rewrite = !planner.known;

	parlcd_plan_frame(&planner, bitmap);
	replay_plan();
	if (is_rewrite && !rewrite_is_priced_right())
		return "the quick price of a rewrite is wrong";
	if (panel.writes > full_rewrite_writes())
		return "more writes than a full rewrite";
	if (panel.writes + panel.pauses > full_rewrite_writes() + full_pauses)
		return "slower than a full rewrite";

	parlcd_plan_frame(&planner, bitmap);
	return planner.step_count ? "an identical frame costs writes" : judge_glass();
}

/* One round of refresh must mend everything, from wherever the last one stopped. */
static const char *heal(void)
{
	unsigned int extra = between(0, 500), places = 0;

	replay_scramble(&panel);
	while (places < planner.places + extra) {
		places += parlcd_plan_refresh(&planner, between(0, 200));
		replay_plan();
	}

	parlcd_plan_start(&planner);
	replay_plan();
	return judge_glass();
}

/* The check for a dead chip stores a word where it already is, which must change nothing. */
static const char *store_in_place(void)
{
	unsigned int chip = between(0, layout.chips - 1), place = between(0, planner.places - 1);
	const u8 *word;

	place -= place % layout.word_bytes;
	word = &planner.ram[chip * planner.places + place];
	parlcd_plan_seek(&planner, chip, place);
	parlcd_plan_add(&planner, PARLCD_STEP_RUN, 1 << chip, layout.word_bytes, word);
	replay_plan();
	return judge_glass();
}

static const char *run_seed(enum kind kind, unsigned int seed)
{
	const char *fault = NULL;
	void *memory;

	srand(seed * KINDS + kind + 1);
	choose_layout(kind);
	memory = calloc(1, parlcd_planner_size(&layout));
	bitmap = calloc(1, parlcd_bitmap_size(&layout));
	parlcd_planner_init(&planner, &layout, memory);
	panel.layout = &layout;
	panel.fault = NULL;

	for (unsigned int frame = 0; frame < FRAMES && !fault; frame++) {
		if (!frame || !(rand() % 30)) {
			replay_scramble(&panel);
			parlcd_planner_forget(&planner);
		}

		change_picture();
		fault = show_frame();
		if (!fault && !(rand() % 15))
			fault = heal();
		if (!fault && !(rand() % 8))
			fault = store_in_place();
	}

	free(bitmap);
	free(memory);
	return fault;
}

int main(void)
{
	int failures = 0;

	printf("TAP version 13\n1..%d\n", KINDS);
	for (enum kind kind = 0; kind < KINDS; kind++) {
		const char *fault = NULL;
		unsigned int seed = 0;

		while (seed < SEEDS && !(fault = run_seed(kind, seed)))
			seed++;

		if (fault)
			printf("# seed %u, %ux%u: %s\n", seed, layout.width, layout.height, fault);
		printf("%s %d planner: %s\n", fault ? "not ok" : "ok", kind + 1, kind_names[kind]);
		failures += !!fault;
	}

	return !!failures;
}

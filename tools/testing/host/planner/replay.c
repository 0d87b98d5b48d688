// SPDX-License-Identifier: GPL-2.0
#include "replay.h"

#define UNSET	(-1)

void replay_scramble(struct replay *panel)
{
	unsigned int size = panel->layout->ram == PARLCD_RAM_PAGED ? 2048 : sizeof(panel->ram);

	for (unsigned int i = 0; i < size; i++)
		panel->ram[i] = rand();

	for (unsigned int chip = 0; chip < PARLCD_MAX_TILES; chip++) {
		panel->start[chip] = rand() % 64;
		panel->address[chip] = UNSET;
		panel->page[chip] = UNSET;
	}
}

static bool is_in_ram(const struct parlcd_layout *layout, unsigned int address)
{
	unsigned int half = layout->row_bytes * layout->height / 2;

	if (layout->lower_half)
		return address < half || address - layout->lower_half < half;

	return address < layout->ram_bytes;
}

static void run_linear(struct replay *panel, const struct parlcd_step *step)
{
	const struct parlcd_layout *layout = panel->layout;
	const struct parlcd_linear_costs *costs = &layout->costs;

	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		panel->address[0] = step->value;
		panel->writes += costs->address;
		panel->pauses += costs->address_pause;
		return;
	case PARLCD_STEP_START:
		panel->start[0] = step->value;
		panel->writes += costs->address;
		if (step->value + layout->row_bytes * layout->height > layout->ram_bytes)
			panel->fault = "the glass reaches beyond RAM";
		return;
	case PARLCD_STEP_RUN:
		panel->writes += costs->run + step->value;
		break;
	default:
		panel->writes += costs->single * step->value;
		if (step->kind != PARLCD_STEP_SINGLES || !costs->single)
			panel->fault = "a step that the controller does not have";
	}

	for (unsigned int i = 0; i < step->value; i++) {
		if (panel->address[0] == UNSET || !is_in_ram(layout, panel->address[0])) {
			panel->fault = "a write to an unset address or beyond RAM";
			return;
		}
		panel->ram[panel->address[0]++] = step->bytes[i];
	}
}

static void run_paged(struct replay *panel, unsigned int chip, const struct parlcd_step *step)
{
	if (step->kind == PARLCD_STEP_ADDRESS && step->value < 64)
		panel->address[chip] = step->value;
	else if (step->kind == PARLCD_STEP_PAGE && step->value < 8)
		panel->page[chip] = step->value;
	else if (step->kind == PARLCD_STEP_START && step->value < 64)
		panel->start[chip] = step->value;
	else if (step->kind != PARLCD_STEP_RUN || step->value != 1)
		panel->fault = "a step that the controller does not have";
	else if (panel->page[chip] == UNSET || panel->address[chip] == UNSET ||
		 panel->address[chip] == 64)
		panel->fault = "a write to an unset or wrapped address";
	else
		panel->ram[chip * 512 + panel->page[chip] * 64 + panel->address[chip]++] =
			*step->bytes;
}

/* The start is not counted, since it is sent only with a rewrite. */
static void run_rows(struct replay *panel, const struct parlcd_step *step)
{
	const struct parlcd_layout *layout = panel->layout;
	int address = panel->address[0];

	if (step->kind == PARLCD_STEP_START) {
		panel->start[0] = step->value;
	} else if (step->value % layout->word_bytes) {
		panel->fault = "half a word";
	} else if (step->kind == PARLCD_STEP_ADDRESS && step->value < 32 * layout->row_bytes) {
		panel->address[0] = step->value;
		panel->writes += 2;
	} else if (step->kind != PARLCD_STEP_RUN || address == UNSET ||
		   address % layout->row_bytes + step->value > layout->row_bytes) {
		panel->fault = "a step that the controller does not have, or beyond the row";
	} else {
		memcpy(panel->ram + address, step->bytes, step->value);
		panel->address[0] = UNSET;
		panel->writes += step->value;
	}
}

void replay_run(struct replay *panel, const struct parlcd_step *steps, unsigned int count)
{
	const struct parlcd_layout *layout = panel->layout;

	panel->writes = 0;
	panel->pauses = 0;

	for (const struct parlcd_step *step = steps; step < steps + count; step++) {
		if (!step->chips || step->chips >> layout->chips ||
		    (!layout->gang && (step->chips & (step->chips - 1))))
			panel->fault = "chips that the wiring cannot select";

		if (layout->ram == PARLCD_RAM_LINEAR) {
			run_linear(panel, step);
			continue;
		}

		if (layout->ram == PARLCD_RAM_ROWS) {
			run_rows(panel, step);
			continue;
		}

		panel->writes++;
		for (unsigned int chip = 0; chip < layout->chips; chip++)
			if (step->chips & BIT(chip))
				run_paged(panel, chip, step);
	}
}

bool replay_dot(const struct replay *panel, unsigned int x, unsigned int y)
{
	const struct parlcd_layout *layout = panel->layout;
	unsigned int address, dot;

	if (layout->ram == PARLCD_RAM_PAGED) {
		unsigned int chip = y / 64 * ((layout->width + 63) / 64) + x / 64;
		unsigned int line = (y + panel->start[chip]) % 64;

		return panel->ram[chip * 512 + line / 8 * 64 + x % 64] >> line % 8 & 1;
	}

	if (layout->ram == PARLCD_RAM_ROWS) {
		x += y / 32 * layout->width;
		address = (y % 32 + panel->start[0]) * layout->row_bytes + x / 8;
		return panel->ram[address] >> (7 - x % 8) & 1;
	}

	address = panel->start[0] + x / layout->cell_width;
	if (layout->lower_half && y >= layout->height / 2)
		address += layout->lower_half + (y - layout->height / 2) * layout->row_bytes;
	else
		address += y * layout->row_bytes;

	dot = x % layout->cell_width;
	if (!layout->lsb_left)
		dot = layout->cell_width - 1 - dot;

	return panel->ram[address % 65536] >> dot & 1;
}

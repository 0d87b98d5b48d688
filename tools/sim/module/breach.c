// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/seq_file.h>

#include "lcd.h"

static const char *const kind_names[] = {
	[BREACH_ADDRESS_SETUP] = "address-setup",
	[BREACH_ADDRESS_HOLD] = "address-hold",
	[BREACH_DATA_SETUP] = "data-setup",
	[BREACH_DATA_HOLD] = "data-hold",
	[BREACH_PULSE_HIGH] = "pulse-high",
	[BREACH_PULSE_LOW] = "pulse-low",
	[BREACH_CYCLE] = "cycle",
	[BREACH_ACCESS] = "access",
	[BREACH_READ] = "read",
	[BREACH_MULTIPLE_READ] = "multiple-read",
	[BREACH_CONTENTION] = "contention",
	[BREACH_FLOATING] = "floating",
	[BREACH_POWER] = "power",
	[BREACH_RESET] = "reset",
	[BREACH_BUSY] = "busy",
	[BREACH_WAIT_STATE] = "wait-state",
	[BREACH_COMMAND] = "command",
	[BREACH_OPERAND] = "operand",
	[BREACH_NIBBLE] = "nibble",
	[BREACH_SERIAL] = "serial",
	[BREACH_REGISTER] = "register",
	[BREACH_RAM] = "ram",
};

void sim_breach(struct sim_lcd *lcd, enum sim_breach_kind kind, const char *format, ...)
{
	struct sim_breach *breach;
	va_list args;

	/* Without its supply the controller has no other rules. */
	if (!(lcd->pins.active & SIGNAL_SUPPLY) && kind != BREACH_POWER)
		return;
	if (lcd->faults.injecting || lcd->counters.breaches++ >= SIM_BREACHES_KEPT)
		return;

	breach = &lcd->breach[lcd->counters.breaches - 1];
	breach->kind = kind;
	breach->write = lcd->counters.writes;
	va_start(args, format);
	vsnprintf(breach->detail, sizeof(breach->detail), format, args);
	va_end(args);
}

void sim_breaches_show(const struct sim_lcd *lcd, struct seq_file *out)
{
	for (unsigned int i = 0; i < SIM_BREACHES_KEPT && i < lcd->counters.breaches; i++)
		seq_printf(out, "%s: %s (at write %llu)\n", kind_names[lcd->breach[i].kind],
			   lcd->breach[i].detail, lcd->breach[i].write);
}

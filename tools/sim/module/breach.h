/* SPDX-License-Identifier: GPL-2.0 */
/* The record of what a host did wrong. */
#ifndef SIM_BREACH_H
#define SIM_BREACH_H

#include <linux/types.h>

#define SIM_BREACHES_KEPT	48

struct seq_file;
struct sim_lcd;

enum sim_breach_kind {
	BREACH_ADDRESS_SETUP,
	BREACH_ADDRESS_HOLD,
	BREACH_DATA_SETUP,
	BREACH_DATA_HOLD,
	BREACH_PULSE_HIGH,
	BREACH_PULSE_LOW,
	BREACH_CYCLE,
	BREACH_ACCESS,
	BREACH_READ,
	BREACH_MULTIPLE_READ,
	BREACH_CONTENTION,
	BREACH_FLOATING,
	BREACH_POWER,
	BREACH_RESET,
	BREACH_BUSY,
	BREACH_WAIT_STATE,
	BREACH_COMMAND,
	BREACH_OPERAND,
	BREACH_NIBBLE,
	BREACH_SERIAL,
	BREACH_REGISTER,
	BREACH_RAM,
};

struct sim_breach {
	enum sim_breach_kind kind;
	u64 write;
	char detail[88];
};

__cold __printf(3, 4)
void sim_breach(struct sim_lcd *lcd, enum sim_breach_kind kind, const char *format, ...);
void sim_breaches_show(const struct sim_lcd *lcd, struct seq_file *out);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* A module's description, as an attach line gives it. Each member is the key of that name. */
#ifndef SIM_CONFIG_H
#define SIM_CONFIG_H

#include <linux/limits.h>
#include <linux/types.h>

#define SIM_PINS	64
#define SIM_MAX_CHIPS	4
#define SIM_MAX_SELECTS	4
#define SIM_MAX_LIGHTS	3
#define SIM_MAX_STRETCH	100000
/* A default that follows from other keys. */
#define SIM_DERIVED	U32_MAX

struct device;
struct sim_expander;
struct sim_model;

struct sim_list {
	u32 count;
	u32 item[8];
};

enum sim_start { START_COLD, START_8BIT, START_4BIT, START_HALF };

struct sim_bus_times {
	u32 address_setup_ns;
	u32 address_hold_ns;
	u32 data_setup_ns;
	u32 data_hold_ns;
	u32 pulse_high_ns;
	u32 pulse_low_ns;
	u32 cycle_ns;
	u32 access_ns;
	u32 release_ns;		/* for which the module still drives after a read */
};

struct sim_config {
	const struct sim_model *model;
	u32 width, height;
	struct sim_list data, rs, e, wr, rd, rw, cs, reset, dir, backlight, supply;
	struct sim_list cs_codes;
	u32 cs_low, cell, ram, lower_half, duty, split, readable;
	u32 clock_hz, stretch, seed;
	u32 backlight_low;
	u32 start, half_nibble, half_rs, graphics, internal_supply;
	struct sim_bus_times bus;

	const struct sim_expander *expander;
	u32 adapter, addr, port, backlight_fet, backlight_on_gpio;

	/* Figures that no datasheet at hand confirms. */
	u32 power_on_ns, feed_limit_ns, reset_ns, reset_clocks, reset_limit_ns, recovery_ns;
	u32 byte_clocks, command_clocks, wait_clocks;
	u32 auto_ready, init_wait_ns, status_delay_ns;
	u32 floating;
	u32 keeper;
	u32 zeros_blank, clear_hang_ns, function_needs_off;
	u32 one_change, keeps_graphics, graphics_when_off;
	u32 extra_row, starts_asleep, status_scanning, clean_reset;
};

/* Logs why a line is refused. */
int sim_config_parse(struct sim_config *config, struct device *dev, char *line);
__printf(2, 3) int sim_refuse(struct device *dev, const char *format, ...);

#endif

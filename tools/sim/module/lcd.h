/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated module: what all controllers share, and what each must bring. */
#ifndef SIM_LCD_H
#define SIM_LCD_H

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/list.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "breach.h"
#include "config.h"
#include "i2c/backpack.h"
#include "pins.h"
#include "serial.h"

#define SIM_MAX_COLUMNS		80
#define SIM_PERIOD_SHIFT	16

struct sim_chip;

enum sim_bus { BUS_6800, BUS_8080, BUS_SERIAL };

/* A controller's command set. It is given only the cycles that find it powered and ready. */
struct sim_model {
	const char *name;
	struct sim_config defaults;
	u32 min_hz, max_hz;
	/* Defaults of power_on_ns, with and without a supply pin. */
	u32 switched_power_on_ns, fixed_power_on_ns;
	enum sim_bus bus;
	bool nibbles;		/* it can do with four data lines */
	bool status_rs;		/* the level of RS that reads the status */
	size_t state_size;

	/* Checks the geometry, and sets the number of chips and the size of the glass. */
	int (*setup)(struct sim_lcd *lcd);
	void (*power_on)(struct sim_lcd *lcd);
	void (*write)(struct sim_lcd *lcd, unsigned int chip, bool rs, u8 byte, u64 now);
	/* What it puts on the bus as a read begins; it may be busy. */
	u8 (*output)(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now);
	/* The effects of a read, as it ends. A status read gets here while busy too. */
	void (*read)(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now);
	void (*scramble)(struct sim_lcd *lcd);
	bool (*display_on)(const struct sim_lcd *lcd);
	bool (*dot)(const struct sim_lcd *lcd, unsigned int x, unsigned int y);
	void (*show_state)(const struct sim_lcd *lcd, struct seq_file *out);

	/* The rest are optional. */
	/* Works out from the size a clock_hz of 0, and whatever else is SIM_DERIVED. */
	void (*derive_clock)(struct sim_config *config);
	void (*reset)(struct sim_lcd *lcd);
	/* Puts it into the state that an earlier host left. */
	void (*warm_start)(struct sim_lcd *lcd);
	/* Passes any verdict that has waited long enough for a further write. */
	void (*settle)(struct sim_lcd *lcd, u64 now);
	/* Causes a fault of its own. Returns whether it has one of that name. */
	bool (*upset)(struct sim_lcd *lcd, const char *fault);
	u8 (*character)(const struct sim_lcd *lcd, unsigned int column, unsigned int row);
};

extern const struct sim_model sim_t6963c, sim_ks0108, sim_lc7981, sim_st7066u, sim_ws0010;
extern const struct sim_model sim_st7920, sim_st7920_serial, sim_sed1335, sim_sed1335_6800;

struct sim_counters {
	u64 writes;
	u64 reads;
	u64 line_changes;
	u64 breaches;
	u64 first_write_ns;
	u64 last_write_ns;
	u64 resets;
	u64 glass_changes;
	u64 random_shown;
	u64 blinks;
	u64 snow;
};

struct sim_faults {
	bool injecting;		/* what happens now is not the host's doing */
	bool stuck_busy;
	bool unplugged;
	u32 strobes_to_loss;
};

struct sim_lcd {
	struct list_head node;
	struct sim_pins pins;
	struct sim_counters counters;
	struct sim_faults faults;
	const struct sim_model *model;
	void *state;		/* the model's own */

	bool powered;
	bool glass_changed;	/* set by the model during a write */
	u64 awake_at;		/* after power-on */
	bool fed;		/* through a high line, while the supply is off */
	bool fed_overlong;	/* and reported */
	u64 fed_since;
	u64 reset_began;
	bool reset_overlong;	/* and reported */
	u64 recovered_at;	/* after a reset */
	u64 ready_at[SIM_MAX_CHIPS];
	u32 period;		/* of the clock, in ns << SIM_PERIOD_SHIFT */

	struct sim_config config;
	unsigned int chips;
	unsigned int glass_width, glass_height;
	struct rnd_state random;
	struct sim_serial serial;	/* on that bus */
	struct sim_backpack backpack;	/* if config.expander is set */
	struct sim_chip *chip;
	struct device *dev;
	char name[16];
	struct sim_breach breach[SIM_BREACHES_KEPT];
};

struct sim_lcd *sim_lcd_create(struct sim_chip *chip, struct device *dev, char *line);
void sim_lcd_free(struct sim_lcd *lcd);
void sim_lcd_log_last_state(struct sim_lcd *lcd);

/* All below need the chip's lock. */
void sim_lcd_start(struct sim_lcd *lcd, u64 now);
void sim_lcd_set_clock(struct sim_lcd *lcd, u32 hz);
/* Takes the power away, and gives it back if the supply is on and the plug is in. */
void sim_lcd_cycle_power(struct sim_lcd *lcd, u64 now, u32 wake_ns);
void sim_lcd_supply_changed(struct sim_lcd *lcd, u64 now);
/* Follows the supply, and the lines while it is off. */
void sim_lcd_watch_feeding(struct sim_lcd *lcd, u64 now);
void sim_lcd_reset_changed(struct sim_lcd *lcd, u64 now);
/* Passes the verdicts that only the passing of time brings. */
void sim_lcd_settle(struct sim_lcd *lcd, u64 now);
void sim_lcd_write(struct sim_lcd *lcd, u8 chips, bool rs, u8 byte, u64 now);
u8 sim_lcd_begin_read(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now);
void sim_lcd_end_read(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now);
int sim_lcd_inject(struct sim_lcd *lcd, char *fault, u64 now);

static inline u64 sim_clocks_ns(const struct sim_lcd *lcd, u32 clocks)
{
	return (u64)clocks * lcd->period >> SIM_PERIOD_SHIFT;
}

static inline bool sim_lcd_starting(const struct sim_lcd *lcd, u64 now)
{
	return (lcd->pins.active & SIGNAL_RESET) || now < lcd->awake_at || now < lcd->recovered_at;
}

static inline bool sim_lcd_busy(const struct sim_lcd *lcd, unsigned int chip, u64 now)
{
	return now < lcd->ready_at[chip] || lcd->faults.stuck_busy || sim_lcd_starting(lcd, now);
}

static inline void sim_lcd_count_write(struct sim_lcd *lcd, u64 now)
{
	if (!lcd->counters.writes++)
		lcd->counters.first_write_ns = now;
	lcd->counters.last_write_ns = now;
}

static inline bool sim_lcd_loses_strobe(struct sim_lcd *lcd)
{
	return unlikely(lcd->faults.strobes_to_loss) && !--lcd->faults.strobes_to_loss;
}

static inline u32 sim_random(struct sim_lcd *lcd)
{
	return prandom_u32_state(&lcd->random);
}

#endif

// SPDX-License-Identifier: GPL-2.0
/* Power, reset and busy: whether a bus cycle reaches a controller at all. */
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/time64.h>

#include "lcd.h"

static int describe(struct sim_lcd *lcd, char *line)
{
	int err = sim_config_parse(&lcd->config, lcd->dev, line);

	if (err)
		return err;

	lcd->model = lcd->config.model;
	lcd->state = kvzalloc(lcd->model->state_size, GFP_KERNEL);
	if (!lcd->state)
		return -ENOMEM;
	if (lcd->config.start != START_COLD && !lcd->model->warm_start)
		return sim_refuse(lcd->dev, "a %s can only start cold", lcd->model->name);

	prandom_seed_state(&lcd->random, lcd->config.seed);
	sim_lcd_set_clock(lcd, lcd->config.clock_hz);
	lcd->chips = 1;
	lcd->glass_width = lcd->config.width;
	lcd->glass_height = lcd->config.height;
	return sim_backpack_setup(lcd) ?: sim_pins_wire(lcd) ?: lcd->model->setup(lcd);
}

struct sim_lcd *sim_lcd_create(struct sim_chip *chip, struct device *dev, char *line)
{
	struct sim_lcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->chip = chip;
	lcd->dev = dev;
	err = describe(lcd, line);
	if (err) {
		sim_lcd_free(lcd);
		return ERR_PTR(err);
	}

	return lcd;
}

void sim_lcd_free(struct sim_lcd *lcd)
{
	kvfree(lcd->state);
	kfree(lcd);
}

void sim_lcd_set_clock(struct sim_lcd *lcd, u32 hz)
{
	lcd->config.clock_hz = hz;
	lcd->period = div_u64((u64)NSEC_PER_SEC << SIM_PERIOD_SHIFT, hz);
}

void sim_lcd_cycle_power(struct sim_lcd *lcd, u64 now, u32 wake_ns)
{
	lcd->powered = (lcd->pins.active & SIGNAL_SUPPLY) && !lcd->faults.unplugged;
	if (lcd->powered) {
		memset(lcd->ready_at, 0, sizeof(lcd->ready_at));
		lcd->awake_at = now + wake_ns;
		lcd->recovered_at = 0;
		lcd->model->power_on(lcd);
	}

	if (lcd->config.expander)
		sim_backpack_cycle_power(lcd, now);
}

void sim_lcd_supply_changed(struct sim_lcd *lcd, u64 now)
{
	/* A reset pulse counts only from when the power is up. */
	lcd->reset_began = now;
	sim_lcd_cycle_power(lcd, now, lcd->config.power_on_ns);
}

void sim_lcd_start(struct sim_lcd *lcd, u64 now)
{
	sim_lcd_supply_changed(lcd, now);
	if (lcd->powered && lcd->config.start != START_COLD) {
		lcd->awake_at = now;
		lcd->model->warm_start(lcd);
	}

	if (lcd->powered && lcd->config.expander)
		sim_backpack_start(lcd, now);
}

static void check_reset_limit(struct sim_lcd *lcd, u64 now)
{
	u32 limit = lcd->config.reset_limit_ns;

	if (!limit || lcd->reset_overlong || now - lcd->reset_began <= limit)
		return;

	sim_breach(lcd, BREACH_RESET, "held for more than %u ns, with DC on the glass", limit);
	lcd->reset_overlong = true;
}

static void check_feed_limit(struct sim_lcd *lcd, u64 now)
{
	u32 limit = lcd->config.feed_limit_ns;

	if (!lcd->fed || lcd->fed_overlong || now - lcd->fed_since <= limit)
		return;

	sim_breach(lcd, BREACH_POWER, "a line was high for more than %u ns with the supply off",
		   limit);
	lcd->fed_overlong = true;
}

void sim_lcd_watch_feeding(struct sim_lcd *lcd, u64 now)
{
	check_feed_limit(lcd, now);
	if (!lcd->fed) {
		lcd->fed_since = now;
		lcd->fed_overlong = false;
	}
	lcd->fed = !(lcd->pins.active & SIGNAL_SUPPLY) && sim_pins_high(&lcd->pins);
}

void sim_lcd_settle(struct sim_lcd *lcd, u64 now)
{
	check_feed_limit(lcd, now);
	if (!lcd->powered)
		return;

	if (lcd->pins.active & SIGNAL_RESET)
		check_reset_limit(lcd, now);
	if (lcd->model->settle)
		lcd->model->settle(lcd, now);
}

void sim_lcd_reset_changed(struct sim_lcd *lcd, u64 now)
{
	u64 needed = lcd->config.reset_ns + sim_clocks_ns(lcd, lcd->config.reset_clocks);

	if (lcd->pins.active & SIGNAL_RESET) {
		lcd->reset_began = now;
		lcd->reset_overlong = false;
	} else if (lcd->powered) {
		check_reset_limit(lcd, now);
		if (now - lcd->reset_began < needed)
			sim_breach(lcd, BREACH_RESET, "a pulse of %llu ns, needs %llu",
				   now - lcd->reset_began, needed);
		lcd->recovered_at = now + lcd->config.recovery_ns;
		lcd->counters.resets++;
	}

	memset(lcd->ready_at, 0, sizeof(lcd->ready_at));
	lcd->model->reset(lcd);
}

static __cold void explain_refusal(struct sim_lcd *lcd, unsigned int chip, u64 now)
{
	/* The host cannot be blamed for these. */
	if (lcd->faults.unplugged || lcd->faults.stuck_busy)
		return;

	if (!lcd->powered)
		sim_breach(lcd, BREACH_POWER, "an access with the supply off");
	else if (now < lcd->awake_at)
		sim_breach(lcd, BREACH_POWER, "an access %llu ns too soon after power-on",
			   lcd->awake_at - now);
	else if (lcd->pins.active & SIGNAL_RESET)
		sim_breach(lcd, BREACH_RESET, "an access during reset");
	else if (now < lcd->recovered_at)
		sim_breach(lcd, BREACH_RESET, "an access %llu ns too soon after reset",
			   lcd->recovered_at - now);
	else
		sim_breach(lcd, BREACH_BUSY, "chip %u is busy for another %llu ns", chip,
			   lcd->ready_at[chip] - now);
}

static __always_inline bool accepts(struct sim_lcd *lcd, unsigned int chip, u64 now)
{
	if (likely(lcd->powered && !sim_lcd_busy(lcd, chip, now)))
		return true;

	explain_refusal(lcd, chip, now);
	return false;
}

void sim_lcd_write(struct sim_lcd *lcd, u8 chips, bool rs, u8 byte, u64 now)
{
	lcd->glass_changed = false;
	for (unsigned int chip = 0; chips; chip++, chips >>= 1)
		if ((chips & 1) && accepts(lcd, chip, now))
			lcd->model->write(lcd, chip, rs, byte, now);
	lcd->counters.glass_changes += lcd->glass_changed;
}

u8 sim_lcd_begin_read(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now)
{
	if (rs != lcd->model->status_rs && !accepts(lcd, chip, now))
		return sim_random(lcd);

	return lcd->model->output(lcd, chip, rs, now);
}

void sim_lcd_end_read(struct sim_lcd *lcd, unsigned int chip, bool rs, u64 now)
{
	if (!lcd->powered)
		return;

	if (rs == lcd->model->status_rs || !sim_lcd_busy(lcd, chip, lcd->pins.answer_began))
		lcd->model->read(lcd, chip, rs, now);
}

// SPDX-License-Identifier: GPL-2.0
/* A module's folder in debugfs, and its last words in the log. */
#include <linux/device.h>
#include <linux/mm.h>
#include <linux/slab.h>

#include "chip.h"
#include "files.h"
#include "lcd.h"

static bool is_lit(const struct sim_lcd *lcd)
{
	return lcd->powered && lcd->model->display_on(lcd);
}

static u8 character_at(const struct sim_lcd *lcd, unsigned int column, unsigned int row)
{
	return lcd->powered ? lcd->model->character(lcd, column, row) : ' ';
}

static int show_locked(struct seq_file *out,
		       void (*show)(const struct sim_lcd *lcd, struct seq_file *out))
{
	struct sim_lcd *lcd = out->private;
	unsigned long flags;
	u64 now = sim_chip_lock(lcd->chip, &flags);

	sim_lcd_settle(lcd, now);
	show(lcd, out);
	sim_chip_unlock(lcd->chip, flags);
	return 0;
}

static void print_glass(const struct sim_lcd *lcd, struct seq_file *out)
{
	bool lit = is_lit(lcd);

	seq_printf(out, "P4\n%u %u\n", lcd->glass_width, lcd->glass_height);
	for (unsigned int y = 0; y < lcd->glass_height && !seq_has_overflowed(out); y++) {
		for (unsigned int left = 0; left < lcd->glass_width; left += BITS_PER_BYTE) {
			unsigned int right = min(left + BITS_PER_BYTE, lcd->glass_width);
			u8 dots = 0;

			for (unsigned int x = left; lit && x < right; x++)
				dots |= lcd->model->dot(lcd, x, y) << (7 - (x - left));
			seq_putc(out, dots);
		}
	}
}

static int glass_show(struct seq_file *out, void *unused)
{
	return show_locked(out, print_glass);
}
DEFINE_SHOW_ATTRIBUTE(glass);

static void print_text(const struct sim_lcd *lcd, struct seq_file *out)
{
	for (unsigned int row = 0; row < lcd->config.height; row++)
		for (unsigned int column = 0; column < lcd->config.width; column++)
			seq_putc(out, character_at(lcd, column, row));
}

static int text_show(struct seq_file *out, void *unused)
{
	return show_locked(out, print_text);
}
DEFINE_SHOW_ATTRIBUTE(text);

static void print_state(const struct sim_lcd *lcd, struct seq_file *out)
{
	seq_printf(out, "display_on %d\n", is_lit(lcd));
	seq_printf(out, "powered %d\n", lcd->powered);
	seq_printf(out, "backlight %d\n", !!(lcd->pins.active & SIGNAL_LIGHT));
	seq_printf(out, "parked %d\n", sim_pins_parked(&lcd->pins));
	seq_printf(out, "high_lines %u\n", hweight32(sim_pins_high(&lcd->pins)));
	seq_printf(out, "in_reset %d\n", !!(lcd->pins.active & SIGNAL_RESET));
	if (lcd->config.expander)
		seq_printf(out, "port %u\n", lcd->backpack.levels & lcd->backpack.driven);
	lcd->model->show_state(lcd, out);
}

static int state_show(struct seq_file *out, void *unused)
{
	return show_locked(out, print_state);
}
DEFINE_SHOW_ATTRIBUTE(state);

static int breaches_show(struct seq_file *out, void *unused)
{
	return show_locked(out, sim_breaches_show);
}
DEFINE_SHOW_ATTRIBUTE(breaches);

static void print_counters(const struct sim_lcd *lcd, struct seq_file *out)
{
	const struct sim_counters *counters = &lcd->counters;

	seq_printf(out, "writes %llu\n", counters->writes);
	seq_printf(out, "reads %llu\n", counters->reads);
	seq_printf(out, "line_changes %llu\n", counters->line_changes);
	seq_printf(out, "breaches %llu\n", counters->breaches);
	seq_printf(out, "first_write_ns %llu\n", counters->first_write_ns);
	seq_printf(out, "last_write_ns %llu\n", counters->last_write_ns);
	seq_printf(out, "resets %llu\n", counters->resets);
	seq_printf(out, "glass_changes %llu\n", counters->glass_changes);
	seq_printf(out, "random_shown %llu\n", counters->random_shown);
	seq_printf(out, "blinks %llu\n", counters->blinks);
	seq_printf(out, "snow %llu\n", counters->snow);
}

static int counters_show(struct seq_file *out, void *unused)
{
	return show_locked(out, print_counters);
}

static int counters_store(void *data, char *text)
{
	struct sim_lcd *lcd = data;
	unsigned long flags;

	sim_chip_lock(lcd->chip, &flags);
	lcd->counters = (struct sim_counters) { };
	sim_chip_unlock(lcd->chip, flags);
	return 0;
}

SIM_READ_WRITE_FILE(counters);

static int clock_hz_show(struct seq_file *out, void *unused)
{
	struct sim_lcd *lcd = out->private;

	seq_printf(out, "%u\n", READ_ONCE(lcd->config.clock_hz));
	return 0;
}

static int clock_hz_store(void *data, char *text)
{
	struct sim_lcd *lcd = data;
	unsigned long flags;
	u32 hz;

	if (kstrtou32(text, 0, &hz) || hz < lcd->model->min_hz || hz > lcd->model->max_hz)
		return -EINVAL;

	sim_chip_lock(lcd->chip, &flags);
	sim_lcd_set_clock(lcd, hz);
	sim_chip_unlock(lcd->chip, flags);
	return 0;
}

SIM_READ_WRITE_FILE(clock_hz);

static int stretch_show(struct seq_file *out, void *unused)
{
	struct sim_lcd *lcd = out->private;

	seq_printf(out, "%u\n", READ_ONCE(lcd->config.stretch));
	return 0;
}

static int stretch_store(void *data, char *text)
{
	struct sim_lcd *lcd = data;
	unsigned long flags;
	u32 stretch;

	if (kstrtou32(text, 0, &stretch) || !stretch || stretch > SIM_MAX_STRETCH)
		return -EINVAL;

	sim_chip_lock(lcd->chip, &flags);
	lcd->config.stretch = stretch;
	sim_pins_stretch(lcd);
	sim_chip_unlock(lcd->chip, flags);
	return 0;
}

SIM_READ_WRITE_FILE(stretch);

static int fault_store(void *data, char *text)
{
	struct sim_lcd *lcd = data;
	unsigned long flags;
	u64 now = sim_chip_lock(lcd->chip, &flags);
	int err = sim_lcd_inject(lcd, text, now);

	sim_chip_unlock(lcd->chip, flags);
	return err;
}

SIM_WRITE_ONLY_FILE(fault);

void sim_lcd_add_files(struct sim_lcd *lcd)
{
	struct dentry *folder = debugfs_create_dir(lcd->name, lcd->chip->folder);

	debugfs_create_file("glass", 0400, folder, lcd, &glass_fops);
	debugfs_create_file("state", 0400, folder, lcd, &state_fops);
	debugfs_create_file("breaches", 0400, folder, lcd, &breaches_fops);
	debugfs_create_file("counters", 0600, folder, lcd, &counters_fops);
	debugfs_create_file("clock_hz", 0600, folder, lcd, &clock_hz_fops);
	debugfs_create_file("stretch", 0600, folder, lcd, &stretch_fops);
	debugfs_create_file("fault", 0200, folder, lcd, &fault_fops);
	if (lcd->model->character)
		debugfs_create_file("text", 0400, folder, lcd, &text_fops);
}

static void log_row(struct sim_lcd *lcd, unsigned int row)
{
	char text[SIM_MAX_COLUMNS + 1] = "";
	unsigned long flags;

	sim_chip_lock(lcd->chip, &flags);
	for (unsigned int column = 0; column < lcd->config.width; column++) {
		u8 code = character_at(lcd, column, row);

		text[column] = code < ' ' || code > '~' ? '?' : code;
	}
	sim_chip_unlock(lcd->chip, flags);
	dev_notice(lcd->dev, "%s at shutdown: |%s|\n", lcd->name, text);
}

void sim_lcd_log_last_state(struct sim_lcd *lcd)
{
	bool backlight, lit, parked;
	unsigned long flags;
	u64 breaches;
	u32 high;

	for (unsigned int row = 0; lcd->model->character && row < lcd->config.height; row++)
		log_row(lcd, row);

	sim_chip_lock(lcd->chip, &flags);
	backlight = lcd->pins.active & SIGNAL_LIGHT;
	breaches = lcd->counters.breaches;
	lit = is_lit(lcd);
	parked = sim_pins_parked(&lcd->pins);
	high = sim_pins_high(&lcd->pins);
	sim_chip_unlock(lcd->chip, flags);

	dev_notice(lcd->dev, "%s at shutdown: backlight %d breaches %llu\n", lcd->name, backlight,
		   breaches);
	dev_notice(lcd->dev, "%s at shutdown: display_on %d parked %d\n", lcd->name, lit, parked);
	if (lcd->config.supply.count)
		dev_notice(lcd->dev, "%s at shutdown: high_lines %u\n", lcd->name, hweight32(high));
}

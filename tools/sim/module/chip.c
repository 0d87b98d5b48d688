// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip that passes every change of a line, with its time, to the modules wired to it. */
#include <linux/console.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "chip.h"
#include "compat.h"
#include "i2c/adapter.h"
#include "lcd.h"

#define EXPANDER_MIN_US		30
#define EXPANDER_MAX_US		50
/* The Pi 5's GPIO driver reads this many registers to turn a line round. */
#define PI5_DIRECTION_READS	3

struct dentry *sim_root;

static struct sim_chip *to_chip(struct gpio_chip *gc)
{
	return container_of(gc, struct sim_chip, gc);
}

u64 sim_chip_lock(struct sim_chip *chip, unsigned long *flags)
	__acquires(&chip->lock)
{
	struct sim_lcd *lcd;
	u64 now;

	raw_spin_lock_irqsave(&chip->lock, *flags);
	now = ktime_get_ns();
	list_for_each_entry(lcd, &chip->lcds, node)
		sim_backpack_catch_up(lcd, now);
	return max(now, chip->link.latest);
}

void sim_chip_unlock(struct sim_chip *chip, unsigned long flags)
	__releases(&chip->lock)
{
	raw_spin_unlock_irqrestore(&chip->lock, flags);
}

void sim_chip_connect(struct sim_chip *chip, struct sim_lcd *lcd)
{
	unsigned long flags;
	u64 now = sim_chip_lock(chip, &flags);

	for (unsigned int pin = 0; pin < SIM_PINS; pin++) {
		struct sim_line *line = &chip->line[pin];

		sim_pins_preset(&lcd->pins, lcd->pins.signal_of[pin], line->output, line->level);
		line->strobe |= !!(lcd->pins.signal_of[pin] & lcd->pins.strobes);
	}
	sim_lcd_start(lcd, now);
	list_add_tail(&lcd->node, &chip->lcds);
	sim_chip_unlock(chip, flags);
}

static __always_inline void change_line(struct sim_chip *chip, unsigned int pin, bool output,
					bool level, u64 when)
{
	struct sim_line *line = &chip->line[pin];
	struct sim_lcd *lcd;

	if (line->output == output && line->level == level)
		return;

	line->changes += line->level != level;
	line->output = output;
	line->level = level;
	list_for_each_entry(lcd, &chip->lcds, node)
		if (lcd->pins.signal_of[pin])
			sim_pins_change(lcd, lcd->pins.signal_of[pin], output, level, when);
}

static int expander_transfer(struct sim_chip *chip)
{
	usleep_range(EXPANDER_MIN_US, EXPANDER_MAX_US);
	return READ_ONCE(chip->failing) ? -EIO : 0;
}

static __always_inline int begin_access(struct sim_chip *chip)
{
	return chip->gc.can_sleep ? expander_transfer(chip) : 0;
}

static notrace int chip_set(struct gpio_chip *gc, unsigned int pin, int level)
{
	struct sim_chip *chip = to_chip(gc);
	unsigned long flags;
	u64 when;

	if (begin_access(chip))
		return -EIO;

	when = ktime_get_ns();
	raw_spin_lock_irqsave(&chip->lock, flags);
	when = sim_link_arrival(&chip->link, when);
	change_line(chip, pin, chip->line[pin].output, level, when);
	raw_spin_unlock_irqrestore(&chip->lock, flags);
	return 0;
}

static void chip_set_silently(struct gpio_chip *gc, unsigned int pin, int level)
{
	chip_set(gc, pin, level);
}

static int chip_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *levels)
{
	struct sim_chip *chip = to_chip(gc);
	unsigned long flags;
	unsigned int pin;
	u64 when;

	if (begin_access(chip))
		return -EIO;

	when = ktime_get_ns();
	raw_spin_lock_irqsave(&chip->lock, flags);
	when = sim_link_arrival(&chip->link, when);
	/* Strobes go last, so that a line that moves with one has a set-up time of zero. */
	for (int strobes = 0; strobes <= 1; strobes++)
		for_each_set_bit(pin, mask, SIM_PINS)
			if (chip->line[pin].strobe == strobes)
				change_line(chip, pin, chip->line[pin].output,
					    test_bit(pin, levels), when);
	raw_spin_unlock_irqrestore(&chip->lock, flags);
	return 0;
}

static void chip_set_multiple_silently(struct gpio_chip *gc, unsigned long *mask,
				       unsigned long *levels)
{
	chip_set_multiple(gc, mask, levels);
}

/* A module that drives the line wins over those that leave it floating. */
static bool sample_input(struct sim_chip *chip, unsigned int pin, u64 when)
{
	struct sim_lcd *lcd;
	bool level = false;

	list_for_each_entry(lcd, &chip->lcds, node)
		if (sim_pins_sample(lcd, lcd->pins.signal_of[pin], &level, when))
			break;

	return level;
}

static int chip_get(struct gpio_chip *gc, unsigned int pin)
{
	struct sim_chip *chip = to_chip(gc);
	unsigned long flags;
	bool level, pi5;
	u64 when;

	if (begin_access(chip))
		return -EIO;

	when = ktime_get_ns();
	raw_spin_lock_irqsave(&chip->lock, flags);
	when = sim_link_arrival(&chip->link, when);
	level = chip->line[pin].output ? chip->line[pin].level : sample_input(chip, pin, when);
	pi5 = chip->link.pi5;
	raw_spin_unlock_irqrestore(&chip->lock, flags);

	if (pi5)
		sim_link_pi5_wait(when, 1);
	return level;
}

static int set_direction(struct sim_chip *chip, unsigned int pin, bool output, bool level)
{
	struct sim_line *line = &chip->line[pin];
	unsigned long flags;
	u64 when;

	if (begin_access(chip))
		return -EIO;

	when = ktime_get_ns();
	raw_spin_lock_irqsave(&chip->lock, flags);
	when = sim_link_arrival(&chip->link, when);
	if (chip->link.pi5) {
		sim_link_pi5_wait(when, PI5_DIRECTION_READS);
		when = sim_link_arrival(&chip->link, ktime_get_ns());
	}
	line->times_made_input += !output;
	change_line(chip, pin, output, output ? level : line->level, when);
	raw_spin_unlock_irqrestore(&chip->lock, flags);
	return 0;
}

static int chip_direction_input(struct gpio_chip *gc, unsigned int pin)
{
	return set_direction(to_chip(gc), pin, false, false);
}

static int chip_direction_output(struct gpio_chip *gc, unsigned int pin, int level)
{
	return set_direction(to_chip(gc), pin, true, level);
}

static int chip_get_direction(struct gpio_chip *gc, unsigned int pin)
{
	return READ_ONCE(to_chip(gc)->line[pin].output) ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static void free_lcds(void *data)
{
	struct sim_chip *chip = data;
	struct sim_lcd *lcd, *next;

	list_for_each_entry_safe(lcd, next, &chip->lcds, node)
		sim_lcd_free(lcd);
}

static void describe_gpio_chip(struct gpio_chip *gc, struct device *dev)
{
	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_PINS;
	gc->can_sleep = device_property_read_bool(dev, "parlcd,can-sleep");
	gc->get = chip_get;
	gc->get_direction = chip_get_direction;
	gc->direction_input = chip_direction_input;
	gc->direction_output = chip_direction_output;
	gc->SETTER(set) = SETTER_FORM(chip_set, chip_set_silently);
	/* Neither of the Pi's GPIO drivers can set several lines at once. */
	if (gc->can_sleep)
		gc->SETTER(set_multiple) = SETTER_FORM(chip_set_multiple,
						       chip_set_multiple_silently);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_chip *chip;
	int err;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	raw_spin_lock_init(&chip->lock);
	mutex_init(&chip->attach_lock);
	INIT_LIST_HEAD(&chip->lcds);
	sim_link_init(&chip->link);
	describe_gpio_chip(&chip->gc, dev);
	platform_set_drvdata(pdev, chip);

	err = devm_add_action_or_reset(dev, free_lcds, chip);
	if (err)
		return err;

	err = devm_gpiochip_add_data(dev, &chip->gc, chip);
	if (err)
		return dev_err_probe(dev, err, "cannot add the GPIO chip\n");

	return sim_chip_add_files(chip);
}

/* The chip shuts down after its consumers, when only the log is left to tell what they did. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_chip *chip = platform_get_drvdata(pdev);
	struct sim_lcd *lcd;

	mutex_lock(&chip->attach_lock);
	list_for_each_entry(lcd, &chip->lcds, node)
		sim_lcd_log_last_state(lcd);
	mutex_unlock(&chip->attach_lock);

	/* A writer that was preempted with this lock would keep the log's last lines unprinted. */
	console_lock();
	console_unlock();
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "parlcd,sim-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "parlcd-sim",
		.of_match_table = sim_of_match,
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static struct platform_driver *const drivers[] = { &sim_driver, &sim_adapter_driver };

static int __init sim_init(void)
{
	int err;

	sim_root = debugfs_create_dir("parlcd-sim", NULL);
	err = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (err)
		debugfs_remove(sim_root);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(sim_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("GPIO chip and I2C adapter with simulated parallel LCD modules");
MODULE_LICENSE("GPL");

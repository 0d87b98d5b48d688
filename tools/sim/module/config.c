// SPDX-License-Identifier: GPL-2.0
/* Reading an attach line. */
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "lcd.h"

#define MAX_BUS_NS	100000
#define MAX_WAIT_NS	1000000000
#define MAX_WAIT_CLOCKS	100000
#define PI_HEADER_ADAPTER 1
/* A host cannot move its lines and the supply at one instant, and may be preempted in between. */
#define FEED_LIMIT_NS	100000000

struct key_rule {
	const char *name;
	size_t offset;
	u32 min, max;
	u32 max_items;		/* 0: a single number */
};

#define KEY(name, member, min, max, items) \
	{ name, offsetof(struct sim_config, member), min, max, items }
#define NUMBER(member, min, max)	KEY(__stringify(member), member, min, max, 0)
#define PINS(member, items)		KEY(__stringify(member), member, 0, SIM_PINS - 1, items)
#define BUS_TIME(member)		KEY(__stringify(member), bus.member, 0, MAX_BUS_NS, 0)

static const struct key_rule rules[] = {
	NUMBER(width, 1, 2048),
	NUMBER(height, 1, 256),
	PINS(data, 8),
	PINS(rs, 1),
	PINS(e, 2),
	PINS(wr, 1),
	PINS(rd, 1),
	PINS(rw, 1),
	PINS(cs, SIM_MAX_SELECTS),
	PINS(reset, 1),
	PINS(dir, 1),
	PINS(backlight, SIM_MAX_LIGHTS),
	PINS(supply, 1),
	KEY("cs_codes", cs_codes, 0, BIT(SIM_MAX_SELECTS) - 1, SIM_MAX_CHIPS),
	NUMBER(cs_low, 0, BIT(SIM_MAX_SELECTS) - 1),
	NUMBER(cell, 6, 8),
	NUMBER(ram, 1, SZ_64K),
	NUMBER(lower_half, 0, SZ_64K - 1),
	NUMBER(duty, 1, 256),
	NUMBER(split, 0, 1),
	NUMBER(readable, 0, 1),
	NUMBER(clock_hz, 0, U32_MAX),
	NUMBER(stretch, 1, SIM_MAX_STRETCH),
	NUMBER(seed, 0, U32_MAX),
	NUMBER(backlight_low, 0, 1),
	NUMBER(half_nibble, 0, 15),
	NUMBER(half_rs, 0, 1),
	NUMBER(graphics, 0, 1),
	NUMBER(internal_supply, 0, 1),
	NUMBER(adapter, 0, 255),
	NUMBER(addr, 0, SIM_ADDRESSES - 1),
	NUMBER(port, 0, 0xff),
	NUMBER(backlight_fet, 0, 1),
	NUMBER(backlight_on_gpio, 0, 1),
	BUS_TIME(address_setup_ns),
	BUS_TIME(address_hold_ns),
	BUS_TIME(data_setup_ns),
	BUS_TIME(data_hold_ns),
	BUS_TIME(pulse_high_ns),
	BUS_TIME(pulse_low_ns),
	BUS_TIME(cycle_ns),
	BUS_TIME(access_ns),
	BUS_TIME(release_ns),
	NUMBER(power_on_ns, 0, MAX_WAIT_NS),
	NUMBER(feed_limit_ns, 0, U32_MAX),
	NUMBER(reset_ns, 0, MAX_WAIT_NS),
	NUMBER(reset_clocks, 0, MAX_WAIT_CLOCKS),
	NUMBER(reset_limit_ns, 0, MAX_WAIT_NS),
	NUMBER(recovery_ns, 0, MAX_WAIT_NS),
	NUMBER(byte_clocks, 0, MAX_WAIT_CLOCKS),
	NUMBER(command_clocks, 0, MAX_WAIT_CLOCKS),
	NUMBER(wait_clocks, 0, MAX_WAIT_CLOCKS),
	NUMBER(auto_ready, 0, 1),
	NUMBER(init_wait_ns, 0, MAX_WAIT_NS),
	NUMBER(status_delay_ns, 0, MAX_WAIT_NS),
	NUMBER(floating, 0, 0xff),
	NUMBER(keeper, 0, 1),
	NUMBER(zeros_blank, 0, 1),
	NUMBER(clear_hang_ns, 0, MAX_WAIT_NS),
	NUMBER(function_needs_off, 0, 1),
	NUMBER(one_change, 0, 1),
	NUMBER(keeps_graphics, 0, 1),
	NUMBER(graphics_when_off, 0, 1),
	NUMBER(extra_row, 0, 1),
	NUMBER(starts_asleep, 0, 1),
	NUMBER(status_scanning, 0, 1),
	NUMBER(clean_reset, 0, 1),
};

static const struct sim_model *const models[] = {
	&sim_t6963c, &sim_ks0108, &sim_lc7981, &sim_st7066u, &sim_ws0010,
	&sim_st7920, &sim_st7920_serial, &sim_sed1335, &sim_sed1335_6800,
};

static const struct sim_expander *const expanders[] = {
	&sim_pcf8574, &sim_mcp23008, &sim_mcp23017,
};

static const char *const start_names[] = {
	[START_COLD] = "cold", [START_8BIT] = "8bit", [START_4BIT] = "4bit", [START_HALF] = "half",
};

int sim_refuse(struct device *dev, const char *format, ...)
{
	va_list args;
	struct va_format text = { format, &args };

	va_start(args, format);
	dev_err(dev, "attach: %pV\n", &text);
	va_end(args);
	return -EINVAL;
}

/* The model comes first whatever its place, as it brings the defaults. */
static const struct sim_model *find_model(const char *line)
{
	const struct sim_model *found = NULL;

	for (; *line; line = skip_spaces(line + strcspn(line, " \t\n"))) {
		size_t skip = str_has_prefix(line, "model=");
		size_t length = strcspn(line + skip, " \t\n");

		if (!skip)
			continue;

		found = NULL;
		for (size_t i = 0; i < ARRAY_SIZE(models); i++)
			if (length == strlen(models[i]->name) &&
			    !strncmp(line + skip, models[i]->name, length))
				found = models[i];
	}

	return found;
}

static int parse_number(struct device *dev, const struct key_rule *rule, const char *text,
			u32 *number)
{
	if (kstrtou32(text, 0, number) || *number < rule->min || *number > rule->max)
		return sim_refuse(dev, "%s takes %u to %u, not \"%s\"", rule->name, rule->min,
				  rule->max, text);
	return 0;
}

static int parse_list(struct device *dev, const struct key_rule *rule, char *text,
		      struct sim_list *list)
{
	int err = 0;

	list->count = 0;
	if (!*text)
		return 0;

	while (text && !err) {
		if (list->count == rule->max_items)
			return sim_refuse(dev, "%s takes at most %u numbers", rule->name,
					  rule->max_items);
		err = parse_number(dev, rule, strsep(&text, ","), &list->item[list->count++]);
	}

	return err;
}

static int parse_expander(struct sim_config *config, struct device *dev, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(expanders); i++) {
		config->expander = expanders[i];
		if (!strcmp(name, config->expander->name))
			return 0;
	}

	return sim_refuse(dev, "expander takes pcf8574, mcp23008 or mcp23017");
}

static int parse_word(struct sim_config *config, struct device *dev, char *value)
{
	const char *name = strsep(&value, "=");

	if (!value)
		return sim_refuse(dev, "\"%s\" is not key=value", name);
	if (!strcmp(name, "model"))
		return 0;
	if (!strcmp(name, "expander"))
		return parse_expander(config, dev, value);

	if (!strcmp(name, "start")) {
		int start = match_string(start_names, ARRAY_SIZE(start_names), value);

		config->start = start;
		return start < 0 ? sim_refuse(dev, "start takes cold, 8bit, 4bit or half") : 0;
	}

	for (const struct key_rule *rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		void *member = (void *)config + rule->offset;

		if (!strcmp(name, rule->name))
			return rule->max_items ? parse_list(dev, rule, value, member) :
						 parse_number(dev, rule, value, member);
	}

	return sim_refuse(dev, "there is no key \"%s\"", name);
}

int sim_config_parse(struct sim_config *config, struct device *dev, char *line)
{
	const struct sim_model *model = find_model(line);

	if (!model)
		return sim_refuse(dev, "model takes %s, %s",
				  "t6963c, ks0108, lc7981, st7066u, ws0010",
				  "st7920, st7920-serial, sed1335 or sed1335-6800");

	*config = model->defaults;
	config->model = model;
	config->stretch = 1;
	config->floating = 0xff;
	config->adapter = PI_HEADER_ADAPTER;
	config->port = 0xff;
	config->feed_limit_ns = FEED_LIMIT_NS;
	config->power_on_ns = SIM_DERIVED;

	while (line) {
		char *word = strsep(&line, " \t\n");

		if (*word && parse_word(config, dev, word))
			return -EINVAL;
	}

	if (config->power_on_ns == SIM_DERIVED)
		config->power_on_ns = config->supply.count ? model->switched_power_on_ns :
							     model->fixed_power_on_ns;
	if (!config->width || !config->height)
		return sim_refuse(dev, "width and height are required");
	if (model->derive_clock)
		model->derive_clock(config);
	if (config->clock_hz < model->min_hz || config->clock_hz > model->max_hz)
		return sim_refuse(dev, "clock_hz takes %u to %u", model->min_hz, model->max_hz);
	return 0;
}

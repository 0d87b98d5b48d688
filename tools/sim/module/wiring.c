// SPDX-License-Identifier: GPL-2.0
/* Which of the chip's or an expander's pins carries which of a module's signals. */
#include "lcd.h"

static int check_pin_counts(const struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	bool text = lcd->model->character;
	bool nibbles = lcd->model->nibbles;

	if (lcd->model->bus == BUS_SERIAL) {
		if (config->e.count != 1 || !config->rw.count || config->data.count ||
		    config->wr.count || config->rd.count || config->dir.count)
			return sim_refuse(lcd->dev, "a serial bus has only e, rw and perhaps rs");
		return 0;
	}

	if (config->data.count != 8 && !(nibbles && config->data.count == 4))
		return sim_refuse(lcd->dev, "data takes %s pins", nibbles ? "4 or 8" : "8");
	if (!config->rs.count)
		return sim_refuse(lcd->dev, "rs is required");
	if (text && (config->cs.count || config->reset.count))
		return sim_refuse(lcd->dev, "a text module has no cs and no reset");

	if (lcd->model->bus == BUS_8080) {
		if (config->e.count || config->rw.count)
			return sim_refuse(lcd->dev, "an 8080 bus has no e and no rw");
		if (!config->wr.count && !config->cs.count)
			return sim_refuse(lcd->dev, "wr or cs is required");
	} else {
		if (config->wr.count || config->rd.count)
			return sim_refuse(lcd->dev, "a 6800 bus has no wr and no rd");
		if (!config->e.count || (config->e.count > 1 && !text))
			return sim_refuse(lcd->dev, "e takes one pin, or two on a text module");
	}

	return 0;
}

/* The pins of @list carry consecutive signals from @signal on. */
static int wire(struct sim_lcd *lcd, const struct sim_list *list, u32 signal)
{
	const struct sim_config *config = &lcd->config;
	bool on_gpio = !config->expander || signal == SIGNAL_SUPPLY ||
		       (signal == SIGNAL_LIGHT0 && config->backlight_on_gpio);
	u32 *signal_of = on_gpio ? lcd->pins.signal_of : lcd->backpack.signal_of;

	for (unsigned int i = 0; i < list->count; i++, signal <<= 1) {
		if (!on_gpio && list->item[i] >= config->expander->pins)
			return sim_refuse(lcd->dev, "a %s has no pin %u", config->expander->name,
					  list->item[i]);
		if (signal_of[list->item[i]])
			return sim_refuse(lcd->dev, "pin %u is used twice", list->item[i]);

		signal_of[list->item[i]] = signal;
		lcd->pins.wired |= signal;
	}

	return 0;
}

int sim_pins_wire(struct sim_lcd *lcd)
{
	const struct sim_config *config = &lcd->config;
	bool serial = lcd->model->bus == BUS_SERIAL;
	struct sim_pins *pins = &lcd->pins;

	if (check_pin_counts(lcd) ||
	    wire(lcd, &config->data, config->data.count == 4 ? SIGNAL_DB4 : SIGNAL_DB0) ||
	    wire(lcd, &config->rs, serial ? SIGNAL_SELECT : SIGNAL_RS) ||
	    wire(lcd, &config->e, serial ? SIGNAL_SCLK : SIGNAL_E0) ||
	    wire(lcd, &config->wr, SIGNAL_WR) ||
	    wire(lcd, &config->rd, SIGNAL_RD) ||
	    wire(lcd, &config->rw, serial ? SIGNAL_SID : SIGNAL_RW) ||
	    wire(lcd, &config->cs, SIGNAL_CS0) ||
	    wire(lcd, &config->reset, SIGNAL_RESET) ||
	    wire(lcd, &config->dir, SIGNAL_DIR) ||
	    wire(lcd, &config->backlight, SIGNAL_LIGHT0) ||
	    wire(lcd, &config->supply, SIGNAL_SUPPLY))
		return -EINVAL;

	pins->active_low = SIGNAL_WR | SIGNAL_RD | SIGNAL_RESET | config->cs_low << SIGNAL_CS_SHIFT;
	if (config->backlight_low)
		pins->active_low |= SIGNAL_LIGHT;
	/* What is tied off is inactive, except for these. */
	pins->active = (SIGNAL_SUPPLY | SIGNAL_LIGHT0) & ~pins->wired;

	if (lcd->model->bus == BUS_8080) {
		pins->active |= SIGNAL_WR & ~pins->wired;
		pins->strobes = SIGNAL_WR | SIGNAL_RD | SIGNAL_CS;
		pins->addresses = SIGNAL_RS;
	} else if (serial) {
		pins->active |= SIGNAL_SELECT & ~pins->wired;
		pins->strobes = SIGNAL_SCLK | SIGNAL_SELECT;
	} else {
		pins->strobes = SIGNAL_E0 | SIGNAL_E1;
		pins->addresses = SIGNAL_RS | SIGNAL_RW | SIGNAL_CS;
	}

	/* A lone chip, until the model says otherwise. */
	pins->chips_of[config->cs.count ? 1 : 0] = 1;
	sim_pins_stretch(lcd);
	return 0;
}

static u32 stretched(u32 ns, u32 stretch)
{
	return min_t(u64, (u64)ns * stretch, U32_MAX);
}

void sim_pins_stretch(struct sim_lcd *lcd)
{
	const struct sim_bus_times *bus = &lcd->config.bus;
	u32 stretch = lcd->config.stretch;

	lcd->pins.times = (struct sim_bus_times) {
		.address_setup_ns = stretched(bus->address_setup_ns, stretch),
		.address_hold_ns = stretched(bus->address_hold_ns, stretch),
		.data_setup_ns = stretched(bus->data_setup_ns, stretch),
		.data_hold_ns = stretched(bus->data_hold_ns, stretch),
		.pulse_high_ns = stretched(bus->pulse_high_ns, stretch),
		.pulse_low_ns = stretched(bus->pulse_low_ns, stretch),
		.cycle_ns = stretched(bus->cycle_ns, stretch),
		.access_ns = stretched(bus->access_ns, stretch),
		.release_ns = stretched(bus->release_ns, stretch),
	};
}

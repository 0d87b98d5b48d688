// SPDX-License-Identifier: GPL-2.0
/* Sanyo LC7981 and Hitachi HD61830, in graphic mode. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sizes.h>

#include <parlcd/controller.h>
#include <parlcd/property.h>

#define LC7981_MODE		0x00
#define LC7981_MODE_GRAPHIC	BIT(1)
#define LC7981_MODE_MASTER	BIT(4)
#define LC7981_MODE_DISPLAY_ON	BIT(5)
#define LC7981_DOTS_PER_BYTE	0x01	/* this and the next two hold one less */
#define LC7981_BYTES_PER_ROW	0x02
#define LC7981_DUTY		0x03
#define LC7981_START_LOW	0x08
#define LC7981_START_HIGH	0x09
#define LC7981_CURSOR_LOW	0x0a
#define LC7981_CURSOR_HIGH	0x0b
/* Powertip's text has these two the wrong way round; its bit tables are right. */
#define LC7981_WRITE		0x0c
#define LC7981_READ		0x0d

#define LC7981_STATUS_BUSY	BIT(7)

/* RS high picks the instruction register, whatever Powertip's pin table says. */
#define LC7981_INSTRUCTION	true
#define LC7981_DATA		false
#define LC7981_CHIP		BIT(0)

#define LC7981_MAX_ROW_BYTES	256
#define LC7981_MAX_DUTY		256

/* A byte takes ten clocks and 200 ns, and the rest is a margin. Unconfirmed. */
#define LC7981_BUSY_CLOCKS	10
#define LC7981_BUSY_EXTRA_NS	1000
/* The slowest likely clock shifts out one dot at a time, within these limits. Unconfirmed. */
#define LC7981_FRAME_HZ		60
#define LC7981_SMALL_MODULE_HZ	100000
#define LC7981_LARGE_MODULE_HZ	500000

static const struct parlcd_bus_status lc7981_status = { LC7981_INSTRUCTION, LC7981_STATUS_BUSY };

/* Choosing a register does not make the chip busy. The choice holds for any number of bytes. */
static void lc7981_select(struct parlcd_bus *bus, u8 reg)
{
	parlcd_bus_poll(bus, LC7981_CHIP, &lc7981_status);
	parlcd_bus_write(bus, LC7981_CHIP, LC7981_INSTRUCTION, reg, 0);
}

static void lc7981_data(struct parlcd_bus *bus, u8 value)
{
	parlcd_bus_poll(bus, LC7981_CHIP, &lc7981_status);
	parlcd_bus_write(bus, LC7981_CHIP, LC7981_DATA, value, bus->spec->busy_ns);
}

static void lc7981_set(struct parlcd_bus *bus, u8 reg, u8 value)
{
	lc7981_select(bus, reg);
	lc7981_data(bus, value);
}

/* The low byte can carry into the high one, so the high one always follows. */
static void lc7981_set_cursor(struct parlcd_bus *bus, u16 address)
{
	lc7981_set(bus, LC7981_CURSOR_LOW, address);
	lc7981_set(bus, LC7981_CURSOR_HIGH, address >> 8);
}

/* The scan may see half of the change, so the order keeps that at the lower address. */
static void lc7981_set_start(struct parlcd_chips *chips, u16 address)
{
	bool high_first = address < chips->start;

	if (high_first)
		lc7981_set(chips->bus, LC7981_START_HIGH, address >> 8);
	lc7981_set(chips->bus, LC7981_START_LOW, address);
	if (!high_first)
		lc7981_set(chips->bus, LC7981_START_HIGH, address >> 8);

	chips->start = address;
}

static void lc7981_run_step(struct parlcd_chips *chips, const struct parlcd_step *step)
{
	unsigned int i;

	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		lc7981_set_cursor(chips->bus, step->value);
		break;
	case PARLCD_STEP_START:
		lc7981_set_start(chips, step->value);
		break;
	case PARLCD_STEP_RUN:
		lc7981_select(chips->bus, LC7981_WRITE);
		for (i = 0; i < step->value; i++)
			lc7981_data(chips->bus, step->bytes[i]);
		break;
	}
}

static void lc7981_configure(struct parlcd_chips *chips)
{
	lc7981_set(chips->bus, LC7981_DOTS_PER_BYTE, chips->layout.cell_width - 1);
	lc7981_set(chips->bus, LC7981_BYTES_PER_ROW, chips->layout.row_bytes - 1);
	lc7981_set(chips->bus, LC7981_DUTY, chips->duty - 1);
}

static void lc7981_set_display(struct parlcd_chips *chips, unsigned int chip, bool on)
{
	lc7981_set(chips->bus, LC7981_MODE,
		   LC7981_MODE_GRAPHIC | LC7981_MODE_MASTER | (on ? LC7981_MODE_DISPLAY_ON : 0));
}

static void lc7981_read(struct parlcd_chips *chips, unsigned int chip, u8 *bytes,
			unsigned int count)
{
	lc7981_select(chips->bus, LC7981_READ);
	parlcd_bus_fetch_after_dummy(chips->bus, chip, &lc7981_status, bytes, count);

	/* Lines that only keep the last byte read so too, but after this one they read busy. */
	if (bytes[0] == LC7981_READ)
		lc7981_set_cursor(chips->bus, LC7981_STATUS_BUSY);
}

static u32 lc7981_busy_ns(const struct parlcd_chips *chips)
{
	u32 dots = chips->layout.width * min(chips->duty, chips->layout.height);
	u32 hz = clamp_t(u32, LC7981_FRAME_HZ * dots, LC7981_SMALL_MODULE_HZ,
			 LC7981_LARGE_MODULE_HZ);

	return LC7981_BUSY_CLOCKS * DIV_ROUND_UP((u32)NSEC_PER_SEC, hz) + LC7981_BUSY_EXTRA_NS;
}

static int lc7981_describe(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	int err;

	layout->lsb_left = true;
	layout->costs = (struct parlcd_linear_costs) { .address = 4, .run = 1 };

	err = parlcd_describe_size(chips, LC7981_MAX_ROW_BYTES * 8, LC7981_MAX_DUTY);
	if (err)
		return err;

	/* The chip takes only an even number of bytes for a row. */
	layout->row_bytes = 2 * DIV_ROUND_UP(layout->width, 16);
	chips->duty = layout->height;

	err = parlcd_optional_u32(chips->dev, "parlcd,duty", 1, LC7981_MAX_DUTY, &chips->duty);
	if (err)
		return err;

	chips->spec.busy_ns = lc7981_busy_ns(chips);
	return parlcd_describe_ram(chips, SZ_4K);
}

static const struct parlcd_controller lc7981_controller = {
	.bus = {
		.protocol = PARLCD_BUS_6800,
		.select = PARLCD_SELECT_SINGLE,
		/*
		 * PG24064WRU-AYA-HL1, section 2.3. It has no figures for E or for
		 * letting go of the bus; those and the address set-up are what
		 * graphlcd gives an HD61830, or guesses on the slow side.
		 */
		.timing = {
			.address_setup = 140,
			.address_hold = 10,
			.data_setup = 220,
			.data_hold = 20,
			.strobe_active = 450,
			.strobe_idle = 450,
			.cycle = 1000,
			.read_access = 140,
			.read_release = 100,
		},
		.power_on_us = PARLCD_POWER_ON_US,
		.reset_pulse_us = PARLCD_RESET_PULSE_US,
		.reset_recovery_us = PARLCD_RESET_RECOVERY_US,
	},
	.describe = lc7981_describe,
	.configure = lc7981_configure,
	.set_display = lc7981_set_display,
	.run_step = lc7981_run_step,
	.read = lc7981_read,
};

static const struct parlcd_module lc7981_generic = { &lc7981_controller };
static const struct parlcd_module pg24064wru = { &lc7981_controller, 240, 64, 530 };

static const struct of_device_id lc7981_matches[] = {
	{ .compatible = "powertip,pg24064wru", .data = &pg24064wru },
	{ .compatible = "sanyo,lc7981", .data = &lc7981_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, lc7981_matches);

static struct platform_driver lc7981_driver = PARLCD_DRM_DRIVER("parlcd-lc7981", lc7981_matches);
module_platform_driver(lc7981_driver);

MODULE_DESCRIPTION("DRM driver for LC7981 LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

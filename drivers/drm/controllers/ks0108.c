// SPDX-License-Identifier: GPL-2.0
/* Samsung KS0108 and its clones (NT7108, S6B0108, HD61202), one to four on a module. */

#include <linux/math.h>

#include <parlcd/controller.h>

#define KS0108_DISPLAY		0x3e
#define KS0108_DISPLAY_ON	BIT(0)
#define KS0108_SET_COLUMN	0x40
#define KS0108_SET_PAGE		0xb8
#define KS0108_SET_START_LINE	0xc0

#define KS0108_STATUS_BUSY	BIT(7)
#define KS0108_STATUS_RESET	BIT(4)

#define KS0108_INSTRUCTION	false
#define KS0108_DATA		true

/* Three clocks (NT7108C, page 9) at half of 315 kHz, taken as the oscillator's slow end. */
#define KS0108_BUSY_NS		20000

static const struct parlcd_bus_status ks0108_status = {
	KS0108_INSTRUCTION, KS0108_STATUS_BUSY | KS0108_STATUS_RESET
};

static void ks0108_write(struct parlcd_bus *bus, unsigned int mask, bool rs, u8 value)
{
	parlcd_bus_poll(bus, mask, &ks0108_status);
	parlcd_bus_write(bus, mask, rs, value, KS0108_BUSY_NS);
}

static void ks0108_command(struct parlcd_bus *bus, unsigned int mask, u8 command)
{
	ks0108_write(bus, mask, KS0108_INSTRUCTION, command);
}

static void ks0108_run_step(struct parlcd_chips *chips, const struct parlcd_step *step)
{
	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		ks0108_command(chips->bus, step->chips, KS0108_SET_COLUMN | step->value);
		break;
	case PARLCD_STEP_PAGE:
		ks0108_command(chips->bus, step->chips, KS0108_SET_PAGE | step->value);
		break;
	case PARLCD_STEP_START:
		ks0108_command(chips->bus, step->chips, KS0108_SET_START_LINE | step->value);
		break;
	case PARLCD_STEP_RUN:
		ks0108_write(chips->bus, step->chips, KS0108_DATA, *step->bytes);
		break;
	}
}

static void ks0108_set_display(struct parlcd_chips *chips, unsigned int chip, bool on)
{
	ks0108_command(chips->bus, BIT(chip), KS0108_DISPLAY | (on ? KS0108_DISPLAY_ON : 0));
}

static void ks0108_read(struct parlcd_chips *chips, unsigned int chip, u8 *bytes,
			unsigned int count)
{
	parlcd_bus_fetch_after_dummy(chips->bus, chip, &ks0108_status, bytes, count);
}

static int ks0108_describe(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	int err;

	err = parlcd_describe_size(chips, PARLCD_MAX_TILES * PARLCD_TILE_DOTS,
				   2 * PARLCD_TILE_DOTS);
	if (err)
		return err;

	layout->ram = PARLCD_RAM_PAGED;
	layout->chips = DIV_ROUND_UP(layout->width, PARLCD_TILE_DOTS) *
			DIV_ROUND_UP(layout->height, PARLCD_TILE_DOTS);
	if (layout->chips > PARLCD_MAX_TILES)
		return dev_err_probe(chips->dev, -EINVAL,
				     "parlcd,width and parlcd,height need %u chips; allowed: up to %u of 64x64 dots\n",
				     layout->chips, PARLCD_MAX_TILES);

	return 0;
}

static const struct parlcd_controller ks0108_controller = {
	.bus = {
		.protocol = PARLCD_BUS_6800,
		.select = PARLCD_SELECT_BY_CS,
		/*
		 * PG12864LRS-KCN-H-Q and PG12864LRU-KCN-H-Q, section 2.3. They give only
		 * a minimum, 20 ns, for letting go of the bus.
		 */
		.timing = {
			.address_setup = 140,
			.address_hold = 10,
			.data_setup = 200,
			.data_hold = 10,
			.strobe_active = 450,
			.strobe_idle = 450,
			.cycle = 1000,
			.read_access = 320,
			.read_release = 100,
		},
		.busy_ns = KS0108_BUSY_NS,
		.power_on_us = PARLCD_POWER_ON_US,
		.reset_pulse_us = PARLCD_RESET_PULSE_US,
		.reset_recovery_us = PARLCD_RESET_RECOVERY_US,
	},
	.describe = ks0108_describe,
	.set_display = ks0108_set_display,
	.run_step = ks0108_run_step,
	.read = ks0108_read,
};

static const struct parlcd_module ks0108_generic = { &ks0108_controller };
static const struct parlcd_module pg12864 = { &ks0108_controller, 128, 64, 520 };

static const struct of_device_id ks0108_matches[] = {
	{ .compatible = "powertip,pg12864lrs", .data = &pg12864 },
	{ .compatible = "powertip,pg12864lru", .data = &pg12864 },
	{ .compatible = "samsung,ks0108", .data = &ks0108_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_matches);

static struct platform_driver ks0108_driver = PARLCD_DRM_DRIVER("parlcd-ks0108", ks0108_matches);
module_platform_driver(ks0108_driver);

MODULE_DESCRIPTION("DRM driver for KS0108 LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

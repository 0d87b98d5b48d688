// SPDX-License-Identifier: GPL-2.0
/* Toshiba T6963C and its clones (SAP1024B, RA6963), in graphic mode. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sizes.h>

#include <parlcd/controller.h>
#include <parlcd/property.h>

/* Operands go before their command, low byte first. */
#define T6963_SET_ADDRESS	0x24
#define T6963_SET_GRAPHIC_HOME	0x42
#define T6963_SET_GRAPHIC_AREA	0x43
#define T6963_MODE_OR		0x80
#define T6963_DISPLAY		0x90
#define T6963_DISPLAY_GRAPHICS	0x08
#define T6963_AUTO_WRITE	0xb0
#define T6963_AUTO_READ		0xb1
#define T6963_AUTO_END		0xb2
#define T6963_WRITE_NEXT	0xc0

#define T6963_STATUS_READY		0x03
#define T6963_STATUS_AUTO_READ_READY	0x04
#define T6963_STATUS_AUTO_WRITE_READY	0x08

#define T6963_COMMAND		true
#define T6963_DATA		false
#define T6963_CHIP		BIT(0)

/* The most that the column and line straps can ask for. */
#define T6963_MAX_COLUMNS	80
#define T6963_MAX_SCAN_ROWS	128
#define T6963_SCAN_ROWS_STEP	16

/* The two waits below are for this many rows or more, and grow in proportion with fewer. */
#define T6963_USUAL_ROWS	64U
/* Densitron's 32 clocks for a command, at 1.97 MHz. Toshiba's 16 for any byte are a minimum. */
#define T6963_BUSY_NS		17000
/*
 * A register command that meets the end of a scan line can make the chip lose the
 * next byte. Toshiba's cure is a status read. Without one, let a line go by: 1/64
 * of a 60 Hz frame, and 2 % more.
 */
#define T6963_SCAN_LINE_NS	266000

static const struct parlcd_bus_status t6963_normal = {
	T6963_COMMAND, T6963_STATUS_READY, T6963_STATUS_READY
};

static const struct parlcd_bus_status t6963_auto = {
	T6963_COMMAND, T6963_STATUS_AUTO_WRITE_READY, T6963_STATUS_AUTO_WRITE_READY
};

static const struct parlcd_bus_status t6963_auto_read = {
	T6963_COMMAND, T6963_STATUS_AUTO_READ_READY, T6963_STATUS_AUTO_READ_READY
};

static const struct parlcd_bus_status t6963_any = {
	T6963_COMMAND, T6963_STATUS_READY, T6963_STATUS_READY,
	.also_ready = T6963_STATUS_AUTO_READ_READY | T6963_STATUS_AUTO_WRITE_READY
};

static u32 t6963_halves(const struct parlcd_layout *layout)
{
	return layout->lower_half ? 2 : 1;
}

static u32 t6963_scan_rows(const struct parlcd_layout *layout)
{
	return round_up(layout->height / t6963_halves(layout), T6963_SCAN_ROWS_STEP);
}

static u32 t6963_wait_ns(u32 usual_ns, u32 rows)
{
	return DIV_ROUND_UP(usual_ns * T6963_USUAL_ROWS, min(rows, T6963_USUAL_ROWS));
}

/* T6963C datasheet, page 7: the clock goes with the rows scanned, and dual scan doubles it. */
static u32 t6963_busy_ns(const struct parlcd_layout *layout)
{
	return t6963_wait_ns(T6963_BUSY_NS, t6963_scan_rows(layout) * t6963_halves(layout));
}

static u32 t6963_line_ns(const struct parlcd_layout *layout)
{
	return t6963_wait_ns(T6963_SCAN_LINE_NS, t6963_scan_rows(layout));
}

static void t6963_write(struct parlcd_bus *bus, const struct parlcd_bus_status *mode, bool rs,
			u8 value)
{
	parlcd_bus_poll(bus, T6963_CHIP, mode);
	parlcd_bus_write(bus, T6963_CHIP, rs, value, bus->spec->busy_ns);
}

static void t6963_command(struct parlcd_bus *bus, u8 command)
{
	t6963_write(bus, &t6963_normal, T6963_COMMAND, command);
}

static void t6963_operand(struct parlcd_bus *bus, u8 operand)
{
	t6963_write(bus, &t6963_normal, T6963_DATA, operand);
}

static void t6963_set_register(struct parlcd_chips *chips, u8 command, u16 value)
{
	struct parlcd_bus *bus = chips->bus;

	t6963_operand(bus, value);
	t6963_operand(bus, value >> 8);
	parlcd_bus_poll(bus, T6963_CHIP, &t6963_normal);
	parlcd_bus_write(bus, T6963_CHIP, T6963_COMMAND, command, t6963_line_ns(&chips->layout));
}

static void t6963_run_step(struct parlcd_chips *chips, const struct parlcd_step *step)
{
	struct parlcd_bus *bus = chips->bus;
	unsigned int i;

	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		t6963_set_register(chips, T6963_SET_ADDRESS, step->value);
		break;
	case PARLCD_STEP_START:
		t6963_set_register(chips, T6963_SET_GRAPHIC_HOME, step->value);
		break;
	case PARLCD_STEP_SINGLES:
		for (i = 0; i < step->value; i++) {
			t6963_operand(bus, step->bytes[i]);
			t6963_command(bus, T6963_WRITE_NEXT);
		}
		break;
	case PARLCD_STEP_RUN:
		t6963_command(bus, T6963_AUTO_WRITE);
		for (i = 0; i < step->value; i++)
			t6963_write(bus, &t6963_auto, T6963_DATA, step->bytes[i]);
		t6963_write(bus, &t6963_auto, T6963_COMMAND, T6963_AUTO_END);
		break;
	}
}

/* In auto mode the chip takes no other command. */
static void t6963_resync(struct parlcd_chips *chips)
{
	t6963_write(chips->bus, &t6963_any, T6963_COMMAND, T6963_AUTO_END);
}

static void t6963_configure(struct parlcd_chips *chips)
{
	t6963_set_register(chips, T6963_SET_GRAPHIC_AREA, chips->layout.row_bytes);
	t6963_command(chips->bus, T6963_MODE_OR);
}

static void t6963_set_display(struct parlcd_chips *chips, unsigned int chip, bool on)
{
	t6963_command(chips->bus, T6963_DISPLAY | (on ? T6963_DISPLAY_GRAPHICS : 0));
}

/* Only in auto mode does the read itself make the chip fetch a byte. */
static void t6963_read(struct parlcd_chips *chips, unsigned int chip, u8 *bytes, unsigned int count)
{
	t6963_command(chips->bus, T6963_AUTO_READ);
	while (count--)
		*bytes++ = parlcd_bus_fetch(chips->bus, chip, &t6963_auto_read);
	t6963_write(chips->bus, &t6963_auto_read, T6963_COMMAND, T6963_AUTO_END);
}

static int t6963_describe_lower_half(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	u32 half = layout->row_bytes * layout->height / 2;
	int err;

	err = parlcd_optional_u32(chips->dev, "parlcd,lower-half-address", half, SZ_64K - half,
				  &layout->lower_half);
	if (err)
		return err;

	if (layout->lower_half ? layout->height % 2 : layout->height > T6963_MAX_SCAN_ROWS)
		return dev_err_probe(chips->dev, -EINVAL,
				     "parlcd,height is %u; allowed: up to %u, or any even number with parlcd,lower-half-address\n",
				     layout->height, T6963_MAX_SCAN_ROWS);

	return 0;
}

static int t6963_describe(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	int err;

	err = parlcd_optional_choice(chips->dev, "parlcd,cell-width", 6, 8, 2, &layout->cell_width);
	if (err)
		return err;

	err = parlcd_describe_size(chips, T6963_MAX_COLUMNS * layout->cell_width,
				   2 * T6963_MAX_SCAN_ROWS);
	if (err)
		return err;

	layout->row_bytes = DIV_ROUND_UP(layout->width, layout->cell_width);
	err = t6963_describe_lower_half(chips);
	if (err)
		return err;

	chips->spec.busy_ns = t6963_busy_ns(layout);
	layout->costs = (struct parlcd_linear_costs) {
		.address = 3,
		.run = 2,
		.single = 2,
		.address_pause = t6963_line_ns(layout) / chips->spec.busy_ns,
	};

	return parlcd_describe_ram(chips, SZ_4K);
}

static const struct parlcd_controller t6963_controller = {
	.bus = {
		.protocol = PARLCD_BUS_8080,
		.select = PARLCD_SELECT_SINGLE,
		/* PG24064LRU-EGAHP5Q, section 2.3. It gives no gap; this takes the pulse's. */
		.timing = {
			.address_setup = 100,
			.address_hold = 10,
			.data_setup = 80,
			.data_hold = 40,
			.strobe_active = 80,
			.strobe_idle = 80,
			.read_access = 150,
			.read_release = 50,
		},
		.power_on_us = PARLCD_POWER_ON_US,
		.reset_pulse_us = PARLCD_RESET_PULSE_US,
		.reset_recovery_us = PARLCD_RESET_RECOVERY_US,
	},
	.describe = t6963_describe,
	.resync = t6963_resync,
	.configure = t6963_configure,
	.set_display = t6963_set_display,
	.run_step = t6963_run_step,
	.read = t6963_read,
};

static const struct parlcd_module t6963_generic = { &t6963_controller };
static const struct parlcd_module pg24064lru = { &t6963_controller, 240, 64, 530 };

static const struct of_device_id t6963_matches[] = {
	{ .compatible = "powertip,pg24064lru", .data = &pg24064lru },
	{ .compatible = "toshiba,t6963c", .data = &t6963_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, t6963_matches);

static struct platform_driver t6963_driver = PARLCD_DRM_DRIVER("parlcd-t6963", t6963_matches);
module_platform_driver(t6963_driver);

MODULE_DESCRIPTION("DRM driver for T6963C LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

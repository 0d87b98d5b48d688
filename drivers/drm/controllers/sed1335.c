// SPDX-License-Identifier: GPL-2.0
/* Epson SED1335 and S1D13305, and RAiO RA8835, with one layer of graphics. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sizes.h>

#include <parlcd/controller.h>
#include <parlcd/property.h>

/* Parameters follow their command, low byte first. Any command ends the one before. */
#define SED1335_SYSTEM_SET	0x40
#define SED1335_WRITE		0x42
#define SED1335_READ		0x43
#define SED1335_SCROLL		0x44
#define SED1335_SET_ADDRESS	0x46
#define SED1335_READ_ADDRESS	0x47
#define SED1335_STEP_RIGHT	0x4c
#define SED1335_DISPLAY_OFF	0x58
#define SED1335_DISPLAY_ON	0x59
#define SED1335_DOT_SCROLL	0x5a
#define SED1335_OVERLAY		0x5b

#define SED1335_MODE		0x30
#define SED1335_DUAL_SCAN	BIT(3)
#define SED1335_CELL_WIDTH	0x87	/* eight dots, and a drive that alternates by frame */
#define SED1335_CELL_HEIGHT	0x07
#define SED1335_BLOCK1		BIT(2)
#define SED1335_BLOCK3		BIT(6)	/* the lower half of dual-scan glass */
#define SED1335_GRAPHICS	0x0c

/* A0 high writes a command, but reads data. */
#define SED1335_COMMAND		true
#define SED1335_DATA		false
#define SED1335_CHIP		BIT(0)

/* RA8835 3.0. A line has a slot for each byte and some to spare, of nine clocks each. */
#define SED1335_MAX_ROW_BYTES	240
#define SED1335_MAX_ROWS	256
#define SED1335_MAX_SLOTS	256U
#define SED1335_SPARE_SLOTS	4
#define SED1335_SLOT_CLOCKS	9
#define SED1335_FRAME_HZ	70
#define SED1335_MIN_HZ		1000000
#define SED1335_MAX_HZ		18000000
/* Its examples use 6, 8 and 10 MHz. Unless told, the scan suits one end and the pace the other. */
#define SED1335_SCAN_HZ		10000000
#define SED1335_PACE_HZ		6000000
/*
 * Its bus cycle, beyond which it is never busy, is these clocks, this time and a strobe
 * (page 83). That may mean the shortest strobe or the real one, so the gap is kept too.
 */
#define SED1335_GAP_CLOCKS	4
#define SED1335_GAP_NS		30
#define SED1335_LEAST_STROBE_NS	120
/* Page 87 gives no time for the oscillator to start after sleep. This is that after a reset. */
#define SED1335_WAKE_US		3000

/* Neither a steady level nor an echo of the last byte reads like this address. */
#define SED1335_TEST_LOW	0x5a
#define SED1335_TEST_HIGH	0x01

static void sed1335_send(struct parlcd_bus *bus, u8 command, const u8 *bytes, unsigned int count)
{
	parlcd_bus_write(bus, SED1335_CHIP, SED1335_COMMAND, command, bus->spec->busy_ns);
	parlcd_bus_write_whole(bus, SED1335_CHIP, SED1335_DATA, bytes, count, NULL);
}

#define sed1335_command(bus, command, ...) \
	sed1335_send(bus, command, (u8 []){ __VA_ARGS__ }, sizeof((u8 []){ __VA_ARGS__ }))

static void sed1335_run_step(struct parlcd_chips *chips, const struct parlcd_step *step)
{
	struct parlcd_bus *bus = chips->bus;
	unsigned int i;

	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		sed1335_command(bus, SED1335_SET_ADDRESS, step->value, step->value >> 8);
		break;
	case PARLCD_STEP_START:
		sed1335_command(bus, SED1335_SCROLL, step->value, step->value >> 8);
		chips->start = step->value;
		break;
	case PARLCD_STEP_RUN:
		sed1335_send(bus, SED1335_WRITE, NULL, 0);
		for (i = 0; i < step->value; i++)
			parlcd_bus_write(bus, SED1335_CHIP, SED1335_DATA, step->bytes[i],
					 bus->spec->busy_ns);
		break;
	}
}

static void sed1335_restart(struct parlcd_chips *chips)
{
	const struct parlcd_layout *layout = &chips->layout;
	u32 slots = chips->clock_hz / (SED1335_SLOT_CLOCKS * layout->height * SED1335_FRAME_HZ);

	slots = clamp(slots, layout->row_bytes + SED1335_SPARE_SLOTS, SED1335_MAX_SLOTS);
	sed1335_command(chips->bus, SED1335_SYSTEM_SET,
			SED1335_MODE | (layout->lower_half ? SED1335_DUAL_SCAN : 0),
			SED1335_CELL_WIDTH, SED1335_CELL_HEIGHT, layout->row_bytes - 1, slots - 1,
			layout->height - 1, layout->row_bytes, layout->row_bytes >> 8);
}

static void sed1335_resync(struct parlcd_chips *chips)
{
	sed1335_send(chips->bus, SED1335_STEP_RIGHT, NULL, 0);
}

static void sed1335_configure(struct parlcd_chips *chips)
{
	const struct parlcd_layout *layout = &chips->layout;
	/* Sources differ on whether this is one less. On single-scan glass, more does no harm. */
	u8 rows = layout->lower_half ? layout->height / 2 : min_t(u32, layout->height, U8_MAX);

	sed1335_command(chips->bus, SED1335_SCROLL, chips->start, chips->start >> 8, rows,
			0, 0, rows, layout->lower_half, layout->lower_half >> 8, 0, 0);
	sed1335_command(chips->bus, SED1335_DOT_SCROLL, 0);
	sed1335_command(chips->bus, SED1335_OVERLAY, SED1335_GRAPHICS);
}

static void sed1335_set_display(struct parlcd_chips *chips, unsigned int chip, bool on)
{
	sed1335_command(chips->bus, on ? SED1335_DISPLAY_ON : SED1335_DISPLAY_OFF,
			SED1335_BLOCK1 | (chips->layout.lower_half ? SED1335_BLOCK3 : 0));
}

static void sed1335_receive(struct parlcd_bus *bus, u8 command, u8 *bytes, unsigned int count)
{
	sed1335_send(bus, command, NULL, 0);
	while (count--)
		*bytes++ = parlcd_bus_read(bus, 0, SED1335_COMMAND, bus->spec->busy_ns);
}

/* With no status to show that the lines float, their level might pass for the picture. */
static void sed1335_read(struct parlcd_chips *chips, unsigned int chip, u8 *bytes,
			 unsigned int count)
{
	u8 address[2];

	sed1335_receive(chips->bus, SED1335_READ, bytes, count);
	sed1335_command(chips->bus, SED1335_SET_ADDRESS, SED1335_TEST_LOW, SED1335_TEST_HIGH);
	sed1335_receive(chips->bus, SED1335_READ_ADDRESS, address, sizeof(address));
	parlcd_bus_expect(chips->bus, chip,
			  address[0] == SED1335_TEST_LOW && address[1] == SED1335_TEST_HIGH);
}

static int sed1335_describe(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	bool is_6800, dual_scan;
	u32 hz = 0, gap_ns;
	int err;

	err = parlcd_optional_u32(chips->dev, "clock-frequency", SED1335_MIN_HZ, SED1335_MAX_HZ,
				  &hz) ?:
	      parlcd_optional_flag(chips->dev, "parlcd,6800-bus", &is_6800) ?:
	      parlcd_optional_flag(chips->dev, "parlcd,dual-scan", &dual_scan) ?:
	      parlcd_describe_size(chips, 8 * SED1335_MAX_ROW_BYTES, SED1335_MAX_ROWS);
	if (err)
		return err;
	if (dual_scan && layout->height % 2)
		return dev_err_probe(chips->dev, -EINVAL,
				     "parlcd,height is %u; allowed: an even number, with parlcd,dual-scan\n",
				     layout->height);

	chips->spec.protocol = is_6800 ? PARLCD_BUS_6800 : PARLCD_BUS_8080;
	chips->clock_hz = hz ?: SED1335_SCAN_HZ;
	hz = hz ?: SED1335_PACE_HZ;
	gap_ns = DIV_ROUND_UP(SED1335_GAP_CLOCKS * (u32)NSEC_PER_SEC, hz) + SED1335_GAP_NS;
	chips->spec.timing.strobe_idle = gap_ns;
	chips->spec.busy_ns = gap_ns + SED1335_LEAST_STROBE_NS;

	layout->costs = (struct parlcd_linear_costs) { .address = 3, .run = 1 };
	layout->row_bytes = DIV_ROUND_UP(layout->width, 8);
	layout->lower_half = dual_scan ? layout->row_bytes * layout->height / 2 : 0;
	return parlcd_describe_ram(chips, SZ_32K);
}

static const struct parlcd_controller sed1335_controller = {
	.bus = {
		.select = PARLCD_SELECT_SINGLE,
		/* RA8835 3.0 at 3 V, the longer of its two buses' times. */
		.timing = {
			.address_setup = 10,
			.address_hold = 10,
			.data_setup = 120,
			.data_hold = 5,
			.strobe_active = 150,
			.read_access = 130,
			.read_release = 55,
		},
		.power_on_us = PARLCD_POWER_ON_US,
		.reset_pulse_us = PARLCD_RESET_PULSE_US,
		.reset_recovery_us = PARLCD_RESET_RECOVERY_US,
	},
	.restart_us = SED1335_WAKE_US,
	.describe = sed1335_describe,
	.restart = sed1335_restart,
	.resync = sed1335_resync,
	.configure = sed1335_configure,
	.set_display = sed1335_set_display,
	.run_step = sed1335_run_step,
	.read = sed1335_read,
};

static const struct parlcd_module sed1335_generic = { &sed1335_controller };

static const struct of_device_id sed1335_matches[] = {
	{ .compatible = "epson,sed1335", .data = &sed1335_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, sed1335_matches);

static struct platform_driver sed1335_driver = PARLCD_DRM_DRIVER("parlcd-sed1335", sed1335_matches);
module_platform_driver(sed1335_driver);

MODULE_DESCRIPTION("DRM driver for SED1335 LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

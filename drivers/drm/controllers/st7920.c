// SPDX-License-Identifier: GPL-2.0
/* Sitronix ST7920, on eight, four or three lines. Between calls it is in the extended set. */

#include <parlcd/controller.h>
#include <parlcd/property.h>

#define ST7920_FUNCTION		0x20
#define ST7920_8BIT		BIT(4)
#define ST7920_EXTENDED		BIT(2)
#define ST7920_GRAPHICS		BIT(1)
/* The basic set. A clear blanks the text alone, and undoes a shift. */
#define ST7920_CLEAR		0x01
#define ST7920_INCREMENT	0x06
#define ST7920_DISPLAY		0x08
#define ST7920_DISPLAY_ON	BIT(2)
/* The extended set. */
#define ST7920_ALLOW_SCROLL	0x03
#define ST7920_SET_SCROLL	0x40
#define ST7920_SET_ADDRESS	0x80

#define ST7920_STATUS_BUSY	BIT(7)

#define ST7920_COMMAND		false
#define ST7920_DATA		true
#define ST7920_CHIP		BIT(0)

/* The two function sets that choose a set, and one that a chip out of step may lose. */
#define ST7920_RESYNC_BYTES	3

#define ST7920_WORD_BYTES	2
#define ST7920_ROWS		32
#define ST7920_MIN_WIDTH	128
#define ST7920_MAX_WIDTH	256

/* ST7920 V4.0: 72 us and 1.6 ms at 540 kHz. These are for its slowest 470 kHz, and 2 % more. */
#define ST7920_BUSY_NS		85000
#define ST7920_CLEAR_NS		1880000
/* A chip that is out of step cannot be polled, so this allows for one at half that speed. */
#define ST7920_RESYNC_NS	170000
/* The start-up charts, pages 34 and 35: 100 us after display control, 10 ms after the clear. */
#define ST7920_START_DISPLAY_NS	102000
#define ST7920_START_CLEAR_NS	10200000

static const struct parlcd_bus_status st7920_status = { ST7920_COMMAND, ST7920_STATUS_BUSY };

static void st7920_slow_command(struct parlcd_bus *bus, u8 command, u32 busy_ns)
{
	parlcd_bus_poll(bus, ST7920_CHIP, &st7920_status);
	parlcd_bus_write(bus, ST7920_CHIP, ST7920_COMMAND, command, busy_ns);
}

static void st7920_command(struct parlcd_bus *bus, u8 command)
{
	st7920_slow_command(bus, command, ST7920_BUSY_NS);
}

/* Addresses and words are pairs of bytes, and what half of one does is not known. */
static void st7920_pair(struct parlcd_bus *bus, bool rs, const u8 *bytes)
{
	parlcd_bus_write_whole(bus, ST7920_CHIP, rs, bytes, 2, &st7920_status);
}

static u8 st7920_function(struct parlcd_bus *bus, bool extended, bool graphics)
{
	return ST7920_FUNCTION | (bus->is_4bit ? 0 : ST7920_8BIT) |
	       (extended ? ST7920_EXTENDED : 0) | (graphics ? ST7920_GRAPHICS : 0);
}

/*
 * Only the extended set has the graphics bit, and one command must not change both it
 * and the set (pages 21 and 24), so @graphics is what the chip should have already. If
 * it has not, the second command puts that right, as it does in u8g2.
 */
static void st7920_choose_set(struct parlcd_bus *bus, bool extended, bool graphics)
{
	st7920_command(bus, st7920_function(bus, extended, graphics));
	st7920_command(bus, st7920_function(bus, extended, graphics));
}

static void st7920_strobe(struct parlcd_bus *bus, u8 value)
{
	parlcd_bus_strobe(bus, ST7920_CHIP, ST7920_COMMAND, value, ST7920_RESYNC_NS);
}

static void st7920_run_step(struct parlcd_chips *chips, const struct parlcd_step *step)
{
	unsigned int i, row_bytes = chips->layout.row_bytes;
	u8 address[2];

	switch (step->kind) {
	case PARLCD_STEP_ADDRESS:
		address[0] = ST7920_SET_ADDRESS | step->value / row_bytes;
		address[1] = ST7920_SET_ADDRESS | step->value % row_bytes / ST7920_WORD_BYTES;
		st7920_pair(chips->bus, ST7920_COMMAND, address);
		break;
	case PARLCD_STEP_START:
		st7920_command(chips->bus, ST7920_ALLOW_SCROLL);
		st7920_command(chips->bus, ST7920_SET_SCROLL | step->value);
		break;
	case PARLCD_STEP_RUN:
		for (i = 0; i < step->value; i += ST7920_WORD_BYTES)
			st7920_pair(chips->bus, ST7920_DATA, step->bytes + i);
		break;
	}
}

/*
 * Hitachi's 3 3 3 2 would switch the graphics off if the unwired lines are low. On four
 * lines, the nibbles 2 3 2 2 are read like this instead:
 *
 *   4 bits, in step          23 22       the basic set, and nothing else
 *   4 bits, half a byte in   x2 32 2.    to 8 bits, and back in step; x2 is never a clear
 *   8 bits                   2. 32 2.    the same
 */
static void st7920_resync_nibbles(struct parlcd_bus *bus, bool graphics)
{
	static const u8 nibbles[] = { 0x20, 0x30, 0x20, 0x20 };
	unsigned int i;

	/* 23 has the graphics bit, so without graphics the chart's 20 leaves the extended set. */
	if (!graphics) {
		st7920_strobe(bus, ST7920_FUNCTION);
		st7920_strobe(bus, 0);
	}

	for (i = 0; i < ARRAY_SIZE(nibbles); i++)
		st7920_strobe(bus, nibbles[i]);
	st7920_choose_set(bus, false, graphics);
}

/* A function set also ends half an address, and the next address half a word. */
static void st7920_resync(struct parlcd_chips *chips)
{
	struct parlcd_bus *bus = chips->bus;
	bool graphics = !chips->starting;
	unsigned int i;

	if (bus->is_4bit)
		st7920_resync_nibbles(bus, graphics);
	else
		for (i = 0; i < ST7920_RESYNC_BYTES; i++)
			st7920_strobe(bus, st7920_function(bus, false, graphics));

	if (chips->starting) {
		st7920_slow_command(bus, ST7920_DISPLAY, ST7920_START_DISPLAY_NS);
		st7920_slow_command(bus, ST7920_CLEAR, ST7920_START_CLEAR_NS);
	}

	st7920_command(bus, ST7920_INCREMENT);
	st7920_choose_set(bus, true, graphics);
}

/* Text is XORed over the picture, so it must stay blank. */
static void st7920_configure(struct parlcd_chips *chips)
{
	st7920_choose_set(chips->bus, false, !chips->starting);
	st7920_slow_command(chips->bus, ST7920_CLEAR, ST7920_CLEAR_NS);
	st7920_choose_set(chips->bus, true, !chips->starting);
}

/* "Display off" may hide only the text, so the graphics are switched too. */
static void st7920_set_display(struct parlcd_chips *chips, unsigned int chip, bool on)
{
	struct parlcd_bus *bus = chips->bus;

	st7920_command(bus, st7920_function(bus, true, on));
	st7920_choose_set(bus, false, on);
	st7920_command(bus, ST7920_DISPLAY | (on ? ST7920_DISPLAY_ON : 0));
	st7920_choose_set(bus, true, on);
}

static void st7920_read(struct parlcd_chips *chips, unsigned int chip, u8 *bytes,
			unsigned int count)
{
	parlcd_bus_fetch_after_dummy(chips->bus, chip, &st7920_status, bytes, count);
}

/* ST7920 V4.0, serial mode at 2.7 V. */
static const struct parlcd_bus_timing st7920_serial_timing = {
	.address_setup = 60,
	.address_hold = 60,
	.data_setup = 40,
	.data_hold = 40,
	.strobe_active = 300,
	.strobe_idle = 300,
};

static int st7920_describe(struct parlcd_chips *chips)
{
	struct parlcd_layout *layout = &chips->layout;
	bool serial;
	int err;

	err = parlcd_optional_flag(chips->dev, "parlcd,serial", &serial) ?:
	      parlcd_describe_size(chips, ST7920_MAX_WIDTH, 2 * ST7920_ROWS);
	if (err)
		return err;

	if (layout->width % (8 * ST7920_WORD_BYTES) || layout->width < ST7920_MIN_WIDTH ||
	    layout->height % ST7920_ROWS ||
	    layout->width * layout->height > ST7920_MAX_WIDTH * ST7920_ROWS)
		return dev_err_probe(chips->dev, -EINVAL,
				     "parlcd,width and parlcd,height are %ux%u; allowed: 128x64, or 128 to 256 in steps of 16 by 32\n",
				     layout->width, layout->height);

	layout->ram = PARLCD_RAM_ROWS;
	layout->word_bytes = ST7920_WORD_BYTES;
	layout->row_bytes = layout->width / 8 * layout->height / ST7920_ROWS;
	if (serial) {
		chips->spec.protocol = PARLCD_BUS_SERIAL;
		chips->spec.timing = st7920_serial_timing;
	}

	return 0;
}

static const struct parlcd_controller st7920_controller = {
	.bus = {
		.protocol = PARLCD_BUS_6800,
		.select = PARLCD_SELECT_SINGLE,
		/* ST7920 V4.0 at 2.7 V. It gives no time for letting go of the bus. */
		.timing = {
			.address_setup = 10,
			.address_hold = 20,
			.data_setup = 40,
			.data_hold = 20,
			.strobe_active = 320,
			.cycle = 1800,
			.read_access = 260,
			.read_release = 100,
		},
		.allow_4bit = true,
		.slow_is_fixed = true,
		.busy_ns = ST7920_BUSY_NS,
		.power_on_us = PARLCD_POWER_ON_US,
		.reset_pulse_us = PARLCD_RESET_PULSE_US,
		.reset_recovery_us = PARLCD_RESET_RECOVERY_US,
	},
	.describe = st7920_describe,
	.resync = st7920_resync,
	.configure = st7920_configure,
	.set_display = st7920_set_display,
	.run_step = st7920_run_step,
	.read = st7920_read,
};

static const struct parlcd_module st7920_generic = { &st7920_controller };

/* The kernel's own "sitronix,st7920" is a device on an SPI bus. */
static const struct of_device_id st7920_matches[] = {
	{ .compatible = "sitronix,st7920-gpio", .data = &st7920_generic },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_matches);

static struct platform_driver st7920_driver = PARLCD_DRM_DRIVER("parlcd-st7920", st7920_matches);
module_platform_driver(st7920_driver);

MODULE_DESCRIPTION("DRM driver for ST7920 LCD modules on GPIO lines");
MODULE_LICENSE("GPL");

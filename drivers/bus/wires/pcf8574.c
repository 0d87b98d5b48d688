// SPDX-License-Identifier: GPL-2.0
/*
 * A module on four data lines behind a PCF8574, the usual I2C backpack.
 *
 * The chip has no registers: each byte of a message becomes its port in turn. So
 * strobes are queued as port bytes, and their time on the bus is the module's wait.
 *
 *   port byte   |  RS  | data | data | (idle) | data | data |
 *                       ______                 ______
 *   E           _______|      |_______________|      |______
 *                             ^ latched               ^ latched, once the chip is ready
 *
 * All pins change together, so RS needs a byte of its own before E rises. Even at
 * the highest I2C rate, a byte outlasts each part of a module's bus cycle.
 */

#include <linux/bitmap.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include <parlcd/property.h>

#include "../wire.h"

#define PORT_BITS		8
#define DATA_BITS		4
#define DATA_PROPERTY		"parlcd,data-bits"
/* Each chip has three address pins. */
#define PCF8574_ADDRESS		0x20
#define PCF8574A_ADDRESS	0x38
#define ADDRESS_PINS		0x07

/* Eight bits and their acknowledge. The start, the address and the stop take under two such. */
#define BYTE_CLOCKS		9
#define OVERHEAD_BYTES		2
/* The longest that a message keeps the bus from other devices. */
#define MESSAGE_NS		(10 * NSEC_PER_MSEC)
#define MAX_MESSAGE_BYTES	512
/* A longer wait ends the message and is slept, which leaves the bus free. */
#define MAX_IDLE_BYTES		16
/* A slower bus is taken for this one, which only makes the waits longer. */
#define MIN_HZ			1000

struct backpack {
	struct parlcd_bus *bus;
	struct i2c_client *client;
	u8 rs, rw, enable, light;	/* masks; there may be no light */
	u8 data[DATA_BITS];
	bool light_is_low;
	u8 steady;			/* the levels of the light and of a spare pin */

	u32 byte_ns;			/* at least */
	unsigned int max_bytes;

	bool port_known;		/* since the start of this sequence */
	u8 port;			/* as last queued */
	u64 clock;			/* when that byte arrives, counting only bytes and sleeps */
	u64 lag;			/* behind CLOCK_MONOTONIC, after the last message */
	unsigned int count;
	u8 queue[MAX_MESSAGE_BYTES];
};

static void check_result(struct backpack *backpack, int ret)
{
	parlcd_bus_fail(backpack->bus, parlcd_expander_error(ret));
}

/* To the chip, an SMBus command byte is one more port byte. */
static int send_message(struct i2c_client *client, const u8 *bytes, unsigned int count)
{
	if (count == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
		return i2c_master_send(client, bytes, count);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
}

static void deliver(struct backpack *backpack)
{
	if (!backpack->count)
		return;

	if (!backpack->bus->err)
		check_result(backpack,
			     send_message(backpack->client, backpack->queue, backpack->count));

	backpack->count = 0;
	backpack->lag = ktime_get_ns() - backpack->clock;
}

static void put(struct backpack *backpack, u8 port)
{
	if (backpack->count == backpack->max_bytes)
		deliver(backpack);

	backpack->queue[backpack->count++] = port;
	backpack->port = port;
	backpack->clock += backpack->byte_ns;
	backpack->bus->line_changes++;
}

static void idle_until(struct backpack *backpack, u64 moment)
{
	if (moment > backpack->clock + MAX_IDLE_BYTES * backpack->byte_ns)
		deliver(backpack);

	if (!backpack->count && moment > backpack->clock) {
		parlcd_wait_until(moment + backpack->lag);
		backpack->clock = moment;
	}

	while (backpack->clock < moment)
		put(backpack, backpack->port);
}

static u8 data_pins(const struct backpack *backpack, u8 nibble)
{
	unsigned int bit;
	u8 pins = 0;

	for (bit = 0; bit < DATA_BITS; bit++)
		if (nibble & BIT(bit))
			pins |= backpack->data[bit];

	return pins;
}

/* Returns the levels of the pins, or 0 after a failure. */
static u8 read_port(struct backpack *backpack)
{
	int levels = i2c_smbus_read_byte(backpack->client);

	/* Raspberry Pi's i2c-bcm2835 reports a read that nobody acknowledges as too short. */
	check_result(backpack, levels == -EIO ? -ENXIO : levels);
	return max(levels, 0);
}

/* E is high after power-on, when all pins are, or if a message broke off. It falls alone. */
static void take_over(struct backpack *backpack, u8 levels)
{
	u8 data = data_pins(backpack, GENMASK(DATA_BITS - 1, 0));

	/* In a read, the levels are the module's. */
	if (levels & backpack->rw)
		levels |= data;

	backpack->port = (levels & (backpack->rs | backpack->rw | data)) | backpack->steady;
	backpack->port_known = true;
	if (levels & backpack->enable) {
		put(backpack, backpack->port);
		deliver(backpack);
	}
}

/* A backpack that was unplugged between two messages has missed none, but shows it in its port. */
static bool may_queue(struct backpack *backpack)
{
	if (!backpack->bus->err && !backpack->port_known) {
		u8 levels = read_port(backpack);

		take_over(backpack, levels);
		if (levels & backpack->enable)
			parlcd_bus_fail(backpack->bus, ERR_NO_ANSWER);
	}

	return !backpack->bus->err;
}

static void backpack_write(struct parlcd_bus *bus, unsigned long chips, bool rs, u8 value,
			   u64 ready_at)
{
	struct backpack *backpack = bus->wire_data;
	u8 port = backpack->steady | (rs ? backpack->rs : 0) | data_pins(backpack, value >> 4);

	if (!may_queue(backpack))
		return;

	if ((backpack->port ^ port) & (backpack->rs | backpack->rw))
		put(backpack, port);

	idle_until(backpack, ready_at - min_t(u64, ready_at, 2 * backpack->byte_ns));
	put(backpack, port | backpack->enable);
	put(backpack, port);
	bus->strobe_ended = backpack->clock;
	bus->writes++;
}

/* Serves to redrive and reclaim too, since each byte sets every pin. */
static void backpack_park(struct parlcd_bus *bus)
{
	struct backpack *backpack = bus->wire_data;

	deliver(backpack);
	backpack->port_known = false;
}

/* A supply that is switched is the expander's too, and takes its pins down with it. */
static void backpack_lower(struct parlcd_bus *bus, u64 ready_at)
{
	idle_until(bus->wire_data, ready_at);
}

/* The module has no reset line, but a start expects the port to be in any state. */
static u64 backpack_reset(struct parlcd_bus *bus, bool active)
{
	take_over(bus->wire_data, read_port(bus->wire_data));
	return ktime_get_ns();
}

static void set_steady(struct backpack *backpack, bool lit)
{
	backpack->steady &= ~backpack->light;
	if (lit != backpack->light_is_low)
		backpack->steady |= backpack->light;
}

static int backpack_light(struct parlcd_bus *bus, bool lit)
{
	struct backpack *backpack = bus->wire_data;

	set_steady(backpack, lit);
	if (!bus->grounded && may_queue(backpack))
		put(backpack, (backpack->port & ~backpack->light) | backpack->steady);

	return 0;
}

/* Pins that are not taken stay high, as at power-on, which is how this chip lets go of one. */
static int take_pin(struct backpack *backpack, const char *property, u32 bit, u8 *mask)
{
	if (bit >= PORT_BITS || !(backpack->steady & BIT(bit)))
		return dev_err_probe(backpack->bus->dev, -EINVAL,
				     "%s has bit %u; allowed: 0 to %u, each for one signal\n",
				     property, bit, PORT_BITS - 1);

	*mask = BIT(bit);
	backpack->steady &= ~BIT(bit);
	return 0;
}

static int read_pin(struct backpack *backpack, const char *property, u32 bit, u8 *mask)
{
	return parlcd_optional_u32(backpack->bus->dev, property, 0, PORT_BITS - 1, &bit) ?:
	       take_pin(backpack, property, bit, mask);
}

/* The defaults are the usual board's. */
static int read_pins(struct backpack *backpack)
{
	struct device *dev = backpack->bus->dev;
	u32 data[DATA_BITS] = { 4, 5, 6, 7 };
	unsigned int bit;
	bool unlit;
	int err;

	if (device_property_present(dev, DATA_PROPERTY) &&
	    (device_property_count_u8(dev, DATA_PROPERTY) != sizeof(data) ||
	     device_property_read_u32_array(dev, DATA_PROPERTY, data, DATA_BITS)))
		return dev_err_probe(dev, -EINVAL, "%s has the wrong length; allowed: %u cells\n",
				     DATA_PROPERTY, DATA_BITS);

	backpack->steady = GENMASK(PORT_BITS - 1, 0);
	err = parlcd_optional_flag(dev, "parlcd,no-backlight", &unlit) ?:
	      parlcd_optional_flag(dev, "parlcd,backlight-active-low", &backpack->light_is_low) ?:
	      read_pin(backpack, "parlcd,rs-bit", 0, &backpack->rs) ?:
	      read_pin(backpack, "parlcd,rw-bit", 1, &backpack->rw) ?:
	      read_pin(backpack, "parlcd,enable-bit", 2, &backpack->enable);
	for (bit = 0; !err && bit < DATA_BITS; bit++)
		err = take_pin(backpack, DATA_PROPERTY, data[bit], &backpack->data[bit]);
	if (!err && !unlit)
		err = read_pin(backpack, "parlcd,backlight-bit", 3, &backpack->light);

	set_steady(backpack, false);
	return err;
}

/* Returns the rate of the bus, which a multiplexer takes from its parent, or 0 if none is given. */
static u32 stated_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	return hz ? clamp_t(u32, hz, MIN_HZ, I2C_MAX_HIGH_SPEED_MODE_FREQ) : 0;
}

/* An unknown rate may be the fastest that needs no special addressing, or the usual one. */
static void fit_adapter(struct backpack *backpack, struct i2c_adapter *adapter)
{
	u32 hz = stated_hz(adapter);
	u32 slow_byte_ns = NSEC_PER_SEC / (hz ?: I2C_MAX_STANDARD_MODE_FREQ) * BYTE_CLOCKS;
	int bytes = (int)(MESSAGE_NS / slow_byte_ns) - OVERHEAD_BYTES;
	int limit = MAX_MESSAGE_BYTES;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		limit = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
			1 + I2C_SMBUS_BLOCK_MAX : 1;
	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(int, limit, adapter->quirks->max_write_len);

	backpack->max_bytes = clamp(bytes, 1, limit);
	backpack->byte_ns = NSEC_PER_SEC / (hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ) * BYTE_CLOCKS;
}

/* Sends nothing: a backpack that is missing now may be plugged in later. */
static int backpack_probe(struct parlcd_bus *bus)
{
	struct i2c_client *client = to_i2c_client(bus->dev);
	unsigned int base = client->addr & ~ADDRESS_PINS;
	struct backpack *backpack;
	int err;

	if (base != PCF8574_ADDRESS && base != PCF8574A_ADDRESS)
		return dev_err_probe(bus->dev, -EINVAL,
				     "reg is %#x; allowed: 0x20 to 0x27, or 0x38 to 0x3f\n",
				     client->addr);
	if (bus->chips > 1)
		return dev_err_probe(bus->dev, -EINVAL,
				     "display-width-chars and display-height-chars need two E lines; allowed: up to 80 characters\n");
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE))
		return dev_err_probe(bus->dev, -EINVAL,
				     "the adapter cannot send and receive a byte; allowed: one that can\n");

	backpack = devm_kzalloc(bus->dev, sizeof(*backpack), GFP_KERNEL);
	bus->far_end = devm_kasprintf(bus->dev, GFP_KERNEL, "backpack at %#x", client->addr);
	if (!backpack || !bus->far_end)
		return -ENOMEM;

	backpack->bus = bus;
	backpack->client = client;
	fit_adapter(backpack, client->adapter);
	err = read_pins(backpack);

	bus->wire_data = backpack;
	bus->is_4bit = true;
	bus->has_backlight = backpack->light;
	return err;
}

const struct parlcd_wire parlcd_pcf8574_wire = {
	.probe = backpack_probe,
	.write = backpack_write,
	.park = backpack_park,
	.redrive = backpack_park,
	.reclaim = backpack_park,
	.lower = backpack_lower,
	.reset = backpack_reset,
	.light = backpack_light,
};

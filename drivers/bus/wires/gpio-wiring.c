// SPDX-License-Identifier: GPL-2.0
/* Which GPIO is which line, and which lines pick which chip, from the device tree. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include <dt-bindings/gpio/gpio.h>

#include <compat.h>
#include <parlcd/property.h>

#include "gpio.h"

#define CS_CODES	"parlcd,cs-codes"

struct line_group {
	const char *name;
	const char *property;
	enum parlcd_line first;
};

static const struct line_group data8_lines = { "data", "data-gpios", LINE_DB0 };
static const struct line_group data4_lines = { "data", "data-gpios", LINE_DB4 };
static const struct line_group rs_lines = { "rs", "rs-gpios", LINE_RS };
static const struct line_group cs_lines = { "cs", "cs-gpios", LINE_CS };
static const struct line_group enable_lines = { "enable", "enable-gpios", LINE_STROBE };
static const struct line_group wr_lines = { "wr", "wr-gpios", LINE_STROBE };
static const struct line_group rd_lines = { "rd", "rd-gpios", LINE_RD };
static const struct line_group rw_lines = { "rw", "rw-gpios", LINE_RW };
static const struct line_group dir_lines = { "dir", "dir-gpios", LINE_DIR };
static const struct line_group reset_lines = { "reset", "reset-gpios", LINE_RESET };
static const struct line_group backlight_lines = { "backlight", "backlight-gpios", LINE_BACKLIGHT };

/* gpiolib defers for ever on a line number that the controller does not have. */
static bool controller_is_ready(struct device *dev, const char *property, unsigned int index)
{
	struct fwnode_reference_args args;
	bool ready;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, index,
					       &args))
		return false;

	ready = parlcd_gpio_controller_exists(args.fwnode);
	fwnode_handle_put(args.fwnode);
	return ready;
}

static int request_line(struct device *dev, const struct line_group *group, unsigned int index,
			struct gpio_desc **line)
{
	bool ready = controller_is_ready(dev, group->property, index);
	struct gpio_desc *desc = devm_gpiod_get_index(dev, group->name, index, GPIOD_OUT_LOW);
	int err = PTR_ERR_OR_ZERO(desc);

	if (err == -EBUSY || (!err && parlcd_gpio_is_shared(desc)))
		return dev_err_probe(dev, -EBUSY,
				     "%s[%u] is used twice or by another driver; allowed: a free line\n",
				     group->property, index);
	if (err == -ENOENT || err == -EINVAL || (err == -EPROBE_DEFER && ready))
		return dev_err_probe(dev, -EINVAL,
				     "%s[%u] cannot be had; allowed: a free line that its GPIO controller has\n",
				     group->property, index);
	if (err)
		return dev_err_probe(dev, err, "cannot get %s[%u]\n", group->property, index);

	*line = desc;
	return 0;
}

/* gpiolib does not tell whether it makes a line open drain, but the tree's flags do. */
static bool is_push_pull(struct device *dev, const char *property, unsigned int index)
{
	struct fwnode_reference_args args;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, index,
					       &args))
		return false;

	fwnode_handle_put(args.fwnode);
	return args.nargs == 2 && !(args.args[1] & GPIO_SINGLE_ENDED);
}

static void note_line(struct parlcd_gpio *gpio, const struct line_group *group, unsigned int index)
{
	unsigned int line = group->first + index;

	gpio->wired |= BIT(line);
	if (gpiod_is_active_low(gpio->line[line]))
		gpio->active_low |= BIT(line);
	if (gpiod_cansleep(gpio->line[line]))
		gpio->sleeping |= BIT(line);
	else if (is_push_pull(gpio->bus->dev, group->property, index))
		gpio->plain |= BIT(line);
}

/* Returns how many lines the property lists, and 0 if it is absent. */
static int count_lines(struct parlcd_bus *bus, const struct line_group *group)
{
	int count;

	if (!device_property_present(bus->dev, group->property))
		return 0;

	count = gpiod_count(bus->dev, group->name);
	if (count <= 0)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s is malformed; allowed: <&gpio line flags> entries\n",
				     group->property);

	return count;
}

/* Takes @min to @max lines, all inactive. */
static int get_lines(struct parlcd_bus *bus, const struct line_group *group, int min, int max)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	int count = count_lines(bus, group);
	int index, err;

	if (count < 0)
		return count;
	if (count != max && min == max)
		return dev_err_probe(bus->dev, -EINVAL, "%s has %d lines; allowed: %d\n",
				     group->property, count, max);
	if (count < min || count > max)
		return dev_err_probe(bus->dev, -EINVAL, "%s has %d lines; allowed: %d to %d\n",
				     group->property, count, min, max);

	for (index = 0; index < count; index++) {
		err = request_line(bus->dev, group, index, &gpio->line[group->first + index]);
		if (err)
			return err;

		note_line(gpio, group, index);
	}

	return 0;
}

static int get_data_lines(struct parlcd_bus *bus)
{
	int count;

	if (!bus->spec->allow_4bit)
		return get_lines(bus, &data8_lines, 8, 8);

	count = count_lines(bus, &data8_lines);
	if (count < 0)
		return count;
	if (count != 4 && count != 8)
		return dev_err_probe(bus->dev, -EINVAL, "%s has %d lines; allowed: 4 or 8\n",
				     data8_lines.property, count);

	return get_lines(bus, count == 8 ? &data8_lines : &data4_lines, count, count);
}

/* An overlay parameter writes the codes as bytes; a tree written by hand may use cells. */
static int read_codes(struct parlcd_bus *bus, u32 *codes)
{
	int size = device_property_count_u8(bus->dev, CS_CODES);
	u8 bytes[PARLCD_BUS_MAX_CHIPS];
	unsigned int chip;

	if (size == bus->chips * sizeof(u32))
		return device_property_read_u32_array(bus->dev, CS_CODES, codes, bus->chips);

	if (size != bus->chips || device_property_read_u8_array(bus->dev, CS_CODES, bytes, size))
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s has the wrong length; allowed: %u codes, one for each chip\n",
				     CS_CODES, bus->chips);

	for (chip = 0; chip < bus->chips; chip++)
		codes[chip] = bytes[chip];

	return 0;
}

static int get_decoded_selects(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	u32 codes[PARLCD_BUS_MAX_CHIPS];
	unsigned long seen = 0;
	unsigned int chip;
	int lines, err;

	err = read_codes(bus, codes) ?: get_lines(bus, &cs_lines, 1, PARLCD_BUS_MAX_CHIPS);
	if (err)
		return err;

	lines = hweight_long(gpio->wired & CS_LINES);
	for (chip = 0; chip < bus->chips; chip++) {
		if (codes[chip] >= BIT(lines) || __test_and_set_bit(codes[chip], &seen))
			return dev_err_probe(bus->dev, -EINVAL,
					     CS_CODES "[%u] is %u; allowed: 0 to %lu, each once\n",
					     chip, codes[chip], BIT(lines) - 1);

		gpio->select[chip] = BIT(LINE_STROBE) | codes[chip] << LINE_CS;
	}

	bus->can_gang = false;
	return 0;
}

static int get_selects(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	unsigned int chip;

	if (bus->spec->select == PARLCD_SELECT_BY_ENABLE) {
		for (chip = 0; chip < bus->chips; chip++)
			gpio->select[chip] = BIT(LINE_STROBE + chip);
		return 0;
	}

	if (bus->spec->select == PARLCD_SELECT_BY_CS && device_property_present(bus->dev, CS_CODES))
		return get_decoded_selects(bus);

	for (chip = 0; chip < bus->chips; chip++)
		gpio->select[chip] = BIT(LINE_STROBE) | BIT(LINE_CS + chip);

	return get_lines(bus, &cs_lines, bus->chips > 1 ? bus->chips : 0, bus->chips);
}

static int get_write_strobes(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	bool is_8080 = bus->spec->protocol == PARLCD_BUS_8080;
	const struct line_group *write = is_8080 ? &wr_lines : &enable_lines;
	int strobes = bus->spec->select == PARLCD_SELECT_BY_ENABLE ? bus->chips : 1;
	int ret = get_lines(bus, write, strobes, strobes);

	if (ret)
		return ret;

	/* Timing and fault detection both rest on reading this line back. */
	ret = gpiod_get_value_cansleep(gpio->line[LINE_STROBE]);
	if (ret < 0)
		return dev_err_probe(bus->dev, ret,
				     "%s cannot be read back; allowed: a line whose level can be read\n",
				     write->property);

	return 0;
}

/* The line that could start a read is taken first, so that it is inactive from then on. */
static int get_strobes(struct parlcd_bus *bus)
{
	struct parlcd_gpio *gpio = bus->wire_data;
	bool is_8080 = bus->spec->protocol == PARLCD_BUS_8080;
	const struct line_group *read = is_8080 ? &rd_lines : &rw_lines;
	int err = get_lines(bus, read, 0, 1);

	if (!err && bus->readable && !gpio->line[read->first])
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s is missing; allowed: 1 line, with parlcd,readable\n",
				     read->property);

	return err ?: get_write_strobes(bus);
}

static int read_flags(struct parlcd_bus *bus)
{
	int err = parlcd_optional_flag(bus->dev, "parlcd,readable", &bus->readable) ?:
		  parlcd_optional_flag(bus->dev, "parlcd,always-poll", &bus->always_poll);

	if (!err && bus->always_poll && !bus->readable)
		return dev_err_probe(bus->dev, -EINVAL,
				     "parlcd,always-poll is set alone; allowed: with parlcd,readable\n");

	return err;
}

static int get_parallel_lines(struct parlcd_bus *bus)
{
	return get_strobes(bus) ?: get_selects(bus) ?: get_lines(bus, &dir_lines, 0, 1) ?:
	       get_lines(bus, &rs_lines, 1, 1) ?: get_data_lines(bus);
}

static int get_serial_lines(struct parlcd_bus *bus)
{
	if (bus->readable)
		return dev_err_probe(bus->dev, -EINVAL,
				     "parlcd,readable is set; allowed: on a parallel bus\n");

	return get_lines(bus, &rw_lines, 1, 1) ?: get_write_strobes(bus) ?:
	       get_lines(bus, &rs_lines, 0, 1) ?: get_lines(bus, &data8_lines, 0, 0);
}

static int probe(struct parlcd_bus *bus, int (*get_own_lines)(struct parlcd_bus *bus))
{
	struct parlcd_gpio *gpio = devm_kzalloc(bus->dev, sizeof(*gpio), GFP_KERNEL);
	int err;

	if (!gpio)
		return -ENOMEM;

	gpio->bus = bus;
	bus->wire_data = gpio;
	bus->can_gang = true;

	err = read_flags(bus) ?: get_own_lines(bus);
	if (!err && bus->spec->reset_pulse_us)
		err = get_lines(bus, &reset_lines, 0, 1);
	if (!err && bus->spec->backlight)
		err = get_lines(bus, &backlight_lines, 0, 1);

	bus->is_4bit = gpio->line[LINE_DB4] && !gpio->line[LINE_DB0];
	bus->has_reset = gpio->line[LINE_RESET];
	bus->has_backlight = gpio->line[LINE_BACKLIGHT];
	/* On a readable bus, it may as well be the module that does not answer. */
	if (gpio->sleeping && !bus->readable)
		bus->far_end = "GPIO expander";
	return err;
}

int parlcd_gpio_probe(struct parlcd_bus *bus)
{
	return probe(bus, get_parallel_lines);
}

int parlcd_serial_probe(struct parlcd_bus *bus)
{
	return probe(bus, get_serial_lines);
}

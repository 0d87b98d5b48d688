// SPDX-License-Identifier: GPL-2.0
/* Which GPIO is which line, and which lines pick which chip, from the device tree. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include <compat.h>
#include <parlcd/property.h>

#include "internal.h"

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
static const struct line_group backlight_lines = { "backlight", "backlight-gpios" };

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

/* Takes @min to @max lines, all inactive, and returns how many. */
static int get_lines(struct parlcd_bus *bus, const struct line_group *group, int min, int max)
{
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
		err = request_line(bus->dev, group, index, &bus->line[group->first + index]);
		if (err)
			return err;

		bus->wired |= BIT(group->first + index);
		if (gpiod_cansleep(bus->line[group->first + index]))
			bus->sleeping |= BIT(group->first + index);
	}

	return count;
}

/* Takes the optional backlight-gpios, switched off, with the checks of the bus's own lines. */
int parlcd_bus_get_backlight(struct parlcd_bus *bus, struct gpio_desc **line)
{
	const struct line_group *group = &backlight_lines;
	int count = count_lines(bus, group);

	if (count > 1)
		return dev_err_probe(bus->dev, -EINVAL, "%s has %d lines; allowed: 0 to 1\n",
				     group->property, count);

	return count > 0 ? request_line(bus->dev, group, 0, line) : count;
}
EXPORT_SYMBOL_GPL(parlcd_bus_get_backlight);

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
	u32 codes[PARLCD_BUS_MAX_CHIPS];
	unsigned long seen = 0;
	unsigned int chip;
	int lines, err;

	err = read_codes(bus, codes);
	if (err)
		return err;

	lines = get_lines(bus, &cs_lines, 1, PARLCD_BUS_MAX_CHIPS);
	if (lines < 0)
		return lines;

	for (chip = 0; chip < bus->chips; chip++) {
		if (codes[chip] >= BIT(lines) || __test_and_set_bit(codes[chip], &seen))
			return dev_err_probe(bus->dev, -EINVAL,
					     CS_CODES "[%u] is %u; allowed: 0 to %lu, each once\n",
					     chip, codes[chip], BIT(lines) - 1);

		bus->select[chip] = BIT(LINE_STROBE) | codes[chip] << LINE_CS;
	}

	bus->decoded = true;
	return 0;
}

static int get_selects(struct parlcd_bus *bus)
{
	unsigned int chip;

	if (bus->spec->select == PARLCD_SELECT_BY_ENABLE) {
		for (chip = 0; chip < bus->chips; chip++)
			bus->select[chip] = BIT(LINE_STROBE + chip);
		return 0;
	}

	if (bus->spec->select == PARLCD_SELECT_BY_CS && device_property_present(bus->dev, CS_CODES))
		return get_decoded_selects(bus);

	for (chip = 0; chip < bus->chips; chip++)
		bus->select[chip] = BIT(LINE_STROBE) | BIT(LINE_CS + chip);

	return get_lines(bus, &cs_lines, bus->chips > 1 ? bus->chips : 0, bus->chips);
}

/* The line that could start a read is taken first, so that it is inactive from then on. */
static int get_strobes(struct parlcd_bus *bus)
{
	bool is_8080 = bus->spec->protocol == PARLCD_BUS_8080;
	const struct line_group *read = is_8080 ? &rd_lines : &rw_lines;
	const struct line_group *write = is_8080 ? &wr_lines : &enable_lines;
	int strobes = bus->spec->select == PARLCD_SELECT_BY_ENABLE ? bus->chips : 1;
	int ret = get_lines(bus, read, 0, 1);

	if (ret < 0)
		return ret;
	if (!ret && bus->readable)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s is missing; allowed: 1 line, with parlcd,readable\n",
				     read->property);

	ret = get_lines(bus, write, strobes, strobes);
	if (ret < 0)
		return ret;

	/* Timing and fault detection both rest on reading this line back. */
	ret = gpiod_get_value_cansleep(bus->line[LINE_STROBE]);
	if (ret < 0)
		return dev_err_probe(bus->dev, ret,
				     "%s cannot be read back; allowed: a line whose level can be read\n",
				     write->property);

	return 0;
}

int parlcd_wiring_get(struct parlcd_bus *bus)
{
	int ret = parlcd_optional_flag(bus->dev, "parlcd,readable", &bus->readable);

	if (ret >= 0)
		ret = get_strobes(bus);
	if (ret >= 0)
		ret = get_selects(bus);
	if (ret >= 0)
		ret = get_lines(bus, &dir_lines, 0, 1);
	if (ret >= 0)
		ret = get_lines(bus, &rs_lines, 1, 1);
	if (ret >= 0)
		ret = get_data_lines(bus);
	if (ret >= 0 && bus->spec->reset_pulse_us)
		ret = get_lines(bus, &reset_lines, 0, 1);

	return min(ret, 0);
}

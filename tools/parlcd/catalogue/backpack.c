// SPDX-License-Identifier: GPL-2.0
#include "base/strings.h"
#include "catalogue/backpack.h"

#define PORT_BITS	(BIT_BL - BIT_RS + 1)

bool backpack_can_have(const struct panel *panel, long long address)
{
	return (address >= 0x20 && address <= 0x27) ||
	       (address >= 0x38 && address <= 0x3f && panel->expander == PCF8574);
}

const char *backpack_addresses(const struct panel *panel)
{
	return panel->expander == PCF8574 ? parameter_range(ADDR) : "0x20 to 0x27";
}

unsigned int backpack_usual_address(const struct panel *panel)
{
	return panel->expander == PCF8574 ? 0x27 : 0x20;
}

/* From the device trees of the Pi 3, 4 and 5, and the overlay i2c-gpio. */
int bus_sda(enum parameter bus, enum soc soc)
{
	static const int pins[][SOCS] = {
		[ON_I2C0] = { 0, 0, 0 },
		[ON_I2C1] = { 2, 2, 2 },
		[ON_I2C2] = { UNWIRED, UNWIRED, 4 },
		[ON_I2C3] = { UNWIRED, 4, 6 },
		[ON_I2C4] = { UNWIRED, 8, UNWIRED },
		[ON_I2C5] = { UNWIRED, 12, UNWIRED },
		[ON_I2C6] = { UNWIRED, 22, UNWIRED },
		[ON_I2C_GPIO] = { 23, 23, 23 },
	};

	return pins[bus][soc];
}

static void settle_bus(struct setup *setup)
{
	int sda = UNWIRED;

	setup->bus = ON_I2C1;
	for (int bus = ON_I2C0; bus <= ON_I2C_GPIO; bus++)
		if (setup->word[bus])
			setup->bus = bus;

	/* Until the board is known, it is the oldest that has the bus. */
	for (int soc = 0; sda == UNWIRED; soc++)
		sda = bus_sda(setup->bus, soc);
	setup->value[PIN_SDA] = sda;
	setup->value[PIN_SCL] = sda + 1;
}

/* Does what the overlay's fragment for each make does. */
static void settle_map(struct setup *setup)
{
	static const unsigned char mjkdz[PORT_BITS] = { 6, 5, 4, 0, 1, 2, 3, 7 };
	static const unsigned char lcdxio[PORT_BITS] = { 4, 5, 6, 0, 1, 2, 3, 3 };
	long long *value = setup->value;
	const unsigned char *map = value[LCDXIO] ? lcdxio : value[MJKDZ] ? mjkdz : NULL;

	for (int bit = BIT_RS; map && bit <= BIT_BL; bit++)
		if (!setup->word[bit])
			value[bit] = map[bit - BIT_RS];

	value[NO_BL] |= value[LCDXIO] && !setup->word[BIT_BL];
	if (!setup->word[BL_LOW])
		value[BL_LOW] = value[LCM1602] || value[MJKDZ] ||
				setup->panel->expander == MCP23017;
}

void backpack_settle(struct setup *setup)
{
	if (!setup->word[ADDR])
		setup->value[ADDR] = backpack_usual_address(setup->panel);
	settle_bus(setup);
	settle_map(setup);
}

static char *only_one_of(const struct setup *setup, enum parameter first, enum parameter last)
{
	const char *given = NULL;

	for (enum parameter parameter = first; parameter <= last; parameter++) {
		if (given && setup->word[parameter])
			return format("give %s or %s, not both", given, setup->word[parameter]);
		given = given ?: setup->word[parameter];
	}
	return NULL;
}

static char *verify_map(const struct setup *setup)
{
	int last = setup->value[NO_BL] ? BIT_D7 : BIT_BL;

	if (setup->value[NO_BL] && setup->word[BIT_BL])
		return format("%s has no use with no_bl", setup->word[BIT_BL]);

	for (int bit = BIT_RS; bit <= last; bit++)
		for (int earlier = BIT_RS; earlier < bit; earlier++)
			if (setup->value[earlier] == setup->value[bit])
				return format("bit %lld is used twice: %s and %s",
					      setup->value[bit],
					      parameter_mention(earlier, setup->word),
					      parameter_mention(bit, setup->word));
	return NULL;
}

char *backpack_verify(const struct setup *setup)
{
	if (!backpack_can_have(setup->panel, setup->value[ADDR]))
		return format("%s: allowed: %s", setup->word[ADDR],
			      backpack_addresses(setup->panel));

	return only_one_of(setup, ON_I2C0, ON_I2C_GPIO) ?: only_one_of(setup, YWROBOT, LCDXIO) ?:
	       verify_map(setup);
}

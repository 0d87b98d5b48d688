// SPDX-License-Identifier: GPL-2.0
#include "catalogue/signals.h"

const char *signal_name(const struct setup *setup, enum parameter pin)
{
	static const char *const names[PINS] = {
		[PIN_RW] = "R/W", [PIN_RD] = "/RD", [PIN_DIR] = "DIR", [PIN_EN] = "E",
		[PIN_EN2] = "E2", [PIN_WR] = "/WR", [PIN_CS] = "/CS",
		[PIN_CS1] = "CS1", "CS2", "CS3", "CS4",
		[PIN_D0] = "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
		[PIN_RESET] = "/RESET", [PIN_SDA] = "SDA", [PIN_SCL] = "SCL",
		[PIN_BL] = "LIGHT", [PWM_BL] = "LIGHT",
	};
	enum class class = setup->panel->class;

	if (pin == PIN_RS)
		return class == T6963 ? "C/D" : class == KS0108 ? "D/I" :
		       class == SED1335 ? "A0" : "RS";
	return pin == PIN_CS && class == T6963 ? "/CE" : names[pin];
}

bool signal_is_active_low(const struct setup *setup, enum parameter pin)
{
	if (pin >= PIN_CS1 && pin <= PIN_CS4)
		return setup->value[CS_LOW];
	if (pin == PIN_BL || pin == PWM_BL)
		return setup->value[BL_LOW];
	return *signal_name(setup, pin) == '/';
}

bool signal_can_start_read(const struct setup *setup, enum parameter pin)
{
	return (pin == PIN_RW && !setup->value[SERIAL]) || pin == PIN_RD || pin == PIN_DIR;
}

bool signal_is_data(enum parameter pin)
{
	return pin >= PIN_D0 && pin <= PIN_D7;
}

bool signal_is_i2c(enum parameter pin)
{
	return pin == PIN_SDA || pin == PIN_SCL;
}

unsigned int header_pin(unsigned int gpio)
{
	static const unsigned char pins[HEADER_GPIOS] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	return pins[gpio];
}

const char *header_other_use(unsigned int gpio)
{
	switch (gpio) {
	case 0 ... 1:
		return "the HAT EEPROM";
	case 2 ... 3:
		return "I2C";
	case 7 ... 11:
		return "SPI";
	case 14 ... 15:
		return "the serial port";
	default:
		return NULL;
	}
}

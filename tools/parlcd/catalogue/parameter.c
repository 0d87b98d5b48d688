// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/parameter.h"

#define ONLY(class)	(1U << (class))
#define LINEAR		(ONLY(T6963) | ONLY(LC7981) | ONLY(SED1335))
#define GRAPHIC		(LINEAR | ONLY(KS0108) | ONLY(ST7920))
/* ONLY(HD44780) is any text module on the header. Other text modules are classes here too. */
#define TEXT_PART	ONLY(HD44780 + 1)
#define ON_PCF8574	ONLY(HD44780 + 2)
#define ON_MCP230XX	ONLY(HD44780 + 3)
#define BACKPACK	(ON_PCF8574 | ON_MCP230XX)
#define WIRED_TEXT	(ONLY(HD44780) | TEXT_PART)
#define TEXT		(WIRED_TEXT | BACKPACK)
#define WIRED		(GRAPHIC | WIRED_TEXT)
#define ALL		(WIRED | BACKPACK)
#define HAS_E		(WIRED & ~ONLY(T6963))
#define HAS_WR		(ONLY(T6963) | ONLY(SED1335))
#define HAS_CS		(LINEAR | ONLY(KS0108))

#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"

#define PIN(pin)	.max = HEADER_GPIOS - 1, .fallback = (pin)
#define FLAG		.is_flag = true
#define PORT_BIT(bit)	.max = 7, .fallback = (bit)

static const struct definition {
	const char *name, *property;
	unsigned int classes;
	long long min, max, step, fallback;
	bool is_flag;
} definitions[PARAMETERS] = {
	[PIN_RW] = { "pin_rw", "rw-gpios", HAS_E, PIN(-1) },
	[PIN_RD] = { "pin_rd", "rd-gpios", HAS_WR, PIN(-1) },
	[PIN_DIR] = { "pin_dir", "dir-gpios", WIRED, PIN(-1) },
	[PIN_EN] = { "pin_en", "enable-gpios", HAS_E, PIN(21) },
	[PIN_EN2] = { "pin_en2", "enable-gpios", WIRED_TEXT, PIN(-1) },
	[PIN_WR] = { "pin_wr", "wr-gpios", HAS_WR, PIN(5) },
	[PIN_CS] = { "pin_cs", "cs-gpios", LINEAR, PIN(4) },
	[PIN_CS1] = { "pin_cs1", "cs-gpios", ONLY(KS0108), PIN(16) },
	[PIN_CS2] = { "pin_cs2", "cs-gpios", ONLY(KS0108), PIN(17) },
	[PIN_CS3] = { "pin_cs3", "cs-gpios", ONLY(KS0108), PIN(18) },
	[PIN_CS4] = { "pin_cs4", "cs-gpios", ONLY(KS0108), PIN(-1) },
	[PIN_RS] = { "pin_rs", "rs-gpios", WIRED, PIN(20) },
	[PIN_D0] = { "pin_d0", "data-gpios", WIRED, PIN(22) },
	[PIN_D1] = { "pin_d1", "data-gpios", WIRED, PIN(23) },
	[PIN_D2] = { "pin_d2", "data-gpios", WIRED, PIN(24) },
	[PIN_D3] = { "pin_d3", "data-gpios", WIRED, PIN(25) },
	[PIN_D4] = { "pin_d4", "data-gpios", WIRED, PIN(6) },
	[PIN_D5] = { "pin_d5", "data-gpios", WIRED, PIN(13) },
	[PIN_D6] = { "pin_d6", "data-gpios", WIRED, PIN(19) },
	[PIN_D7] = { "pin_d7", "data-gpios", WIRED, PIN(26) },
	[PIN_RESET] = { "pin_reset", "reset-gpios", GRAPHIC, PIN(27) },
	[PIN_SDA] = { "SDA" },
	[PIN_SCL] = { "SCL" },
	[PIN_BL] = { "pin_bl", "backlight-gpios", WIRED, PIN(-1) },
	[PWM_BL] = { "pwm_bl", "backlight", ALL, PIN(-1) },
	[ADDR] = { "addr", NULL, BACKPACK, 0x20, 0x3f },
	[ON_I2C0] = { "i2c0", NULL, BACKPACK, FLAG },
	[ON_I2C1] = { "i2c1", NULL, BACKPACK, FLAG },
	[ON_I2C2] = { "i2c2", NULL, BACKPACK, FLAG },
	[ON_I2C3] = { "i2c3", NULL, BACKPACK, FLAG },
	[ON_I2C4] = { "i2c4", NULL, BACKPACK, FLAG },
	[ON_I2C5] = { "i2c5", NULL, BACKPACK, FLAG },
	[ON_I2C6] = { "i2c6", NULL, BACKPACK, FLAG },
	[ON_I2C_GPIO] = { "i2c_gpio", NULL, BACKPACK, FLAG },
	[YWROBOT] = { "ywrobot", NULL, ON_PCF8574, FLAG },
	[LCM1602] = { "lcm1602", NULL, ON_PCF8574, FLAG },
	[MJKDZ] = { "mjkdz", NULL, ON_PCF8574, FLAG },
	[LCDXIO] = { "lcdxio", NULL, ON_PCF8574, FLAG },
	[BIT_RS] = { "bit_rs", "parlcd,rs-bit", ON_PCF8574, PORT_BIT(0) },
	[BIT_RW] = { "bit_rw", "parlcd,rw-bit", ON_PCF8574, PORT_BIT(1) },
	[BIT_EN] = { "bit_en", "parlcd,enable-bit", ON_PCF8574, PORT_BIT(2) },
	[BIT_D4] = { "bit_d4", "parlcd,data-bits", ON_PCF8574, PORT_BIT(4) },
	[BIT_D5] = { "bit_d5", "parlcd,data-bits", ON_PCF8574, PORT_BIT(5) },
	[BIT_D6] = { "bit_d6", "parlcd,data-bits", ON_PCF8574, PORT_BIT(6) },
	[BIT_D7] = { "bit_d7", "parlcd,data-bits", ON_PCF8574, PORT_BIT(7) },
	[BIT_BL] = { "bit_bl", "parlcd,backlight-bit", ON_PCF8574, PORT_BIT(3) },
	[NO_BL] = { "no_bl", "parlcd,no-backlight", ON_PCF8574, FLAG },
	[BL_LOW] = { "bl_low", "parlcd,backlight-active-low", ALL, FLAG },
	[NO_RESET] = { "no_reset", NULL, GRAPHIC, FLAG },
	[NO_CS] = { "no_cs", NULL, HAS_CS, FLAG },
	[CS_LOW] = { "cs_low", NULL, ONLY(KS0108), FLAG },
	[CS_LINES] = { "cs_lines", NULL, ONLY(KS0108), 1, 1 },
	[CS_CODES] = { "cs_codes", "parlcd,cs-codes", ONLY(KS0108) },
	[EIGHT_BIT] = { "8bit", NULL, WIRED_TEXT, FLAG },
	[FOUR_BIT] = { "4bit", NULL, ONLY(ST7920), FLAG },
	[SERIAL] = { "serial", "parlcd,serial", ONLY(ST7920), FLAG },
	[BUS_6800] = { "6800", "parlcd,6800-bus", ONLY(SED1335), FLAG },
	[READABLE] = { "readable", "parlcd,readable", WIRED, FLAG },
	[ALWAYS_POLL] = { "always_poll", "parlcd,always-poll", WIRED & ~ONLY(SED1335), FLAG },
	[WIDTH] = { "width", "parlcd,width", GRAPHIC, 16, 2048 },
	[HEIGHT] = { "height", "parlcd,height", GRAPHIC, 16, 256 },
	[WIDTH_MM] = { "width_mm", "width-mm", GRAPHIC, 1, 1000 },
	[HEIGHT_MM] = { "height_mm", "height-mm", GRAPHIC, 1, 1000 },
	[DISPLAY_WIDTH] = { "display_width", "display-width-chars", TEXT, 1, 40 },
	[DISPLAY_HEIGHT] = { "display_height", "display-height-chars", TEXT, 1, 4 },
	[SPLIT_LINE] = { "split_line", "parlcd,split-line", TEXT, FLAG },
	[WS0010] = { "ws0010", NULL, TEXT & ~TEXT_PART, FLAG },
	[ROM] = { "rom", "parlcd,rom", TEXT },
	[DARK_AT_HALT] = { "dark_at_halt", "parlcd,dark-at-halt", TEXT, FLAG },
	[DEV_LCD] = { "dev_lcd", "parlcd,dev-lcd", TEXT, FLAG },
	[CELL_WIDTH] = { "cell_width", "parlcd,cell-width", ONLY(T6963), 6, 8, 2, 8 },
	[LOWER_HALF] = { "lower_half", "parlcd,lower-half-address", ONLY(T6963), 1, 65535 },
	[RAM] = { "ram", "parlcd,ram-bytes", LINEAR, 1, 65536 },
	[DUTY] = { "duty", "parlcd,duty", ONLY(LC7981), 1, 256 },
	[CLOCK] = { "clock", "clock-frequency", ONLY(SED1335), 1000000, 18000000 },
	[DUAL_SCAN] = { "dual_scan", "parlcd,dual-scan", ONLY(SED1335), FLAG },
	[ROTATE] = { "rotate", "rotation", GRAPHIC, 0, 270, 90 },
	[INVERT] = { "invert", "parlcd,invert", GRAPHIC, FLAG },
	[DITHER] = { "dither", "parlcd,dither", GRAPHIC, FLAG },
	[THRESHOLD] = { "threshold", "parlcd,threshold", GRAPHIC, 0, 255 },
	[BUSY_NS] = { "busy_ns", "parlcd,busy-ns", ALL, MIN_BUSY_NS, MAX_BUSY_NS },
	[TIMING] = { "timing", "parlcd,timing-percent", WIRED, 100, 10000 },
	[FPS] = { "fps", "parlcd,max-fps", GRAPHIC, 0, 1000 },
	[REFRESH_MS] = { "refresh_ms", "parlcd,refresh-ms", ALL, 0, 3600000 },
};

static const char *const roms[] = { "a00", "a02", "cyrillic" };

const char *parameter_name(enum parameter parameter)
{
	return definitions[parameter].name;
}

char *parameter_mention(enum parameter parameter, const char *const *words)
{
	return format("%s%s", parameter_name(parameter), words[parameter] ? "" : " (by default)");
}

const char *parameter_property(enum parameter parameter)
{
	return definitions[parameter].property;
}

bool parameter_is_flag(enum parameter parameter)
{
	return definitions[parameter].is_flag;
}

long long parameter_default(enum parameter parameter)
{
	return definitions[parameter].fallback;
}

const char *rom_name(long long value)
{
	return roms[value];
}

bool parameter_applies(const struct panel *panel, enum parameter parameter)
{
	unsigned int classes = definitions[parameter].classes;

	if (panel->expander)
		return classes & (panel->expander == PCF8574 ? ON_PCF8574 : ON_MCP230XX);
	return classes & (panel->class == HD44780 && panel->pinout ? TEXT_PART :
								     ONLY(panel->class));
}

enum parameter parameter_find(const struct panel *panel, const char *word)
{
	for (int i = 0; i < PARAMETERS; i++) {
		const char *rest = after(word, definitions[i].name);

		if (rest && (!*rest || *rest == '=') && parameter_applies(panel, i))
			return i;
	}
	return PARAMETERS;
}

char *parameter_list(const struct panel *panel, const char *separator, const char *mark)
{
	char *list = "";

	for (int i = 0; i < PARAMETERS; i++)
		if (parameter_applies(panel, i))
			list = format("%s%s%s%s", list, *list ? separator : "", definitions[i].name,
				      definitions[i].is_flag ? "" : mark);
	return list;
}

static bool consists_of(const char *text, const char *characters)
{
	return *text && !text[strspn(text, characters)];
}

static char *parse_flag(const char *word, const char *text, long long *value)
{
	static const char *const truths[] = {
		"0", "1", "n", "y", "no", "yes", "off", "on", "false", "true"
	};

	for (size_t i = 0; i < COUNT_OF(truths); i++) {
		*value = i % 2;
		if (!strcmp(text, truths[i]))
			return NULL;
	}
	return format("%s: allowed: no value, on or off", word);
}

static char *parse_codes(const char *word, const char *text, long long *value)
{
	if (!consists_of(text, HEX_DIGITS) || strlen(text) % 2 || strlen(text) > 2 * MAX_CHIPS)
		return format("%s: allowed: two hex digits for each chip, as in 000201", word);

	*value = strtoll(text, NULL, 16) | 1LL << 4 * strlen(text);
	return NULL;
}

static char *parse_rom(const char *word, const char *text, long long *value)
{
	for (size_t i = 0; i < COUNT_OF(roms); i++) {
		*value = i;
		if (!strcmp(text, roms[i]))
			return NULL;
	}
	return format("%s: allowed: %s", word, parameter_range(ROM));
}

char *parameter_range(enum parameter parameter)
{
	const struct definition *definition = &definitions[parameter];
	char *text = format("%lld", definition->min);

	if (parameter == ROM)
		return format("%s, %s or %s", roms[0], roms[1], roms[2]);
	if (parameter == ADDR)
		return "0x20 to 0x27, or 0x38 to 0x3f on a PCF8574A";
	if (!definition->max)
		return NULL;
	if (!definition->step && definition->max > definition->min)
		return format("%s to %lld", text, definition->max);

	for (long long value = definition->min; value < definition->max;) {
		value += definition->step;
		text = format("%s%s%lld", text, value < definition->max ? ", " : " or ", value);
	}
	return text;
}

char *parameter_parse(enum parameter parameter, const char *word, long long *value)
{
	const struct definition *definition = &definitions[parameter];
	const char *equals = strchr(word, '=');
	const char *text = equals ? equals + 1 : "", *hex = after(text, "0x");

	/* The overlay would go to the bus whatever the value. */
	if (parameter >= ON_I2C0 && parameter <= ON_I2C_GPIO && equals &&
	    (parse_flag(word, text, value) || !*value))
		return format("%s: allowed: no value; name only the bus that the backpack is on",
			      word);
	if (parameter == FOUR_BIT && equals && (parse_flag(word, text, value) || !*value))
		return format("%s: allowed: no value; leave it out for eight data lines", word);
	if (parameter == ROM)
		return parse_rom(word, text, value);
	if (definition->is_flag)
		return parse_flag(word, equals ? text : "on", value);
	if (parameter == CS_CODES)
		return parse_codes(word, text, value);
	if (consists_of(text, DIGITS) && text[0] == '0' && text[1])
		return format("%s: leave out the leading 0, which the firmware takes for octal",
			      word);

	*value = strtoll(text, NULL, 0);
	if (!(hex ? consists_of(hex, HEX_DIGITS) : consists_of(text, DIGITS)) ||
	    *value < definition->min || *value > definition->max ||
	    (definition->step && (*value - definition->min) % definition->step))
		return format("%s: allowed: %s%s", word, parameter_range(parameter),
			      parameter < PINS ? " (a GPIO number, not a header pin)" :
			      parameter == ADDR && !hex ? " (with the 0x)" : "");
	return NULL;
}

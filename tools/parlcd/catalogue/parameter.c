// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/parameter.h"

#define ONLY(class)	(1U << (class))
#define LINEAR		(ONLY(T6963) | ONLY(LC7981))
#define GRAPHIC		(LINEAR | ONLY(KS0108))
#define ALL		(GRAPHIC | ONLY(HD44780))
#define BUS_6800	(ALL & ~ONLY(T6963))

#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"

#define PIN(pin)	.max = HEADER_GPIOS - 1, .fallback = (pin)
#define FLAG		.is_flag = true

static const struct definition {
	const char *name, *property;
	unsigned int classes;
	long long min, max, step, fallback;
	bool is_flag;
} definitions[PARAMETERS] = {
	[PIN_RW] = { "pin_rw", "rw-gpios", BUS_6800, PIN(-1) },
	[PIN_RD] = { "pin_rd", "rd-gpios", ONLY(T6963), PIN(-1) },
	[PIN_DIR] = { "pin_dir", "dir-gpios", ALL, PIN(-1) },
	[PIN_EN] = { "pin_en", "enable-gpios", BUS_6800, PIN(21) },
	[PIN_EN2] = { "pin_en2", "enable-gpios", ONLY(HD44780), PIN(-1) },
	[PIN_WR] = { "pin_wr", "wr-gpios", ONLY(T6963), PIN(5) },
	[PIN_CS] = { "pin_cs", "cs-gpios", LINEAR, PIN(4) },
	[PIN_CS1] = { "pin_cs1", "cs-gpios", ONLY(KS0108), PIN(16) },
	[PIN_CS2] = { "pin_cs2", "cs-gpios", ONLY(KS0108), PIN(17) },
	[PIN_CS3] = { "pin_cs3", "cs-gpios", ONLY(KS0108), PIN(18) },
	[PIN_CS4] = { "pin_cs4", "cs-gpios", ONLY(KS0108), PIN(-1) },
	[PIN_RS] = { "pin_rs", "rs-gpios", ALL, PIN(20) },
	[PIN_D0] = { "pin_d0", "data-gpios", ALL, PIN(22) },
	[PIN_D1] = { "pin_d1", "data-gpios", ALL, PIN(23) },
	[PIN_D2] = { "pin_d2", "data-gpios", ALL, PIN(24) },
	[PIN_D3] = { "pin_d3", "data-gpios", ALL, PIN(25) },
	[PIN_D4] = { "pin_d4", "data-gpios", ALL, PIN(6) },
	[PIN_D5] = { "pin_d5", "data-gpios", ALL, PIN(13) },
	[PIN_D6] = { "pin_d6", "data-gpios", ALL, PIN(19) },
	[PIN_D7] = { "pin_d7", "data-gpios", ALL, PIN(26) },
	[PIN_RESET] = { "pin_reset", "reset-gpios", GRAPHIC, PIN(27) },
	[PIN_BL] = { "pin_bl", "backlight-gpios", ALL, PIN(-1) },
	[PWM_BL] = { "pwm_bl", "backlight", GRAPHIC, PIN(-1) },
	[NO_RESET] = { "no_reset", NULL, GRAPHIC, FLAG },
	[NO_CS] = { "no_cs", NULL, GRAPHIC, FLAG },
	[CS_LOW] = { "cs_low", NULL, ONLY(KS0108), FLAG },
	[CS_LINES] = { "cs_lines", NULL, ONLY(KS0108), 1, 1 },
	[CS_CODES] = { "cs_codes", "parlcd,cs-codes", ONLY(KS0108) },
	[EIGHT_BIT] = { "8bit", NULL, ONLY(HD44780), FLAG },
	[READABLE] = { "readable", "parlcd,readable", ALL, FLAG },
	[WIDTH] = { "width", "parlcd,width", GRAPHIC, 16, 2048 },
	[HEIGHT] = { "height", "parlcd,height", GRAPHIC, 16, 256 },
	[WIDTH_MM] = { "width_mm", "width-mm", GRAPHIC, 1, 1000 },
	[HEIGHT_MM] = { "height_mm", "height-mm", GRAPHIC, 1, 1000 },
	[DISPLAY_WIDTH] = { "display_width", "display-width-chars", ONLY(HD44780), 1, 40 },
	[DISPLAY_HEIGHT] = { "display_height", "display-height-chars", ONLY(HD44780), 1, 4 },
	[SPLIT_LINE] = { "split_line", "parlcd,split-line", ONLY(HD44780), FLAG },
	[CELL_WIDTH] = { "cell_width", "parlcd,cell-width", ONLY(T6963), 6, 8, 2, 8 },
	[LOWER_HALF] = { "lower_half", "parlcd,lower-half-address", ONLY(T6963), 1, 65535 },
	[RAM] = { "ram", "parlcd,ram-bytes", LINEAR, 1, 65536 },
	[DUTY] = { "duty", "parlcd,duty", ONLY(LC7981), 1, 256 },
	[ROTATE] = { "rotate", "rotation", GRAPHIC, 0, 270, 90 },
	[INVERT] = { "invert", "parlcd,invert", GRAPHIC, FLAG },
	[DITHER] = { "dither", "parlcd,dither", GRAPHIC, FLAG },
	[THRESHOLD] = { "threshold", "parlcd,threshold", GRAPHIC, 0, 255 },
	[BUSY_NS] = { "busy_ns", "parlcd,busy-ns", ALL, 100, 1000000 },
	[TIMING] = { "timing", "parlcd,timing-percent", ALL, 100, 10000 },
	[FPS] = { "fps", "parlcd,max-fps", GRAPHIC, 0, 1000 },
	[REFRESH_MS] = { "refresh_ms", "parlcd,refresh-ms", ALL, 0, 3600000 },
};

const char *parameter_name(enum parameter parameter)
{
	return definitions[parameter].name;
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

enum parameter parameter_find(enum class class, const char *word)
{
	for (int i = 0; i < PARAMETERS; i++) {
		const char *rest = after(word, definitions[i].name);

		if (rest && (!*rest || *rest == '=') && definitions[i].classes & ONLY(class))
			return i;
	}
	return PARAMETERS;
}

char *parameter_list(enum class class, const char *separator, const char *mark)
{
	char *list = "";

	for (int i = 0; i < PARAMETERS; i++)
		if (definitions[i].classes & ONLY(class))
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

char *parameter_range(enum parameter parameter)
{
	const struct definition *definition = &definitions[parameter];
	char *text = format("%lld", definition->min);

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
			      parameter < PINS ? " (a GPIO number, not a header pin)" : "");
	return NULL;
}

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
	const char *name;
	unsigned int classes;
	long long min, max, step, fallback;
	bool is_flag;
} definitions[PARAMETERS] = {
	[PIN_RW] = { "pin_rw", BUS_6800, PIN(-1) },
	[PIN_RD] = { "pin_rd", ONLY(T6963), PIN(-1) },
	[PIN_DIR] = { "pin_dir", ALL, PIN(-1) },
	[PIN_EN] = { "pin_en", BUS_6800, PIN(21) },
	[PIN_EN2] = { "pin_en2", ONLY(HD44780), PIN(-1) },
	[PIN_WR] = { "pin_wr", ONLY(T6963), PIN(5) },
	[PIN_CS] = { "pin_cs", LINEAR, PIN(4) },
	[PIN_CS1] = { "pin_cs1", ONLY(KS0108), PIN(16) },
	[PIN_CS2] = { "pin_cs2", ONLY(KS0108), PIN(17) },
	[PIN_CS3] = { "pin_cs3", ONLY(KS0108), PIN(18) },
	[PIN_CS4] = { "pin_cs4", ONLY(KS0108), PIN(-1) },
	[PIN_RS] = { "pin_rs", ALL, PIN(20) },
	[PIN_D0] = { "pin_d0", ALL, PIN(22) },
	[PIN_D1] = { "pin_d1", ALL, PIN(23) },
	[PIN_D2] = { "pin_d2", ALL, PIN(24) },
	[PIN_D3] = { "pin_d3", ALL, PIN(25) },
	[PIN_D4] = { "pin_d4", ALL, PIN(6) },
	[PIN_D5] = { "pin_d5", ALL, PIN(13) },
	[PIN_D6] = { "pin_d6", ALL, PIN(19) },
	[PIN_D7] = { "pin_d7", ALL, PIN(26) },
	[PIN_RESET] = { "pin_reset", GRAPHIC, PIN(27) },
	[PIN_BL] = { "pin_bl", ALL, PIN(-1) },
	[PWM_BL] = { "pwm_bl", GRAPHIC, PIN(-1) },
	[NO_RESET] = { "no_reset", GRAPHIC, FLAG },
	[NO_CS] = { "no_cs", GRAPHIC, FLAG },
	[CS_LOW] = { "cs_low", ONLY(KS0108), FLAG },
	[CS_LINES] = { "cs_lines", ONLY(KS0108), .min = 1, .max = 1 },
	[CS_CODES] = { "cs_codes", ONLY(KS0108) },
	[EIGHT_BIT] = { "8bit", ONLY(HD44780), FLAG },
	[READABLE] = { "readable", ALL, FLAG },
	[WIDTH] = { "width", GRAPHIC, .min = 16, .max = 2048 },
	[HEIGHT] = { "height", GRAPHIC, .min = 16, .max = 256 },
	[WIDTH_MM] = { "width_mm", GRAPHIC, .min = 1, .max = 1000 },
	[HEIGHT_MM] = { "height_mm", GRAPHIC, .min = 1, .max = 1000 },
	[DISPLAY_WIDTH] = { "display_width", ONLY(HD44780), .min = 1, .max = 40 },
	[DISPLAY_HEIGHT] = { "display_height", ONLY(HD44780), .min = 1, .max = 4 },
	[SPLIT_LINE] = { "split_line", ONLY(HD44780), FLAG },
	[CELL_WIDTH] = { "cell_width", ONLY(T6963), .min = 6, .max = 8, .step = 2, .fallback = 8 },
	[LOWER_HALF] = { "lower_half", ONLY(T6963), .min = 1, .max = 65535 },
	[RAM] = { "ram", LINEAR, .min = 1, .max = 65536 },
	[DUTY] = { "duty", ONLY(LC7981), .min = 1, .max = 256 },
	[ROTATE] = { "rotate", GRAPHIC, .max = 270, .step = 90 },
	[INVERT] = { "invert", GRAPHIC, FLAG },
	[DITHER] = { "dither", GRAPHIC, FLAG },
	[THRESHOLD] = { "threshold", GRAPHIC, .max = 255 },
	[BUSY_NS] = { "busy_ns", ALL, .min = 100, .max = 1000000 },
	[TIMING] = { "timing", ALL, .min = 100, .max = 10000 },
	[FPS] = { "fps", GRAPHIC, .max = 1000 },
	[REFRESH_MS] = { "refresh_ms", ALL, .max = 3600000 },
};

const char *parameter_name(enum parameter parameter)
{
	return definitions[parameter].name;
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

static char *describe_range(const struct definition *definition)
{
	char *text = format("%lld", definition->min);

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
		return format("%s: allowed: %s%s", word, describe_range(definition),
			      parameter < PINS ? " (a GPIO number, not a header pin)" : "");
	return NULL;
}

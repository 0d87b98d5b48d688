// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <sys/param.h>

#include "base/strings.h"
#include "catalogue/backpack.h"
#include "catalogue/verify.h"

#define ADDRESS_SPACE		65536
#define T6963_MAX_COLUMNS	80
#define T6963_MAX_SCAN_ROWS	128
#define KS0108_CHIP_DOTS	64
#define ST7920_WORD_DOTS	16
#define ST7920_MIN_WIDTH	128
#define ST7920_SCAN_WIDTH	256
#define ST7920_SCAN_ROWS	32
#define SED1335_MAX_WIDTH	1920
#define HD44780_CHIP_CELLS	80

static const char *why_unwired(const struct setup *setup, enum parameter pin)
{
	if (pin >= PIN_D0 && pin <= PIN_D7 && setup->value[SERIAL])
		return "with serial";
	if (pin >= PIN_D0 && pin <= PIN_D3)
		return setup->value[FOUR_BIT] ? "with 4bit" : "without 8bit";
	if (pin <= PIN_WR)
		return setup->value[BUS_6800] ? "with 6800" : "without 6800";
	if (pin == PIN_RESET)
		return "with no_reset";
	return setup->value[NO_CS] ? "with no_cs" : "with cs_lines=1";
}

static char *verify_pins(const struct setup *setup)
{
	enum parameter read = setup_is_8080(setup) ? PIN_RD : PIN_RW;

	if (setup->word[FOUR_BIT] && setup->word[SERIAL])
		return "give 4bit or serial, not both";
	if (setup->value[SERIAL] &&
	    (setup->value[READABLE] || setup->value[ALWAYS_POLL] || setup->word[PIN_DIR]))
		return "readable, always_poll and pin_dir have no use with serial: it cannot read";

	for (int pin = 0; pin < PINS; pin++) {
		int first = setup_pin_on(setup, setup->value[pin]);

		if (setup->word[pin] && setup->value[pin] == UNWIRED)
			return format("%s has no use %s", setup->word[pin],
				      why_unwired(setup, pin));
		if (first < pin)
			return format("GPIO%lld is used twice: %s and %s", setup->value[pin],
				      parameter_mention(first, setup->word),
				      parameter_mention(pin, setup->word));
	}

	if (setup->word[PIN_BL] && setup->word[PWM_BL])
		return "give pin_bl or pwm_bl, not both";
	if (setup->word[BL_LOW] && !setup->word[PIN_BL] && !setup->word[PWM_BL] &&
	    (!setup->panel->expander || setup->value[NO_BL]))
		return format("bl_low has no use without %s or pwm_bl",
			      setup->panel->expander ? "bit_bl" : "pin_bl");
	if (setup->value[READABLE] && !setup->word[read])
		return format("readable needs %s", parameter_name(read));
	if (setup->value[ALWAYS_POLL] && !setup->value[READABLE])
		return "always_poll needs readable";
	return NULL;
}

static char *verify_ram(const struct setup *setup, unsigned int row_bytes)
{
	unsigned int frame = row_bytes * setup->size.height;
	long long lower_half = setup->value[LOWER_HALF];

	if (setup->word[RAM] && setup->value[RAM] < frame)
		return format("%s: a frame takes %u bytes", setup->word[RAM], frame);
	if (lower_half && (lower_half < frame / 2 || lower_half > ADDRESS_SPACE - frame / 2))
		return format("%s: allowed: %u to %u", setup->word[LOWER_HALF], frame / 2,
			      ADDRESS_SPACE - frame / 2);
	return NULL;
}

static char *verify_t6963(const struct setup *setup)
{
	unsigned int cell = setup->value[CELL_WIDTH], height = setup->size.height;

	if (setup->size.width > T6963_MAX_COLUMNS * cell)
		return format("%s: allowed: up to %u", setup->word[WIDTH],
			      T6963_MAX_COLUMNS * cell);
	if (setup->value[LOWER_HALF] ? height % 2 : height > T6963_MAX_SCAN_ROWS)
		return format("%s: allowed: up to %u, or an even number with lower_half",
			      setup->word[HEIGHT], T6963_MAX_SCAN_ROWS);
	return verify_ram(setup, howmany(setup->size.width, cell));
}

static char *verify_codes(const struct setup *setup, unsigned int chips, unsigned int lines)
{
	unsigned int seen = 0;

	if (setup->value[CS_CODES] >> 8 * chips != 1)
		return format("%s: allowed: %u codes, one for each chip", setup->word[CS_CODES],
			      chips);

	for (unsigned int chip = 0; chip < chips; chip++) {
		unsigned int code = setup->value[CS_CODES] >> 8 * chip & 0xff;

		if (code >= 1U << lines || seen & 1U << code)
			return format("%s: allowed: 00 to %02x, each once", setup->word[CS_CODES],
				      (1U << lines) - 1);
		seen |= 1U << code;
	}
	return NULL;
}

static char *verify_ks0108(const struct setup *setup)
{
	unsigned int rows = howmany(setup->size.height, KS0108_CHIP_DOTS);
	unsigned int chips = rows * howmany(setup->size.width, KS0108_CHIP_DOTS);
	unsigned int lines = 0;

	for (int pin = PIN_CS1; pin <= PIN_CS4; pin++)
		lines += setup->value[pin] != UNWIRED;

	if (chips > MAX_CHIPS || rows > 2)
		return "width and height: allowed: up to 256x64, or up to 128x128";
	if (!lines && (setup->word[CS_LOW] || setup->word[CS_LINES] || setup->word[CS_CODES]))
		return "cs_low, cs_lines and cs_codes have no use with no_cs";
	if (setup->word[CS_CODES])
		return verify_codes(setup, chips, lines);
	if (lines != chips && (lines || chips > 1))
		return format("%ux%u needs a select line for each of %u chips, and has %u: give %s",
			      setup->size.width, setup->size.height, chips, lines,
			      chips == 1 ? "cs_lines=1 or no_cs" :
			      format("pin_cs1 to pin_cs%u, or cs_codes", chips));
	return NULL;
}

static char *verify_text(const struct setup *setup)
{
	/* Rows 2 and 3 carry on from rows 0 and 1, so three rows take the room of four. */
	unsigned int cells = setup->size.width * 2 * howmany(setup->size.height, 2);

	if (cells > HD44780_CHIP_CELLS && setup->panel->expander)
		return format("display_width and display_height: %ux%u %s", setup->size.width,
			      setup->size.height, "has two controllers, and a backpack drives one");
	if (cells > HD44780_CHIP_CELLS && !setup->word[PIN_EN2])
		return format("%ux%u has two controllers, and needs pin_en2", setup->size.width,
			      setup->size.height);
	if (cells <= HD44780_CHIP_CELLS && setup->word[PIN_EN2])
		return format("pin_en2 has no use on %ux%u", setup->size.width, setup->size.height);
	if (setup->value[SPLIT_LINE] && (setup->size.height > 1 || setup->size.width % 2))
		return "split_line needs display_height=1 and an even display_width";
	if (setup->value[WS0010] && !strcmp(rom_name(setup->value[ROM]), "a02"))
		return "rom=a02: allowed with ws0010: a00 or cyrillic";
	return setup->panel->expander ? backpack_verify(setup) : NULL;
}

static char *verify_lc7981(const struct setup *setup)
{
	/* A row has an even number of bytes. */
	return verify_ram(setup, 2 * howmany(setup->size.width, 16));
}

static char *verify_st7920(const struct setup *setup)
{
	unsigned int width = setup->size.width, height = setup->size.height;

	/* 128x64 is the longest scan, folded. */
	if (width < ST7920_MIN_WIDTH || width % ST7920_WORD_DOTS || height % ST7920_SCAN_ROWS ||
	    width * height > ST7920_SCAN_WIDTH * ST7920_SCAN_ROWS)
		return format("width and height: %ux%u: allowed: %s", width, height,
			      "128x64, or 128 to 256 in steps of 16 with height=32");
	return NULL;
}

static char *verify_sed1335(const struct setup *setup)
{
	if (setup->size.width > SED1335_MAX_WIDTH)
		return format("%s: allowed: up to %u", setup->word[WIDTH], SED1335_MAX_WIDTH);
	if (setup->value[DUAL_SCAN] && setup->size.height % 2)
		return "dual_scan needs an even height";
	return verify_ram(setup, howmany(setup->size.width, 8));
}

char *setup_verify(const struct setup *setup)
{
	static char *(*const verify_class[])(const struct setup *setup) = {
		[T6963] = verify_t6963,
		[LC7981] = verify_lc7981,
		[KS0108] = verify_ks0108,
		[ST7920] = verify_st7920,
		[SED1335] = verify_sed1335,
		[HD44780] = verify_text,
	};

	return verify_pins(setup) ?: verify_class[setup->panel->class](setup);
}

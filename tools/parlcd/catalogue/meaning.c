// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "base/strings.h"
#include "catalogue/backpack.h"
#include "catalogue/meaning.h"
#include "catalogue/signals.h"

/* A pin's text follows "GPIO for SIGNAL". */
static const struct meaning {
	const char *text, *fallback;
} meanings[PARAMETERS] = {
	[PIN_RW] = { "", "none: tied low" },
	[PIN_RD] = { "", "none: tied high" },
	[PIN_DIR] = { " of a transceiver, high while the module drives" },
	[PIN_EN2] = { ", the E of rows 2 and 3 on modules of over 80 characters" },
	[PIN_CS1] = { ", which selects the left chip" },
	[PIN_CS3] = { "", "none, or 18 with pin_cs4" },
	[PIN_BL] = { ", which switches the backlight" },
	[PWM_BL] = { ", which dims the backlight; needs the pwm-gpio driver" },
	[ADDR] = { "I2C address" },
	[ON_I2C0] = { "Use the bus on GPIO0 and GPIO1; needs dtparam=i2c_vc=on" },
	[ON_I2C1] = { "Use the bus on GPIO2 and GPIO3, which is the default" },
	[ON_I2C2] = { "Use this bus of a Pi 5" },
	[ON_I2C3] = { "Use this bus of a Pi 4 or 5" },
	[ON_I2C4] = { "Use this bus of a Pi 4" },
	[ON_I2C5] = { "Use this bus of a Pi 4" },
	[ON_I2C6] = { "Use this bus of a Pi 4" },
	[ON_I2C_GPIO] = { "Use the bus of an earlier dtoverlay=i2c-gpio" },
	[YWROBOT] = { "The usual board, which is the default: YwRobot, DFRobot, SainSmart" },
	[LCM1602] = { "The board marked Robot Arduino LCM1602" },
	[MJKDZ] = { "The boards marked mjkdz or GY-I2CLCD" },
	[LCDXIO] = { "ElectroFun's LCDXIO, which has no backlight switch" },
	[BIT_RS] = { "Port bit for RS" },
	[BIT_RW] = { "Port bit for R/W" },
	[BIT_EN] = { "Port bit for E" },
	[BIT_D4] = { "Port bit for DB4" },
	[BIT_D5] = { "Port bit for DB5" },
	[BIT_D6] = { "Port bit for DB6" },
	[BIT_D7] = { "Port bit for DB7" },
	[BIT_BL] = { "Port bit for the backlight" },
	[NO_BL] = { "No port bit switches the backlight" },
	[BL_LOW] = { "The backlight is on while its line is low" },
	[NO_RESET] = { "/RESET is not wired to a GPIO" },
	[NO_CS] = { "The only chip is always selected, with no GPIO" },
	[CS_LOW] = { "The select lines are active low" },
	[CS_LINES] = { "1: there is only the select line of pin_cs1" },
	[CS_CODES] = { "Decoded selects: two hex digits a chip, bit 0 for pin_cs1, as in 000201" },
	[EIGHT_BIT] = { "DB0 to DB3 are wired too" },
	[FOUR_BIT] = { "Only DB4 to DB7 are wired. It takes no value" },
	[SERIAL] = { "Three wires in place of the bus, with the PSB pin low" },
	[BUS_6800] = { "The module has E and R/W in place of /WR and /RD" },
	[READABLE] = { "Read from the module. It then drives 5 V, so this needs a transceiver" },
	[ALWAYS_POLL] = { "With readable: read the status for every byte, which is slower" },
	[WIDTH] = { "Dots across" },
	[HEIGHT] = { "Dots down" },
	[WIDTH_MM] = { "Width of the picture in millimetres" },
	[HEIGHT_MM] = { "Height of the picture in millimetres" },
	[DISPLAY_WIDTH] = { "Characters in a row" },
	[DISPLAY_HEIGHT] = { "Rows of characters" },
	[SPLIT_LINE] = { "The only row is wired as two halves" },
	[WS0010] = { "The module is a character OLED with a WS0010 or RS0010" },
	[ROM] = { "The module's character set", "a00" },
	[DARK_AT_HALT] = { "Leave the display blank and dark at halt and reboot" },
	[DEV_LCD] = { "This display gets /dev/lcd, even if it is not the first" },
	[CELL_WIDTH] = { "Dots in a byte: 8 with the FS pin low, 6 with it high", "8" },
	[LOWER_HALF] = { "RAM address of the lower half of a dual-scan module, usually 0x8000" },
	[RAM] = { "Bytes of RAM on the module", "4096, or one frame if that is more" },
	[DUTY] = { "Rows that the controller scans", "the height" },
	[CLOCK] = { "Frequency of the module's crystal in Hz",
		    "10000000 for the scan, and 6000000 for the pace" },
	[DUAL_SCAN] = { "The display is scanned as two halves; needs an even height" },
	[ROTATE] = { "Degrees to turn the picture clockwise", "0" },
	[INVERT] = { "White, not black, makes a dark dot" },
	[DITHER] = { "Show greys as patterns of dots" },
	[THRESHOLD] = { "Least brightness that counts as white", "128" },
	[BUSY_NS] = { "Nanoseconds to wait after a data byte" },
	[TIMING] = { "Stretches the bus times for long wires, in percent", "100" },
	[FPS] = { "Most updates a second, where 0 is no limit", "25" },
	[REFRESH_MS] = { "Milliseconds in which all is sent again, where 0 is never", "10000" },
};

static const char *range_of(const struct panel *panel, enum parameter parameter)
{
	enum class class = panel->class;

	if (parameter == ADDR)
		return backpack_addresses(panel);
	if (parameter == DISPLAY_HEIGHT && panel->expander)
		return "1 to 4, and 80 characters at most";
	if (parameter == WIDTH && class == T6963)
		return "16 to 640, or to 480 with cell_width=6";
	if (parameter == HEIGHT && class == T6963)
		return "16 to 128, or an even number to 256 with lower_half";
	if (parameter == WIDTH && class == KS0108)
		return "16 to 256";
	if (parameter == HEIGHT && class == KS0108)
		return "16 to 128, in four chips at most";
	if (parameter == WIDTH && class == ST7920)
		return "128, or to 256 in steps of 16 with height=32";
	if (parameter == HEIGHT && class == ST7920)
		return "32 or 64";
	if (parameter == WIDTH && class == SED1335)
		return "16 to 1920";
	if (parameter == RAM)
		return "one frame to 65536";
	if (parameter < PINS || parameter == CS_LINES || parameter == CELL_WIDTH ||
	    parameter == LOWER_HALF)
		return NULL;
	return parameter_range(parameter);
}

static const char *default_of(const struct panel *panel, enum parameter parameter)
{
	static const unsigned int busy_ns[] = {
		[T6963] = 17000, [LC7981] = 21000, [KS0108] = 20000, [ST7920] = 85000,
		[SED1335] = 817, [HD44780] = 61000,
	};

	if (parameter == WIDTH || parameter == DISPLAY_WIDTH)
		return format("%u", panel->size.width);
	if (parameter == HEIGHT || parameter == DISPLAY_HEIGHT)
		return format("%u", panel->size.height);
	if (parameter == ADDR)
		return format("%#x", backpack_usual_address(panel));
	if (parameter == BL_LOW && panel->expander == MCP23017)
		return "on";
	if (parameter >= BIT_RS && parameter <= BIT_BL)
		return format("%lld", parameter_default(parameter));
	if (parameter == RAM && panel->class == SED1335)
		return "32768, or one frame if that is more";
	if (parameter == PIN_RW && panel->class == ST7920)
		return "none: tied low; or 16 with serial";
	if (parameter == BUSY_NS && (panel->class == T6963 || panel->class == LC7981))
		return format("%u, or more on a small module", busy_ns[panel->class]);
	if (parameter == BUSY_NS)
		return format("%u", busy_ns[panel->class]);
	if (parameter >= PINS || meanings[parameter].fallback)
		return meanings[parameter].fallback;
	if (parameter_default(parameter) == UNWIRED)
		return "none";
	return format("%lld", parameter_default(parameter));
}

static const char *text_of(const struct panel *panel, enum parameter parameter)
{
	static const char *const texts[][PARAMETERS] = {
		[ST7920] = {
			[PIN_RW] = ", which with serial is the data, SID",
			[PIN_EN] = ", which with serial is the clock, SCLK",
			[PIN_RS] = ", which with serial is the select, CS",
		},
		[SED1335] = {
			[PIN_RW] = ", with 6800",
			[PIN_EN] = ", with 6800",
			[BUSY_NS] = "Nanoseconds for a byte; with clock, four clocks and 150 more",
		},
		[HD44780] = { [PIN_D0 ... PIN_D3] = ", with 8bit" },
	};

	return texts[panel->class][parameter] ?: meanings[parameter].text;
}

char *parameter_meaning(const struct panel *panel, enum parameter parameter)
{
	const char *range = range_of(panel, parameter);
	const char *fallback = default_of(panel, parameter), *text = text_of(panel, parameter);
	struct setup setup = { .panel = panel };

	if (parameter < PINS)
		text = format("GPIO for %s%s", signal_name(&setup, parameter), text ?: "");

	return format("%s%s%s", text, range ? format(": %s", range) : "",
		      fallback ? format(" (default %s)", fallback) : "");
}

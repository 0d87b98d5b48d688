// SPDX-License-Identifier: GPL-2.0
#include "lcd.h"

/* A start byte is five ones and three flags. Each half of a byte is followed by four zeros. */
#define START_ONES	5
#define FLAG_BITS	3
#define FLAG_RS		0x2
#define BYTE_BITS	16
#define PADDING		0x0f0f

void sim_serial_reset(struct sim_serial *serial)
{
	*serial = (struct sim_serial) { .out_of_step = true };
}

static void misframed(struct sim_lcd *lcd, const char *what)
{
	if (!lcd->serial.out_of_step)
		sim_breach(lcd, BREACH_SERIAL, "%s", what);
	lcd->serial.out_of_step = true;
}

void sim_serial_select_changed(struct sim_lcd *lcd)
{
	if (lcd->serial.count)
		misframed(lcd, "deselected in the middle of a byte");
	lcd->serial = (struct sim_serial) { .was_selected = true };
}

static void begin(struct sim_serial *serial, enum sim_serial_phase phase)
{
	serial->phase = phase;
	serial->count = 0;
	serial->bits = 0;
}

static void take_flags(struct sim_lcd *lcd)
{
	struct sim_serial *serial = &lcd->serial;
	bool wrong = serial->bits & ~FLAG_RS;

	if (wrong)
		misframed(lcd, "a start byte is neither 0xf8 nor 0xfa");
	serial->rs = serial->bits & FLAG_RS;
	begin(serial, wrong ? SERIAL_IDLE : SERIAL_BYTES);
}

static void take_byte(struct sim_lcd *lcd, u64 now)
{
	struct sim_serial *serial = &lcd->serial;
	u8 byte = (serial->bits >> 8 & 0xf0) | (serial->bits >> 4 & 0x0f);

	if (serial->bits & PADDING)
		misframed(lcd, "half a byte is not followed by four zeros");
	begin(serial, SERIAL_BYTES);
	if (!lcd->faults.injecting)
		sim_lcd_count_write(lcd, now);
	sim_lcd_write(lcd, 1, serial->rs, byte, now);
}

void sim_serial_take_bit(struct sim_lcd *lcd, u64 now)
{
	struct sim_serial *serial = &lcd->serial;
	bool bit = lcd->pins.active & SIGNAL_SID;

	serial->out_of_step |= lcd->faults.injecting;
	serial->ones = bit ? serial->ones + 1 : 0;
	if (serial->ones == START_ONES) {
		serial->ones = 0;
		serial->out_of_step = lcd->faults.injecting;
		begin(serial, SERIAL_FLAGS);
		return;
	}

	if (serial->phase == SERIAL_IDLE) {
		if (!bit)
			misframed(lcd, "bits with no start byte before them");
		return;
	}

	serial->bits = serial->bits << 1 | bit;
	serial->count++;
	if (serial->phase == SERIAL_FLAGS && serial->count == FLAG_BITS)
		take_flags(lcd);
	else if (serial->count == BYTE_BITS)
		take_byte(lcd, now);
}

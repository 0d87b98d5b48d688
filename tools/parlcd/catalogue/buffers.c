// SPDX-License-Identifier: GPL-2.0
#include "base/memory.h"
#include "base/strings.h"
#include "catalogue/buffers.h"
#include "catalogue/signals.h"

/* With DIR high, it carries A1 to A8 (pins 2 to 9) to B1 to B8 (18 to 11). */
static const struct buffer_type hct245 = {
	"74HCT245", "buffer", .pi = { 2, 1 }, .module = { 18, -1 },
	.others = (const struct lead[]) {
		{ "VCC", TO_SUPPLY, PINS, "20" },
		{ "DIR", TO_SUPPLY, PINS, "1" },
		{ "GND", TO_GROUND, PINS, "10" },
		{ "/OE", TO_GROUND, PINS, "19" },
		{}
	},
};

/* Only A1 to A8 (pins 3 to 10) take 5 V, so the Pi has B1 to B8 (21 to 14). */
static const struct buffer_type lvc4245 = {
	"74LVC4245A", "transceiver", .pi = { 21, -1 }, .module = { 3, 1 }, .is_two_way = true,
	.others = (const struct lead[]) {
		{ "VCCA", TO_SUPPLY, PINS, "1" },
		{ "VCCB", TO_LOW_SUPPLY, PINS, "23, 24" },
		{ "DIR", TO_GPIO, PIN_DIR, "2" },
		{ "GND", TO_GROUND, PINS, "11 to 13" },
		{ "/OE", TO_GROUND, PINS, "22" },
		{}
	},
};

int port_pin(struct port port, int channel)
{
	return port.first + channel * port.step;
}

/* The data wires get a chip of their own, unless one buffer has room for every wire. */
const struct buffer *circuit_buffers(const struct setup *setup)
{
	struct buffer *buffers = allocate(MAX_BUFFERS + 1, sizeof(*buffers)), *next = buffers;
	struct buffer control = { needs_buffer(setup) ? &hct245 : NULL }, data = control;

	if (setup->value[READABLE] || setup->word[PIN_DIR])
		data.type = &lvc4245;

	for (const struct lead *lead = circuit_leads(setup); lead->signal; lead++) {
		struct buffer *own = signal_is_data(lead->pin) ? &data : &control;

		if (lead->tie == TO_GPIO && lead_is_on_module(lead))
			own->carries[own->used++] = lead->pin;
	}

	if (data.type == control.type && control.used + data.used <= CHANNELS) {
		for (int i = 0; i < data.used; i++)
			control.carries[control.used++] = data.carries[i];
		data.type = NULL;
	}

	if (control.type)
		*next++ = control;
	if (data.type)
		*next = data;
	for (int i = 0; buffers[i].type; i++)
		buffers[i].name = format("U%d", i + 1);
	return buffers;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that stand between the Pi and a bare module, and which wire takes which pins. */
#ifndef PARLCD_BUFFERS_H
#define PARLCD_BUFFERS_H

#include "catalogue/circuit.h"

#define CHANNELS	8
#define MAX_BUFFERS	2

/* The pins on one side of a chip's channels. */
struct port {
	int first, step;
};

struct buffer_type {
	const char *name, *role;
	struct port pi, module;
	bool is_two_way;
	const struct lead *others;	/* its remaining pins; a NULL signal ends them */
};

struct buffer {
	const struct buffer_type *type;	/* NULL ends a list */
	const char *name;		/* such as U1 */
	enum parameter carries[CHANNELS];
	int used;
};

const struct buffer *circuit_buffers(const struct setup *setup);
int port_pin(struct port port, int channel);

#endif

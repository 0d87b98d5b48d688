/* SPDX-License-Identifier: GPL-2.0 */
/* The right side of the wiring picture: the module and the small parts, one below the other. */
#ifndef PARLCD_DIAGRAM_PARTS_H
#define PARLCD_DIAGRAM_PARTS_H

#include <stdio.h>

#include "catalogue/buffers.h"

/* In pixels. A chip's channel lies in the wire, in the room to the left of the terminal. */
#define ROW		32
#define PART_WIDTH	390
#define CHANNEL_ROOM	130

/* A net for each tie, and after those one for each GPIO. */
#define GPIO_NET(pin)	(TO_TRANSISTOR + 1 + (pin))
#define NETS		GPIO_NET(PINS)

struct end {
	int x, y;
};

struct net {
	int header_pin;		/* or 0 */
	const char *colour;
	struct end *ends;	/* from the top down */
	int count;
};

/* Coordinates start at the parts' terminals. */
struct diagram {
	const struct setup *setup;
	const struct buffer *buffers;
	FILE *parts;
	struct net nets[NETS];
	int y;			/* of the next terminal */
};

/* Draws the parts, and gives each net its ends. */
void diagram_add_parts(struct diagram *diagram);

#endif

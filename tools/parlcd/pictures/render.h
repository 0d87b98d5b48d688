/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture to dots. Each choice is made once for all frames, so that they match. */
#ifndef PARLCD_RENDER_H
#define PARLCD_RENDER_H

#include "pictures/picture.h"

#define ANY_GROUND	(-1)

struct style {
	enum { FIT, FILL, DOT_FOR_DOT } scaling;
	int ground;		/* BLACK, WHITE or ANY_GROUND */
	bool dither;
	bool invert;
};

/* Gives every frame this size, and only BLACK and WHITE. */
void picture_render(struct picture *picture, struct size size, const struct style *style);

/* Its steps. Returns the ground, BLACK or WHITE, that hides the least of the picture. */
unsigned char ground_choose(const struct picture *picture);
void ground_put_behind(struct picture *picture, unsigned char ground);

/* If the picture has two tones, makes them BLACK and WHITE, and returns true. */
bool tones_separate(struct picture *picture);

/* The rest are for pictures of BLACK and WHITE. Returns the rarer of the two. */
unsigned char tones_ink(const struct picture *picture);
/* How often the tone changes from a pixel to the next, from 0 to 1. */
double tones_detail(const struct picture *picture);
/* If the picture is made of equal squares, leaves one pixel of each. */
void squares_reduce(struct picture *picture);
/* Returns the width of the plain border, on the side where it is narrowest. */
unsigned int squares_border(const struct picture *picture);

#endif

// SPDX-License-Identifier: GPL-2.0
/* The project's name over mountains at sunrise, made of curves so that it suits any size. */
#include <math.h>
#include <stdlib.h>

#include "scene.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

/* "parlcd", in units of a bowl's radius, with y downwards from the bowls' centres. */
#define NAME_WIDTH	14.1f
#define NAME_HEIGHT	4.2f
#define PEN_RADIUS	0.21f

static const struct { float x, top, bottom; } stems[] = {
	{ 0, -1, 2.1f }, { 4.8f, -1, 1 }, { 5.8f, -1, 1 }, { 7.9f, -2.1f, 1 }, { 13.2f, -2.1f, 1 },
};

/* Each runs clockwise between two angles, in degrees from the right. */
static const struct { float x, from, to; } bowls[] = {
	{ 1, 0, 360 }, { 3.8f, 0, 360 }, { 6.8f, 180, 285 }, { 9.8f, 48, 312 }, { 12.2f, 0, 360 },
};

/* From near to far. Heights are parts of the picture's; darkness runs from 0 to 16. */
static const struct { float foot, height, waves, phase; int darkness; } ridges[] = {
	{ 1.00f, 0.13f, 0.9f, 0.15f, 16 },
	{ 0.93f, 0.22f, 1.3f, 0.70f, 8 },
	{ 0.84f, 0.30f, 0.8f, 0.36f, 2 },
};

static float distance_to_name(float x, float y)
{
	float nearest = INFINITY;

	for (size_t i = 0; i < COUNT(stems); i++) {
		float along = fminf(fmaxf(y, stems[i].top), stems[i].bottom);

		nearest = fminf(nearest, hypotf(x - stems[i].x, y - along));
	}

	for (size_t i = 0; i < COUNT(bowls); i++) {
		float angle = fmodf(atan2f(y, x - bowls[i].x) * 180 / M_PI + 360, 360);

		angle = fminf(fmaxf(angle, bowls[i].from), bowls[i].to) * M_PI / 180;
		nearest = fminf(nearest, hypotf(x - bowls[i].x - cosf(angle), y - sinf(angle)));
	}

	return nearest;
}

/* A triangle wave from 0 to 1. */
static float peaks(float x)
{
	return fabsf(2 * (x - floorf(x)) - 1);
}

static float skyline(size_t ridge, float x)
{
	float along = x * ridges[ridge].waves + ridges[ridge].phase;
	float rise = 0.68f * peaks(along) + 0.24f * peaks(2.7f * along) + 0.08f * peaks(7 * along);

	return ridges[ridge].foot - ridges[ridge].height * rise;
}

static bool dither(int x, int y, int darkness)
{
	static const unsigned char bayer[4][4] = {
		{ 0, 8, 2, 10 }, { 12, 4, 14, 6 }, { 3, 11, 1, 9 }, { 15, 7, 13, 5 },
	};

	return bayer[y % 4][x % 4] < darkness;
}

/* A ring with rays; @x and @y are in dots from its centre. */
static bool sun_is_dark(float x, float y, float radius)
{
	float distance = hypotf(x, y);
	float off_ray = fabsf(remainderf(atan2f(y, x), M_PI / 8)) * distance;

	return fabsf(distance - radius) < 0.8f ||
	       (distance > 1.3f * radius && distance < 1.75f * radius && off_ray < 0.6f);
}

bool scene_is_dark(int x, int y, int width, int height)
{
	float unit = fminf(0.66f * width / NAME_WIDTH, 0.55f * height / NAME_HEIGHT);
	float name = distance_to_name((x + 0.5f - 0.05f * width) / unit,
				      (y + 0.5f - 0.34f * height) / unit);
	float pen = fmaxf(PEN_RADIUS, 0.55f / unit);

	/* A clear outline keeps the name apart from what is behind it. */
	if (name < pen + 1.5f / unit)
		return name < pen;

	for (size_t i = 0; i < COUNT(ridges); i++) {
		float below = y - skyline(i, (float)x / height) * height;

		if (below >= 0)
			return below < 1.2f || dither(x, y, ridges[i].darkness);
	}

	return sun_is_dark(x - 0.84f * width, y - 0.46f * height,
			   fminf(0.085f * width, 0.2f * height));
}

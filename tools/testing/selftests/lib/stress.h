/* SPDX-License-Identifier: GPL-2.0 */
/* A seeded mix of drawing, faults, settings and lifetimes, on the cases of stress.inc. */
#ifndef PARLCD_STRESS_H
#define PARLCD_STRESS_H

/*
 * Binds a display, has at least @frames sent while others meddle, requires an exact
 * glass, and takes the display away from under its clients. Returns as display_stop().
 */
long long stress_round(unsigned int seed, unsigned int frames);

#endif

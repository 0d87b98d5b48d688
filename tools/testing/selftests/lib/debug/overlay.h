/* SPDX-License-Identifier: GPL-2.0 */
/* The graphic display of debug/overlay.dts, applied at run time. */
#ifndef PARLCD_OVERLAY_H
#define PARLCD_OVERLAY_H

#include <stdbool.h>

/* Compiles the overlay, and wires a simulated module to its pins. */
void overlay_prepare(void);
/* Applies it, checks the glass, and removes it under fbcon, and perhaps under clients. */
void overlay_cycle(bool under_clients);

#endif

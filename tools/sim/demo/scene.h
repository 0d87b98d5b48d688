/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARLCD_DEMO_SCENE_H
#define PARLCD_DEMO_SCENE_H

#include <stdbool.h>

bool scene_is_dark(int x, int y, int width, int height);

#endif

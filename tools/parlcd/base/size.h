/* SPDX-License-Identifier: GPL-2.0 */
/* In dots, characters or millimetres. */
#ifndef PARLCD_SIZE_H
#define PARLCD_SIZE_H

struct size {
	unsigned int width, height;
};

#endif

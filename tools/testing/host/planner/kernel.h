/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel that the planner uses. planner.sh makes it stand for each header. */
#ifndef PARLCD_HOST_KERNEL_H
#define PARLCD_HOST_KERNEL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8	uint8_t
#define u32	uint32_t
#define u64	uint64_t

#define BIT(n)			(1UL << (n))
#define min_t(type, a, b)	smaller(a, b)

static inline u32 smaller(u32 a, u32 b)
{
	return a < b ? a : b;
}

static inline u32 clamp(u32 value, u32 low, u32 high)
{
	return value < low ? low : smaller(value, high);
}

static inline void swap_pointers(u8 **a, u8 **b)
{
	u8 *kept = *a;

	*a = *b;
	*b = kept;
}

#define swap(a, b)	swap_pointers(&(a), &(b))

static inline u8 bitrev8(u8 byte)
{
	u8 mirrored = 0;

	for (unsigned int bit = 0; bit < 8; bit++)
		mirrored |= (byte >> bit & 1) << (7 - bit);

	return mirrored;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Allocation that cannot fail. Most memory is left for exit() to free. */
#ifndef PARLCD_MEMORY_H
#define PARLCD_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array)		(sizeof(array) / sizeof(*(array)))

void *must_have(void *memory);
void *allocate(size_t count, size_t size);
void *resize(void *memory, size_t count, size_t size);

#endif

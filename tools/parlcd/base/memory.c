// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "base/fail.h"
#include "base/memory.h"

void *must_have(void *memory)
{
	if (!memory)
		fail(EXIT_SYSTEM, "out of memory");
	return memory;
}

void *allocate(size_t count, size_t size)
{
	return must_have(calloc(count, size));
}

void *resize(void *memory, size_t count, size_t size)
{
	return must_have(reallocarray(memory, count, size));
}

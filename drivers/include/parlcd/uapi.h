/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* For programs too. Documentation/ABI/testing/fbdev-parlcd describes it. */
#ifndef PARLCD_UAPI_H
#define PARLCD_UAPI_H

#include <linux/ioctl.h>
#include <linux/types.h>

/**
 * struct parlcd_snapshot - the dots that a display has been told to show
 * @bitmap: in: where they go, as rows of whole bytes, the top bit leftmost, 1 for a dot that is on
 * @size: in: the room there; out: the bytes that they take
 * @width: out: of the module, however it is mounted
 * @height: out: likewise
 * @rotation: out: the degrees by which a program's picture was turned clockwise to give them
 */
struct parlcd_snapshot {
	__aligned_u64 bitmap;
	__u32 size;
	__u32 width;
	__u32 height;
	__u32 rotation;
};

#define PARLCD_FBIO_SNAPSHOT	_IOWR('F', 0xb0, struct parlcd_snapshot)

#endif

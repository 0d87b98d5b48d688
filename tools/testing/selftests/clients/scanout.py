# SPDX-License-Identifier: GPL-2.0
# Usage: scanout.py CARD
# Prints the dots that the 32-bit buffer on the card's CRTC should give, whichever program owns it.
import ctypes
import fcntl
import mmap
import os
import struct
import sys

card = os.open(sys.argv[1], os.O_RDWR)


def ask(number, layout, *values):
    """A DRM ioctl that reads and writes a structure; see drm_mode.h."""
    size = struct.calcsize(layout)
    request = 0xc0006400 | size << 16 | number
    return struct.unpack(layout, fcntl.ioctl(card, request, struct.pack(layout, *values)))


GETRESOURCES, GETCRTC, GETFB, MAP_DUMB = 0xa0, 0xa1, 0xad, 0xb3

crtc = ctypes.c_uint32()
ask(GETRESOURCES, "8xQ20xI24x", ctypes.addressof(crtc), 1)
_, framebuffer = ask(GETCRTC, "12xII84x", crtc.value, 0)
_, width, height, pitch, handle = ask(GETFB, "4I8xI", framebuffer, 0, 0, 0, 0)
_, offset = ask(MAP_DUMB, "I4xQ", handle, 0)
pixels = mmap.mmap(card, pitch * height, offset=offset)

for y in range(height):
    row = struct.iter_unpack("3Bx", pixels[y * pitch:y * pitch + 4 * width])
    print("".join("01"[77 * red + 150 * green + 29 * blue < 128 * 256] for blue, green, red in row))

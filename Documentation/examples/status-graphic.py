#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A status page on a graphic display of any size. Needs python3-pil and fonts-dejavu-core."""
import fcntl
import struct
import sys
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from status_page import pages

FBIOGET_VSCREENINFO = 0x4600
FONT = "DejaVuSansMono.ttf"
SMALLEST_FONT = 8  # dots


def show_status(device: Path) -> None:
    with device.open("r+b", buffering=0) as framebuffer:
        # The size in sysfs would count a second page too.
        screen = fcntl.ioctl(framebuffer, FBIOGET_VSCREENINFO, bytes(160))
        width, height = struct.unpack_from("II", screen)
        stride = int(Path("/sys/class/graphics", device.resolve().name, "stride").read_text())

        # Aim at four lines of ten characters. A character is 0.6 times as wide as it is high.
        size = max(SMALLEST_FONT, min(height // 4, width // 6))
        font = ImageFont.truetype(FONT, size, layout_engine=ImageFont.Layout.BASIC)

        for lines in pages(int(width / font.getlength("0", "1")), height // size):
            picture = Image.new("1", (width, height), "white")  # mode "1" has no grey edges
            draw = ImageDraw.Draw(picture)
            for row, line in enumerate(lines):
                baseline = row * size + round(0.8 * size)
                draw.text((0, baseline), line, fill="black", font=font, anchor="ls")
            framebuffer.seek(0)
            framebuffer.write(picture.convert("RGB").tobytes("raw", "BGRX", stride))


if len(sys.argv) != 2:
    sys.exit(f"Usage: {sys.argv[0]} /dev/parlcd/PANEL/fb")
try:
    show_status(Path(sys.argv[1]))
except OSError as error:
    sys.exit(f"Cannot draw on the framebuffer {sys.argv[1]}: {error}")
except KeyboardInterrupt:
    pass

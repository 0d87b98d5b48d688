#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
# A first picture. Usage: first.py /dev/parlcd/PANEL/fb
import re
import sys
from pathlib import Path

from PIL import Image, ImageDraw

device = Path(sys.argv[1]).resolve()
facts = Path("/sys/class/graphics") / device.name
width, height = map(int, re.findall(r"\d+", (facts / "modes").read_text())[:2])  # U:128x64p-0
stride = int((facts / "stride").read_text())

picture = Image.new("RGB", (width, height), "white")
draw = ImageDraw.Draw(picture)
draw.fontmode = "1"  # no grey edges
draw.rectangle((0, 0, width - 1, height - 1), outline="black")
draw.text((8, 8), "Hello, world", fill="black")

device.write_bytes(picture.tobytes("raw", "BGRX", stride))

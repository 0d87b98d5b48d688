# SPDX-License-Identifier: GPL-2.0
# Usage: lettering.py WIDTH HEIGHT FONT_SIZE PAGE..
# Writes each page, whose lines end at a |, to N.dots. Fails if a dot would be off the screen.
import sys

from PIL import Image, ImageDraw, ImageFont

MARGIN = 20

width, height, size = map(int, sys.argv[1:4])
font = ImageFont.truetype("DejaVuSansMono.ttf", size, layout_engine=ImageFont.Layout.BASIC)

for number, page in enumerate(sys.argv[4:], 1):
    sheet = Image.new("1", (width + 2 * MARGIN, height + 2 * MARGIN))
    for row, line in enumerate(page.split("|")):
        start = MARGIN, MARGIN + round((row + 0.8) * size)
        ImageDraw.Draw(sheet).text(start, line, 1, font, "ls")
    screen = sheet.crop((MARGIN, MARGIN, MARGIN + width, MARGIN + height))
    assert screen.histogram()[1:] == sheet.histogram()[1:], f"{page} does not fit"

    dots = "".join("1" if dot else "0" for dot in screen.getdata())
    with open(f"{number}.dots", "w") as file:
        for start in range(0, len(dots), width):
            print(dots[start:start + width], file=file)
